package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;

/**
 * A class of usage that is added up, rounded and priced on its own: a time band (時間帯), a season (期間区分), or all
 * hours.
 *
 * <p>For example, a plan with day and night rates has two. A plan with one rate all day has one.
 *
 * @param windows it takes the half hours that are in any of these
 */
public record Register(String id, Text name, List<Window> windows, Source source) {

    public Register {
        windows = List.copyOf(windows);
    }

    /** Which kind of day a window is for. The plan's {@link Holidays} say which a day is. */
    public enum DayType implements Coded {
        WEEKDAYS,
        HOLIDAYS
    }

    /**
     * A time when the register applies, such as 13:00 to 16:00 on summer weekdays.
     *
     * @param hours none means all day
     * @param seasons none means all year
     * @param days null means every kind of day
     */
    public record Window(
            List<Hours> hours,
            List<Season> seasons,
            @Nullable DayType days) {

        public Window {
            hours = List.copyOf(hours);
            seasons = List.copyOf(seasons);
        }

        boolean isInSeason(MonthDay day) {
            for (Season season : seasons) {
                if (season.contains(day)) {
                    return true;
                }
            }
            return seasons.isEmpty();
        }

        boolean isOpenOn(MonthDay day, boolean holiday) {
            return (days == null || (days == DayType.HOLIDAYS) == holiday) && isInSeason(day);
        }

        boolean isOpenAt(int halfHour) {
            for (Hours band : hours) {
                if (band.contains(halfHour)) {
                    return true;
                }
            }
            return hours.isEmpty();
        }
    }

    /** Half hours of a day, numbered from 0, from {@code from} up to but not including {@code to}. May pass midnight. */
    public record Hours(int from, int to) {
        public boolean contains(int halfHour) {
            return from < to ? halfHour >= from && halfHour < to : halfHour >= from || halfHour < to;
        }

        @Override
        public String toString() {
            return HalfHours.time(from) + "-" + HalfHours.time(to);
        }
    }

    /** Days of the year from {@code first} through {@code last}. May pass New Year. */
    public record Season(MonthDay first, MonthDay last) {
        public boolean contains(MonthDay day) {
            return first.isAfter(last)
                    ? !day.isBefore(first) || !day.isAfter(last)
                    : !day.isBefore(first) && !day.isAfter(last);
        }

        @Override
        public String toString() {
            return first.toString().substring(2) + ".." + last.toString().substring(2);
        }
    }

    /** Whether it tells weekdays from holidays. */
    public boolean hasDayTypes() {
        return windows.stream().anyMatch(window -> window.days != null);
    }

    /**
     * How many of these days are in its seasons, holidays or not. Its tiers and allowances are prorated by this count.
     */
    public int daysInSeason(Days days) {
        if (windows.stream().anyMatch(window -> window.seasons.isEmpty())) {
            return days.count();
        }
        return (int) days.from()
                .datesUntil(days.to())
                .map(MonthDay::from)
                .filter(day -> windows.stream().anyMatch(window -> window.isInSeason(day)))
                .count();
    }

    /** Whether any half hour of a day belongs to it. */
    public boolean isOpenOn(LocalDate day, boolean holiday) {
        return windows.stream().anyMatch(window -> window.isOpenOn(MonthDay.from(day), holiday));
    }
}
