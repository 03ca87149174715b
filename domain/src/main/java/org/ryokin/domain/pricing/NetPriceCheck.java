package org.ryokin.domain.pricing;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.FuelFormula;

/**
 * Notices a fuel adjustment that was recorded as a plain unit price, but looks net of the subsidy, as utilities usually
 * publish it. Billed as it is, the subsidy would come off twice.
 */
@Internal
public final class NetPriceCheck {
    private NetPriceCheck() {}

    /**
     * What to tell whoever recorded a price, if it is nearer to the formula's result less the subsidy than a third of the
     * subsidy. Estimated trade prices are good enough for that. With none, nothing can be said.
     */
    public static Optional<Text> warning(
            FuelFormula formula, YearMonth month, Exact unitPrice, Exact subsidy, PriceIndex prices) {
        if (subsidy.signum() <= 0) {
            return Optional.empty();
        }
        FuelFormula.Weights weights = formula.weights().value();
        Exact average = Exact.ZERO;
        for (Map.Entry<Series, Exact> fuel : Map.of(
                        Series.CRUDE, weights.crude(), Series.LNG, weights.lng(), Series.COAL, weights.coal())
                .entrySet()) {
            Optional<Price> price = prices.find(fuel.getKey(), month);
            if (price.isEmpty()) {
                return Optional.empty();
            }
            average = average.plus(price.get().value().times(fuel.getValue()));
        }
        Exact plain = formula.unitPrice(Working.of(average, Unit.YEN)).value();
        Exact gap = unitPrice.minus(plain.minus(subsidy));
        if (gap.max(gap.negated()).times(Exact.of(3)).compareTo(subsidy) >= 0) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                "{0}分の調整単価 {1} 円は、国の値引き {2} 円を引いた後の値のようです（算式では {3} 円）。このままでは値引きが二重になります。値引き後の値なら net-unit-price:{4}（試算では netFuel）として指定してください。",
                "The unit price of {1} yen for {0} looks net of the subsidy of {2} yen, since the formula gives {3}. The subsidy would come off twice. If it is net, record it as net-unit-price:{4}, or for a quote give it as netFuel.",
                month,
                unitPrice,
                subsidy,
                plain,
                formula.edition().id()));
    }
}
