package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;

/**
 * A bill while it is being rated: the kWh to charge for, and the lines so far.
 *
 * <p>Each rule adds its lines in turn, and may read those before it. A 10% heating discount, for example, sums the
 * energy lines that are already here.
 */
final class DraftBill {
    /** Whether no electricity was used, as the general terms define that. Many plans then halve the basic charge. */
    final boolean noUse;

    final List<Line> lines = new ArrayList<>(16);

    /** Set at high voltage. */
    @Nullable
    PowerFigures power;

    private List<Warning> warnings = List.of();
    private final long[] kwh;
    private final Usage usage;

    DraftBill(Usage usage, long[] kwh, boolean noUse) {
        this.usage = usage;
        this.kwh = kwh;
        this.noUse = noUse;
    }

    /** The half-hourly readings, which market prices and demand need. Refuses with {@code why} if there are none. */
    HalfHours readings(Text why) {
        if (usage instanceof HalfHours readings) {
            return readings;
        }
        throw new Problem(ErrorCode.INVALID_USAGE, why, Map.of()).refusal();
    }

    Optional<HalfHours> halfHours() {
        return usage instanceof HalfHours readings ? Optional.of(readings) : Optional.empty();
    }

    /** Notes a warning that depends on the usage. */
    void warn(Warning warning) {
        warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    }

    /** A basis with those warnings. */
    Basis warned(Basis basis) {
        Basis warned = basis;
        for (int i = 0; i < warnings.size(); i++) {
            warned = warned.withWarning(warnings.get(i));
        }
        return warned;
    }

    /** The billed kWh in these cells: see {@link UsageAggregator}. */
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
