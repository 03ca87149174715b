package org.ryokin.domain.tariff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * The calendar of business days (営業日), on which a bill may fall due and a direct debit may be taken.
 *
 * <p>For example, a bill that would fall due on 31 December 2024 is due on Monday 6 January 2025, since the banks close
 * until 3 January and a weekend follows.
 *
 * <p>National holidays come from the catalog. Where the answer depends on a year that the catalog lacks, it is refused.
 */
@Internal
public final class BusinessDays {
    private static final Set<DayOfWeek> WEEKEND = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    private static final Register.Season NEW_YEAR = new Register.Season(MonthDay.of(12, 31), MonthDay.of(1, 3));
    private static final int MAX_DAYS_SEARCHED = 366;

    private final Set<DayOfWeek> closedWeekly;
    private final List<Register.Season> closedYearly;
    private final boolean closedOnNationalHolidays;
    private final Catalog catalog;

    private BusinessDays(
            Set<DayOfWeek> closedWeekly,
            List<Register.Season> closedYearly,
            boolean closedOnNationalHolidays,
            Catalog catalog) {
        this.closedWeekly = closedWeekly;
        this.closedYearly = closedYearly;
        this.closedOnNationalHolidays = closedOnNationalHolidays;
        this.catalog = catalog;
    }

    /** The days on which Japanese banks open: all but weekends, national holidays, and 31 December to 3 January. */
    public static BusinessDays ofBanks(Catalog catalog) {
        return new BusinessDays(WEEKEND, List.of(NEW_YEAR), true, catalog);
    }

    /** Every day but these holidays, such as the {@code bank-holidays} of a retailer's general terms. */
    public static BusinessDays except(Holidays closed, Catalog catalog) {
        return new BusinessDays(closed.daysOfWeek(), closed.dates(), closed.national(), catalog);
    }

    public boolean isBusinessDay(LocalDate day) {
        return !closedWeekly.contains(day.getDayOfWeek())
                && closedYearly.stream().noneMatch(closed -> closed.contains(MonthDay.from(day)))
                && !(closedOnNationalHolidays
                        && catalog.holidays(day.getYear()).days().containsKey(day));
    }

    /** The day itself if it is a business day, and otherwise the next that is (翌営業日). */
    public LocalDate onOrAfter(LocalDate day) {
        return nearest(day, 1);
    }

    /** The day itself if it is a business day, and otherwise the last before it that is (前営業日). */
    public LocalDate onOrBefore(LocalDate day) {
        return nearest(day, -1);
    }

    private LocalDate nearest(LocalDate day, int step) {
        return Stream.iterate(day, each -> each.plusDays(step))
                .limit(MAX_DAYS_SEARCHED)
                .filter(this::isBusinessDay)
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "bank-holidays には営業日が1日もありません。",
                        "bank-holidays leaves no business day."));
    }
}
