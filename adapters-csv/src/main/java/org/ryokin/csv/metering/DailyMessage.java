package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Reads a day's preliminary values (日毎30分電力量). The XML lists half hours, and the meters within each, so only one half
 * hour is in memory at a time.
 */
final class DailyMessage implements XmlElements.Listener {
    private static final int MAX_METERS = 1_000_000;

    private record MeterId(String supplyPoint, String number) {}

    private final LocalDate day;
    private final ReadingSink values;
    private final Consumer<Problem> faults;

    private final Map<String, String> fields = new HashMap<>();
    private final Map<MeterId, Integer> meters = new LinkedHashMap<>();
    private @Nullable String timeCode;

    DailyMessage(LocalDate day, ReadingSink values, Consumer<Problem> faults) {
        this.day = day;
        this.values = values;
        this.faults = faults;
    }

    @Override
    public boolean ended(String name, String text, int line) {
        switch (name) {
            case "JP06400", "JP06121", "JP06122", "JP06125" -> fields.put(name, text);
            case "JP06219" -> timeCode = text;
            case "JPMR00011" -> {
                GridMessage.attempt("JP06125", line, faults, this::endMeter);
                fields.clear();
            }
            case "JPMR00010" -> {
                GridMessage.attempt("JP06219", line, faults, () -> endHalfHour(line));
                timeCode = null;
                meters.clear();
            }
            default -> {}
        }
        if (meters.size() > MAX_METERS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つのメッセージの計器は {0} 台までです。",
                    "One message may have {0} meters.",
                    MAX_METERS);
        }
        return true;
    }

    private void endMeter() {
        String point = SupplyPoint.digitsOf(
                Optional.ofNullable(fields.get("JP06400")).orElseThrow(() -> GridMessage.lacking("JP06400")));
        // An entry without a meter number cannot be matched with another, so it counts as a separate meter.
        MeterId meter = new MeterId(
                point,
                Optional.ofNullable(fields.get("JP06121"))
                        .filter(number -> !number.isEmpty())
                        .orElse("#" + meters.size()));
        // Record the meter as missing first. If its value is refused, the supply point's sum is then missing and not
        // too low.
        Integer earlier = meters.put(meter, HalfHours.MISSING);
        int wh = fields.getOrDefault("JP06122", "0").matches("0*")
                ? Cells.halfHourWh(fields.getOrDefault("JP06125", ""))
                : HalfHours.MISSING;
        if (earlier != null && earlier != wh && earlier != HalfHours.MISSING && wh != HalfHours.MISSING) {
            throw DailyReadings.contradiction(day.toString(), earlier, wh).refusal();
        }
        meters.put(meter, earlier == null ? wh : Math.max(earlier, wh));
    }

    private void endHalfHour(int line) {
        int at = GridMessage.halfHour(timeCode);
        Map<String, Integer> sums = new LinkedHashMap<>();
        meters.forEach((meter, wh) -> sums.merge(
                meter.supplyPoint,
                wh,
                (a, b) -> a == HalfHours.MISSING || b == HalfHours.MISSING
                        ? HalfHours.MISSING
                        : Math.min(a + b, 2 * HalfHours.MOST_WH)));
        sums.forEach((point, wh) -> GridMessage.attempt(
                "JP06400",
                line,
                faults,
                () -> values.accept(point, day, at, new int[] {wh < 0 ? wh : HalfHours.toWh(Exact.of(wh, 1000))})));
    }
}
