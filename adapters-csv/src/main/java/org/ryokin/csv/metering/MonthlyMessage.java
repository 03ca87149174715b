package org.ryokin.csv.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Reads monthly confirmed usage (月間確定使用量). The XML nests supply points, days and half hours, so only one supply point
 * is in memory at a time.
 */
final class MonthlyMessage implements XmlElements.Listener {
    private static final int MAX_DAYS = 400;
    private static final int MOST_DAYS_IN_A_PERIOD = 45;

    private final ReadingSink values;
    private final ReadingLimit ofKind;
    private final Consumer<Problem> faults;
    private final Consumer<Problem> warnings;

    private final Map<String, String> fields = new HashMap<>();
    private final List<Map.Entry<LocalDate, int[]>> days = new ArrayList<>();
    private final List<Large> large = new ArrayList<>();
    private int[] day = HalfHours.missing(1);

    /** A value past the low-voltage limit, which waits until its supply point is known. */
    private record Large(int day, int halfHour, int line) {}

    MonthlyMessage(ReadingSink values, ReadingLimit ofKind, Consumer<Problem> faults, Consumer<Problem> warnings) {
        this.values = values;
        this.ofKind = ofKind;
        this.faults = faults;
        this.warnings = warnings;
    }

    @Override
    public boolean ended(String name, String text, int line) {
        switch (name) {
            case "JP06400",
                    "JP06405",
                    "JP06406",
                    "JP06445",
                    "JP06426",
                    "JP06446",
                    "JP06423",
                    "JP06219",
                    "JP06424",
                    "JP06425" -> fields.put(name, text);
            case "JPMR00014" -> GridMessage.attempt("JP06424", line, faults, () -> endHalfHour(line));
            case "JPMR00013" -> {
                GridMessage.attempt("JP06423", line, faults, this::endDay);
                large.removeIf(value -> value.day >= days.size());
            }
            case "JPMR00010" -> {
                GridMessage.attempt("JP06400", line, faults, () -> endSupplyPoint(line));
                fields.clear();
                days.clear();
                large.clear();
            }
            default -> {}
        }
        return true;
    }

