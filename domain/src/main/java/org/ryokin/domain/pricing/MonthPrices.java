package org.ryokin.domain.pricing;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Source;

/** Finds the unit prices of one bill month, and keeps account of what it used and what it lacked. */
public final class MonthPrices {
    private static final Text FROM_REQUEST = new Text("リクエストで指定", "given in the request");

    private final YearMonth month;
    private final GivenPrices given;
    private final PriceIndex index;
    private final Set<Price> used = new LinkedHashSet<>();
    private final Set<Series> missing = new LinkedHashSet<>();
    private final Set<String> unpriced = new LinkedHashSet<>();

    /** A unit price, and the parts of a formula that it rests on. */
    public record UnitPrice(Working working, List<Source> sources) {}

    private record Fuel(GivenPrices.Name name, Series series, Exact weight) {}

    public MonthPrices(YearMonth month, GivenPrices given, PriceIndex index) {
        this.month = month;
        this.given = given;
        this.index = index;
    }

    public Working levy() {
        return required(GivenPrices.Name.LEVY, Series.LEVY);
    }

    public Working subsidy() {
        return required(GivenPrices.Name.SUBSIDY, Series.SUBSIDY);
    }

    public UnitPrice fuel(FuelFormula formula) {
        return adjustment(formula, GivenPrices.Name.FUEL);
    }

    public UnitPrice island(FuelFormula formula) {
        return adjustment(formula, GivenPrices.Name.ISLAND);
    }

    /** Every figure handed out so far. Refuses, naming them all, if any was not known: call it before using them. */
    public List<Price> confirm() {
        if (!missing.isEmpty()) {
            throw Problem.of(
                            ErrorCode.MISSING_PRICE,
                            "{0}分の {1} がありません。その月の値を登録するか、試算なら prices（--price）で指定してください。{2}",
                            "Bill month {0} has no {1}. Add that month's figure, or for a quote give it in prices (--price).{2}",
                            month,
                            missing.stream().map(Series::text).toList(),
                            unpriced.isEmpty()
                                    ? ""
                                    : Text.of(
                                            "貿易統計価格の代わりに、調整単価 {0} でも計算できます。",
                                            " In place of trade prices, the unit price of {0} would do.", unpriced))
                    .with("billMonth", month)
                    .with("series", missing.stream().map(Series::toString).collect(joining(",")))
                    .refusal();
        }
        return List.copyOf(used);
    }

    private UnitPrice adjustment(FuelFormula formula, GivenPrices.Name direct) {
        String id = formula.edition().id();
        Optional<Price> stated = given(direct, Series.unitPrice(id));
        if (stated.isPresent()) {
            return new UnitPrice(use(stated.get()), List.of());
        }
        List<Source> sources = new ArrayList<>(List.of(
                formula.basePrice().source(),
                formula.baseUnit().source(),
                formula.roundings().source()));
        Optional.ofNullable(formula.cap()).ifPresent(cap -> sources.add(cap.source()));
        Optional<Price> average =
                given(GivenPrices.Name.AVERAGE_FUEL_PRICE, new Series(Series.Kind.AVERAGE_FUEL_PRICE, id));
        if (direct == GivenPrices.Name.FUEL && average.isPresent()) {
            return new UnitPrice(formula.unitPrice(use(average.get())), sources);
        }
        FuelFormula.Weights weights = formula.weights().value();
        List<Fuel> fuels = Stream.of(
                        new Fuel(GivenPrices.Name.CRUDE, Series.CRUDE, weights.crude()),
                        new Fuel(GivenPrices.Name.LNG, Series.LNG, weights.lng()),
                        new Fuel(GivenPrices.Name.COAL, Series.COAL, weights.coal()))
                .filter(fuel -> fuel.weight.signum() != 0)
                .toList();
        Optional<Price> published = index.find(Series.unitPrice(id), month);
        if (published.isPresent()
                && fuels.stream().noneMatch(fuel -> given.values().containsKey(fuel.name))) {
            return new UnitPrice(use(published.get()), List.of());
        }
        sources.add(formula.weights().source());
        Working sum = fuels.stream()
                .map(fuel -> required(fuel.name, fuel.series).times(Working.of(fuel.weight, Unit.NUMBER), Unit.YEN))
                .reduce(Working::plus)
                .orElseThrow();
        if (fuels.stream().anyMatch(fuel -> missing.contains(fuel.series))) {
            unpriced.add(direct.field() + " (" + id + ")");
        }
        return new UnitPrice(formula.unitPrice(sum), sources);
    }

    private Working required(GivenPrices.Name name, Series series) {
        Optional<Price> price = given(name, series).or(() -> index.find(series, month));
        if (price.isEmpty()) {
            // A placeholder lets the search go on, so that confirm() can name every missing figure at once.
            missing.add(series);
            return Working.of(0, series.unit());
        }
        return use(price.get());
    }

    private Optional<Price> given(GivenPrices.Name name, Series series) {
        return Optional.ofNullable(given.values().get(name))
                .map(value -> new Price(series, month, value, Price.Status.GIVEN, FROM_REQUEST));
    }

    private Working use(Price price) {
        used.add(price);
        return Working.of(price.value(), price.series().unit());
    }
}
