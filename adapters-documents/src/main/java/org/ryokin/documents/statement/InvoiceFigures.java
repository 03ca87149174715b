package org.ryokin.documents.statement;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Site;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Change;
import org.ryokin.domain.invoice.InvoicePart.Owed;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;

/** An invoice's tables of money: what it charges, the tax in that, and how the balance runs on from the last paper. */
record InvoiceFigures(Paper paper, Wording words) {
    /** Where no statement names the contract, a row with no amount does so before its lines. */
    List<Row> lines() {
        List<Row> rows = new ArrayList<>();
        for (InvoicePart part : invoice().parts()) {
            Site site = paper.site(part.contractId());
            if (paper.statement() == null && !part.lines().isEmpty()) {
                rows.add(new Row(
                        words.say("paper.contract", part.contractId()),
                        words.printable(Objects.toString(site.address(), "")),
                        ""));
            }
            part.lines().forEach(line -> rows.add(line(line, site)));
        }
        return rows;
    }

    /** The total comes first. Only a qualified invoice states a rate. A notice of a balance charges nothing, so it has none. */
    List<Row> totals() {
        Invoice invoice = invoice();
        if (invoice.kind() == Invoice.Kind.BALANCE) {
            return List.of();
        }
        List<Row> rows = new ArrayList<>();
        rows.add(row(words.say("paper.total"), invoice.total()));
        if (invoice.qualification() instanceof Qualified) {
            for (Invoice.Tax tax : invoice.taxes()) {
                rows.add(row(words.say("paper.total.at-rate", tax.percent()), tax.amount()));
                rows.add(row(words.say("statement.total.tax-at-rate", tax.percent()), tax.tax()));
            }
        } else if (!invoice.taxes().isEmpty()) {
            rows.add(row(words.say("statement.total.tax"), invoice.tax()));
        }
        if (invoice.untaxed() != 0) {
            rows.add(row(words.say("paper.total.untaxed"), invoice.untaxed()));
        }
        return rows;
    }

    /** The last row is where the others lead. */
    List<Row> balance() {
        Invoice invoice = invoice();
        List<Row> rows = new ArrayList<>();
        rows.add(row(words.say("paper.balance.previous"), invoice.previous()));
        if (changes().noneMatch(change -> change.kind() == Change.Kind.PAYMENT)) {
            rows.add(row(words.say("paper.change.payment"), 0));
        }
        changes()
                .sorted(Comparator.comparing(Change::day, Comparator.nullsLast(Comparator.naturalOrder())))
                .collect(groupingBy(this::label, LinkedHashMap::new, summingLong(Change::amount)))
                .forEach((label, yen) -> {
                    // Credit that moved between this invoice's own contracts comes to nothing.
                    if (yen != 0) {
                        rows.add(row(label, yen));
                    }
                });
        if (invoice.kind() != Invoice.Kind.BALANCE) {
            rows.add(row(words.say(invoice.total() < 0 ? "paper.returned" : "paper.balance.charges"), invoice.total()));
        }
        rows.add(row(words.say(invoice.owed() < 0 ? "paper.balance.in-credit" : "paper.balance.owed"), invoice.owed()));
        if (invoice.toPay() > 0 && invoice.toPay() != invoice.owed()) {
            long debited = invoice.owed() + invoice.credit() - invoice.toPay();
            if (debited != 0) {
                rows.add(row(words.say("paper.balance.debited"), -debited));
            }
            if (invoice.credit() != 0) {
                rows.add(row(words.say("paper.balance.held"), invoice.credit()));
            }
            rows.add(row(words.say("statement.to-pay"), invoice.toPay()));
        }
        return rows;
    }

    private Row line(InvoiceLine line, Site site) {
        String amount = words.yen(line.amount());
        if (line instanceof InvoiceLine.Electricity bill) {
            return new Row(SumToPay.label(Owed.ELECTRICITY, bill.month(), words), detail(bill, site), amount);
        }
        if (line instanceof InvoiceLine.Interest interest) {
            return new Row(
                    SumToPay.label(Owed.INTEREST, interest.month(), words), words.say("paper.line.untaxed"), amount);
        }
        if (line instanceof InvoiceLine.Fee fee) {
            String day = words.day(fee.day());
            return new Row(
                    words.printable(fee.description()),
                    fee.taxPercent() == null ? words.say("paper.pair", day, words.say("paper.line.untaxed")) : day,
                    amount);
        }
        InvoiceLine.Return given = (InvoiceLine.Return) line;
        return new Row(
                words.printable(given.description()),
                words.say("paper.line.return", words.day(given.day()), words.day(given.soldOn())),
                amount);
    }

    /** A statement on the same paper gives the days and kWh itself. */
    private String detail(InvoiceLine.Electricity bill, Site site) {
        List<String> facts = new ArrayList<>();
        Days days = bill.supplied();
        if (days == null) {
            facts.add(words.say("paper.line.cancelled"));
        } else if (paper.statement() == null) {
            facts.add(words.say("paper.line.days", words.day(days.from()), words.day(days.last())));
            facts.add(words.kwh(bill.kwh()));
            facts.add(words.say("paper.bill", bill.bill()));
            if (days.to().equals(site.endedOn())) {
                facts.add(words.say("paper.line.last", words.day(days.to())));
            }
        }
        if (bill.was() != null) {
            facts.add(words.say("paper.line.was", words.yen(bill.was())));
        }
        return String.join(words.say("paper.comma"), facts);
    }

    private String label(Change change) {
        String label = words.say(
                switch (change.kind()) {
                    case PAYMENT -> "paper.change.payment";
                    case PAYMENT_REVERSED -> "paper.change.payment-reversed";
                    case REFUND -> "paper.change.refund";
                    case REFUND_REVERSED -> "paper.change.refund-reversed";
                    case HANDED_OVER -> "paper.change.handed-over";
                    case TAKEN_OVER -> "paper.change.taken-over";
                    case JOINED -> "paper.change.joined";
                    case OPENING_BALANCE -> "paper.owed.opening-balance";
                    case CREDIT -> "paper.change.credit";
                    case INTEREST_REDUCED -> "paper.change.interest-reduced";
                    case WRITE_OFF -> change.amount() > 0 ? "paper.change.write-off-reduced" : "paper.change.write-off";
                    case RECOVERY -> "paper.change.recovery";
                    case MOVE -> "paper.change.move";
                    case REVERSAL -> "paper.change.reversal";
                    case REPLACED -> "paper.change.replaced";
                    case PAID_AHEAD -> change.amount() > 0 ? "paper.change.set-aside" : "paper.change.paid-ahead";
                });
        if (change.description() != null) {
            label = words.say("paper.pair", label, change.description());
        }
        LocalDate day = change.day();
        return day == null ? label : words.say("paper.on-day", label, words.shortDay(day));
    }

    private Stream<Change> changes() {
        return invoice().parts().stream().flatMap(part -> part.changes().stream());
    }

    private Row row(String label, long yen) {
        return new Row(label, words.yen(yen));
    }

    private Invoice invoice() {
        return paper.invoice();
    }
}