    private void endHalfHour(int line) {
        String kwh = fields.remove("JP06424");
        String share = fields.remove("JP06425");
        int at = GridMessage.halfHour(fields.remove("JP06219"));
        int wh = kwh == null ? HalfHours.MISSING : GridMessage.wh(kwh, ofKind);
        if (share != null && !Cells.isEmpty(share) && GridMessage.wh(share, ofKind) != wh) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "JP06424（{0}）と JP06425（{1}）が違います。部分供給とみられ、どちらを請求するか決められません。送配電事業者に確認し、請求する値を表で取り込んでください。",
                    "JP06424 ({0}) and JP06425 ({1}) differ. This looks like partial supply, and which to bill is not known. Ask the grid operator, and import the values to bill as a table.",
                    Typed.quote(kwh == null ? "" : kwh),
                    Typed.quote(share));
        }
        if (day[at] != HalfHours.MISSING && wh != HalfHours.MISSING && day[at] != wh) {
            throw DailyReadings.contradiction(HalfHours.time(at), day[at], wh).refusal();
        }
        if (wh > HalfHours.MOST_WH && day[at] != wh) {
            large.add(new Large(days.size(), at, line));
        }
        day[at] = Math.max(day[at], wh);
    }

    private void endDay() {
        int[] ended = day;
        day = HalfHours.missing(1);
        String date = Optional.ofNullable(fields.remove("JP06423")).orElseThrow(() -> GridMessage.lacking("JP06423"));
        if (days.size() == MAX_DAYS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つの供給地点に {0} 日を超える値があります。",
                    "A supply point has more than {0} days in one message.",
                    MAX_DAYS);
        }
        days.add(Map.entry(new DateCells(null).day(date), ended));
    }

    private void dropIfTooLarge(String point, Large value) {
        Map.Entry<LocalDate, int[]> own = days.get(value.day);
        int wh = own.getValue()[value.halfHour];
        own.getValue()[value.halfHour] = HalfHours.MISSING;
        GridMessage.attempt("JP06424", value.line, faults, () -> {
            GridMessage.requireWithinLimit(values, point, own.getKey(), wh, ofKind);
            own.getValue()[value.halfHour] = wh;
        });
    }

    /** A message has 0, or nothing, where no power factor was measured. */
    private void takePowerFactor(String point, int line) {
        String stated = fields.getOrDefault("JP06406", "");
        if (Cells.isEmpty(stated) || Cells.number(stated).signum() == 0) {
            return;
        }
        Days span = days.stream()
                .map(one -> new Days(one.getKey(), one.getKey().plusDays(1)))
                .reduce(Days::spanning)
                .orElseThrow();
        if (span.count() <= MOST_DAYS_IN_A_PERIOD) {
            values.powerFactor(point, span, PowerFactorsFile.percent(stated));
        } else {
            warnings.accept(Problem.of(
                            ErrorCode.NOT_PROVIDED,
                            "{0} は1期間より長いため、力率（JP06406）は取り込みません。import power-factors で料金月ごとに登録してください。",
                            "{0} is longer than one period, so its power factor (JP06406) is not taken. Give one for each bill month with import power-factors.",
                            span.text())
                    .with("line", line)
                    .with("field", point));
        }
    }

    /** The stated demand and the half hours are each rounded, so they may be 1 kW apart. */
    private void checkDemand(String point, int line) {
        String stated = fields.getOrDefault("JP06445", "");
        int peak = days.stream()
                .flatMapToInt(one -> Arrays.stream(one.getValue()))
                .max()
                .orElse(HalfHours.MISSING);
        Exact kw = Exact.of(2L * peak, 1000);
        if (!Cells.isEmpty(stated)
                && peak != HalfHours.MISSING
                && Cells.number(stated).minus(kw).abs().compareTo(Exact.ONE) > 0) {
            warnings.accept(Problem.of(
                            ErrorCode.TOTAL_DISAGREES,
                            "最大需要電力 {0} kW が、最大の30分値から求めた {1} kW と合いません。請求には30分値を使います。",
                            "The stated demand of {0} kW disagrees with the {1} kW of the largest half hour. Bills use the half hours.",
                            Cells.number(stated),
                            kw)
                    .with("line", line)
                    .with("field", point));
        }
    }

    private void takeNextReading(String point) {
        String stated = fields.getOrDefault("JP06446", "");
        if (!stated.matches("0*")) {
            LocalDate last = days.stream()
                    .map(Map.Entry::getKey)
                    .max(LocalDate::compareTo)
                    .orElseThrow();
            values.nextReading(point, last.plusDays(1), new DateCells(null).day(stated));
        }
    }

    private void endSupplyPoint(int line) {
        String point = SupplyPoint.digitsOf(
                Optional.ofNullable(fields.get("JP06400")).orElseThrow(() -> GridMessage.lacking("JP06400")));
        if (!fields.getOrDefault("JP06405", "0").matches("0*") || days.isEmpty()) {
            warnings.accept(Problem.of(
                            ErrorCode.NOT_PROVIDED,
                            "この供給地点の使用量は提供されていません。",
                            "Usage is reported as not provided for this supply point.")
                    .with("line", line)
                    .with("field", point));
            return;
        }
        large.stream().filter(value -> value.day < days.size()).forEach(value -> dropIfTooLarge(point, value));
        days.forEach(one -> values.accept(point, one.getKey(), 0, one.getValue()));
        if (ofKind == ReadingLimit.HIGH_VOLTAGE || ReadingLimit.presumedOf(point) == ReadingLimit.HIGH_VOLTAGE) {
            GridMessage.attempt("JP06406", line, faults, () -> takePowerFactor(point, line));
            GridMessage.attempt("JP06445", line, faults, () -> checkDemand(point, line));
        }
        // No reading rests on this date, so one that cannot be read keeps none out.
        GridMessage.attempt("JP06446", line, warnings, () -> takeNextReading(point));
        String stated = fields.getOrDefault("JP06426", "");
        if (!stated.isEmpty()) {
            Exact sum = Exact.of(
                    days.stream()
                            .flatMapToInt(one -> Arrays.stream(one.getValue()))
                            .filter(wh -> wh > 0)
                            .asLongStream()
                            .sum(),
                    1000);
            Exact apart = Cells.number(stated).minus(sum);
            // The message does not say how its total was rounded, so the check allows for the total's last digit.
            Exact lastDigit = Exact.of(BigDecimal.ONE.movePointLeft(stated.replaceFirst("^[^.]*\\.?", "")
                    .replaceFirst("0+$", "")
                    .length()));
            if (apart.abs().compareTo(lastDigit) >= 0) {
                warnings.accept(Problem.of(
                                ErrorCode.TOTAL_DISAGREES,
                                "月間合計 {0} kWh が30分値の合計 {1} kWh と合いません。請求には30分値を使います。",
                                "The monthly total of {0} kWh disagrees with the half hours' {1} kWh. Bills use the half hours.",
                                Cells.number(stated),
                                sum)
                        .with("line", line)
                        .with("field", point));
            }
        }
    }
}
