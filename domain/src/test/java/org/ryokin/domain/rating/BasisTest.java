package org.ryokin.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.domain.rating.TestBill.caveats;
import static org.ryokin.domain.rating.TestBill.terms;
import static org.ryokin.domain.tariff.TestPlan.basic;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.TestPlan;

/** A bill names every version and every assumed rule that it used, and no other. */
class BasisTest {
    private static final List<String> ALWAYS = List.of(
            "usage",
            "register all",
            "plan",
            "general terms",
            "basic",
            "capacities",
            "energy",
            "levy",
            "levy rounding",
            "bill month",
            "total",
            "tax");

    @Test
    void anOrdinaryMonthUsesNoRuleOfProration() {
        assertThat(caveats(plain().kwh(100))).containsExactlyElementsOf(ALWAYS);
    }

    @Test
    void eachIrregularityAddsItsOwnRules() {
        assertThat(added(plain().kwh(0))).containsExactly("half basic", "no use");
        assertThat(added(plain().period("2025-06-10", "2025-07-12").kwh(100))).containsExactly("divisor");
        assertThat(added(plain().startingOn("2025-06-20").kwh(100))).containsExactly("divisor", "proration");
        assertThat(added(plain().endingWithUsageOn("2025-07-10").kwh(100))).containsExactly("end day");
        assertThat(added(plain().relief("0.8").kwh(100))).containsExactly("levy relief");
        assertThat(added(plain().under(terms("breaker:60A:1p3w")).kwh(100))).containsExactly("breaker");
        assertThat(added(plain().period("2026-04-10", "2026-05-10").kwh(100))).containsExactly("current through");
        assertThat(added(plain().from("2025-06-20", terms("40A")).kwh(100)))
                .containsExactly("capacity change", "divisor", "proration", "split usage");
    }

    @Test
    void theRevisionRuleIsUsedOnlyWhereARevisionSplitsThePeriod() {
        assertThat(added(plain().and(plan().effective("2025-06-20").version()).kwh(100)))
                .containsExactly("divisor", "proration", "revision", "split usage");
        assertThat(added(plain().and(plan().effective("2025-06-10").version()).kwh(100)))
                .isEmpty();
    }

    @Test
    void aBillMonthFromAScheduleIsNotAnAssumption() {
        assertThat(caveats(plain().billMonth("2025-06").kwh(100)))
                .doesNotContain("bill month")
                .contains("total");
    }

    @Test
    void aStatedUnitPriceUsesNoFigureOfTheFormula() {
        assertThat(added(TestBill.on(plan().adjusted()).kwh(100)))
                .containsExactly(
                        "fuel", "adjustments", "base price", "base unit", "fuel roundings", "weights", "subsidy");
        assertThat(added(TestBill.on(plan().adjusted())
                        .price(GivenPrices.Name.FUEL, 1)
                        .kwh(100)))
                .containsExactly("fuel", "adjustments", "subsidy");
    }

    @Test
    void theVersionsAndPartsAreThoseInForce() {
        Basis basis = TestBill.on(plan().adjusted())
                .and(plan().effective("2025-07-01").version())
                .from("2025-06-20", terms("40A"))
                .resolved()
                .basis();
        assertThat(basis.versions())
                .map(Edition::toString)
                .containsExactly("plan@2025-01-01", "general@2020-01-01", "fuel@2020-01-01", "plan@2025-07-01");
        assertThat(basis.parts())
                .map(part -> part.days().count() + " days of " + part.version() + " at "
                        + part.terms().capacity())
                .containsExactly(
                        "10 days of plan@2025-01-01 at 30A",
                        "11 days of plan@2025-01-01 at 40A",
                        "9 days of plan@2025-07-01 at 40A");
    }

    private static TestPlan plan() {
        return TestPlan.of(basic(300, "10A", null));
    }

    private static TestBill plain() {
        return TestBill.on(plan());
    }

    private static List<String> added(Calculation bill) {
        return caveats(bill).stream().filter(caveat -> !ALWAYS.contains(caveat)).toList();
    }
}
