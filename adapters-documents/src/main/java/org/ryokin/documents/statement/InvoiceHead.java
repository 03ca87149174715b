package org.ryokin.documents.statement;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Head;
import org.ryokin.documents.statement.PaperText.Notice;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;

/** The top of an invoice: what kind of paper it is, who sends it to whom, and what has happened to it. */
record InvoiceHead(Paper paper, Wording words) {
    Head head() {
        return new Head(
                EnvelopeWindow.of(paper.view().addressee(), words),
                marks(),
                title(),
                isQualified() && invoice().kind() != Invoice.Kind.RETURN ? words.say("paper.title.qualified") : "",
                references(),
                issuer(),
                words.say("paper.number", invoice().number()));
    }

    List<Notice> notices() {
        InvoiceView view = paper.view();
        List<Notice> notices = new ArrayList<>();
        if (invoice().sample()) {
            notices.add(new Notice(words.say("statement.notice.sample"), true));
        }
        if (view.replacedBy() != null) {
            notices.add(new Notice(words.say("paper.notice.replaced", view.replacedBy()), true));
        }
        if (view.copiedOn() != null) {
            notices.add(new Notice(
                    words.say("paper.notice.copy", words.day(invoice().figuresOn())), false));
        }
        Stream.of(replacement(), moved(), ending(), applied(), credit())
                .filter(text -> !text.isEmpty())
                .forEach(text -> notices.add(new Notice(text, false)));
        Stream.ofNullable(paper.statement())
                .flatMap(statement -> new Letterhead(statement, words).warnings())
                .forEach(text -> notices.add(new Notice(text, false)));
        return notices;
    }

    private String title() {
        return words.say(
                switch (invoice().kind()) {
                    case SEPARATE -> "paper.title.separate";
                    case COMBINED -> "paper.title.combined";
                    case SUNDRY -> "paper.title.sundry";
                    case BALANCE -> "paper.title.balance";
                    case RETURN -> isQualified() ? "paper.title.qualified-return" : "paper.title.return";
                });
    }

    /** An invoice for interest alone has no tax to deduct. */
    private boolean isQualified() {
        return invoice().qualification() instanceof Qualified
                && (!invoice().taxes().isEmpty() || invoice().isCancellation());
    }

    private String marks() {
        Invoice invoice = invoice();
        return words.sentences(Stream.of(
                invoice.sample() ? words.say("paper.mark.sample") : "",
                paper.view().copiedOn() != null ? words.say("paper.mark.copy") : "",
                invoice.original() == null
                        ? ""
                        : words.say(
                                invoice.isReaddressed()
                                        ? "paper.mark.readdressed"
                                        : invoice.isCancellation()
                                                ? "paper.mark.cancellation"
                                                : "paper.mark.correction"),
                endDay().isPresent() ? words.say("paper.mark.last") : ""));
    }

    private List<String> references() {
        Invoice invoice = invoice();
        List<String> lines = new ArrayList<>();
        String account = words.say("paper.account", invoice.recipient().accountId());
        boolean hasBills = invoice.kind() == Invoice.Kind.SEPARATE || invoice.kind() == Invoice.Kind.COMBINED;
        lines.add(hasBills ? words.say("paper.pair", words.say("statement.month", invoice.month()), account) : account);
        lines.add(words.say("paper.issued", invoice.number(), words.day(invoice.issuedOn())));
        LocalDate copiedOn = paper.view().copiedOn();
        if (copiedOn != null) {
            lines.add(words.say("paper.copied", words.day(copiedOn)));
        }
        return lines;
    }

    private List<String> issuer() {
        List<String> lines = new ArrayList<>();
        Invoice.Issuer issuer = invoice().issuer();
        if (issuer != null) {
            Stream.of(issuer.name(), issuer.address())
                    .filter(Objects::nonNull)
                    .forEach(line -> lines.add(words.printable(line)));
            if (issuer.contact() != null) {
                lines.add(words.say("paper.contact", issuer.contact()));
            }
        }
        if (invoice().qualification() instanceof Qualified qualified) {
            lines.add(words.say("statement.registration-number", qualified.registrationNumber()));
        }
        return lines;
    }

