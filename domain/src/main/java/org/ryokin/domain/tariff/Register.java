package org.ryokin.domain.tariff;

import java.time.MonthDay;
import java.util.List;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;

/**
 * A sum of half hours that is rounded and priced on its own: a time band (時間帯), a season (期間区分), or everything.
 *
 * @param hours the times of day that count; none means all day
 * @param seasons the days of the year that count; none means all year
 */
public record Register(String id, Text name, List<Hours> hours, List<Season> seasons, Source source) {

    public Register {
        hours = List.copyOf(hours);
        seasons = List.copyOf(seasons);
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

    /** Whether any half hour of such a day counts. */
    boolean isOpenOn(MonthDay day) {
        for (Season season : seasons) {
            if (season.contains(day)) {
                return true;
            }
        }
        return seasons.isEmpty();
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
