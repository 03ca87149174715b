package org.ryokin.domain.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/** One meter's half-hourly usage (30分値) over whole days, in Wh. A half hour may be missing, which is not zero. */
public final class HalfHours implements Usage {
    public static final int PER_DAY = 48;

    /** Stands for a half hour with no value. */
    public static final int MISSING = -1;

    /** 100 kWh: four times what a 50 kW low-voltage supply can draw, so anything larger is a wrong unit or a fault. */
    public static final int MOST_WH = 100_000;

    /** 100,000 kWh, for 高圧 and 特別高圧. A day of these does not fit an {@code int}. */
    @Internal
    public static final int MOST_HIGH_VOLTAGE_WH = 100_000_000;

    private static final int MAX_GAPS_NAMED = 5;

    private final Days days;
    private final int[] wh;
    private final boolean complete;
    private final boolean pastLowVoltage;
    private final @Nullable BitSet estimated;

    private HalfHours(Days days, int[] wh) {
        this(days, wh, null);
    }

    private HalfHours(Days days, int[] wh, @Nullable BitSet estimated) {
        if (wh.length != days.count() * PER_DAY) {
            throw new IllegalArgumentException(wh.length + " values do not fill " + days.count() + " days");
        }
        boolean all = true;
        boolean past = false;
        for (int value : wh) {
            if (value < MISSING || value > MOST_WH) {
                if (value < MISSING || value > MOST_HIGH_VOLTAGE_WH) {
                    throw ReadingLimit.HIGH_VOLTAGE
                            .outOfRange(Exact.of(value, 1000))
                            .refusal();
                }
                past = true;
            }
            all &= value != MISSING;
        }
        this.days = days;
        this.wh = wh;
        this.complete = all;
        this.pastLowVoltage = past;
        this.estimated = estimated;
    }

    /** Takes 48 values a day, the first being 00:00 to 00:30 of the first day. */
    public static HalfHours of(Days days, int[] wh) {
        return new HalfHours(days, wh.clone());
    }

    /** Takes each day's 48 values from a function. A day that it lacks is missing. */
    public static HalfHours of(Days days, Function<LocalDate, Optional<int[]>> valuesOn) {
        int[] wh = missing(days.count());
        for (int day = 0; day < days.count(); day++) {
            int offset = day * PER_DAY;
            valuesOn.apply(days.from().plusDays(day))
                    .ifPresent(values -> System.arraycopy(values, 0, wh, offset, PER_DAY));
        }
        return new HalfHours(days, wh);
    }

    /** Values for so many days, all missing, to be filled in. */
    public static int[] missing(int days) {
        int[] wh = new int[days * PER_DAY];
        Arrays.fill(wh, MISSING);
        return wh;
    }

    /** One low-voltage half hour's kWh as Wh. Digits below a Wh are noise from a spreadsheet, and are rounded half up. */
    public static int toWh(Exact kwh) {
        return ReadingLimit.toWh(kwh, () -> ReadingLimit.LOW_VOLTAGE);
    }

    /** The time at which a half hour of the day starts: 0 is {@code 00:00}, 48 is {@code 24:00}. */
    public static String time(int halfHour) {
        return (halfHour < 20 ? "0" : "") + halfHour / 2 + (halfHour % 2 == 0 ? ":00" : ":30");
    }

    public Days days() {
        return days;
    }

    /** The Wh, or {@link #MISSING}, of a half hour counted from the first day's start. */
    public int wh(int index) {
        return wh[index];
    }

    /** How many half hours have a value. */
    public int held() {
        return complete
                ? wh.length
                : (int) Arrays.stream(wh).filter(value -> value != MISSING).count();
    }

    /** The sum of those that have a value. */
    public long totalWh() {
        long sum = 0;
        for (int value : wh) {
            sum += value;
        }
        return sum + wh.length - held();
    }

    /** Whether any half hour is more than a low-voltage supply can draw. */
    @Internal
    public boolean isPastLowVoltage() {
        return pastLowVoltage;
    }

    /** Whether every half hour of these days has a value, and none is an estimate. */
    @Internal
    public boolean isMeasured(Days period) {
        if (gaps(period).isPresent()) {
            return false;
        }
        int next = estimated == null ? -1 : estimated.nextSetBit(days.offsetOf(period.from()) * PER_DAY);
        return next < 0 || next >= days.offsetOf(period.to()) * PER_DAY;
    }

    /** The same values, of which those at these indexes are estimates. */
    HalfHours withEstimates(BitSet indexes) {
        return new HalfHours(days, wh, indexes);
    }

    boolean isComplete() {
        return complete;
    }

    void copy(int first, int[] into, int at, int count) {
        System.arraycopy(wh, first, into, at, count);
    }

    /**
     * Adds runs of half hours to their sums. The caller has made sure that none is missing.
     *
     * @param offset the index from which the runs are counted
     * @param runs triples of first half hour, end half hour and index in {@code sums}, none longer than a day
     */
    public void addRuns(int offset, int[] runs, long[] sums) {
        for (int r = 0; r < runs.length; r += 3) {
            long sum = 0;
            for (int i = offset + runs[r], end = offset + runs[r + 1]; i < end; i++) {
                sum += wh[i];
            }
            sums[runs[r + 2]] += sum;
        }
    }

    /** Refuses, naming the gaps, unless every half hour of these days has a value. */
    public void requireComplete(Days needed) {
        gaps(needed).ifPresent(gaps -> {
            throw gaps.refusal();
        });
    }

    /** The problem, naming the gaps, if any half hour of these days has no value. */
    public Optional<Problem> gaps(Days needed) {
        int first = days.offsetOf(needed.from()) * PER_DAY;
        int end = days.offsetOf(needed.to()) * PER_DAY;
        if (complete && first >= 0 && end <= wh.length) {
            return Optional.empty();
        }
        List<Text> gaps = new ArrayList<>();
        int missing = 0;
        int firstGap = 0;
        int i = first;
        while (i < end) {
            int start = i;
            while (i < end && (i < 0 || i >= wh.length || wh[i] == MISSING)) {
                i++;
            }
            if (i > start) {
                firstGap = gaps.isEmpty() ? start : firstGap;
                gaps.add(Text.of("{0}〜{1}", "{0} to {1}", moment(start), moment(i)));
                missing += i - start;
            }
            i++;
        }
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        int more = gaps.size() - MAX_GAPS_NAMED;
        return Optional.of(Problem.of(
                        ErrorCode.MISSING_READINGS,
                        "30分値が {0} コマ欠けています: {1}{2}。欠測は 0 とは扱いません。値または推定値を補ってください。",
                        "Readings are missing for {0} half hour(s): {1}{2}. A gap is not zero: supply the values, or an estimate.",
                        missing,
                        gaps.subList(0, Math.min(MAX_GAPS_NAMED, gaps.size())),
                        more > 0 ? Text.of(" ほか {0} か所", " and {0} more gap(s)", more) : "")
                .with("firstMissing", moment(firstGap))
                .with("missingHalfHours", missing));
    }

    /** The index of the first of the largest half hours of some days, all of which are held. */
    public int largest(Days among) {
        int largest = days.offsetOf(among.from()) * PER_DAY;
        for (int i = largest, end = days.offsetOf(among.to()) * PER_DAY; i < end; i++) {
            largest = wh[i] > wh[largest] ? i : largest;
        }
        return largest;
    }

    /** When a half hour starts, as {@code 2024-12-01 18:30}. */
    public String moment(int index) {
        return days.from().plusDays(Math.floorDiv(index, PER_DAY)) + " " + time(Math.floorMod(index, PER_DAY));
    }
}
