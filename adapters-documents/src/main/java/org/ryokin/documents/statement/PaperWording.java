package org.ryokin.documents.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Head;
import org.ryokin.documents.statement.PaperText.Headline;
import org.ryokin.documents.statement.PaperText.Notice;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.Invoice;

/** Puts an invoice, or a combined invoice's breakdown, into words. */
final class PaperWording {
    private PaperWording() {}

    static PaperText invoice(Paper paper, Wording words) {
        InvoiceHead head = new InvoiceHead(paper, words);
        SumToPay sum = new SumToPay(paper, words);
        InvoiceFigures figures = new InvoiceFigures(paper, words);
        List<Headline> headlines = new ArrayList<>(sum.headlines());
        List<String> footnotes = new ArrayList<>();
        Statement statement = paper.statement();
        if (statement != null && !statement.bill().isCancellation()) {
            headlines.add(new Headline(words.say("statement.kwh"), new BillDetails(statement, words).kwh()));
            footnotes.add(words.say("statement.note.rounding"));
        }
        if (paper.invoice().kind() == Invoice.Kind.COMBINED) {
            footnotes.add(words.say("paper.note.combined"));
        }
        return new PaperText(
                head.head(),
                Stream.concat(head.notices().stream(), sum.notices().stream()).toList(),
                headlines,
                sum.dues(),
                sum.waysToPay(),
                sum.notes(),
                figures.lines(),
                figures.totals(),
                figures.balance(),
                statement == null ? null : new BillDetails(statement, words).workings(),
                footnotes);
    }

    /** It states no tax, since its invoice rounds that once for all its bills. */
    static PaperText breakdown(Statement statement, Wording words) {
        Bill bill = statement.bill();
        Letterhead letterhead = new Letterhead(statement, words);
        BillDetails details = new BillDetails(statement, words);
        InvoiceView view = statement.circumstances().invoice();
        String name = Objects.requireNonNullElse(statement.circumstances().addressee(), bill.customerName());
        List<Notice> notices = new ArrayList<>();
        letterhead.notices().forEach(text -> notices.add(new Notice(text, true)));
        notices.add(new Notice(
                view == null
                        ? words.say("paper.notice.breakdown-waiting")
                        : words.say("paper.notice.breakdown", view.invoice().number()),
                false));
        statement
                .endDay()
                .ifPresent(day -> notices.add(new Notice(words.say("paper.notice.last", words.day(day)), false)));
        return new PaperText(
                new Head(
                        EnvelopeWindow.of(
                                view == null ? new InvoiceView.Addressee(name, null, null, null) : view.addressee(),
                                words),
                        words.sentences(Stream.of(
                                statement.sample() ? words.say("paper.mark.sample") : "",
                                bill.revision() == 1
                                        ? ""
                                        : words.say(
                                                bill.isCancellation()
                                                        ? "paper.mark.cancellation"
                                                        : "paper.mark.correction"))),
                        words.say("paper.title.breakdown"),
                        "",
                        List.of(letterhead.month(), letterhead.issued()),
                        letterhead.sender(),
                        words.say("paper.bill", bill.number())),
                notices,
                List.of(
                        new Headline(
                                words.say("paper.breakdown.charges"),
                                words.yen(bill.amounts().total())),
                        new Headline(words.say("statement.kwh"), details.kwh())),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                details.workings(),
                bill.isCancellation() ? List.of() : List.of(words.say("statement.note.rounding")));
    }
}
