package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * The order in which a payment goes to a contract's debts (充当順序). What has paid what is never stored, but worked out
 * again from the ledger, so a released order must never change. A mended order is a new version.
 *
 * @param version counts from 1
 * @param debtsFor sorts the open debts, for a payment that names a bill month or none
 */
@Internal
public record AllocationOrder(int version, Function<@Nullable YearMonth, Comparator<Owed>> debtsFor) {
    /** Release 0.1.0's: what the named month's bill asks for; then other charges and other interest, oldest first. */
    public static final AllocationOrder FIRST = new AllocationOrder(
            1,
            named -> namedFirst(named)
                    .thenComparing(Owed::kind)
                    .thenComparing(Owed::month, Comparator.nullsFirst(Comparator.naturalOrder())));

    /** What the named month's bill asks for, and then the rest, each by due date. What no paper has asked for is last. */
    public static final AllocationOrder SECOND = new AllocationOrder(
            2,
            named -> namedFirst(named)
                    .thenComparing(Owed::due, Comparator.nullsLast(Comparator.naturalOrder()))
                    .thenComparing(Owed::kind));

    /** What a debt is for. */
    public enum Kind implements Coded {
        /** What a bill charges for electricity. Nothing else bears interest. */
        CHARGES,
        FEE,
        INTEREST,
        /** Arrears from another system. */
        OPENING_BALANCE,
        /** Credit that was paid back, and then turned out not to be there. */
        REFUND,
        /** Likewise, credit that was moved to another contract. */
        MOVED,
        /** What was written off. It is not owed, but takes whatever money is left over. */
        WRITTEN_OFF
    }

    /**
     * What an order may know of a debt.
     *
     * @param month the bill month that it arose from, if any
     * @param claimedWith the month whose bill asks for it, if any
     * @param due null until a paper asks for it
     */
    public record Owed(
            Kind kind,
            @Nullable YearMonth month,
            @Nullable YearMonth claimedWith,
            @Nullable LocalDate due) {}

    private static Comparator<Owed> namedFirst(@Nullable YearMonth named) {
        return Comparator.comparing(debt -> named == null || !named.equals(debt.claimedWith));
    }
}
