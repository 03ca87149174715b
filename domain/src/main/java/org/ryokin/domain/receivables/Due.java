package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * A sum that is unpaid, and when it must be paid.
 *
 * @param month the bill month that it arose from, for charges and interest
 * @param claimedWith the month whose bill asks for it, if any
 * @param bill the bill that asks for it, if any
 * @param entry the ledger entry that it arose from, for all but charges and interest
 * @param day its due date; null for interest or a fee that no paper has asked for yet
 */
@Internal
public record Due(
        Kind kind,
        @Nullable YearMonth month,
        @Nullable YearMonth claimedWith,
        @Nullable Long bill,
        @Nullable Long entry,
        @Nullable LocalDate day,
        long amount) {
    public static long sum(Stream<Due> dues) {
        return dues.mapToLong(Due::amount).sum();
    }

    /** Whether it is interest or a fee that an invoice of its own has asked for. */
    public boolean isSundry() {
        return (kind == Kind.INTEREST || kind == Kind.FEE) && claimedWith == null && day != null;
    }

    boolean is(Kind wanted, YearMonth of) {
        return kind == wanted && of.equals(month);
    }

    Due of(long yen) {
        return new Due(kind, month, claimedWith, bill, entry, day, yen);
    }

    Due on(LocalDate other) {
        return new Due(kind, month, claimedWith, bill, entry, other, amount);
    }

    AllocationOrder.Owed owed() {
        return new AllocationOrder.Owed(kind, month, claimedWith, day);
    }
}
