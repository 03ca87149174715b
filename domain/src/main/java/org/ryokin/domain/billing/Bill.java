package org.ryokin.domain.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * An issued bill. It never changes: a wrong one is superseded by the next revision for its contract and month.
 *
 * @param number unique, and without gaps, in the order of issue
 * @param supplied the days charged for; null on a cancellation, which supersedes a bill that should not have been
 * @param supersedes the number of the bill that this replaces
 * @param difference this total less the superseded one's; the whole total on a first bill
 * @param dueDate for an increase, when that is due, and otherwise the month's own due date; null on a cancellation
 * @param dueRule how the due date was reached, unless it is the usual term from the reading date, or release 0.1.0 set it
 */
public record Bill(
        long number,
        String contractId,
        String customerName,
        SupplyPoint supplyPoint,
        YearMonth month,
        int revision,
        @Nullable Long supersedes,
        @Nullable Days period,
        @Nullable Days supplied,
        Amounts amounts,
        long difference,
        Instant issuedAt,
        @Nullable LocalDate dueDate,
        @Internal DueDate.@Nullable Rule dueRule) {
    public Bill(
            long number,
            String contractId,
            String customerName,
            SupplyPoint supplyPoint,
            YearMonth month,
            int revision,
            @Nullable Long supersedes,
            @Nullable Days period,
            @Nullable Days supplied,
            Amounts amounts,
            long difference,
            Instant issuedAt,
            @Nullable LocalDate dueDate) {
        this(
                number,
                contractId,
                customerName,
                supplyPoint,
                month,
                revision,
                supersedes,
                period,
                supplied,
                amounts,
                difference,
                issuedAt,
                dueDate,
                null);
    }

    /** A bill's integers: kWh, and yen. */
    public record Amounts(long kwh, long total, long levy, long tax) {
        public static final Amounts NOTHING = new Amounts(0, 0, 0, 0);

        public static Amounts of(Calculation calculation) {
            return new Amounts(calculation.kwh(), calculation.total(), calculation.levy(), calculation.tax());
        }

        public Amounts minus(Amounts other) {
            return new Amounts(kwh - other.kwh, total - other.total, levy - other.levy, tax - other.tax);
        }
    }

    public boolean isCancellation() {
        return supplied == null;
    }

    /** The day in Japan on which it was issued. */
    public LocalDate issuedOn() {
        return LocalDate.ofInstant(issuedAt, Dates.JST);
    }
}
