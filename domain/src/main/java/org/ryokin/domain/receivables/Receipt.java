package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What sets apart the sums that pay debts. Sums that agree in all of this are taken as one, and the rest in this order, so
 * the order in which they were recorded cannot matter.
 *
 * @param from the day on which it is allocated: that of payment, or of the bill that it names if that came later
 * @param month the bill month that it names, if that had been billed
 * @param money false for a credit, which pays a debt but is never late
 */
record Receipt(LocalDate from, LocalDate day, @Nullable YearMonth month, boolean money) implements Comparable<Receipt> {
    private static final Comparator<Receipt> ORDER = Comparator.comparing(Receipt::from)
            .thenComparing(Receipt::day)
            .thenComparing(receipt -> !receipt.money)
            .thenComparing(Receipt::month, Comparator.nullsLast(Comparator.naturalOrder()));

    @Override
    public int compareTo(Receipt other) {
        return ORDER.compare(this, other);
    }
}
