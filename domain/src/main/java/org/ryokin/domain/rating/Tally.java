package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;

/** One bill in the making: its billed kWh, and its lines so far. */
final class Tally {
    final boolean noUse;
    final List<Line> lines = new ArrayList<>(16);

    private final long[] kwh;
    private final Usage usage;

    Tally(Usage usage, long[] kwh, boolean noUse) {
        this.usage = usage;
        this.kwh = kwh;
        this.noUse = noUse;
    }

    /** The half hours themselves, for the rules that totals cannot serve. */
    HalfHours readings(Text why) {
        if (usage instanceof HalfHours readings) {
            return readings;
        }
        throw new Problem(ErrorCode.INVALID_USAGE, why, Map.of()).refusal();
    }

    Working kwh(int[] cells) {
        long sum = 0;
        for (int cell : cells) {
            sum += kwh[cell];
        }
        return Working.of(sum, Unit.KWH);
    }

    /** The sum of the lines so far that pass a test. */
    Exact sum(Predicate<Line> test) {
        Exact sum = Exact.ZERO;
        for (Line line : lines) {
            if (test.test(line)) {
                sum = sum.plus(line.amount().yen());
            }
        }
        return sum;
    }
}
