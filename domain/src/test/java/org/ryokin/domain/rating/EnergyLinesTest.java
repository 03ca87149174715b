package org.ryokin.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.rating.TestBill.caveats;
import static org.ryokin.domain.rating.TestBill.halfHours;
import static org.ryokin.domain.rating.TestBill.lines;
import static org.ryokin.domain.tariff.TestPlan.FLOOR;
import static org.ryokin.domain.tariff.TestPlan.energy;
import static org.ryokin.domain.tariff.TestPlan.fuel;
import static org.ryokin.domain.tariff.TestPlan.register;
import static org.ryokin.domain.tariff.TestPlan.rule;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.HolidayYear;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.TestPlan;

/** Minimum charges, tiers, market prices and time bands. The figures are model-labelled. */
class EnergyLinesTest {
    private static final Holidays SUNDAYS_AND_NATIONAL = new Holidays(
            Set.of(DayOfWeek.SUNDAY),
            true,
            List.of(new Register.Season(MonthDay.of(6, 30), MonthDay.of(6, 30))),
            rule("holidays"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
              0 | minimum 500
             15 | minimum 500
             16 | minimum 500, energy 20
            120 | minimum 500, energy 2100
            121 | minimum 500, energy 2100, energy 30
            """)
    void aTierAppearsWithItsFirstKwh(int kwh, String expected) {
        assertThat(String.join(", ", lines(TestBill.on(TestPlan.minimum()).kwh(kwh))))
                .isEqualTo(expected);
    }

    @Test
    void linesAreNamedForTheirTier() {
        assertThat(TestBill.on(TestPlan.minimum()).kwh(121).lines())
                .extracting(line -> line.label().en())
                .startsWith("Minimum (first 15 kWh)", "Energy, tier 1", "Energy, tier 2");
        assertThat(TestBill.on().kwh(1).lines().get(0).label().en()).isEqualTo("Energy");
    }

    @Test
    void aMinimumChargeAndItsKwhAreProrated() {
        // 6 days of 30: 100 yen covers 3 kWh, and the first tier is 21 kWh wide.
        Calculation bill =
                TestBill.on(TestPlan.minimum()).startingOn("2025-07-04").kwh(30);
        assertThat(lines(bill)).containsExactly("minimum 100", "energy 420", "energy 180");
        assertThat(((Working.Prorated) bill.lines().get(0).working()).monthly()).isInstanceOf(Working.Chosen.class);
        assertThat(caveats(bill)).contains("minimum", "covered kWh", "tier proration");
    }

    /** At 55,000 yen the fuel adjustment is 1 yen a kWh, and 15 yen for the covered kWh. */
    @ParameterizedTest
    @CsvSource({"5, 0, -30, 45", "15, 0, -30, 45", "40, 25, -80, 120"})
    void coveredKwhGetOneFuelAdjustmentAndAllOfTheLevyAndSubsidy(int kwh, int fuel, int subsidy, int levy) {
        Calculation bill = TestBill.on(TestPlan.of(TestPlan.minimum()).adjusted())
                .price(GivenPrices.Name.CRUDE, 55_000)
                .price(GivenPrices.Name.SUBSIDY, 2)
                .price(GivenPrices.Name.LEVY, 3)
                .kwh(kwh);
        assertThat(lines(bill)).endsWith("fuel-adjustment 15", "fuel-adjustment " + fuel, "subsidy " + subsidy);
        assertThat(bill.levy()).isEqualTo(levy);
        assertThat(bill.lines()).anyMatch(line -> line.label().en().equals("Fuel cost adjustment (covered kWh)"));
        assertThat(caveats(bill)).contains("covered base unit");
    }

    @Test
    void aRevisedFormulaGivesEachSideOfAMinimumChargeItsOwnCoveredKwh() {
        // Thirds of the month: 5 kWh are covered before the revision and 10 after it, which halves the adjustment.
        Calculation bill = TestBill.on(TestPlan.of(TestPlan.minimum()).adjusted())
                .and(fuel("2025-06-20", 55_000))
                .price(GivenPrices.Name.CRUDE, 60_000)
                .kwh(30);
        assertThat(lines(bill))
                .filteredOn(line -> line.startsWith("fuel"))
                .containsExactly(
                        "fuel-adjustment 10", "fuel-adjustment 10", "fuel-adjustment 10", "fuel-adjustment 10");
    }

    @Test
    void aRateOnEveryKwhFollowsTheRegistersOwnCharge() {
        Calculation bill = TestBill.on(new PerKwhCharge(Text.of("Wheeling"), Money.of(8), rule("wheeling")))
                .kwh(100);
        assertThat(lines(bill)).containsExactly("energy 1000", "energy 800");
        assertThat(caveats(bill)).contains("wheeling");
    }

    @Test
    void eachHalfHourOfAMarketRegisterPaysItsOwnCappedPrice() {
        MarketCharge market = new MarketCharge(
                Text.of("Market"),
                "evening",
                Exact.of(1, 5),
                Exact.parse("1.1"),
                new Rounding(Rounding.Mode.FLOOR, Exact.of(1, 100)),
                Exact.of(40),
                rule("market"));
        ResolvedPeriod period = TestBill.on(TestPlan.of(market, energy("rest", 10))
                        .registers(hours("evening", 36, 38), hours("rest", 38, 36)))
                .spot(i -> i == 37 ? 10_000 : 1_001)
                .resolved();
        // The readings begin two days early, with other values.
        Days held = new Days(LocalDate.of(2025, 6, 8), LocalDate.of(2025, 7, 10));
        Calculation bill = period.rate(halfHours(held, i -> i < 96 ? 9_000 : i % 48 == 37 ? 2_000 : 500));
        // 10.01 ÷ 0.8 × 1.1 is 13.76 and the cap gives 55, so a day is 0.5 × 13.76 + 2 × 55. The rest is 23 kWh a day.
        assertThat(lines(bill)).containsExactly("energy 3506.4", "energy 6900");
        Working.Summed sum = (Working.Summed) bill.lines().get(0).working();
        assertThat(sum.halfHours()).isEqualTo(60);
        assertThat(sum.kwh()).hasToString("75");
        assertThat(sum.example().value()).hasToString("110");
        assertThat(((Working.Timed) ((Working.Operation) sum.example()).right()).moment())
                .isEqualTo("2025-06-10 18:30");
        assertThat(period.spotPrices()).containsExactly(new MonthPrices.SpotUse(Area.TOKYO, period.meteredDays()));
    }

    @Test
    void holidaysGoToTheirOwnRegister() {
        // Four Sundays, the plan's own 30 June, and the national holiday, at 24 kWh a day.
        Calculation bill = byDayType().readings(i -> 500);
        assertThat(lines(bill)).containsExactly("energy " + 24 * 24 * 30, "energy " + 6 * 24 * 10);
        assertThat(caveats(bill)).contains("holidays");
        assertThat(bill.basis().versions()).map(Edition::toString).contains("national@2025-01-01");
    }

    @Test
    void anEndDayThatIsAHolidayIsBilledAsOne() {
        assertThat(lines(byDayType().endingWithUsageOn("2025-06-15").readings(i -> 500)))
                .containsExactly("energy " + 5 * 24 * 30, "energy " + 24 * 10);
    }

    @Test
    void hourlyValuesServeOnlyBandsThatChangeOnTheHour() {
        ResolvedPeriod onTheHour = banded(14, 46).resolved();
        Usage hourly = new Usage.Hourly(halfHours(onTheHour.meteredDays(), i -> i % 2 == 0 ? 1_000 : 0));
        assertThat(lines(onTheHour.rate(hourly))).containsExactly("energy " + 16 * 30 * 30, "energy " + 8 * 30 * 10);
        assertThatThrownBy(() -> banded(15, 46).resolved().rate(hourly))
                .hasMessageContaining("change on the half hour");
    }

    @Test
    void kwhByBandAreRoundedEachOnItsOwn() {
        assertThat(lines(banded(14, 46)
                        .resolved()
                        .rate(new Usage.ByRegister(Map.of("day", Exact.parse("100.5"), "night", Exact.parse("50.5"))))))
                .containsExactly("energy 3030", "energy 510");
    }

    @Test
    void aSeasonOutsideThePeriodMayOnlyBeGivenAsZero() {
        ResolvedPeriod june = TestBill.on(TestPlan.of(energy("summer", 30), energy("winter", 10))
                        .registers(season("summer", "--04-01", "--09-30"), season("winter", "--10-01", "--03-31")))
                .resolved();
        Calculation bill = june.rate(new Usage.ByRegister(Map.of("summer", Exact.ONE, "winter", Exact.ZERO)));
        assertThat(lines(bill)).containsExactly("energy 30");
        assertThat(bill.usage()).extracting(Metered::register).containsExactly("summer");
        for (Map<String, Exact> given : List.of(
                Map.of("summer", Exact.ONE, "winter", Exact.ONE),
                Map.of("summer", Exact.ONE, "spring", Exact.ZERO),
                Map.of("winter", Exact.ZERO))) {
            assertThatThrownBy(() -> june.rate(new Usage.ByRegister(given)))
                    .hasMessageContaining("needs kWh for each of summer");
        }
    }

    @Test
    void kwhForHolidaysAreRefusedInAPeriodWithNone() {
        ResolvedPeriod weekdays = byDayType().startingOn("2025-07-07").resolved();
        assertThat(weekdays.rate(new Usage.ByRegister(Map.of("weekday", Exact.ONE, "holiday", Exact.ZERO)))
                        .total())
                .isEqualTo(30);
        assertThatThrownBy(
                        () -> weekdays.rate(new Usage.ByRegister(Map.of("weekday", Exact.ONE, "holiday", Exact.ONE))))
                .hasMessageContaining("no day of the period has");
    }

    @Test
    void aMarketChargeReadsEveryDaysOwnHalfHours() {
        MarketCharge market =
                new MarketCharge(Text.of("Market"), "all", Exact.ZERO, Exact.ONE, FLOOR, null, rule("market"));
        assertThat(lines(TestBill.on(market)
                        .spot(i -> i == 47 ? 3_000 : 1_000)
                        .readings(i -> i == 30 * 48 - 1 ? 2_000 : 0)))
                .containsExactly("energy 60");
    }

    @Test
    void theLevyMentionsUnusedCoveredKwhOnlyWhereThereAreSome() {
        TestBill bill = TestBill.on(TestPlan.minimum());
        assertThat(bill.kwh(14).lines().get(1).working().toString()).contains(Topic.UNUSED_COVER.name());
        assertThat(bill.kwh(15).lines().get(1).working().toString()).doesNotContain(Topic.UNUSED_COVER.name());
    }

    private static TestBill banded(int from, int to) {
        return TestBill.on(TestPlan.of(energy("day", 30), energy("night", 10))
                .registers(hours("day", from, to), hours("night", to, from)));
    }

    private static TestBill byDayType() {
        HolidayYear year = new HolidayYear(
                new Edition(Edition.Kind.HOLIDAYS, HolidayYear.ID, LocalDate.of(2025, 1, 1)),
                Text.of("Holidays"),
                new TreeMap<>(Map.of(LocalDate.of(2025, 6, 18), "架空の祝日")),
                rule("national"));
        return TestBill.on(TestPlan.of(energy("weekday", 30), energy("holiday", 10))
                        .registers(
                                register("weekday", List.of(), List.of(), Register.DayType.WEEKDAYS),
                                register("holiday", List.of(), List.of(), Register.DayType.HOLIDAYS))
                        .holidays(SUNDAYS_AND_NATIONAL))
                .and(year);
    }

    private static Register hours(String id, int from, int to) {
        return register(id, List.of(new Register.Hours(from, to)), List.of(), null);
    }

    private static Register season(String id, String first, String last) {
        return register(id, List.of(), List.of(new Register.Season(MonthDay.parse(first), MonthDay.parse(last))), null);
    }
}
