package org.ryokin.application.invoice;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.MonthState;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;

/**
 * An account's bills for a month that no invoice has yet charged.
 *
 * @param bills each contract's live one
 * @param awaited the contracts that hold the invoice up; with none, the next run issues it
 */
@Internal
public record WaitingInvoice(String accountId, String name, YearMonth month, List<Bill> bills, List<Awaited> awaited) {
    /** A contract that had supply in the month, and has no bill for it. {@code pending} is null if no run has tried it yet. */
    public record Awaited(String contractId, MonthState.@Nullable Pending pending) {}

    public long total() {
        return bills.stream().mapToLong(bill -> bill.amounts().total()).sum();
    }
}
