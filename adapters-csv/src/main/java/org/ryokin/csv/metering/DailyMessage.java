package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.csv.table.DateCells;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Reads preliminary values (30分電力量). A day's message lists half hours, and the meters within each, so only one half hour
 * is in memory at a time. A half hour's message has one time code, and lists only meters.
 */
final class DailyMessage implements XmlElements.Listener {
    private static final int MAX_METERS = 1_000_000;

    private final LocalDate day;
    private final ReadingSink values;
    private final ReadingLimit ofKind;
    private final Consumer<Problem> faults;

    private final Map<String, String> fields = new HashMap<>();

    /** By supply point, a space and the meter's number, so that a point's meters are neighbours. */
    private final NavigableMap<String, Integer> meters = new TreeMap<>();

    private @Nullable String timeCode;

    DailyMessage(LocalDate day, ReadingSink values, ReadingLimit ofKind, Consumer<Problem> faults) {
        this.day = day;
        this.values = values;
        this.ofKind = ofKind;
        this.faults = faults;
    }

    @Override
    public boolean ended(String name, String text, int line) {
        switch (name) {
            case "JP06400", "JP06121", "JP06122", "JP06123", "JP06125" -> fields.put(name, text);
            case "JP06116" ->
                requireSame(name, line, new DateCells(null).day(text).equals(day));
            case "JP06219" -> {
                requireSame(name, line, timeCode == null || timeCode.equals(text));
                timeCode = text;
            }
            case "JPMR00011" -> closeMeter(line);
            case "JPMR00010" -> {
                if (fields.isEmpty()) {
                    closeHalfHour(line);
                } else {
                    closeMeter(line);
                }
            }
            case "JPTRM" -> {
                if (!meters.isEmpty()) {
                    closeHalfHour(line);
                }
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

    private static void requireSame(String element, int line, boolean same) {
        if (!same) {
            throw Problem.of(
                            ErrorCode.INVALID_FILE,
                            "同じ値に対して {0} が2通りあります。メッセージごとに別のファイルにしてください。",
                            "{0} is given in two ways for the same values. Keep each message in a file of its own.",
                            element)
                    .with("line", line)
                    .refusal();
        }
    }

    private void closeMeter(int line) {
        // The value is JP06125 at low voltage, and JP06123 at high.
        String element =
                fields.getOrDefault("JP06125", "").isEmpty() && fields.containsKey("JP06123") ? "JP06123" : "JP06125";
        GridMessage.attempt(element, line, faults, () -> endMeter(element));
        fields.clear();
    }

    private void closeHalfHour(int line) {
        GridMessage.attempt("JP06219", line, faults, () -> endHalfHour(line));
        timeCode = null;
        meters.clear();
    }

    private void endMeter(String valueElement) {
        String point = SupplyPoint.digitsOf(
                Optional.ofNullable(fields.get("JP06400")).orElseThrow(() -> GridMessage.lacking("JP06400")));
        // An entry without a meter number cannot be matched with another, so it counts as a separate meter.
        String meter = point + " "
                + Optional.ofNullable(fields.get("JP06121"))
                        .filter(number -> !number.isEmpty())
                        .orElse("#" + meters.size());
        // Record the meter as missing first. If its value is refused, the supply point's sum is then missing and not
        // too low.
        Integer earlier = meters.put(meter, HalfHours.MISSING);
        int wh = fields.getOrDefault("JP06122", "0").matches("0*")
                ? GridMessage.wh(fields.getOrDefault(valueElement, ""), ofKind)
                : HalfHours.MISSING;
        GridMessage.requireWithinLimit(values, point, day, wh, ofKind);
        if (earlier != null && earlier != wh && earlier != HalfHours.MISSING && wh != HalfHours.MISSING) {
            throw DailyReadings.contradiction(day.toString(), earlier, wh).refusal();
        }
        meters.put(meter, earlier == null ? wh : Math.max(earlier, wh));
    }

    private void endHalfHour(int line) {
        int at = GridMessage.halfHour(timeCode);
        while (!meters.isEmpty()) {
            String point = meters.firstKey().substring(0, meters.firstKey().indexOf(' '));
            int wh = takeSum(point);
            GridMessage.attempt("JP06400", line, faults, () -> {
                GridMessage.requireWithinLimit(values, point, day, wh, ofKind);
                values.accept(point, day, at, new int[] {
                    wh < 0 ? wh : ReadingLimit.toWh(Exact.of(wh, 1000), () -> ReadingLimit.HIGH_VOLTAGE)
                });
            });
        }
    }

    /** Adds up the first supply point's meters, and lets go of them. */
    private int takeSum(String point) {
        int sum = 0;
        while (!meters.isEmpty() && meters.firstKey().startsWith(point)) {
            int wh = meters.pollFirstEntry().getValue();
            sum = sum == HalfHours.MISSING || wh == HalfHours.MISSING
                    ? HalfHours.MISSING
                    : Math.min(sum + wh, 2 * HalfHours.MOST_HIGH_VOLTAGE_WH);
        }
        return sum;
    }
}
