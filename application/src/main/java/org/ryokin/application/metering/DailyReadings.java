package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/** One meter's readings, gathered in memory in any order. An exact repeat is ignored, and a contradiction refused. */
public final class DailyReadings implements Readings {
    private final NavigableMap<LocalDate, int[]> byDay = new TreeMap<>();

    /** Adds consecutive half hours of one day, in Wh. Those that are {@link HalfHours#MISSING} add nothing. */
    public void add(LocalDate day, int firstHalfHour, int[] wh) {
        int[] held = byDay.get(day);
        if (held == null) {
            held = HalfHours.missing(1);
            System.arraycopy(wh, 0, held, firstHalfHour, wh.length);
            byDay.put(day, held);
            return;
        }
        for (int i = 0; i < wh.length; i++) {
            int was = held[firstHalfHour + i];
            if (wh[i] != HalfHours.MISSING && was != HalfHours.MISSING && was != wh[i]) {
                throw contradiction(day + " " + HalfHours.time(firstHalfHour + i), was, wh[i])
                        .refusal();
            }
        }
        for (int i = 0; i < wh.length; i++) {
            held[firstHalfHour + i] = Math.max(held[firstHalfHour + i], wh[i]);
        }
    }

    void add(HalfHours values) {
        for (int day = 0; day < values.days().count(); day++) {
            int[] wh = new int[HalfHours.PER_DAY];
            int first = day * HalfHours.PER_DAY;
            Arrays.setAll(wh, i -> values.wh(first + i));
            add(values.days().from().plusDays(day), 0, wh);
        }
    }

    NavigableMap<LocalDate, int[]> byDay() {
        return byDay;
    }

    int dayCount() {
        return byDay.size();
    }

    /** The days held, as runs of consecutive days, none longer than the limit. */
    List<HalfHours> runs(int mostDays) {
        List<HalfHours> runs = new ArrayList<>();
        for (LocalDate from = byDay.ceilingKey(LocalDate.MIN); from != null; ) {
            LocalDate to = from.plusDays(1);
            for (int count = 1; count < mostDays && byDay.containsKey(to); count++) {
                to = to.plusDays(1);
            }
            runs.add(over(new Days(from, to)));
            from = byDay.ceilingKey(to);
        }
        return runs;
    }

    /** These values as a delivery for one supply point. */
    public ReadingSource asSource(String name, SupplyPoint point, Quality quality) {
        return new ReadingSource() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void read(Sink sink, ImportReport report) {
                byDay.forEach((day, wh) -> sink.accept(new Account(point, quality, Block.UNNUMBERED), day, 0, wh));
            }
        };
    }

    /** The fault of two values for one half hour. */
    public static Problem contradiction(String when, int oneWh, int otherWh) {
        return Problem.of(
                ErrorCode.CONFLICTING_READINGS,
                "{0} に2つの値（{1} kWh と {2} kWh）があります。正しい方だけを残してください。",
                "{0} has two different values, {1} kWh and {2} kWh. Keep only the right one.",
                when,
                Exact.of(oneWh, 1000),
                Exact.of(otherWh, 1000));
    }

    @Override
    public HalfHours over(Days days) {
        return HalfHours.of(days, day -> Optional.ofNullable(byDay.get(day)));
    }

    @Override
    public Optional<Days> span() {
        return byDay.isEmpty()
                ? Optional.empty()
                : Optional.of(new Days(byDay.firstKey(), byDay.lastKey().plusDays(1)));
    }
}
