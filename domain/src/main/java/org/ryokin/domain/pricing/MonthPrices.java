package org.ryokin.domain.pricing;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Looks up the unit prices of one bill month, and records which it used and which were missing. */
public final class MonthPrices {
    private static final Text FROM_REQUEST = new Text("リクエストで指定", "given in the request");

    private final YearMonth month;
    private final GivenPrices given;
    private final PriceIndex index;
    private final Mode mode;
    private final Set<Price> used = new LinkedHashSet<>();
    private final Lacks lacks = new Lacks();
    private final Set<Text> certain = new LinkedHashSet<>();
    private final Set<String> unpriced = new LinkedHashSet<>();
    private final List<SpotUse> spotUsed = new ArrayList<>();

    /** The net price last looked for, for each kWh and for the covered ones. It would stand for the adjustments that follow. */
    private final Map<Boolean, Series> netSought = new HashMap<>();

    private boolean confirmed;

    /** How prices are looked up. */
    @Internal
    public enum Mode {
        /** As in the first revision of the rating rules, in which no cap makes an estimate certain. */
        FIRST,
        CURRENT,
        /** To learn all that is lacking, so a missing spot price does not stop the search. Nothing may be rated. */
        SURVEY
    }

    /** A unit price, with the sources of the formula's figures that gave it. */
    public record UnitPrice(Working working, List<Source> sources) {}

    /** A price as utilities publish it, and the way to find the subsidy per kWh that has been taken off it. */
    @Internal
    public record NetPrice(Working working, Supplier<Working> subsidy) {}

    /** The two adjustments that come from a formula. */
    public enum Adjustment {
        FUEL,
        ISLAND
    }

    /** The days whose spot prices a charge used. */
    public record SpotUse(Area area, Days days) {}

    private record WeightedFuel(GivenPrices.Name name, Series series, Exact weight) {}

    public MonthPrices(YearMonth month, GivenPrices given, PriceIndex index) {
        this(month, given, index, Mode.CURRENT);
    }

    @Internal
    public MonthPrices(YearMonth month, GivenPrices given, PriceIndex index, Mode mode) {
        this.mode = mode;
        this.month = month;
        this.given = given;
        this.index = index;
    }

    public Working levy() {
        return required(GivenPrices.Name.LEVY, Series.LEVY);
    }

    public Working subsidy() {
        return subsidy(Series.SUBSIDY);
    }

    /** The subsidy of a voltage. One that a request states stands for either. */
    @Internal
    public Working subsidy(Series series) {
        return required(GivenPrices.Name.SUBSIDY, series);
    }

    public UnitPrice perKwh(Adjustment which, FuelFormula formula) {
        GivenPrices.Name direct = which == Adjustment.FUEL ? GivenPrices.Name.FUEL : GivenPrices.Name.ISLAND;
        return adjustment(which, formula, direct, formula::baseUnit, formula::unitPrice);
    }

    /**
     * The fuel adjustment of each of some registers, or nothing if one unit price stands for them all. A band that has
     * no price of its own takes the formula's.
     */
    @Internal
    public Optional<List<Working>> perBand(FuelFormula formula, List<String> registers) {
        String id = formula.edition().id();
        Series whole = Series.unitPrice(id);
        boolean hasWhole = index.find(whole, month).isPresent();
        List<Series> series = registers.stream()
                .map(register -> formula.bands().contains(register) ? Series.unitPrice(id, register) : whole)
                .map(own -> hasWhole && index.find(own, month).isEmpty() ? whole : own)
                .toList();
        series.forEach(each -> lacks.orElse(each, whole, netSought.get(false)));
        return given.values().containsKey(GivenPrices.Name.FUEL)
                        || series.stream().allMatch(whole::equals)
                ? Optional.empty()
                : Optional.of(series.stream()
                        .map(each -> required(Optional.empty(), each))
                        .toList());
    }

    /** The adjustment for all of a minimum charge's kWh. */
    public UnitPrice perContract(Adjustment which, FuelFormula formula) {
        GivenPrices.Name direct =
                which == Adjustment.FUEL ? GivenPrices.Name.FUEL_COVERED : GivenPrices.Name.ISLAND_COVERED;
        return adjustment(which, formula, direct, formula::requireCovered, formula::coveredPrice);
    }

