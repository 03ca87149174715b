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
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Registers;

/** Turns half hours into whole kWh for each cell, a cell being one register in one segment. */
final class Meter {
    /**
     * A register that is open in a segment.
     *
     * @param days the segment's days, and the end day where its usage is billed
     * @param previous the index in the list of the same register's last cell on this plan, or -1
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

    /** The billed kWh by cell, their working, and whether the meter stood quite still. */
    @SuppressWarnings("ArrayRecordComponent") // Handed straight to one tally, and never compared.
    record Reading(long[] kwh, List<Metered> usage, boolean still, boolean spread) {}

    private final Days days;
    private final int size;
    private final List<Cell> cells = new ArrayList<>();

    /** Triples of first half hour, end half hour and cell: the whole period, worked out once. */
    private final int[] runs;

    Meter(List<Segment> segments, Resolution resolution) {
        Days metered = resolution.metered;
        days = metered;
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
            Days own = resolution.metered(segment.days());
            resolution.uses(version.usageRounding().source());
            for (int r = 0; r < version.registers().all().size(); r++) {
                Register register = version.registers().all().get(r);
                if (register.daysInSeason(own) > 0) {
                    resolution.uses(register.source());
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

    Reading read(Usage usage) {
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
        return new Spread(days, cells, size).read(usage);
    }

    private Reading read(HalfHours readings) {
        readings.requireComplete(days);
        long[] wh = new long[size];
        readings.addRuns(readings.days().offsetOf(days.from()) * HalfHours.PER_DAY, runs, wh);

        long[] kwh = new long[size];
        long[] runningWh = new long[cells.size()];
        long[] runningKwh = new long[cells.size()];
        List<Metered> usage = new ArrayList<>(cells.size());
        boolean still = true;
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
            still &= wh[cell.index] == 0;
            usage.add(cell.metered(billed));
        }
        return new Reading(kwh, usage, still, false);
    }

    /** A rounded running total less what earlier parts billed. A revision to the rounding cannot make it negative. */
    static Working sinceEarlier(Working runningTotal, long earlier) {
        Working before = Working.of(Exact.of(earlier).min(runningTotal.value()), Unit.KWH);
        return runningTotal.named(Topic.RUNNING_TOTAL).minus(before.named(Topic.EARLIER_USAGE));
    }
}
