package org.ryokin.domain.rating;

import static org.ryokin.domain.tariff.TestPlan.fuel;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.TestPlan;
import org.ryokin.domain.tariff.Versioned;

/**
 * A bill on a {@link TestPlan}. Unless told otherwise it is for the 30 days from 10 June 2025, at 30 A where the plan has
 * capacities, with no levy or subsidy, crude oil at 50,000 yen, and an add-on price of 2 yen.
 */
final class TestBill {
    private final List<Versioned> versions = new ArrayList<>(List.of(
            TestPlan.generalTerms("2020-01-01", GeneralTerms.NoUseTest.BILLED_KWH), fuel("2020-01-01", 50_000)));
    private final Map<GivenPrices.Name, Exact> prices = new EnumMap<>(Map.of(
            GivenPrices.Name.LEVY,
            Exact.ZERO,
            GivenPrices.Name.SUBSIDY,
            Exact.ZERO,
            GivenPrices.Name.CRUDE,
            Exact.of(50_000)));
    private ReadingPeriod period = ReadingPeriod.of(LocalDate.of(2025, 6, 10), LocalDate.of(2025, 7, 10));
    private Timeline timeline;
    private Supply supply = Supply.THROUGHOUT;
    private LevyRelief relief = LevyRelief.NONE;
    private LocalDate demandFrom;
    private CaseExtras extras = CaseExtras.NONE;
    private PriceIndex index = PriceIndex.of(List.of());

    private TestBill(PlanVersion plan) {
        versions.add(plan);
        timeline = Timeline.of(terms(plan.capacities().isEmpty() ? null : "30A"));
    }

    static TestBill on(TestPlan plan) {
        return new TestBill(plan.version());
    }

    static TestBill on(Charge... charges) {
        return on(TestPlan.of(charges));
    }

    static Terms terms(String capacity, String... options) {
        return new Terms("plan", capacity == null ? null : Capacity.parse(capacity), List.of(), Set.of(options));
    }

    TestBill and(Versioned version) {
        versions.add(version);
        return this;
    }

    TestBill period(String from, String to) {
        period = ReadingPeriod.of(LocalDate.parse(from), LocalDate.parse(to));
        return this;
    }

    TestBill billMonth(String month) {
        period = new ReadingPeriod(period.days(), YearMonth.parse(month));
        return this;
    }

    TestBill under(Terms terms) {
        timeline = Timeline.of(terms);
        return this;
    }

    TestBill from(String day, Terms terms) {
        timeline = timeline.then(LocalDate.parse(day), terms);
        return this;
    }

    TestBill startingOn(String day) {
        supply = new Supply(LocalDate.parse(day), null, false);
        return this;
    }

    TestBill endingWithUsageOn(String day) {
        supply = new Supply(null, LocalDate.parse(day), true);
        return this;
    }

    TestBill demandFrom(String day) {
        demandFrom = LocalDate.parse(day);
        return this;
    }

    TestBill powerFactor(Integer percent) {
        extras = extras.withPowerFactor(percent);
        return this;
    }

    TestBill earlierDemand(String month, int kw) {
        YearMonth billMonth = YearMonth.parse(month);
        List<EarlierDemand> all = new ArrayList<>(extras.earlierDemand());
        all.add(new EarlierDemand(billMonth, EarlierDemand.usualDays(billMonth, period), Exact.of(kw)));
        extras = extras.withEarlierDemand(all);
        return this;
    }

    TestBill relief(String ratio) {
        relief = new LevyRelief(Exact.parse(ratio));
        return this;
    }

    TestBill price(GivenPrices.Name name, int yen) {
        prices.put(name, Exact.of(yen));
        return this;
    }

    /** The same spot prices every day, in sen by the half hour of the day. */
    TestBill spot(IntUnaryOperator sen) {
        index = index.withSpot((area, day) ->
                IntStream.range(0, HalfHours.PER_DAY).map(sen).boxed().toList());
        return this;
    }

    ResolvedPeriod resolved() {
        return ResolvedPeriod.of(
                new BillingCase(period, supply, timeline, relief, demandFrom).with(extras),
                new Catalog(versions),
                index,
                new GivenPrices(prices, Map.of("extra", Exact.of(2))));
    }

    Calculation kwh(int total) {
        return resolved().rate(new Usage.Total(Exact.of(total)));
    }

    /** Rates Wh given by the half hour, counted from the first day that is needed. */
    Calculation readings(IntUnaryOperator wh) {
        ResolvedPeriod resolved = resolved();
        return resolved.rate(halfHours(resolved.meteredDays(), wh));
    }

    static HalfHours halfHours(Days days, IntUnaryOperator wh) {
        return HalfHours.of(
                days,
                IntStream.range(0, days.count() * HalfHours.PER_DAY).map(wh).toArray());
    }

    /** Each line but the levy's, as its kind and yen. */
    static List<String> lines(Calculation bill) {
        return bill.lines().stream()
                .filter(line -> line.kind() != Line.Kind.LEVY)
                .map(line -> line.kind().code() + " " + line.amount().yen())
                .toList();
    }

    static List<String> caveats(Calculation bill) {
        return bill.basis().caveats().stream()
                .map(source -> source.clause().en())
                .toList();
    }
}
