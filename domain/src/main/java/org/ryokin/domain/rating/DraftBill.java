package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
    private @Nullable Exact taxFactor;
    private int firstBeforeTax;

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

    /** Until {@link #endBeforeTax}, lines from the plan's rates are added before tax, and sums are given before tax. */
    void startBeforeTax(Exact factor) {
        taxFactor = factor;
        firstBeforeTax = lines.size();
    }

    void endBeforeTax(UnaryOperator<Line> tax) {
        lines.subList(firstBeforeTax, lines.size())
                .replaceAll(line -> TaxedLines.needsTax(line) ? tax.apply(line) : line);
        taxFactor = null;
    }

    /** An amount that includes tax, as the rule at work counts it. */
    Exact asRated(Exact withTax) {
        return taxFactor == null ? withTax : withTax.dividedBy(taxFactor);
    }

    /** The sum of the lines so far that pass a test. */
    Exact sum(Predicate<Line> test) {
        Exact sum = Exact.ZERO;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (test.test(line)) {
                Exact yen = line.amount().yen();
                sum = sum.plus(
                        taxFactor == null || (i >= firstBeforeTax && TaxedLines.needsTax(line)) ? yen : asRated(yen));
            }
        }
        return sum;
    }
}
