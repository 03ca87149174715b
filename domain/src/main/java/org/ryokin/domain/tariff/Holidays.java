package org.ryokin.domain.tariff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Set;

/**
 * The days that a plan counts as holidays (休日等).
 *
 * @param national whether the national holidays are among them
 * @param dates the plan's own, each year
 */
public record Holidays(Set<DayOfWeek> daysOfWeek, boolean national, List<Register.Season> dates, Source source) {

    /** Refuses a day of a year whose national holidays are needed and not known. */
    public boolean include(LocalDate day, Catalog catalog) {
        boolean byLaw = national && catalog.holidays(day.getYear()).days().containsKey(day);
        return byLaw
                || daysOfWeek.contains(day.getDayOfWeek())
                || dates.stream().anyMatch(own -> own.contains(MonthDay.from(day)));
    }
}
