package org.ryokin.domain.pricing;

import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.tariff.FuelFormula;

/**
 * Notices a fuel adjustment that was recorded as plain but looks net of the subsidy, as utilities usually publish it, or
 * the reverse. Billed as it is, the subsidy would come off twice, or not at all.
 */
@Internal
public final class NetPriceCheck {
    private NetPriceCheck() {}

    /**
     * What to tell whoever recorded an adjustment, if it is within a third of the subsidy of what the formula gives for the
     * other kind. Estimated trade prices are good enough for that. With none, nothing can be said.
     */
    public static Optional<Problem> warning(FuelFormula formula, Price price, Exact subsidyPerKwh, PriceIndex prices) {
        Series.Kind kind = price.series().kind();
        boolean covered = kind == Series.Kind.COVERED_PRICE || kind == Series.Kind.NET_COVERED_PRICE;
        Optional<Working> average = average(formula, price.billMonth(), prices);
        if (subsidyPerKwh.signum() <= 0
                || average.isEmpty()
                || (covered
                        && (formula.coveredBaseUnit() == null
                                || formula.baseUnit().value().signum() == 0))) {
            return Optional.empty();
        }
        Exact plain = (covered ? formula.coveredPrice(average.get()) : formula.unitPrice(average.get())).value();
        // The base units stand to each other as the covered kWh do to one.
        Exact subsidy = covered
                ? subsidyPerKwh
                        .times(formula.requireCovered().value())
                        .dividedBy(formula.baseUnit().value())
                : subsidyPerKwh;
        Exact gap = price.value().minus(kind.isNet() ? plain : plain.minus(subsidy));
        if (gap.max(gap.negated()).times(Exact.of(3)).compareTo(subsidy) >= 0) {
            return Optional.empty();
        }
        Series other = price.series().counterpart().orElseThrow();
        return Optional.of(
                kind.isNet()
                        ? Problem.of(
                                ErrorCode.PRICE_LOOKS_PLAIN,
                                "{0}分の値引き後の値 {1} 円は、国の値引き（{2} 円/kWh）を引く前の値のようです（算式では {3} 円）。このままでは値引きがされません。値引き前の値なら {4} として登録してください。",
                                "The net price of {1} yen for {0} looks as if the subsidy of {2} yen a kWh had not been taken off, since the formula gives {3}. Customers would not get it. If it is plain, record it as {4}.",
                                price.billMonth(),
                                price.value(),
                                subsidyPerKwh,
                                plain,
                                other)
                        : Problem.of(
                                ErrorCode.PRICE_LOOKS_NET,
                                "{0}分の調整単価 {1} 円は、国の値引き {2} 円を引いた後の値のようです（算式では {3} 円）。このままでは値引きが二重になります。値引き後の値なら {4}（試算では {5}）として指定してください。",
                                "The unit price of {1} yen for {0} looks net of the subsidy of {2} yen, since the formula gives {3}. The subsidy would come off twice. If it is net, record it as {4}, or for a quote give it as {5}.",
                                price.billMonth(),
                                price.value(),
                                subsidyPerKwh,
                                plain,
                                other,
                                covered ? "netFuelCovered" : "netFuel"));
    }

    private static Optional<Working> average(FuelFormula formula, YearMonth month, PriceIndex prices) {
        if (formula.publishedOnly() != null) {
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
        return Optional.of(Working.of(average, Unit.YEN));
    }
}
