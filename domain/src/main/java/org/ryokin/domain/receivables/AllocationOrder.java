package org.ryokin.domain.receivables;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * The order in which a payment goes to a contract's debts (充当順序). What has paid what is never stored, but worked out
 * again from the ledger, so a released order must never change. A mended order is a new version.
 *
 * @param version counts from 1
 * @param debtsFor sorts the open debts, for a payment that names a bill month
 */
@Internal
public record AllocationOrder(int version, Function<YearMonth, Comparator<Owed>> debtsFor) {
    /** The bill that the payment names; the interest claimed with it; then other charges and other interest, oldest first. */
    public static final AllocationOrder FIRST = new AllocationOrder(
            1,
            named -> Comparator.<Owed, Boolean>comparing(debt -> !named.equals(debt.claimedWith))
                    .thenComparing(Owed::kind)
                    .thenComparing(Owed::month, Comparator.nullsFirst(Comparator.naturalOrder())));

    /** What a debt is for. */
    public enum Kind {
        CHARGES,
        INTEREST,
        /** Credit that was paid back, and then turned out not to be there. */
        REFUND
    }

    /**
     * What an order may know of a debt.
     *
     * @param month the bill month that it arose from; null for a refund
     * @param claimedWith the month whose bill asks for it; null for interest that waits for the next bill
     */
    public record Owed(
            Kind kind, @Nullable YearMonth month, @Nullable YearMonth claimedWith) {}
}
