package org.ryokin.documents.statement;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Site;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Headline;
import org.ryokin.documents.statement.PaperText.Notice;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Due;
import org.ryokin.domain.invoice.InvoicePart.Owed;
import org.ryokin.domain.invoice.InvoicePart.PayBy;

/**
 * What an invoice asks for, by when and how. A customer who knows only this, and does as it says, must owe nothing more, so
 * no date stands over a sum of which some part is due earlier.
 */
record SumToPay(Paper paper, Wording words) {
    static String label(Owed owed, @Nullable YearMonth month, Wording words) {
        String what = words.say(
                switch (owed) {
                    case ELECTRICITY -> "paper.owed.electricity";
                    case INTEREST -> "paper.owed.interest";
                    case FEE -> "paper.owed.fee";
                    case OPENING_BALANCE -> "paper.owed.opening-balance";
                    case REFUND -> "paper.owed.refund";
                });
        return month == null ? what : words.say("paper.of-month", what, month);
    }

    List<Headline> headlines() {
        Invoice invoice = invoice();
        List<Headline> boxes = new ArrayList<>();
        boolean returns = invoice.kind() == Invoice.Kind.RETURN && invoice.total() < 0;
        if (returns) {
            boxes.add(new Headline(words.say("paper.returned"), words.yen(-invoice.total())));
        }
        if (invoice.toPay() > 0) {
            boolean chargesNothing = returns || invoice.isCancellation();
            boxes.add(new Headline(
                    words.say(chargesNothing ? "paper.still-to-pay" : "statement.to-pay"), words.yen(invoice.toPay())));
            boxes.add(dates());
        } else {
            boxes.add(new Headline(
                    words.say("paper.payment"),
                    words.say(invoice.debits().isEmpty() ? "statement.nothing-to-pay" : "paper.debit-only")));
        }
        return boxes;
    }

    /** Says what a debit has not paid, and what is overdue. Only electricity charges bear interest. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        long failed = sum(SumToPay::hasFailed);
        if (failed > 0) {
            notices.add(new Notice(
                    words.sentences(Stream.of(
                            words.say("paper.notice.debit-failed", words.yen(failed)),
                            sum(due -> hasFailed(due) && due.owed() == Owed.ELECTRICITY) > 0
                                    ? words.say("paper.notice.failed-bears-interest")
                                    : "")),
                    true));
        }
        long calledOff = sum(due -> due.undebited() == InvoicePart.Undebited.CALLED_OFF);
        if (calledOff > 0) {
            notices.add(new Notice(words.say("paper.notice.debit-called-off", words.yen(calledOff)), true));
        }
        long overdue = sum(this::isOverdue);
        if (overdue > 0) {
            boolean bearsInterest = sum(due -> isOverdue(due) && !hasFailed(due) && due.owed() == Owed.ELECTRICITY) > 0;
            notices.add(new Notice(
                    words.sentences(Stream.of(
                            words.say("paper.notice.overdue", words.yen(overdue)),
                            bearsInterest ? words.say("paper.notice.bears-interest") : "")),
                    true));
        }
        return notices;
    }

    /** Each sum with its date, unless all are this invoice's own and share the headline's. Contracts' like sums are added. */
    List<Row> dues() {
        List<Due> dues = invoice().dues();
        if (dues.stream().noneMatch(due -> due.earlier() || due.debitOn() != null || isPast(due))
                && dues.stream().map(Due::day).distinct().count() <= 1) {
            return List.of();
        }
        Map<List<String>, Long> sums = dues.stream()
                .collect(groupingBy(
                        due -> List.of(label(due.owed(), due.month(), words), when(due)),
                        LinkedHashMap::new,
                        summingLong(Due::amount)));
        return sums.entrySet().stream()
                .map(sum -> new Row(sum.getKey().get(0), sum.getKey().get(1), words.yen(sum.getValue())))
                .toList();
    }

    /** A debit or a card charge need not take arrears, so those are asked for by transfer. */
    List<Row> waysToPay() {
        Map<PayBy, Long> sums = new TreeMap<>();
        invoice()
                .parts()
                .forEach(part -> part.dues().stream()
                        .filter(due -> due.debitOn() == null && !isDebitLate(due))
                        .forEach(due -> sums.merge(wayFor(due, part.payBy()), due.amount(), Long::sum)));
        List<Row> rows = new ArrayList<>();
        String debit = words.say("statement.contract.direct-debit");
        invoice().debits().forEach((day, yen) -> rows.add(new Row(debit, debitUnderWay(day, yen))));
        if (sum(this::isDebitLate) > 0) {
            rows.add(new Row(debit, words.say("paper.how.debit-late", words.yen(sum(this::isDebitLate)))));
        }
        sums.forEach((way, yen) -> rows.add(way(way, words.yen(yen))));
        if (sums.containsKey(PayBy.TRANSFER) || sums.containsKey(PayBy.SLIP)) {
            String account = invoice().instructions();
            Stream<String> lines =
                    account == null ? Stream.of(words.say("paper.how.ask-for-account")) : account.lines();
            String label = words.say("paper.how.account");
            for (String line : lines.filter(line -> !line.isBlank()).toList()) {
                rows.add(new Row(label, words.printable(line)));
                label = "";
            }
            String code = paper.view().addressee().payerCode();
            if (code != null) {
                rows.add(new Row(words.say("paper.how.payer-code"), words.say("paper.how.give-code", code)));
            }
        }
        return rows;
    }