    /**
     * A fuel formula's net price, if that is what stands: one that is stated, or else a stored one, unless the request
     * states the adjustments in another way.
     *
     * @param covered for all of a minimum charge's kWh, and not per kWh
     * @param subsidy the series that the price is net of
     */
    @Internal
    public Optional<NetPrice> net(FuelFormula formula, boolean covered, Series subsidy) {
        GivenPrices.Name name = covered ? GivenPrices.Name.NET_FUEL_COVERED : GivenPrices.Name.NET_FUEL;
        GivenPrices.Name plain = covered ? GivenPrices.Name.FUEL_COVERED : GivenPrices.Name.FUEL;
        GivenPrices.Name island = covered ? GivenPrices.Name.ISLAND_COVERED : GivenPrices.Name.ISLAND;
        Series series = new Series(name.kind(), formula.edition().id());
        netSought.put(covered, series);
        Optional<Price> stated = given(name, series);
        if (stated.isPresent()) {
            return Optional.of(new NetPrice(use(stated.get()), () -> subsidy(subsidy)));
        }
        if (Stream.of(
                        plain,
                        island,
                        GivenPrices.Name.AVERAGE_FUEL_PRICE,
                        GivenPrices.Name.CRUDE,
                        GivenPrices.Name.LNG,
                        GivenPrices.Name.COAL)
                .anyMatch(given.values()::containsKey)) {
            return Optional.empty();
        }
        // A stored price holds the stored subsidy, whatever subsidy a quote goes on to ask about.
        return index.find(series, month)
                .map(price -> new NetPrice(use(price), () -> required(Optional.empty(), subsidy)));
    }

    /** What {@link NetPriceCheck} says of a plain unit price that was stated or published for a formula. */
    @Internal
    public Optional<Text> looksNet(FuelFormula formula, Series series) {
        Optional<Price> subsidy = given(GivenPrices.Name.SUBSIDY, series).or(() -> index.find(series, month));
        return used.stream()
                .filter(price ->
                        price.series().equals(Series.unitPrice(formula.edition().id())))
                .findFirst()
                .flatMap(price -> subsidy.flatMap(off -> NetPriceCheck.warning(formula, price, off.value(), index)))
                .map(Problem::message);
    }

    public Exact addOn(String id) {
        Series series = new Series(Series.Kind.ADD_ON, id);
        return required(stated(given.addOns().get(id), series), series).value();
    }

    /** The spot prices, in sen, of some half hours counted from the start of some days. Refuses, naming it, one that is not known. */
    public int[] spot(Area area, Days days, int[] halfHours) {
        List<List<Integer>> byDay = days.from()
                .datesUntil(days.to())
                .map(day -> index.spot(area, day))
                .toList();
        int[] sen = new int[halfHours.length];
        for (int i = 0; i < sen.length; i++) {
            sen[i] = byDay.get(halfHours[i] / HalfHours.PER_DAY).get(halfHours[i] % HalfHours.PER_DAY);
            if (sen[i] == SpotPrices.MISSING && mode == Mode.SURVEY) {
                lacks.spot(area, days.from().plusDays(halfHours[i] / HalfHours.PER_DAY));
                sen[i] = 0;
            } else if (sen[i] == SpotPrices.MISSING) {
                throw Refusal.of(
                        ErrorCode.MISSING_PRICE,
                        "{0}エリアの {1} {2} のスポット価格がありません。JEPX のファイルを、quote・compare には --prices で指定し、請求と API には import prices で取り込んでください。",
                        "There is no spot price for {0} at {1} {2}. Give JEPX's file to quote or compare with --prices; for bills and the API, load it with 'import prices'.",
                        area.text(),
                        days.from().plusDays(halfHours[i] / HalfHours.PER_DAY),
                        HalfHours.time(halfHours[i] % HalfHours.PER_DAY));
            }
        }
        spotUsed.add(new SpotUse(area, days));
        return sen;
    }

    /** The spot prices handed out so far. */
    public List<SpotUse> spotUsed() {
        return List.copyOf(spotUsed);
    }