    /** Names the original, the change and the reason. */
    private String replacement() {
        Invoice invoice = invoice();
        Invoice.Original original = invoice.original();
        if (original == null) {
            return "";
        }
        String named = words.say(
                "paper.original",
                original.invoice() != null
                        ? words.say("paper.number", original.invoice())
                        : words.say("paper.bill", String.valueOf(original.bill())),
                words.day(original.issuedOn()),
                words.yen(original.total()));
        if (invoice.isReaddressed()) {
            return words.say("paper.notice.readdressed", named, words.day(invoice.figuresOn()));
        }
        String change = invoice.isCancellation()
                ? words.say("paper.notice.cancels", named, words.yen(original.tax()))
                : words.say(
                        "paper.notice.corrects",
                        named,
                        words.yen(invoice.total()),
                        words.signedYen(invoice.total() - original.total()),
                        words.yen(original.tax()),
                        words.yen(invoice.tax()));
        return words.sentences(
                Stream.concat(Stream.of(change), original.reasons().stream().map(this::reason)));
    }

    private String reason(Invoice.Reason reason) {
        return words.say(
                switch (reason) {
                    case READINGS -> "paper.reason.readings";
                    case PRICES -> "paper.reason.prices";
                    case CONTRACT -> "paper.reason.contract";
                    case RECALCULATED -> "paper.reason.recalculated";
                    case NO_SUPPLY -> "paper.reason.no-supply";
                    case MOVE_OUT_CALLED_OFF -> "paper.reason.move-out-called-off";
                    case BILLED_AGAIN -> "paper.reason.billed-again";
                    case FEE_REVERSED -> "paper.reason.fee-reversed";
                    case CREDIT_REVERSED -> "paper.reason.credit-reversed";
                    case READDRESSED -> "paper.reason.readdressed";
                });
    }

    /** Neither account is told the other's name. */
    private String moved() {
        String joined = contractsWith(InvoicePart.Change.Kind.JOINED);
        String corrected = contractsWith(InvoicePart.Change.Kind.TAKEN_OVER);
        String left = contractsWith(InvoicePart.Change.Kind.HANDED_OVER);
        return words.sentences(Stream.of(
                joined.isEmpty() ? "" : words.say("paper.notice.joined", joined),
                corrected.isEmpty() ? "" : words.say("paper.notice.taken-over", corrected),
                left.isEmpty() ? "" : words.say("paper.notice.handed-over", left),
                invoice().kind() == Invoice.Kind.BALANCE ? words.say("paper.notice.balance") : ""));
    }

    private String contractsWith(InvoicePart.Change.Kind change) {
        return invoice().parts().stream()
                .filter(part -> part.has(change))
                .map(InvoicePart::contractId)
                .collect(joining(words.say("paper.comma")));
    }

    private String ending() {
        return endDay().map(day -> words.say("paper.notice.last", words.day(day)))
                .orElseGet(() -> invoice().isLast() ? words.say("paper.notice.ended") : "");
    }

    private String applied() {
        String sums = invoice().parts().stream()
                .flatMap(part -> part.applied().stream())
                .map(sum -> words.say(
                        "paper.applied", SumToPay.label(sum.owed(), sum.month(), words), words.yen(sum.amount())))
                .collect(joining(words.say("paper.comma")));
        return sums.isEmpty() ? "" : words.say("paper.notice.applied", sums);
    }

    /** Credit on a contract that has ended has no bill to go to. */
    private String credit() {
        long refunded = invoice().parts().stream()
                .filter(InvoicePart::last)
                .mapToLong(InvoicePart::credit)
                .sum();
        long carried = invoice().credit() - refunded;
        return words.sentences(Stream.of(
                carried > 0 ? words.say("statement.note.credit", words.yen(carried)) : "",
                refunded > 0 ? words.say("statement.note.refund", words.yen(refunded)) : ""));
    }

    private Optional<LocalDate> endDay() {
        return Optional.ofNullable(paper.statement()).flatMap(Statement::endDay);
    }

    private Invoice invoice() {
        return paper.invoice();
    }
}