    List<String> notes() {
        LocalDate today = invoice().figuresOn();
        List<String> notes = new ArrayList<>();
        notes.add(words.say(invoice().toPay() > 0 ? "paper.note.crossed" : "paper.note.as-of", words.day(today)));
        if (sum(due -> due.owed() == Owed.ELECTRICITY) > 0) {
            invoice().parts().stream()
                    .map(part -> paper.site(part.contractId()))
                    .map(Site::interest)
                    .filter(Objects::nonNull)
                    .map(terms -> words.say(
                            "paper.note.interest", terms.graceDays(), Figures.text(terms.ratio(), Unit.RATIO)))
                    .distinct()
                    .forEach(notes::add);
        }
        if (sum(due -> due.debitOn() != null
                        && due.owed() == Owed.ELECTRICITY
                        && due.day().isBefore(today))
                > 0) {
            notes.add(words.say("paper.note.second-debit"));
        }
        return notes;
    }

    private String debitUnderWay(LocalDate day, long yen) {
        long excess = invoice().parts().stream()
                .flatMap(part -> part.excess().stream())
                .filter(one -> one.debitOn().equals(day))
                .mapToLong(InvoicePart.Excess::amount)
                .sum();
        return words.sentences(Stream.of(
                words.say("paper.how.debit-under-way", words.yen(yen), words.day(day)),
                excess == 0
                        ? ""
                        : words.say(
                                invoice().isLast() ? "paper.how.excess-refunded" : "paper.how.excess-kept",
                                words.yen(excess))));
    }

    /** Only a promised first debit keeps interest off electricity charges. */
    private PayBy wayFor(Due due, PayBy usual) {
        boolean unpromised = !due.debitPromised() && (due.owed() == Owed.ELECTRICITY || hasFailed(due));
        return isOverdue(due) || (usual == PayBy.DEBIT && unpromised) ? PayBy.TRANSFER : usual;
    }

    /** Whether it asks for a transfer of a sum that a request with arrears could take too. */
    private boolean mayYetBeDebited() {
        return invoice().parts().stream()
                .filter(part -> part.payBy() == PayBy.DEBIT)
                .flatMap(part -> part.dues().stream())
                .anyMatch(due -> due.debitOn() == null
                        && due.owed() != Owed.REFUND
                        && wayFor(due, PayBy.DEBIT) == PayBy.TRANSFER);
    }

    private static boolean hasFailed(Due due) {
        return due.undebited() == InvoicePart.Undebited.FAILED;
    }

    private Row way(PayBy way, String yen) {
        return switch (way) {
            case DEBIT -> new Row(words.say("statement.contract.direct-debit"), words.say("paper.how.by-debit", yen));
            case CARD -> new Row(words.say("paper.how.card"), words.say("paper.how.by-card", yen));
            case SLIP -> new Row(words.say("paper.how.slip"), words.say("paper.how.by-slip", yen));
            case TRANSFER ->
                new Row(
                        words.say("paper.how.transfer"),
                        words.sentences(Stream.of(
                                words.say("paper.how.by-transfer", yen),
                                mayYetBeDebited() ? words.say("paper.how.may-be-debited") : "")));
        };
    }

    private Headline dates() {
        Map<String, Long> byDay = invoice().dues().stream()
                .filter(due -> due.debitOn() == null)
                .collect(groupingBy(
                        due -> isPast(due)
                                ? words.say(due.debitPromised() ? "paper.next-debit" : "paper.at-once")
                                : words.day(due.day()),
                        LinkedHashMap::new,
                        summingLong(Due::amount)));
        String label = words.say("statement.due-date");
        return byDay.size() == 1
                ? new Headline(label, byDay.keySet().iterator().next())
                : new Headline(
                        label,
                        "",
                        byDay.entrySet().stream()
                                .map(day -> new Row(day.getKey(), words.yen(day.getValue())))
                                .toList());
    }

    private String when(Due due) {
        if (isDebitLate(due)) {
            return words.say("paper.due.debit-late");
        }
        LocalDate debitOn = due.debitOn();
        return debitOn != null
                ? words.say("paper.due.debit", words.day(debitOn))
                : words.say(isOverdue(due) ? "paper.due.overdue" : "paper.due.by", words.day(due.day()));
    }

    private boolean isOverdue(Due due) {
        return isPast(due) && !due.debitPromised();
    }

    /** The retailer has let the due date go by without requesting the debit that it promised. */
    private boolean isDebitLate(Due due) {
        return isPast(due) && due.debitPromised();
    }

    private boolean isPast(Due due) {
        return due.debitOn() == null && due.day().isBefore(invoice().figuresOn());
    }

    private long sum(Predicate<Due> which) {
        return invoice().dues().stream().filter(which).mapToLong(Due::amount).sum();
    }

    private Invoice invoice() {
        return paper.invoice();
    }
}
