package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.HalfHours;

/**
 * One supply point's readings, kept apart by meter (計器番号). In the half hour of an exchange both the old meter and the
 * new one have a value, and the usage is their sum.
 */
@Internal
public final class MeterReadings {
    /** In place of a meter's number, for values that are the whole supply point's. */
    public static final String WHOLE = "";

    private final Map<String, DailyReadings> byMeter = new HashMap<>(2);

    public DailyReadings of(String meter) {
        return byMeter.computeIfAbsent(meter, key -> new DailyReadings());
    }

    Map<String, DailyReadings> byMeter() {
        return Collections.unmodifiableMap(byMeter);
    }

    /**
     * The supply point's usage. A meter adds nothing before its first value or after its last. Where it lacks a value
     * between them, the sum is missing, since it would otherwise be too low.
     */
    public DailyReadings total() {
        if (byMeter.size() == 1) {
            return byMeter.values().iterator().next();
        }
        Map<LocalDate, int[]> sums = new HashMap<>();
        Map<LocalDate, BitSet> gaps = new HashMap<>();
        byMeter.forEach((meter, readings) -> {
            if (!meter.equals(WHOLE)) {
                addUp(readings.byDay(), sums, gaps);
            }
        });
        DailyReadings total = new DailyReadings();
        sums.forEach((day, wh) -> {
            gaps.getOrDefault(day, new BitSet()).stream().forEach(at -> wh[at] = HalfHours.MISSING);
            total.add(day, 0, wh);
        });
        byMeter.getOrDefault(WHOLE, new DailyReadings()).byDay().forEach((day, wh) -> total.add(day, 0, wh));
        return total;
    }

    private static void addUp(
            NavigableMap<LocalDate, int[]> meter, Map<LocalDate, int[]> sums, Map<LocalDate, BitSet> gaps) {
        long left = meter.values().stream()
                .flatMapToInt(Arrays::stream)
                .filter(wh -> wh != HalfHours.MISSING)
                .count();
        boolean fitted = false;
        for (Map.Entry<LocalDate, int[]> day : meter.entrySet()) {
            int[] sum = sums.computeIfAbsent(day.getKey(), key -> HalfHours.missing(1));
            for (int at = 0; at < HalfHours.PER_DAY; at++) {
                int wh = day.getValue()[at];
                if (wh != HalfHours.MISSING) {
                    // The cap keeps the sum from overflowing, and is itself refused as too large.
                    sum[at] = Math.min(Math.max(0, sum[at]) + wh, 2 * HalfHours.MOST_HIGH_VOLTAGE_WH);
                    fitted = --left > 0;
                } else if (fitted) {
                    gaps.computeIfAbsent(day.getKey(), key -> new BitSet()).set(at);
                }
            }
        }
    }
}
