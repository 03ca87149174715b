package org.ryokin.documents.statement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** What the customer is to pay and by when, how that follows from the bill's total, and the small print. */
record PaymentSummary(Statement statement, Wording words) {
    String toPay() {
        return words.yen(statement.claim().toPay());
    }

    String dueDate() {
        Posting.Billed dueBy = statement.claim().dueBy();
        return dueBy == null || statement.claim().toPay() == 0
                ? words.say("statement.nothing-to-pay")
                : words.day(requireNonNull(dueBy.bill().dueDate()));
    }

    List<Row> totals() {
        Ledger.Claim claim = statement.claim();
        long tax = statement.bill().amounts().tax();
        List<Row> rows = new ArrayList<>();
        if (statement.qualification() instanceof Qualified invoice && invoice.taxPercent() != null) {
            rows.add(row(words.say("statement.total.charges-at-rate", invoice.taxPercent()), claim.total()));
            rows.add(row(words.say("statement.total.tax-at-rate", invoice.taxPercent()), tax));
        } else {
            rows.add(row(words.say("statement.total.charges"), claim.total()));
            rows.add(row(words.say("statement.total.tax"), tax));
        }
        if (claim.lateInterest() != 0) {
            rows.add(row(words.say("statement.total.late-interest"), claim.lateInterest()));
        }
        if (claim.paid() != 0) {
            rows.add(row(words.say("statement.total.paid"), -claim.paid()));
        }
        return rows;
    }

    List<String> footnotes() {
        Ledger.Claim claim = statement.claim();
        List<String> notes = new ArrayList<>();
        if (claim.credit() > 0) {
            notes.add(words.say("statement.note.credit", words.yen(claim.credit())));
        }
        if (claim.otherUnpaid() > 0) {
            notes.add(words.say("statement.note.other-unpaid", words.yen(claim.otherUnpaid())));
        }
        if (hasTwoDueDates()) {
            notes.add(words.say("statement.note.increase-due"));
        }
        statement
                .rules()
                .map(rules -> rules.terms().interest().value())
                .ifPresent(interest -> notes.add(words.say(
                        "statement.note.late-interest",
                        interest.graceDays(),
                        Figures.text(interest.ratio(), Unit.RATIO))));
        notes.add(words.say("statement.note.rounding"));
        return notes;
    }

    /** Whether a correction raised the bill while some of the earlier amount was still unpaid. */
    private boolean hasTwoDueDates() {
        Bill bill = statement.bill();
        long unpaid = statement.claim().total() - statement.claim().paid();
        return bill.revision() > 1 && bill.difference() > 0 && unpaid > bill.difference();
    }

    private Row row(String label, long yen) {
        return new Row(label, words.yen(yen));
    }
}
