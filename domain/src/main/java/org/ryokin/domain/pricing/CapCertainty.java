package org.ryokin.domain.pricing;

import java.time.YearMonth;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Sourced;

/**
 * Where a formula's cap makes its unit price certain, though the trade prices are only estimates. The shipped estimates
 * put the average out by about 0.3%, and the margin is ten times that.
 */
final class CapCertainty {
    private static final int MARGIN_PERCENT = 3;
    private static final Exact LOW = Exact.of(100 - MARGIN_PERCENT, 100);

    private CapCertainty() {}

    /** The low end of an estimated average, if even that is above the cap, both before and after it is rounded. */
    static Optional<Working> lowEnd(FuelFormula formula, Working estimate) {
        Sourced<Exact> cap = formula.cap();
        Working low = estimate.named(Topic.ESTIMATE)
                .times(Working.of(LOW, Unit.NUMBER), Unit.YEN)
                .named(Topic.LOW_END);
        Exact rounded = formula.roundings().value().average().apply(low.value());
        return cap != null && low.value().min(rounded).compareTo(cap.value()) > 0 ? Optional.of(low) : Optional.empty();
    }

    static Text note(FuelFormula formula, YearMonth month) {
        return Text.of(
                "{0}分の貿易統計価格は推定値ですが、{1}% 低く見ても平均燃料価格は上限を超えるため、「{2}」の単価は上限で確定します。",
                "The trade prices for {0} are estimates, but even {1}% lower their average is above the cap. So the unit price is certain: {2}.",
                month,
                MARGIN_PERCENT,
                formula.name());
    }
}
