package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.SEASON_B;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.RatingRules;

class DiscountsTest {
    /** So much that 10% of the energy charge is above every cap. */
    private static final int HEAVY = 5000;

    @ParameterizedTest
    @CsvSource({
        "heat-pump-heater:20, 6875, 6875",
        "heat-pump-heater:10;other-heater:10, 4125, 4125",
        "heat-pump-road-heater:20, 4400, 4400",
        "other-road-heater:20, 2200, 2200",
        "heat-pump-heater:10;heat-pump-road-heater:10, 12100, 6050",
        "heat-pump-heater:10;other-road-heater:10, 9350, 9350",
        "heat-pump-heater:5;other-heater:5;heat-pump-road-heater:5, 8250, 8250",
        "heat-pump-heater:5;other-heater:5;other-road-heater:5, 7150, 7150",
        "air-conditioner:1.2;heat-pump-heater:1.3;storage-heater:4;roof-heater:1;heat-pump-water-heater:1, 4125, 4125",
        "other-heater:3;other-road-heater:2, 880, 880",
        "heat-pump-heater:2;other-heater:3:100V, 2750, 2750",
        "heat-pump-heater:0.4, 0, 0"
    })
    void theEquipmentPicksTheCap(String equipment, long in2023, long in2024) {
        assertThat(period("2023-12-10", "2024-01-10")
                        .on(E_TIME, "8kVA", equipment)
                        .usingEveryHalfHour(HEAVY)
                        .sum(Line.Group.DISCOUNTS))
                .isEqualTo(Money.of(-in2023));
        assertThat(period("2024-12-10", "2025-01-10")
                        .on(E_TIME, "8kVA", equipment)
                        .usingEveryHalfHour(HEAVY)
                        .sum(Line.Group.DISCOUNTS))
                .isEqualTo(Money.of(-in2024));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-10-30, 2024-11-30, 0",
        "2024-11-01, 2024-12-01, 1",
        "2025-02-28, 2025-03-31, 1",
        "2025-03-01, 2025-04-01, 0"
    })
    void theHeatingSeasonGoesByBillMonth(String from, String to, int lines) {
        assertThat(amounts(
                        period(from, to)
                                .on(E_TIME, "8kVA", "heat-pump-heater:1")
                                .usingEveryHalfHour(HEAVY),
                        Line.Kind.DISCOUNT))
                .hasSize(lines);
    }

    @Test
    void theDoubtAboutTheLeafletShowsOnBillsThatItTouches() {
        Calculation bill = period("2023-12-10", "2024-01-10")
                .on(E_TIME, "8kVA", "heat-pump-heater:4;heat-pump-road-heater:4")
                .usingEveryHalfHour(HEAVY);
        assertThat(bill.basis().caveats()).anyMatch(source -> source.note().en().contains("merged cell"));
    }

    @Test
    void eachSideOfAChangeHasItsOwnCap() {
        java.util.function.IntUnaryOperator secondHalfOnly = index -> index < 15 * 48 ? 0 : HEAVY;
        Function<String, Scenario> changing = to -> period("2024-11-10", "2024-12-10")
                .on(E_TIME, "8kVA", "heat-pump-heater:2")
                .from("2024-11-25", E_TIME, "8kVA", to);
        assertThat(amounts(changing.apply("heat-pump-heater:4").using(secondHalfOnly), Line.Kind.DISCOUNT))
                .containsExactly("0", "-2750");
        assertThat(amounts(
                        changing.apply("heat-pump-heater:2;heat-pump-water-heater:1")
                                .using(secondHalfOnly),
                        Line.Kind.DISCOUNT))
                .as("a kind that never counts splits nothing")
                .containsExactly("-2750");
    }

    @ParameterizedTest
    @CsvSource({
        "5kVA, heat-pump-heater:6, 5kVA, heat-pump-heater:7",
        "40A,  heat-pump-heater:6, 60A,  heat-pump-heater:6",
        "5kVA, heat-pump-heater:5.2, 6kVA, heat-pump-heater:3;air-conditioner:2"
    })
    void aChangeThatChangesNoChargeSplitsNoDiscount(
            String capacity, String equipment, String later, String laterEquipment) {
        Scenario changing = period("2024-12-10", "2025-01-10")
                .on(E_TIME, capacity, equipment)
                .from("2024-12-25", E_TIME, later, laterEquipment)
                .prices("levy=3.49");
        java.util.function.IntUnaryOperator wh = index -> index < 15 * 48 ? 2000 : 100;

        assertThat(changing.using(wh).total()).isEqualTo(59_803);
        assertThat(changing.under(RatingRules.FIRST).using(wh).total())
                .as("as release 0.1.0 billed it")
                .isEqualTo(61_915);
    }

    @Test
    void aChangeInTheBasicChargeSplitsTheDiscount() {
        Calculation bill = period("2024-11-10", "2024-12-10")
                .on(E_TIME, "6kVA", "heat-pump-heater:2")
                .from("2024-11-25", E_TIME, "7kVA", "heat-pump-heater:2")
                .using(index -> index < 15 * 48 ? 0 : HEAVY);

        assertThat(amounts(bill, Line.Kind.DISCOUNT)).containsExactly("0", "-1375");
    }

    @Test
    void theAirConditionerDiscountNeverTakesABillBelowZero() {
        // 1287 + 6881 − 144 × 58 + 432 of levy leaves 248 yen to take off.
        Calculation bill = period("2026-04-10", "2026-05-10")
                .on(SEASON_B, "30A")
                .prices("fuel=-58 levy=3")
                .usingEveryHalfHour(100);
        assertThat(amounts(bill, Line.Kind.DISCOUNT)).containsExactly("-248");
        assertThat(bill.total()).isZero();
    }

    @Test
    void levyReliefIsFlooredOnItsOwn() {
        Calculation bill = period("2026-04-10", "2026-05-10")
                .on(SEASON_B, "30A")
                .prices("levy=3.98")
                .relief("0.8")
                .usingEveryHalfHour(100);
        assertThat(amounts(bill, Line.Kind.LEVY_RELIEF)).containsExactly("-458");
        assertThat(bill.levy()).isEqualTo(573 - 458);
        assertThat(bill.total()).isEqualTo(1287 + 6881 - 330 + 115);
    }

    @Test
    void anOtherHeaterBesideOnlyARoadHeaterIsLeftOutAndTheBillSaysWhy() {
        Calculation bill = Scenario.period("2024-11-10", "2024-12-10")
                .on(Scenario.E_TIME, "8kVA", "heat-pump-road-heater:3;other-heater:2")
                .usingEveryHalfHour(1_000);
        assertThat(Scenario.amounts(bill, Line.Kind.DISCOUNT)).containsExactly("-" + 3 * 880);
        assertThat(bill.basis().caveats())
                .anyMatch(
                        source -> source.note() != null && source.note().en().startsWith("Without a heat-pump heater"));
    }
}
