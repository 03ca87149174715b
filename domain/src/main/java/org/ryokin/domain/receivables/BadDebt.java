package org.ryokin.domain.receivables;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * How one write-off (貸倒れ) now stands. The tax in what is given up is deducted (消費税法39条), and the tax in what is
 * recovered is added back (39条3項).
 *
 * @param entry the write-off's id
 * @param givenUp less than was first written off, if the debts have since been lowered
 * @param recovered the part of that which has been paid after all
 */
@Internal
public record BadDebt(long entry, LocalDate day, List<Part> givenUp, List<Part> recovered) {

    /** Whether a debt held consumption tax. */
    public enum TaxClass implements Coded {
        /** Electricity, and fees that are not exempt. */
        TAXED,
        /** Interest, exempt fees, and money that was paid out. */
        UNTAXED,
        /** Opening arrears, which another system billed. */
        UNKNOWN
    }

    /** How a debt was taxed. Only a taxed one has a percent. */
    public record Treatment(TaxClass taxClass, @Nullable Exact percent) {
        static final Treatment UNTAXED = new Treatment(TaxClass.UNTAXED, null);
        static final Treatment UNKNOWN = new Treatment(TaxClass.UNKNOWN, null);
        static final Comparator<Treatment> ORDER = Comparator.comparing(Treatment::taxClass)
                .thenComparing(Treatment::percent, Comparator.nullsLast(Comparator.naturalOrder()));

        private long taxIn(long yen) {
            return percent == null
                    ? 0
                    : Exact.of(yen)
                            .times(percent)
                            .dividedBy(percent.plus(Exact.of(100)))
                            .whole(RoundingMode.FLOOR)
                            .toLong();
        }
    }

    /** So many yen that were taxed alike, and the tax that is known to be in them. */
    public record Part(Treatment treatment, long amount, long tax) {
        /** The tax, or null where that is unknown. */
        public @Nullable Long knownTax() {
            return treatment.taxClass == TaxClass.UNKNOWN ? null : tax;
        }
    }

    public static long amount(List<Part> parts) {
        return parts.stream().mapToLong(Part::amount).sum();
    }

    public static long tax(List<Part> parts) {
        return parts.stream().mapToLong(Part::tax).sum();
    }

    /** The tax is floored once for each rate. */
    static List<Part> parts(Map<Treatment, Long> sums) {
        Map<Treatment, Long> sorted = new TreeMap<>(Treatment.ORDER);
        sorted.putAll(sums);
        return sorted.entrySet().stream()
                .filter(sum -> sum.getValue() != 0)
                .map(sum -> new Part(sum.getKey(), sum.getValue(), sum.getKey().taxIn(sum.getValue())))
                .toList();
    }
}
