package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.PricedCapacity;

/** Resolves the basic charge: one line for each capacity that held. */
final class BasicLines {

    private BasicLines() {}

    static void resolve(BasicCharge charge, Span part, Resolution resolution) {
        resolution.uses(charge.source());
        for (Span span : part.splitBy(segment -> segment.capacity().key())) {
            PricedCapacity capacity = span.head().capacity();
            capacity.sources().forEach(resolution::uses);
            Working monthly = monthly(charge.stepFor(capacity.size()).orElseThrow(), capacity.working());
            Function<Tally, Working> amount =
                    resolution.prorate(monthly, span.days().count(), charge.halfOnNoUse());
            Text label = capacity.size() == null
                    ? charge.name()
                    : Text.of("{0} {1}", "{0}, {1}", charge.name(), capacity.size());
            Function<Working, Line> line = span.line(Line.Kind.BASIC, label, charge.source());
            resolution.then(tally -> tally.lines.add(line.apply(amount.apply(tally))));
        }
    }

    private static Working monthly(BasicCharge.Step step, Working capacity) {
        Money fixed = step.yen();
        BasicCharge.Slope slope = step.slope();
        if (slope == null || (fixed != null && capacity.value().compareTo(slope.above()) <= 0)) {
            Working amount = Working.of(requireNonNull(fixed));
            return capacity instanceof Working.Figure ? amount : amount.chosenBy(capacity);
        }
        Working quantity = capacity;
        if (slope.above().signum() > 0) {
            quantity = quantity.minus(Working.of(slope.above().min(capacity.value()), capacity.unit()));
        }
        Unit rateUnit = slope.per().measure().rateUnit();
        if (!slope.per().amount().equals(Exact.ONE)) {
            quantity = quantity.dividedBy(Working.of(slope.per().amount(), capacity.unit()), Unit.NUMBER);
            rateUnit = Unit.YEN;
        }
        Working variable = quantity.times(Working.of(slope.rate().yen(), rateUnit), Unit.YEN);
        return fixed == null ? variable : Working.of(fixed).plus(variable);
    }
}
