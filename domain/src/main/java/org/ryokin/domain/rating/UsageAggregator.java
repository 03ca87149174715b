package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Registers;

/**
 * Adds half-hourly readings up into the whole kWh that are billed (使用電力量).
 *
 * <p>There is one sum, called a cell, for each register in each {@link Segment}. A plan with three time bands, in a
 * period that a revision cuts in two, has six cells.
 *
 * <p>What is rounded is a register's running total, so a split never changes the kWh billed. If 100.4 kWh are used on
 * each side of a revision, the first side bills 100 and the second 201 − 100 = 101.
 */
final class UsageAggregator {
    /**
     * One register in one segment, where the register is in season.
     *
     * @param days the segment's days, and the end day where its usage is billed
     * @param previous the position in {@code cells} of this register's cell in an earlier segment on the same plan, or
     *     -1
     */
    record Cell(int index, Register register, Set<LocalDate> holidays, Days days, PlanVersion version, int previous) {

        Metered metered(Working working) {
            return new Metered(
                    register.id(),
                    register.name(),
                    days,
                    working,
                    version.edition(),
                    version.usageRounding().source());
        }

        Rounding rounding() {
            return version.usageRounding().value();
        }
    }

    /**
     * The billed kWh of each cell, and their working. {@code allZero} means that nothing was metered even before
     * rounding, and {@code apportioned} that a stated total was shared out by days.
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed straight to one draft bill, and never compared.
    record BilledUsage(long[] kwh, List<Metered> usage, boolean allZero, boolean apportioned) {}

    private final Days days;
    private final int size;
    final ReadingLimit limit;
    private final List<Cell> cells = new ArrayList<>();

    /** Which cell each half hour of the period goes to, as triples of first half hour, end half hour and cell. */
    private final int[] runs;

    UsageAggregator(List<Segment> segments, RatingContext context) {
        Days metered = context.metered;
        days = metered;
        limit = segments.stream().allMatch(segment -> segment.version().voltage() == Voltage.LOW)
                ? ReadingLimit.LOW_VOLTAGE
                : ReadingLimit.HIGH_VOLTAGE;
        size = segments.get(segments.size() - 1).endCell();
        IntStream.Builder triples = IntStream.builder();
        Map<String, Integer> latest = new HashMap<>();
        String plan = "";
        for (Segment segment : segments) {
            PlanVersion version = segment.version();
            if (!version.id().equals(plan)) {
                latest.clear();
                plan = version.id();
            }
            Days own = context.metered(segment.days());
            context.uses(version.usageRounding().source());
            for (int r = 0; r < version.registers().all().size(); r++) {
                Register register = version.registers().all().get(r);
                if (register.daysInSeason(own) > 0) {
                    context.uses(register.source());
                    cells.add(new Cell(
                            segment.firstCell() + r,
                            register,
                            segment.holidays(),
                            own,
                            version,
                            latest.getOrDefault(register.id(), -1)));
                    latest.put(register.id(), cells.size() - 1);
                }
            }
            for (LocalDate day = own.from(); day.isBefore(own.to()); day = day.plusDays(1)) {
                int offset = metered.offsetOf(day) * HalfHours.PER_DAY;
                for (Registers.Run run :
                        version.registers().runsOn(day, segment.holidays().contains(day))) {
                    triples.add(offset + run.from()).add(offset + run.to()).add(segment.firstCell() + run.register());
                }
            }
        }
        runs = triples.build().toArray();
    }

    BilledUsage read(Usage usage) {
        limit.require(usage);
        if (usage instanceof HalfHours readings) {
            return read(readings);
        }
        if (usage instanceof Usage.Hourly hourly) {
            if (IntStream.range(0, runs.length).anyMatch(i -> i % 3 == 0 && runs[i] % 2 != 0)) {
                throw Refusal.of(
                        ErrorCode.INVALID_USAGE,
                        "このプランは30分単位で料金が変わるため、1時間値では計算できません。",
                        "This plan's prices change on the half hour, so hourly values are not enough.");
            }
            return read(hourly.values());
        }
        return new UsageApportioner(days, cells, size).read(usage);
    }

    private BilledUsage read(HalfHours readings) {
        readings.requireComplete(days);
        long[] wh = new long[size];
        readings.addRuns(readings.days().offsetOf(days.from()) * HalfHours.PER_DAY, runs, wh);

        long[] kwh = new long[size];
        long[] runningWh = new long[cells.size()];
        long[] runningKwh = new long[cells.size()];
        List<Metered> usage = new ArrayList<>(cells.size());
        boolean allZero = true;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            boolean first = cell.previous < 0;
            long earlier = first ? 0 : runningKwh[cell.previous];
            runningWh[i] = wh[cell.index] + (first ? 0 : runningWh[cell.previous]);
            Working billed = Working.of(Exact.of(runningWh[i], 1000), Unit.KWH).rounded(cell.rounding());
            if (!first) {
                billed = sinceEarlier(billed, earlier);
            }
            kwh[cell.index] = billed.value().toLong();
            runningKwh[i] = earlier + kwh[cell.index];
            allZero &= wh[cell.index] == 0;
            usage.add(cell.metered(billed));
        }
        return new BilledUsage(kwh, usage, allZero, false);
    }

    /**
     * A rounded running total, less the kWh billed for earlier days. It is never negative, even if a revision changes
     * the rounding.
     */
    static Working sinceEarlier(Working runningTotal, long earlier) {
        Working before = Working.of(Exact.of(earlier).min(runningTotal.value()), Unit.KWH);
        return runningTotal.named(Topic.RUNNING_TOTAL).minus(before.named(Topic.EARLIER_USAGE));
    }
}
