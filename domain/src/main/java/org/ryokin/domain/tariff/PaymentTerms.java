package org.ryokin.domain.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Internal;

/**
 * When a bill is due, and what paying it late costs.
 *
 * @param dueDays counted from the day after the reading date
 * @param increase the rule that what a correction adds is due counting from the correction
 * @param partial the rule that each partial payment bears interest on its own share and days
 * @param dueInMonth where set, when a month's first bill is due; {@code dueDays} then serves for corrections and fees
 */
public record PaymentTerms(
        Sourced<Integer> dueDays,
        Source increase,
        Sourced<Interest> interest,
        Source partial,
        @Internal DueRule.@Nullable InMonth dueInMonth) {

    public PaymentTerms(Sourced<Integer> dueDays, Source increase, Sourced<Interest> interest, Source partial) {
        this(dueDays, increase, interest, partial, null);
    }

    /**
     * Interest on late payment (延滞利息), at {@code ratio} a year.
     *
     * @param graceDays a bill paid within so many days after its due date bears none; one paid later bears it for every
     *     day after the due date
     */
    public record Interest(Exact ratio, int graceDays, int yearDays, Rounding rounding) {}

    /** The first business day that is at least {@code dueDays} after a day. */
    public LocalDate dueAfter(LocalDate day, Holidays closed, Catalog catalog) {
        return BusinessDays.except(closed, catalog).onOrAfter(day.plusDays(dueDays.value()));
    }
}
