package org.ryokin.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.tariff.TestPlan.HALF_UP;
import static org.ryokin.domain.tariff.TestPlan.energy;
import static org.ryokin.domain.tariff.TestPlan.register;
import static org.ryokin.domain.tariff.TestPlan.rule;
import static org.ryokin.domain.tariff.TestPlan.size;

import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Rules that are faulty, alone or together, are refused when a plan is made. */
class PlanValidatorTest {
    private static final MinimumMonthly LEAST = new MinimumMonthly(Text.of("Least"), Money.of(300), rule("least"));

    @Test
    void aChargeMustNameARegisterAndAnOptionOfItsPlan() {
        assertRefused(TestPlan.of(energy("all", 10), energy("night", 10))::version, "no register \"night\"");
        assertRefused(
                TestPlan.of(new FixedFee(Text.of("Fee"), Money.of(1), "paper", rule("fee")))::version,
                "does not list \"paper\"");
    }

    @Test
    void aMinimumChargeNeedsOneRegisterAndATierAboveIt() {
        TestPlan banded = TestPlan.of(TestPlan.minimum(), energy("night", 10))
                .registers(
                        register("all", List.of(new Register.Hours(14, 46)), List.of(), null),
                        register("night", List.of(new Register.Hours(46, 14)), List.of(), null));
        assertRefused(banded::version, "which kWh a minimum charge covers");
        EnergyCharge above = TestPlan.minimum().above();
        assertRefused(
                () -> new MinimumCharge(Text.of("Minimum"), Money.of(1), 120, above, rule("a"), rule("b")),
                "must be above the kWh that it covers");
    }

    @Test
    void aMinimumMonthlyChargeStandsAloneAndOnlyBesidePercentagesOfEverything() {
        assertRefused(TestPlan.of(LEAST, LEAST)::version, "only one minimum monthly charge");
        assertRefused(TestPlan.of(LEAST, TestPlan.heatingDiscount())::version, "no single meaning");
        assertRefused(
                TestPlan.of(LEAST, percentOf(PercentCharge.Part.BASIC, PercentCharge.Part.ENERGY))::version,
                "no single meaning");
        assertThatCode(TestPlan.of(LEAST, percentOf(PercentCharge.Part.values()))::version)
                .doesNotThrowAnyException();
    }

    @Test
    void aPriceByCapacityNeedsAPlanThatHasOne() {
        AddOn perKw = new AddOn(Text.of("Add-on"), "extra", AddOn.Per.KW, rule("add-on"));
        assertRefused(TestPlan.of(perKw).withoutCapacity()::version, "needs capacities or demand");
        assertThatCode(TestPlan.of(perKw).byDemandOver(12)::version).doesNotThrowAnyException();
        BasicCharge.Slope slope = new BasicCharge.Slope(Money.of(1), size("1kVA"), Exact.ZERO);
        for (BasicCharge.Step step : List.of(
                new BasicCharge.Step(size("30A"), null, Money.of(1), null),
                new BasicCharge.Step(null, size("30A"), Money.of(1), null),
                new BasicCharge.Step(null, null, null, slope))) {
            assertRefused(TestPlan.of(basicOf(step)).withoutCapacity()::version, "a contract without capacity");
        }
        assertThatCode(TestPlan.of(basicOf(new BasicCharge.Step(null, null, Money.of(1), null)))
                        .withoutCapacity()::version)
                .doesNotThrowAnyException();
    }

    @Test
    void twoTiersCannotShareABound() {
        EnergyCharge.Tier tier = new EnergyCharge.Tier(120, Money.of(1));
        assertRefused(
                () -> EnergyCharge.inOrder(List.of(tier, tier, new EnergyCharge.Tier(null, Money.of(1)))),
                "out of order");
    }

    @Test
    void capacitiesRiseAndAreShownAsARangeOnlyWhenTheyAreOne() {
        assertRefused(() -> offer("30A", "40A", "40A"), "40A follows 40A");
        assertThat(offer("7kVA", "8kVA", "9kVA").text().en()).isEqualTo("7kVA to 9kVA in whole numbers");
        assertThat(offer("7kVA", "8kVA").text().en()).isEqualTo("7kVA, 8kVA");
        assertThat(offer("7kVA", "7.5kVA", "9kVA").text().en()).isEqualTo("7kVA, 7.5kVA, 9kVA");
        assertThat(new Demand(12, HALF_UP, Exact.of(2), rule("demand"))
                        .asOffer()
                        .text()
                        .en())
                .isEqualTo("2kW to 49kW in whole numbers");
    }

    @Test
    void aClassOfEquipmentIsDefinedOnce() {
        EquipmentDiscount sound = TestPlan.heatingDiscount();
        List<EquipmentDiscount.DiscountClass> twice =
                List.of(sound.classes().get(0), sound.classes().get(0));
        assertRefused(
                () -> new EquipmentDiscount(
                        sound.name(),
                        sound.billMonths(),
                        sound.counted(),
                        twice,
                        sound.inputRounding(),
                        sound.proration(),
                        sound.noClass(),
                        sound.source()),
                "defined twice");
    }

    @Test
    void aFormulaWeighsAtLeastOneFuel() {
        assertRefused(() -> new FuelFormula.Weights(Exact.ZERO, Exact.ZERO, Exact.ZERO), "At least one weight");
    }

    @Test
    void aMarketChargesFiguresHaveLimits() {
        assertThat(market("0.5", "2", "0.000001").unitPrice(Exact.of(10)).value())
                .hasToString("40");
        assertRefused(() -> market("0.51", "2", "0.01"), "at most 50%");
        assertRefused(() -> market("0.5", "2.1", "0.01"), "at most 2");
        assertRefused(() -> market("0.5", "2", "0.0000001"), "at least 0.000001");
    }

    @Test
    void aSeasonIsShownAsItIsWritten() {
        assertThat(new Register.Season(MonthDay.of(11, 1), MonthDay.of(2, 29))).hasToString("11-01..02-29");
    }

    @Test
    void aGapInTheRegistersNamesADayOnlyWhereThereAreSeasons() {
        Register day = register("day", List.of(new Register.Hours(0, 46)), List.of(), null);
        assertRefused(() -> new Registers(List.of(day)), "23:00-24:00 is in none");
        assertThat(TestPlan.of().version().registers().indexOf("night")).isEqualTo(-1);
    }

    private static MarketCharge market(String loss, String tax, String step) {
        return new MarketCharge(
                Text.of("Market"),
                "all",
                Exact.parse(loss),
                Exact.parse(tax),
                new Rounding(Rounding.Mode.FLOOR, Exact.parse(step)),
                null,
                rule("market"));
    }

    private static CapacityOffer offer(String... sizes) {
        return new CapacityOffer(Arrays.stream(sizes).map(TestPlan::size).toList(), null, rule("capacities"));
    }

    private static BasicCharge basicOf(BasicCharge.Step step) {
        return new BasicCharge(Text.of("Basic"), List.of(step), null, null, rule("basic"));
    }

    private static PercentCharge percentOf(PercentCharge.Part... parts) {
        return new PercentCharge(
                Text.of("Percent"), true, Exact.of(1, 10), Set.of(parts), null, null, null, rule("percent"));
    }

    private static void assertRefused(Runnable making, String words) {
        assertThatThrownBy(making::run).isInstanceOf(Refusal.class).hasMessageContaining(words);
    }
}
