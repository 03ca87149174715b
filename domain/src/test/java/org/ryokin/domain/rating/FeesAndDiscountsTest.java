package org.ryokin.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.rating.TestBill.caveats;
import static org.ryokin.domain.rating.TestBill.lines;
import static org.ryokin.domain.rating.TestBill.terms;
import static org.ryokin.domain.tariff.TestPlan.FLOOR;
import static org.ryokin.domain.tariff.TestPlan.basic;
import static org.ryokin.domain.tariff.TestPlan.rule;
import static org.ryokin.domain.tariff.TestPlan.size;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.TestPlan;

/** The lines that follow the adjustments, on energy at 10 yen a kWh. The figures are model-labelled. */
class FeesAndDiscountsTest {
    private static final FixedFee FEE = new FixedFee(Text.of("Fee"), Money.of(300), "extra", rule("fee"));
    private static final MinimumMonthly LEAST = new MinimumMonthly(Text.of("Least"), Money.of(1_200), rule("least"));

    @Test
    void linesComeInOneOrderWhateverTheFilesIs() {
        TestPlan plan = TestPlan.of(
                        fixedDiscount(50),
                        TestPlan.heatingDiscount(),
                        percent(false, null, null, null),
                        FEE,
                        addOn(AddOn.Per.KWH),
                        basic(300, "10A", null))
                .adjusted();
        assertThat(lines(TestBill.on(plan)
                        .under(new Terms(
                                "plan", size("30A"), Equipment.parseAll("heat-pump-heater:3"), Set.of("extra")))
                        .kwh(100)))
                .containsExactly(
                        "basic 900",
                        "energy 1000",
                        "fuel-adjustment 0",
                        "subsidy 0",
                        "add-on 200",
                        "fee 300",
                        "fee 30",
                        "discount -100",
                        "discount -50");
    }

    @Test
    void aMinimumMonthlyChargeMakesUpOnlyAShortfall() {
        TestBill bill = TestBill.on(basic(300, "10A", null), LEAST);
        assertThat(lines(bill.kwh(29))).containsExactly("basic 900", "energy 290", "minimum-shortfall 10");
        assertThat(lines(bill.kwh(30))).containsExactly("basic 900", "energy 300");
        assertThat(bill.kwh(0).total()).as("never halved").isEqualTo(1_200);
        assertThat(caveats(bill.kwh(0))).contains("least");
    }

    @Test
    void eachVersionHasItsOwnShareOfTheMinimumMonthlyCharge() {
        Calculation bill = TestBill.on(LEAST)
                .and(TestPlan.of(LEAST).effective("2025-06-20").version())
                .kwh(30);
        assertThat(lines(bill))
                .containsExactly("energy 100", "minimum-shortfall 300", "energy 200", "minimum-shortfall 600");
    }

    @Test
    void anAddOnPerKwCountsTenAmperesOrOneKvaAsAKilowatt() {
        // Half the month at 3 kW and half at 6, at 2 yen.
        Calculation bill = TestBill.on(addOn(AddOn.Per.KW))
                .from("2025-06-25", terms("6kVA"))
                .kwh(0);
        assertThat(lines(bill)).endsWith("add-on 3", "add-on 6");
        assertThat(caveats(bill)).contains("add-on");
    }

    @Test
    void aFeeIsChargedForTheDaysOfItsOption() {
        Calculation bill =
                TestBill.on(FEE).from("2025-06-30", terms("30A", "extra")).kwh(30);
        assertThat(lines(bill)).containsExactly("energy 300", "fee 100");
        assertThat(caveats(bill)).contains("fee");
        assertThatThrownBy(() -> TestBill.on(FEE).under(terms("30A", "other")).resolved())
                .hasMessageContaining("does not offer the option \"other\"");
    }

    @Test
    void aPercentageIsRoundedAndCappedOnlyWhereThePlanSays() {
        assertThat(lines(TestBill.on(percent(true, null, null, null)).kwh(105))).endsWith("discount -31.5");
        assertThat(lines(TestBill.on(percent(true, null, FLOOR, null)).kwh(105)))
                .endsWith("discount -31");
        assertThat(lines(TestBill.on(percent(true, Money.of(30), null, null))
                        .startingOn("2025-06-30")
                        .kwh(105)))
                .endsWith("discount -10");
    }

    @Test
    void anOptionalPercentageIsOfItsOwnDaysAlone() {
        Calculation bill = TestBill.on(percent(true, null, null, "extra"))
                .from("2025-06-30", terms("30A", "extra"))
                .kwh(300);
        assertThat(lines(bill)).containsExactly("energy 2000", "energy 1000", "discount -30");
        assertThat(caveats(bill)).contains("percent");
    }

    @Test
    void aDiscountIsLimitedToTheChargesOfItsOwnVersion() {
        Calculation bill = TestBill.on()
                .and(TestPlan.of(fixedDiscount(900)).effective("2025-06-30").version())
                .kwh(30);
        assertThat(lines(bill)).containsExactly("energy 200", "energy 100", "discount -100");
    }

    @Test
    void aDiscountCitesItsProrationOnlyInAPartMonth() {
        assertThat(caveats(TestBill.on(fixedDiscount(50)).kwh(30)))
                .contains("discount", "limit")
                .doesNotContain("discount proration");
        assertThat(caveats(
                        TestBill.on(fixedDiscount(50)).startingOn("2025-06-30").kwh(30)))
                .contains("discount proration");
        assertThat(caveats(heating("heat-pump-heater:3").kwh(30)))
                .contains("heating", "season", "class", "input")
                .doesNotContain("cap proration");
        assertThat(caveats(
                        heating("heat-pump-heater:3").startingOn("2025-06-30").kwh(30)))
                .contains("cap proration");
    }

    @Test
    void equipmentThatEarnsNothingIsNamedInAWarning() {
        assertThat(heating("heat-pump-heater:3;other-heater:1").kwh(30).basis().warnings())
                .isEmpty();
        assertThat(heating("heat-pump-heater:3;storage-heater:4")
                        .kwh(30)
                        .basis()
                        .warnings())
                .map(warning -> warning.message().en())
                .containsExactly("Heating does not count: storage heater 4 kVA.");
    }

    @Test
    void theRuleThatLeavesOutALoneOtherHeaterIsCitedOnlyWhenItDoes() {
        Calculation alone = heating("other-heater:1").kwh(30);
        assertThat(lines(alone)).containsExactly("energy 300");
        assertThat(caveats(alone)).contains("other heater", "only with");
        assertThat(caveats(heating("heat-pump-heater:3;other-heater:1").kwh(30)))
                .contains("heat pump", "other heater")
                .doesNotContain("only with");
    }

    private static TestBill heating(String equipment) {
        return TestBill.on(TestPlan.heatingDiscount())
                .under(new Terms("plan", size("30A"), Equipment.parseAll(equipment), Set.of()));
    }

    private static AddOn addOn(AddOn.Per per) {
        return new AddOn(Text.of("Add-on"), "extra", per, rule("add-on"));
    }

    /** 3% of the energy charge. */
    private static PercentCharge percent(boolean discount, Money cap, Rounding rounding, String option) {
        return new PercentCharge(
                Text.of("Percent"),
                discount,
                Exact.of(3, 100),
                Set.of(PercentCharge.Part.ENERGY),
                cap,
                rounding,
                option,
                rule("percent"));
    }

    private static FixedDiscount fixedDiscount(int yen) {
        return new FixedDiscount(
                Text.of("Discount"),
                Money.of(yen),
                rule("discount proration"),
                null,
                rule("limit"),
                null,
                rule("discount"));
    }
}
