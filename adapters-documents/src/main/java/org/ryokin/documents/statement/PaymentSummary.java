package org.ryokin.documents.statement;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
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

/** On a statement that stands alone: what the customer is to pay and by when, how that follows from the bill's total, and the small print. */
record PaymentSummary(Statement statement, Wording words) {
    String toPay() {
        return words.yen(asked());
    }

    String dueDate() {
        if (asked() == 0) {
            return words.say("statement.nothing-to-pay");
        }
        return dueLater() > 0 && statement.circumstances().firstDue() != null
                ? words.say("statement.two-dates")
                : lastDue();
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
        if (claim.lateInterest() != 0 && claim.dueBy() != null) {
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
            boolean ended = statement.endDay().isPresent()
                    || statement.circumstances().site().endedOn() != null;
            notes.add(words.say(ended ? "statement.note.refund" : "statement.note.credit", words.yen(claim.credit())));
        }
        if (claim.lateInterest() > 0 && claim.dueBy() == null) {
            notes.add(words.say("statement.note.interest-later", words.yen(claim.lateInterest())));
        }
        if (claim.otherUnpaid() > 0) {
            notes.add(words.say("statement.note.other-unpaid", words.yen(claim.otherUnpaid())));
        }
        long later = dueLater();
        if (later > 0) {
            LocalDate first = statement.circumstances().firstDue();
            notes.add(
                    first == null
                            ? words.say("statement.note.increase-due")
                            : words.say(
                                    "statement.note.two-dates",
                                    words.yen(asked() - later),
                                    words.day(first),
                                    words.yen(later),
                                    lastDue()));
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

    /** A cancellation asks for nothing. The interest that its bill had claimed waits for another paper. */
    private long asked() {
        return statement.claim().dueBy() == null ? 0 : statement.claim().toPay();
    }

    /** What a correction added, where some of the earlier amount was still unpaid and is due before it. Otherwise 0. */
    private long dueLater() {
        Ledger.Claim claim = statement.claim();
        Posting.Billed dueBy = claim.dueBy();
        if (dueBy == null || dueBy.bill().revision() == 1) {
            return 0;
        }
        Bill raised = dueBy.bill();
        long increase = raised.difference() - Math.max(0, raised.amounts().total() - claim.total());
        return increase > 0 && claim.total() - claim.paid() > increase ? increase : 0;
    }

    private String lastDue() {
        return words.day(
                requireNonNull(requireNonNull(statement.claim().dueBy()).bill().dueDate()));
    }

    private Row row(String label, long yen) {
        return new Row(label, words.yen(yen));
    }
}
