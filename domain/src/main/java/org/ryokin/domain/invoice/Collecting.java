package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Due;

/**
 * How a contract's money is being collected on the day of an invoice.
 *
 * @param underWay what the debits with no result yet will take
 * @param tried by bill month, what the bank has answered a debit for
 */
@Internal
public record Collecting(
        InvoicePart.PayBy payBy, LocalDate today, List<DebitShare> underWay, Map<YearMonth, Tried> tried) {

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
                ? debits || underWay.stream().anyMatch(debit -> debit.covers(due))
                : debits && due.day() != null && !due.day().isBefore(today);
    }

    /** Whether the next request will take a sum, so that the customer need not send it. */
    boolean awaitsDebit(Due due, List<Long> promised) {
        return due.isSundry() ? payBy == InvoicePart.PayBy.DEBIT : promises(due, promised);
    }

    /** Why a sum is not paid by the debit that was meant for it; null where there was none, or it is still to come. */
    public InvoicePart.@Nullable Undebited undebited(Due due, List<Long> promised) {
        Long bill = due.bill();
        if (bill != null && bill <= triedFor(due).failed) {
            return InvoicePart.Undebited.FAILED;
        }
        return isUntried(due) && promised.contains(bill) && !promises(due, promised)
                ? InvoicePart.Undebited.CALLED_OFF
                : null;
    }

    private boolean isUntried(Due due) {
        Long bill = due.bill();
        return bill != null && due.claimedWith() != null && bill > triedFor(due).answered;
    }

    private Tried triedFor(Due due) {
        return due.claimedWith() == null ? Tried.NEVER : tried.getOrDefault(due.claimedWith(), Tried.NEVER);
    }
}
