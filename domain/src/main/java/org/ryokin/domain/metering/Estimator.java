package org.ryokin.domain.metering;

import java.math.RoundingMode;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Estimates missing half hours: each is the mean of the real values at the same time in the four weeks before. */
public final class Estimator {
    private static final int WEEKS = 4;
    private static final int WEEK = 7 * HalfHours.PER_DAY;

    private Estimator() {}

    /** The days that an estimate for these draws on, themselves included. */
    public static Days basisOf(Days days) {
        return new Days(days.from().minusWeeks(WEEKS), days.to());
    }

    /**
     * Estimates for the missing half hours of these days, with the others left missing. The record must cover
     * {@link #basisOf} the days.
     */
    public static HalfHours fill(Days days, MeterRecord record) {
        HalfHours held = record.values();
        int[] wh = HalfHours.missing(days.count());
        for (int i = 0; i < wh.length; i++) {
            int at = WEEKS * WEEK + i;
            if (held.wh(at) != HalfHours.MISSING) {
                continue;
            }
            int sum = 0;
            int count = 0;
            // In a long gap the nearest real weeks are further back.
            for (int earlier = at - WEEK; earlier >= 0 && count < WEEKS; earlier -= WEEK) {
                if (record.source(earlier)
                        .filter(block -> block.quality() != Quality.ESTIMATED)
                        .isPresent()) {
                    sum += held.wh(earlier);
                    count++;
                }
            }
            if (count == 0) {
                throw Refusal.of(
                        ErrorCode.MISSING_READINGS,
                        "{0} {1} は、直前4週の同じ曜日・時刻に実測値がなく推定できません。値を estimated として登録してください。",
                        "{0} {1} cannot be estimated: the same time in the four weeks before has no real value. Supply values of your own, marked estimated.",
                        days.from().plusDays(i / HalfHours.PER_DAY),
                        HalfHours.time(i % HalfHours.PER_DAY));
            }
            wh[i] = (int) Exact.of(sum, count).whole(RoundingMode.HALF_UP).toLong();
        }
        return HalfHours.of(days, wh);
    }
}
