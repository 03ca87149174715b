package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

/** A bill to rate, in the words of a test. Unless told otherwise, every unit price is zero. */
final class Scenario {
    static final String E_TIME = "hepco-e-time-3-plus";
    static final String SEASON_B = "hepco-enetoku-season-plus-b";
    static final String SEASON_C = "hepco-enetoku-season-plus-c";
    static final String ECHITEN = "echiten-home";
    static final LoadedCatalog SHIPPED = YamlCatalog.shipped().load();

    private final ReadingPeriod period;
    private final List<Timeline.Entry> terms = new ArrayList<>();
    private final Map<GivenPrices.Name, Exact> prices = new EnumMap<>(GivenPrices.Name.class);
    private LoadedCatalog catalog = SHIPPED;
    private RatingRules rules;
    private Supply supply = Supply.THROUGHOUT;
    private LevyRelief relief = LevyRelief.NONE;

    private Scenario(ReadingPeriod period) {
        this.period = period;
        prices("fuel=0 island=0 subsidy=0 levy=0");
    }

    static Scenario period(String from, String to) {
        return new Scenario(ReadingPeriod.of(LocalDate.parse(from), LocalDate.parse(to)));
    }

    Scenario on(String plan, String capacity) {
        return on(plan, capacity, "");
    }

    Scenario on(String plan, String capacity, String equipment) {
        return from(null, plan, capacity, equipment);
    }

    Scenario from(String day, String plan, String capacity, String equipment) {
        terms.add(new Timeline.Entry(
                day(day),
                new Terms(
                        plan,
                        capacity == null ? null : Capacity.parse(capacity),
                        Equipment.parseAll(equipment),
                        Set.of())));
        return this;
    }

    Scenario supplied(String start, String end) {
        supply = new Supply(day(start), day(end), false);
        return this;
    }

    Scenario endingWithUsageOn(String end) {
        supply = new Supply(null, day(end), true);
        return this;
    }

    /** Sets prices written like {@code fuel=-6.12 levy=3.49}. */
    Scenario prices(String pairs) {
        for (String pair : pairs == null ? new String[0] : pairs.split(" ", -1)) {
            String[] sides = pair.split("=", -1);
            prices.put(GivenPrices.Name.valueOf(sides[0].toUpperCase(Locale.ROOT)), Exact.parse(sides[1]));
        }
        return this;
    }

    Scenario shippedPrices() {
        prices.clear();
        return this;
    }

    Scenario relief(String ratio) {
        relief = new LevyRelief(Exact.parse(ratio));
        return this;
    }

    Scenario in(LoadedCatalog other) {
        catalog = other;
        return this;
    }

    Scenario under(RatingRules earlier) {
        rules = earlier;
        return this;
    }

    ResolvedPeriod resolved() {
        BillingCase billed = new BillingCase(period, supply, new Timeline(terms), relief);
        if (rules != null) {
            // A stored bill has no given prices, so the same figures are put in an index.
            YearMonth month = period.billMonth();
            return rules.resolve(
                    billed,
                    catalog.catalog(),
                    PriceIndex.of(Map.of(
                                    Series.unitPrice("hokkaido"),
                                    GivenPrices.Name.FUEL,
                                    Series.unitPrice("island"),
                                    GivenPrices.Name.ISLAND,
                                    Series.SUBSIDY,
                                    GivenPrices.Name.SUBSIDY,
                                    Series.LEVY,
                                    GivenPrices.Name.LEVY)
                            .entrySet()
                            .stream()
                            .map(one -> new Price(
                                    one.getKey(),
                                    month,
                                    prices.get(one.getValue()),
                                    Price.Status.GIVEN,
                                    Text.of("test")))
                            .toList()));
        }
        return ResolvedPeriod.of(billed, catalog.catalog(), catalog.priceIndex(), new GivenPrices(prices));
    }

    /** Rates readings given by the index of the half hour. */
    Calculation using(java.util.function.IntUnaryOperator wh) {
        ResolvedPeriod resolved = resolved();
        Days days = resolved.meteredDays();
        return resolved.rate(HalfHours.of(
                days,
                IntStream.range(0, days.count() * HalfHours.PER_DAY).map(wh).toArray()));
    }

    Calculation usingEveryHalfHour(int wh) {
        return using(index -> wh);
    }

    Calculation usingKwh(String total) {
        return resolved().rate(new Usage.Total(Exact.parse(total)));
    }

    static List<String> amounts(Calculation bill, Line.Kind kind) {
        return bill.lines().stream()
                .filter(line -> line.kind() == kind)
                .map(line -> line.amount().yen().toString())
                .toList();
    }

    static Refusal refusal(Runnable action) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    private static LocalDate day(String text) {
        return text == null ? null : LocalDate.parse(text);
    }
}
