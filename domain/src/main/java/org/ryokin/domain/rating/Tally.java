package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;

/** One bill in the making: its billed kWh, and its lines so far. */
final class Tally {
    final boolean noUse;
    final List<Line> lines = new ArrayList<>(16);

    private final long[] kwh;

    Tally(long[] kwh, boolean noUse) {
        this.kwh = kwh;
        this.noUse = noUse;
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
