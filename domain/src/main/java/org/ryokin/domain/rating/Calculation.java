package org.ryokin.domain.rating;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Internal;

/**
 * A bill's figures, each with its working: what a quote shows and an issued bill records.
 *
 * @param totalWorking the rounded sum of the charges, plus the levy
 * @param taxWorking the consumption tax that the total contains
 * @param power set at high voltage
 */
public record Calculation(
        Basis basis,
        List<Metered> usage,
        List<Line> lines,
        Working totalWorking,
        Working taxWorking,
        @Internal @Nullable PowerFigures power) {

    public Calculation {
        usage = List.copyOf(usage);
        lines = List.copyOf(lines);
    }

    public Calculation(Basis basis, List<Metered> usage, List<Line> lines, Working totalWorking, Working taxWorking) {
        this(basis, usage, lines, totalWorking, taxWorking, null);
    }

    /** The same bill, with one more warning. */
    public Calculation with(Warning warning) {
        return new Calculation(basis.withWarning(warning), usage, lines, totalWorking, taxWorking, power);
    }

    public long kwh() {
        return usage.stream().mapToLong(Metered::kwh).sum();
    }

    /** The amount due, in yen. */
    public long total() {
        return totalWorking.value().toLong();
    }

    /** The levy in the total, after any relief, in yen. */
    public long levy() {
        return sum(Line.Group.LEVY).yen().toLong();
    }

    /** The tax in the total, in yen. */
    public long tax() {
        return taxWorking.value().toLong();
    }

    /** The points that it earns, if its plan gave any. */
    @Internal
    public Optional<Long> points() {
        return lines.stream()
                .filter(line -> line.kind() == Line.Kind.POINTS)
                .map(line -> line.working().value().toLong())
                .reduce(Long::sum);
    }

    /** The fee in the total for leaving within a term, in yen. */
    @Internal
    public long leavingFee() {
        for (Line line : lines) {
            if (line.kind() == Line.Kind.LEAVING_FEE || line.kind() == Line.Kind.UNTAXED_LEAVING_FEE) {
                return line.amount().yen().toLong();
            }
        }
        return 0;
    }

    /** The unrounded sum of a group's lines. */
    public Money sum(Line.Group group) {
        return lines.stream()
                .filter(line -> line.kind().group() == group)
                .map(Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