    /** Every price looked up so far. Refuses if any was missing, naming them all, so call it before relying on them. */
    public List<Price> confirm() {
        confirmed = true;
        Set<Series> missing = lacks.missing;
        if (!missing.isEmpty()) {
            throw Problem.of(
                            ErrorCode.MISSING_PRICE,
                            "{0}分の {1} がありません。その月の値を登録するか、試算ならその単価を指定してください。{2}",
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

    /** The estimates on which an amount depends. One that only shows a cap to be reached is not among them. */
    @Internal
    public List<Series> estimates() {
        return List.copyOf(lacks.estimated);
    }

    /** Words for each unit price that its cap made certain. */
    @Internal
    public List<Text> certainAtCap() {
        return List.copyOf(certain);
    }

    /** What is lacking, once {@link #confirm} has been reached and so every price has been asked for. */
    @Internal
    public Optional<Shortfall> shortfall() {
        return confirmed ? Optional.of(lacks.shortfall()) : Optional.empty();
    }

    private UnitPrice adjustment(
            Adjustment which,
            FuelFormula formula,
            GivenPrices.Name direct,
            Supplier<Sourced<Exact>> baseUnit,
            UnaryOperator<Working> fromAverage) {
        String id = formula.edition().id();
        Series plain = new Series(direct.kind(), id);
        Series net = netSought.get(direct.kind() == Series.Kind.COVERED_PRICE);
        lacks.orElse(plain, plain, net);
        Optional<Price> stated = given(direct, plain);
        if (stated.isPresent()) {
            return new UnitPrice(use(stated.get()), List.of());
        }
        FuelFormula.PublishedOnly publishedOnly = formula.publishedOnly();
        if (publishedOnly != null) {
            return new UnitPrice(required(Optional.empty(), plain), List.of(publishedOnly.source()));
        }
        List<Source> sources = new ArrayList<>(List.of(
                formula.basePrice().source(),
                baseUnit.get().source(),
                formula.roundings().source()));
        Optional.ofNullable(formula.cap()).ifPresent(cap -> sources.add(cap.source()));
        Optional<Price> average =
                given(GivenPrices.Name.AVERAGE_FUEL_PRICE, new Series(Series.Kind.AVERAGE_FUEL_PRICE, id));
        if (which == Adjustment.FUEL && average.isPresent()) {
            return new UnitPrice(fromAverage.apply(use(average.get())), sources);
        }
        FuelFormula.Weights weights = formula.weights().value();
        List<WeightedFuel> fuels = Stream.of(
                        new WeightedFuel(GivenPrices.Name.CRUDE, Series.CRUDE, weights.crude()),
                        new WeightedFuel(GivenPrices.Name.LNG, Series.LNG, weights.lng()),
                        new WeightedFuel(GivenPrices.Name.COAL, Series.COAL, weights.coal()))
                .filter(fuel -> fuel.weight.signum() != 0)
                .toList();
        Optional<Price> published = index.find(plain, month);
        if (published.isPresent()
                && fuels.stream().noneMatch(fuel -> given.values().containsKey(fuel.name))) {
            return new UnitPrice(use(published.get()), List.of());
        }
        sources.add(formula.weights().source());
        Set<Series> estimatedBefore = Set.copyOf(lacks.estimated);
        Working sum = fuels.stream()
                .map(fuel -> required(fuel.name, fuel.series).times(Working.of(fuel.weight, Unit.NUMBER), Unit.YEN))
                .reduce(Working::plus)
                .orElseThrow();
        if (fuels.stream().anyMatch(fuel -> lacks.missing.contains(fuel.series))) {
            unpriced.add(direct.field() + " (" + id + ")");
        } else if (mode != Mode.FIRST && fuels.stream().anyMatch(fuel -> lacks.estimated.contains(fuel.series))) {
            Optional<Working> lowEnd = CapCertainty.lowEnd(formula, sum);
            if (lowEnd.isPresent()) {
                lacks.estimated.retainAll(estimatedBefore);
                certain.add(CapCertainty.note(formula, month));
                return new UnitPrice(fromAverage.apply(lowEnd.get()), sources);
            }
        }
        fuels.forEach(fuel -> lacks.orElse(fuel.series, plain, net));
        return new UnitPrice(fromAverage.apply(sum), sources);
    }

    private Working required(GivenPrices.Name name, Series series) {
        return required(given(name, series), series);
    }

    private Working required(Optional<Price> stated, Series series) {
        Optional<Price> price = stated.or(() -> index.find(series, month));
        if (price.isEmpty()) {
            // A placeholder lets the search go on, so that confirm() can name every missing figure at once.
            lacks.missing.add(series);
            return Working.of(0, series.unit());
        }
        return use(price.get());
    }

    private Optional<Price> given(GivenPrices.Name name, Series series) {
        return stated(given.values().get(name), series);
    }

    private Optional<Price> stated(@Nullable Exact figure, Series series) {
        return Optional.ofNullable(figure)
                .map(value -> new Price(series, month, value, Price.Status.GIVEN, FROM_REQUEST));
    }

    private Working use(Price price) {
        used.add(price);
        if (price.status() == Price.Status.ESTIMATED) {
            lacks.estimated.add(price.series());
        }
        return Working.of(price.value(), price.series().unit());
    }
}
