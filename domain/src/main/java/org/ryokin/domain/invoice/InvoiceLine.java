package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;

/** One thing that an invoice charges for, or gives back. Amounts include tax. */
@Internal
public sealed interface InvoiceLine {
    long amount();

    /** Null where it bears no tax. */
    @Nullable
    Exact taxPercent();

    /** The part of its amount that bears no tax, though the rest does. */
    default long untaxed() {
        return 0;
    }

    /** Whether it only records that a bill was cancelled. */
    default boolean isCancelled() {
        return false;
    }

    /** The entry of a fee or a credit. */
    default Optional<Long> ledgerEntry() {
        return this instanceof Fee fee
                ? Optional.of(fee.entry)
                : this instanceof Return credit ? Optional.of(credit.entry) : Optional.empty();
    }

    /**
     * A bill.
     *
     * @param supplied null on a cancellation
     * @param was the amount on the original, where this invoice changes it
     */
    record Electricity(
            long bill,
            YearMonth month,
            @Nullable Days supplied,
            long kwh,
            long amount,
            @Nullable Exact taxPercent,
            @Nullable Long was,
            long untaxed)
            implements InvoiceLine {
        public Electricity(
                long bill,
                YearMonth month,
                @Nullable Days supplied,
                long kwh,
                long amount,
                @Nullable Exact taxPercent,
                @Nullable Long was) {
            this(bill, month, supplied, kwh, amount, taxPercent, was, 0);
        }

        @Override
        public boolean isCancelled() {
            return supplied == null;
        }
    }

    /** A one-off charge, by its ledger entry. {@code description} is the reason that the clerk gave. */
    record Fee(
            long entry,
            LocalDate day,
            String description,
            long amount,
            @Nullable Exact taxPercent) implements InvoiceLine {}

    /** Interest on the late payment of a month's bill. */
    record Interest(YearMonth month, long amount) implements InvoiceLine {
        @Override
        public @Nullable Exact taxPercent() {
            return null;
        }
    }

    /** A credit, whose amount is negative, with the days of the return and of the sale. */
    record Return(long entry, LocalDate day, LocalDate soldOn, String description, long amount, Exact taxPercent)
            implements InvoiceLine {}
}
