package org.ryokin.domain.rating;

import java.util.List;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Working;

/**
 * A bill's figures, each with its working: what a quote shows and an issued bill records.
 *
 * @param totalWorking the rounded sum of the charges, plus the levy
 * @param taxWorking the consumption tax that the total contains
 */
public record Calculation(
        Basis basis, List<Metered> usage, List<Line> lines, Working totalWorking, Working taxWorking) {

    public Calculation {
        usage = List.copyOf(usage);
        lines = List.copyOf(lines);
    }

    /** The same bill, with one more warning. */
    public Calculation with(Warning warning) {
        return new Calculation(basis.withWarning(warning), usage, lines, totalWorking, taxWorking);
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

    /** The unrounded sum of a group's lines. */
    public Money sum(Line.Group group) {
        return lines.stream()
                .filter(line -> line.kind().group() == group)
                .map(Line::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
