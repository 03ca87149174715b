package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * The rules that many plans share (標準約款), as settings, since retailers differ on them.
 *
 * @param billMonth the rule that a period belongs to the month of its closing reading date
 * @param splitUsage the rule that a part's usage is a difference of rounded running totals
 * @param endDay the rule that an end day's usage, when added, adds no day to proration
 * @param adjustments the rule that every kWh pays the bill month's adjustments
 * @param total how the sum of all charges but the levy is rounded
 * @param lineage the bills that it starts with, and the terms that it extends
 */
public record GeneralTerms(
        Edition edition,
        Text name,
        Source billMonth,
        Sourced<Divisor> divisor,
        Sourced<Proration> proration,
        Source splitUsage,
        Source endDay,
        Source adjustments,
        Sourced<NoUseTest> noUse,
        Sourced<Breaker> breaker,
        Sourced<Rounding> total,
        Sourced<Rounding> levy,
        Sourced<Rounding> levyRelief,
        Sourced<Tax> tax,
        PaymentTerms payment,
        Holidays bankHolidays,
        @Internal Lineage lineage)
        implements Versioned {
    /** Terms that extend no others, and hold from their effective day. */
    public GeneralTerms(
            Edition edition,
            Text name,
            Source billMonth,
            Sourced<Divisor> divisor,
            Sourced<Proration> proration,
            Source splitUsage,
            Source endDay,
            Source adjustments,
            Sourced<NoUseTest> noUse,
            Sourced<Breaker> breaker,
            Sourced<Rounding> total,
            Sourced<Rounding> levy,
            Sourced<Rounding> levyRelief,
            Sourced<Tax> tax,
            PaymentTerms payment,
            Holidays bankHolidays) {
        this(
                edition,
                name,
                billMonth,
                divisor,
                proration,
                splitUsage,
                endDay,
                adjustments,
                noUse,
                breaker,
                total,
                levy,
                levyRelief,
                tax,
                payment,
                bankHolidays,
                Lineage.NONE);
    }

    @Internal
    @Override
    public @Nullable Sourced<Onset> onset() {
        return lineage.onset();
    }

    /** The same settings as another version. */
    @Internal
    public GeneralTerms as(Edition other, Text otherName, Lineage otherLineage) {
        return new GeneralTerms(
                other,
                otherName,
                billMonth,
                divisor,
                proration,
                splitUsage,
                endDay,
                adjustments,
                noUse,
                breaker,
                total,
                levy,
                levyRelief,
                tax,
                payment,
                bankHolidays,
                otherLineage);
    }

    /** A copy with another divisor, to try what another system may have done. */
    public GeneralTerms with(Divisor other) {
        return with(new Sourced<>(other, divisor.source()), proration);
    }

    /** A copy that rounds prorated amounts in another way. */
    public GeneralTerms with(Proration other) {
        return with(divisor, new Sourced<>(other, proration.source()));
    }

    private GeneralTerms with(Sourced<Divisor> newDivisor, Sourced<Proration> newProration) {
        return new GeneralTerms(
                edition,
                name,
                billMonth,
                newDivisor,
                newProration,
                splitUsage,
                endDay,
                adjustments,
                noUse,
                breaker,
                total,
                levy,
                levyRelief,
                tax,
                payment,
                bankHolidays,
                lineage);
    }

    /**
     * The number of days that a monthly amount is divided by when it is prorated (日割計算).
     *
     * <p>It is normally the period's own length. A period that is much longer or shorter than the month in which it
     * starts uses that month's length, so 37 days from a day in June pay 37/30 of the basic charge.
     *
     * @param toleranceDays by how many days a period may differ from the month in which it starts, and still count as
     *     one month
     * @param fixedDays where set, the divisor of every prorated amount, in place of the period's or month's length
     */
    public record Divisor(int toleranceDays, @Nullable Integer fixedDays) {

        /** Whether the period is too long or too short to count as one month. */
        boolean isIrregular(Days period) {
            return Math.abs(period.count() - period.from().lengthOfMonth()) > toleranceDays;
        }

        /** The share of a month that so many days of the period pay. */
        public DayShare share(int days, Days period) {
            boolean irregular = isIrregular(period);
            if (fixedDays != null && (irregular || days != period.count())) {
                return new DayShare(days, fixedDays);
            }
            return new DayShare(days, irregular ? period.from().lengthOfMonth() : period.count());
        }
    }

    /**
     * How prorated amounts are rounded.
     *
     * @param yen null where prorated money stays unrounded
     */
    public record Proration(@Nullable Rounding yen) {}

    /** What "no electricity was used" (まったく電気を使用しない場合) means. */
    public enum NoUseTest implements Coded {
        /** The period's usage rounds to 0 kWh. */
        BILLED_KWH,
        /** The meter did not move at all. */
        METERED_WH
    }

    /** How a main breaker's amperes become kVA. */
    public record Breaker(Exact threePhaseFactor, Rounding rounding) {}

    /** The consumption tax that prices contain. */
    public record Tax(Exact percent, Rounding rounding) {}
}
