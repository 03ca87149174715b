package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.debit.FirstDue;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Posting;

/**
 * What a direct debit that is under way will take for one bill month.
 *
 * @param month null for what no bill asks for, such as an opening balance
 * @param bills those whose charges the debit asks for
 * @param othersDueBy the last due date of what it takes for no month, which tells that from later sums
 * @param fetched whether the bank's file is fixed, so that it is taken whole even if less is now owed
 */
@Internal
public record DebitShare(
        LocalDate day,
        @Nullable YearMonth month,
        long yen,
        List<Long> bills,
        @Nullable LocalDate othersDueBy,
        boolean fetched) {
    boolean covers(Due due, List<Posting.Entry> entries) {
        if (month == null) {
            return FirstDue.isBy(othersDueBy, due, entries);
        }
        return month.equals(due.claimedWith())
                && (due.kind() != AllocationOrder.Kind.CHARGES || bills.contains(due.bill()));
    }
}
