package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.debit.FirstDue;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Posting;

/**
 * How a contract's money is being collected on the day of an invoice.
 *
 * @param underWay what the debits with no result yet will take
 * @param tried by bill month, what the bank has answered a debit for
 * @param othersFailedBy the last due date of the debts of no month for which a debit has failed
 * @param entries the ledger's, where the contract has debts of no month
 */
@Internal
public record Collecting(
        InvoicePart.PayBy payBy,
        LocalDate today,
        List<DebitShare> underWay,
        Map<YearMonth, Tried> tried,
        @Nullable LocalDate othersFailedBy,
        List<Posting.Entry> entries) {

    /**
     * The contract's last bill when a month's debit was requested.
     *
     * @param answered for the latest debit that has a result
     * @param failed for the latest that failed; 0 if none did
     */
    public record Tried(long answered, long failed) {
        private static final Tried NEVER = new Tried(0, 0);
    }

    /**
     * Whether an invoice promises a bill's first debit. A promise outlasts the due date, since the delay is the retailer's.
     * It also outlasts the mandate, while the bank has the debit in hand.
     *
     * @param promised the bills for which the last invoice did so
     */
    boolean promises(Due due, List<Long> promised) {
        if (!isUntried(due)) {
            return false;
        }
        boolean debits = payBy == InvoicePart.PayBy.DEBIT;
        return promised.contains(due.bill())
                ? debits || isUnderWay(due)
                : debits && due.day() != null && !due.day().isBefore(today);
    }

    /** Whether an invoice says that a sum on a sundry invoice will be debited. */
    boolean promisesSundry(Due due) {
        return due.isSundry() && (isUnderWay(due) || awaitsDebit(due, List.of()));
    }

    /** Whether the debit that the last paper promised for a sum has failed, or will not be made. */
    boolean breaksPromise(Due due, Carried last) {
        return due.isSundry()
                ? last.promisedSundries().contains(FirstDue.of(due, entries)) && !promisesSundry(due)
                : undebited(due, last) != null && last.promised().contains(due.bill());
    }

    /** Whether the next request will take a sum, so that the customer need not send it. */
    boolean awaitsDebit(Due due, List<Long> promised) {
        return due.isSundry() ? payBy == InvoicePart.PayBy.DEBIT && !hasFailed(due) : promises(due, promised);
    }

    /** Why a sum is not paid by the debit that was meant for it; null where there was none, or it is still to come. */
    public InvoicePart.@Nullable Undebited undebited(Due due, Carried last) {
        if (hasFailed(due)) {
            return InvoicePart.Undebited.FAILED;
        }
        boolean calledOff = due.isSundry()
                ? breaksPromise(due, last)
                : isUntried(due) && last.promised().contains(due.bill()) && !promises(due, last.promised());
        return calledOff ? InvoicePart.Undebited.CALLED_OFF : null;
    }

    private boolean hasFailed(Due due) {
        Long bill = due.bill();
        return due.isSundry()
                ? FirstDue.isBy(othersFailedBy, due, entries)
                : bill != null && bill <= triedFor(due).failed;
    }

    private boolean isUnderWay(Due due) {
        return underWay.stream().anyMatch(debit -> debit.covers(due, entries));
    }

    private boolean isUntried(Due due) {
        Long bill = due.bill();
        return bill != null && due.claimedWith() != null && bill > triedFor(due).answered;
    }

    private Tried triedFor(Due due) {
        return due.claimedWith() == null ? Tried.NEVER : tried.getOrDefault(due.claimedWith(), Tried.NEVER);
    }
}
