package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Due;

/**
 * How a contract's money is being collected on the day of an invoice.
 *
 * @param underWay what the debits with no result yet will take
 * @param tried for each month that the bank has answered a debit for, the contract's last bill when that was requested
 */
@Internal
public record Collecting(
        InvoicePart.PayBy payBy, LocalDate today, List<DebitShare> underWay, Map<YearMonth, Long> tried) {

    /**
     * Whether an invoice promises a bill's first debit. A promise outlasts the due date, since the delay is the retailer's.
     *
     * @param promised the bills for which the last invoice did so
     */
    boolean promises(Due due, List<Long> promised) {
        Long bill = due.bill();
        return payBy == InvoicePart.PayBy.DEBIT
                && bill != null
                && due.claimedWith() != null
                && bill > tried.getOrDefault(due.claimedWith(), 0L)
                && (promised.contains(bill) || (due.day() != null && !due.day().isBefore(today)));
    }
}
