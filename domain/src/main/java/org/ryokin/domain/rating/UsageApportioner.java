package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.tariff.Register;

/**
 * Apportions stated kWh by days (日数按分), for a quote that has totals and no readings.
 *
 * <p>For example, 300 kWh over 30 days, with a revision after the tenth, become 100 kWh and 200 kWh. Running totals are
 * rounded, so the shares always add up to the rounded total.
 */
final class UsageApportioner {
    static final Warning WARNING = new Warning(
            Warning.Code.USAGE_SPREAD_BY_DAYS,
            new Text(
                    "期間が分かれているため、使用量の合計を日数で按分しました。30分値による請求とは異なることがあります。",
                    "The period is split, so the total kWh was spread over it by days. A bill from half-hourly readings may differ."));

    /** Consecutive days whose usage belongs to one cell. */
    private record DayRun(UsageAggregator.Cell cell, int days) {}

    private final Days days;
    private final List<UsageAggregator.Cell> cells;
    private final long[] kwh;
    private final List<Metered> usage = new ArrayList<>();
    private boolean apportioned;

    UsageApportioner(Days days, List<UsageAggregator.Cell> cells, int size) {
        this.days = days;
        this.cells = cells;
        this.kwh = new long[size];
    }

    UsageAggregator.BilledUsage read(Usage stated) {
        Collection<Exact> totals;
        if (stated instanceof Usage.Total total) {
            totals = List.of(total.kwh());
            apportion(total.kwh(), dayRuns(cells));
        } else {
            Map<String, Exact> byRegister = ((Usage.ByRegister) stated).kwh();
            totals = byRegister.values();
            requireRegisters(byRegister);
            for (String id : registerIds()) {
                apportion(
                        requireNonNull(byRegister.get(id)),
                        dayRuns(cells.stream()
                                .filter(cell -> cell.register().id().equals(id))
                                .toList()));
            }
        }
        return new UsageAggregator.BilledUsage(
                kwh, usage, totals.stream().allMatch(total -> total.signum() == 0), apportioned);
    }

    private List<String> registerIds() {
        return cells.stream().map(cell -> cell.register().id()).distinct().toList();
    }

    private void requireRegisters(Map<String, Exact> given) {
        List<String> needed = registerIds();
        // A season that is not in the period may be given as 0.
        Set<String> idle = cells.stream()
                .flatMap(cell -> cell.version().registers().all().stream())
                .map(Register::id)
                .collect(Collectors.toSet());
        boolean stray = given.entrySet().stream()
                .anyMatch(entry -> !needed.contains(entry.getKey())
                        && (entry.getValue().signum() > 0 || !idle.contains(entry.getKey())));
        if (stray || !given.keySet().containsAll(needed)) {
            throw Refusal.of(
                    ErrorCode.INVALID_USAGE,
                    "この期間の使用量は区分 {0} ごとに必要で、ほかの区分には使用量を入れられません。指定は {1} です。",
                    "This period needs kWh for each of {0}, and can have none in any other band. Given: {1}.",
                    needed,
                    given.keySet().stream().map(Typed::quote).toList());
        }
    }

    private List<DayRun> dayRuns(List<UsageAggregator.Cell> among) {
        List<DayRun> dayRuns = new ArrayList<>();
        for (LocalDate day = days.from(); day.isBefore(days.to()); day = day.plusDays(1)) {
            UsageAggregator.Cell taker = null;
            for (UsageAggregator.Cell cell : among) {
                if (cell.days().contains(day)
                        && cell.register().isOpenOn(day, cell.holidays().contains(day))) {
                    if (taker != null) {
                        throw Refusal.of(
                                ErrorCode.INVALID_USAGE,
                                "{0} は時間帯別のプランなので、kWh の合計だけでは計算できません。30分値か、区分 {1} ごとの使用量を指定してください。",
                                "{0} has time bands, so one kWh total is not enough. Give readings, or kWh for each band: {1}.",
                                cell.version().id(),
                                registerIds());
                    }
                    taker = cell;
                }
            }
            int last = dayRuns.size() - 1;
            if (taker != null && last >= 0 && dayRuns.get(last).cell.index() == taker.index()) {
                dayRuns.set(last, new DayRun(taker, dayRuns.get(last).days + 1));
            } else if (taker != null) {
                dayRuns.add(new DayRun(taker, 1));
            }
        }
        return dayRuns;
    }

    private void apportion(Exact total, List<DayRun> dayRuns) {
        if (dayRuns.isEmpty() && total.signum() > 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_USAGE,
                    "この期間に当てはまる日のない区分に {0} kWh が指定されています。",
                    "{0} kWh are given for a band that no day of the period has.",
                    total);
        }
        apportioned |= dayRuns.size() > 1;
        int all = dayRuns.stream().mapToInt(DayRun::days).sum();
        int soFar = 0;
        long earlier = 0;
        for (DayRun run : dayRuns) {
            boolean first = soFar == 0;
            soFar += run.days;
            Working billed = Working.of(total, Unit.KWH)
                    .prorated(new DayShare(soFar, all))
                    .rounded(run.cell.rounding());
            if (!first) {
                billed = UsageAggregator.sinceEarlier(billed, earlier);
            }
            kwh[run.cell.index()] += billed.value().toLong();
            earlier += billed.value().toLong();
            usage.add(run.cell.metered(billed));
        }
    }
}
