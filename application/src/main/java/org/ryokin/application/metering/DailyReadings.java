package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.metering.HalfHours;

/** One meter's readings, gathered in memory in any order. An exact repeat is ignored, and a contradiction refused. */
public final class DailyReadings implements Readings {
    private final NavigableMap<LocalDate, int[]> byDay = new TreeMap<>();

    /** Adds consecutive half hours of one day, in Wh. Those that are {@link HalfHours#MISSING} add nothing. */
    public void add(LocalDate day, int firstHalfHour, int[] wh) {
        int[] held = byDay.computeIfAbsent(day, key -> HalfHours.missing(1));
        for (int i = 0; i < wh.length; i++) {
            int at = firstHalfHour + i;
            if (wh[i] == HalfHours.MISSING) {
                continue;
            }
            if (held[at] != HalfHours.MISSING && held[at] != wh[i]) {
                throw contradiction(day, at, held[at], wh[i]).refusal();
            }
            held[at] = wh[i];
        }
    }

    /** The fault of two values for one half hour. */
    public static Problem contradiction(LocalDate day, int halfHour, int oneWh, int otherWh) {
        return Problem.of(
                ErrorCode.INVALID_USAGE,
                "{0} {1} に2つの値（{2} kWh と {3} kWh）があります。正しい方だけを残してください。",
                "{0} {1} has two different values, {2} kWh and {3} kWh. Keep only the right one.",
                day,
                HalfHours.time(halfHour),
                Exact.of(oneWh, 1000),
                Exact.of(otherWh, 1000));
    }

    @Override
    public HalfHours over(Days days) {
        return HalfHours.of(days, day -> Optional.ofNullable(byDay.get(day)));
    }
}
