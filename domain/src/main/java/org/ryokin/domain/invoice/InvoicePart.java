package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * One contract's share of an invoice. It runs on from that contract's previous invoice.
 *
 * @param last whether the contract has ended and its last month is billed, so that no bill follows
 * @param previous what the contract's last paper left owing; negative for credit
 * @param changes what has happened since, besides this invoice's lines
 * @param dues every sum now owed, this invoice's and earlier ones', earliest first
 * @param credit what is held for the customer after this invoice
 * @param applied the other sums that were paid with money which this invoice gave back
 * @param excess what debits that are already with the bank will take beyond the dues that they were requested for
 */
@Internal
public record InvoicePart(
        String contractId,
        PayBy payBy,
        boolean last,
        List<InvoiceLine> lines,
        long previous,
        List<Change> changes,
        List<Due> dues,
        long credit,
        List<Applied> applied,
        List<Excess> excess) {

    /** How the customer is asked to pay. */
    public enum PayBy implements Coded {
        DEBIT,
        TRANSFER,
        CARD,
        SLIP
    }

    /**
     * A movement of the balance. An amount above 0 adds to what is owed.
     *
     * @param day null where it is a net sum
     * @param month the bill month that it concerns, if any
     * @param description the clerk's reason, on a credit
     */
    public record Change(
            Kind kind,
            @Nullable LocalDate day,
            @Nullable YearMonth month,
            long amount,
            @Nullable String description) {
        /** What moved the balance. */
        public enum Kind implements Coded {
            PAYMENT,
            PAYMENT_REVERSED,
            REFUND,
            REFUND_REVERSED,
            OPENING_BALANCE,
            /** A credit that has no invoice of its own. */
            CREDIT,
            /** Interest that was invoiced and is now waived or given back. */
            INTEREST_REDUCED,
            WRITE_OFF,
            RECOVERY,
            /** Credit moved from or to another contract of the account. */
            MOVE,
            /** An adjustment was undone. */
            REVERSAL,
            /** Takes off what the original charged, since this invoice states the whole anew. */
            REPLACED,
            /** Money that went to charges not yet invoiced (above 0), and comes back when they are (below 0). */
            PAID_AHEAD,
            /** Takes off the balance of a contract that has left the account, or what a replacement changes on it. It may be 0. */
            HANDED_OVER,
            /** What a replacement changes, as the contract's new account sees it. */
            TAKEN_OVER,
            /** The balance that a contract brings into the account, or a later change in what its former payer paid. It may be 0. */
            JOINED
        }
    }

    /** What a sum is owed for. */
    public enum Owed implements Coded {
        ELECTRICITY,
        INTEREST,
        FEE,
        OPENING_BALANCE,
        /** Credit that was paid back, and then turned out not to be there. */
        REFUND
    }

    /** Why a direct debit has not paid a sum. */
    public enum Undebited implements Coded {
        /** The bank tried it. Interest counts from the due date. */
        FAILED,
        /** This invoice withdraws the promise of it, and gives time to pay another way. */
        CALLED_OFF
    }

    /**
     * An unpaid sum, with its own date.
     *
     * @param month its bill month; for interest, the month that was paid late
     * @param earlier whether another invoice charged it
     * @param debitOn the day of a debit under way that will take it, so that it is not asked for again
     * @param debitPromised whether it waits for a promised debit that is not yet requested, and so is never overdue
     */
    public record Due(
            Owed owed,
            @Nullable YearMonth month,
            LocalDate day,
            long amount,
            boolean earlier,
            @Nullable LocalDate debitOn,
            boolean debitPromised,
            @Nullable Undebited undebited) {
        public Due(
                Owed owed,
                @Nullable YearMonth month,
                LocalDate day,
                long amount,
                boolean earlier,
                @Nullable LocalDate debitOn,
                boolean debitPromised) {
            this(owed, month, day, amount, earlier, debitOn, debitPromised, null);
        }
    }

    /** Money given back that went to another sum. */
    public record Applied(Owed owed, @Nullable YearMonth month, long amount) {}

    /** Once it is collected it goes to other sums, and then to credit. */
    public record Excess(LocalDate debitOn, long amount) {}

    /** Whether the contract has left the invoice's account, so that another account is asked for what it owes. */
    public boolean isHandedOver() {
        return has(Change.Kind.HANDED_OVER);
    }

    public boolean has(Change.Kind kind) {
        return changes.stream().anyMatch(change -> change.kind == kind);
    }

    public long total() {
        return lines.stream().mapToLong(InvoiceLine::amount).sum();
    }

    /** Payments, less those that were reversed. */
    public long received() {
        return -changes.stream()
                .filter(change -> change.kind == Change.Kind.PAYMENT || change.kind == Change.Kind.PAYMENT_REVERSED)
                .mapToLong(Change::amount)
                .sum();
    }

    public long otherChanges() {
        return changes.stream().mapToLong(Change::amount).sum() + received();
    }

    public long owed() {
        return previous - received() + otherChanges() + total();
    }
}
