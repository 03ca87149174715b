package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.SEASON_B;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.rating.Warning;

class ProrationTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a whole month               | 2026-06-05 | 2026-07-05 |            |            | 30 | 30 | 120 | 200
            five days long              | 2026-06-05 | 2026-07-10 |            |            | 35 | 35 | 120 | 200
            six days long               | 2026-06-05 | 2026-07-11 |            |            | 36 | 30 | 144 | 240
            five days short             | 2026-06-05 | 2026-06-30 |            |            | 25 | 25 | 120 | 200
            six days short              | 2026-06-05 | 2026-06-29 |            |            | 24 | 30 |  96 | 160
            34 days from February       | 2026-02-01 | 2026-03-07 |            | 2026-03-01 | 28 | 28 | 120 | 200
            34 days from a leap one     | 2028-02-01 | 2028-03-06 |            | 2028-03-01 | 29 | 34 | 102 | 171
            move in                     | 2026-07-10 | 2026-08-10 | 2026-07-21 |            | 20 | 31 |  77 | 129
            move out                    | 2026-07-10 | 2026-08-10 |            | 2026-07-21 | 11 | 31 |  43 |  71
            move in and out             | 2026-07-10 | 2026-08-10 | 2026-07-15 | 2026-07-16 |  1 | 31 |   4 |   6
            in on the reading date      | 2026-07-10 | 2026-08-10 | 2026-07-10 |            | 31 | 31 | 120 | 200
            out on the reading date     | 2026-07-10 | 2026-08-10 |            | 2026-08-10 | 31 | 31 | 120 | 200
            move in to a long period    | 2026-06-05 | 2026-07-12 | 2026-06-27 |            | 15 | 30 |  60 | 100
            an allowance on a half kWh  | 2026-07-10 | 2026-08-11 |            | 2026-07-12 |  2 | 32 |   8 |  13
            """)
    void everyMonthlyAmountTakesTheSameShare(
            String name,
            String from,
            String to,
            String start,
            String end,
            int days,
            int divisor,
            int firstTier,
            int allowance) {
        Exact share = Exact.of(days, divisor);
        Calculation tiered =
                period(from, to).supplied(start, end).on(ECHITEN, "40A").usingEveryHalfHour(1000);
        assertThat(tiered.basis().share()).isEqualTo(new DayShare(days, divisor));
        assertThat(tiered.sum(Line.Group.BASIC).yen()).isEqualTo(Exact.of(1400).times(share));
        assertThat(amounts(tiered, Line.Kind.ENERGY).get(0))
                .isEqualTo(Exact.parse("29.62").times(Exact.of(firstTier)).toString());

        Calculation flat =
                period(from, to).supplied(start, end).on(SEASON_B, "30A").usingEveryHalfHour(1000);
        boolean winter = from.contains("-02-");
        assertThat(amounts(flat, Line.Kind.FLAT))
                .containsExactly(Exact.of(winter ? 7651 : 6881).times(share).toString());
        assertThat(amounts(flat, Line.Kind.ENERGY))
                .containsExactly(Exact.parse(winter ? "46.88" : "41.38")
                        .times(Exact.of(48L * days - allowance))
                        .toString());
        assertThat(flat.sum(Line.Group.DISCOUNTS).yen())
                .isEqualTo(Exact.of(-330).times(share));
    }

    @Test
    void aVersionAppliesFromItsOwnDay() {
        Calculation before =
                period("2024-03-01", "2024-04-01").on(E_TIME, "6kVA").usingEveryHalfHour(100);
        Calculation from = period("2024-04-01", "2024-05-01").on(E_TIME, "6kVA").usingEveryHalfHour(100);
        Calculation across =
                period("2024-03-31", "2024-04-30").on(E_TIME, "6kVA").usingEveryHalfHour(100);
        assertThat(amounts(before, Line.Kind.BASIC)).containsExactly("2772");
        assertThat(amounts(from, Line.Kind.BASIC)).containsExactly("2943.6");
        assertThat(amounts(across, Line.Kind.BASIC)).containsExactly("92.4", "2845.48");
    }

    @Test
    void anyNumberOfChangesFallInOnePeriod() {
        Calculation bill = period("2024-09-16", "2024-10-16")
                .supplied("2024-09-19", "2024-10-13")
                .on(ECHITEN, "40A")
                .from("2024-09-25", ECHITEN, "60A", "")
                .from("2024-10-04", ECHITEN, "30A", "")
                .from("2024-10-10", E_TIME, "6kVA", "")
                .usingEveryHalfHour(100);
        assertThat(amounts(bill, Line.Kind.BASIC)).containsExactly("280", "420", "210", "210", "294.36");
        assertThat(amounts(bill, Line.Kind.LEVY)).hasSize(1);
    }

    @Test
    void aChangeOfAmperesLeavesAFlatChargeWhole() {
        Calculation bill = period("2025-11-10", "2025-12-10")
                .on(SEASON_B, "30A")
                .from("2025-11-20", SEASON_B, "60A", "")
                .using(index -> index < 480 ? 400 : 0);
        assertThat(amounts(bill, Line.Kind.BASIC)).containsExactly("429", "1716");
        assertThat(amounts(bill, Line.Kind.FLAT)).containsExactly("7651");
        assertThat(amounts(bill, Line.Kind.ENERGY)).containsExactly("0");
    }

    @Test
    void anUnusedAllowanceStaysInItsSeason() {
        Calculation bill =
                period("2025-10-17", "2025-11-16").on(SEASON_B, "30A").using(index -> index < 15 * 48 ? 0 : 250);
        assertThat(amounts(bill, Line.Kind.ENERGY)).containsExactly("3750.4", "0");
    }

    @Test
    void noUseIsJudgedOnTheWholePeriod() {
        Calculation bill = period("2024-11-10", "2024-12-10")
                .on(ECHITEN, "30A")
                .from("2024-11-25", ECHITEN, "60A", "")
                .using(index -> index == 0 ? 500 : 0);
        assertThat(amounts(bill, Line.Kind.BASIC)).containsExactly("525", "1050");
    }

    @Test
    void aChangeOfPlanStartsTheRunningTotalsAnew() {
        java.util.function.IntUnaryOperator halfAKwhInEachHalf = index -> index % (15 * 48) == 0 ? 500 : 0;
        Scenario samePlan =
                period("2025-11-10", "2025-12-10").on(SEASON_B, "30A").from("2025-11-25", SEASON_B, "40A", "");
        Scenario otherPlan = period("2025-11-10", "2025-12-10")
                .on(SEASON_B, "30A")
                .from("2025-11-25", Scenario.SEASON_C, "7kVA", "");
        assertThat(samePlan.using(halfAKwhInEachHalf).kwh()).isEqualTo(1);
        assertThat(otherPlan.using(halfAKwhInEachHalf).kwh()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"2024-11-25, 768, 700", "2024-12-10, 1488, 1400", "2024-12-11, 1440, 1400"})
    void theEndDayAddsUsageButNoDay(String end, long kwh, String basic) {
        Calculation bill = period("2024-11-10", "2024-12-10")
                .on(ECHITEN, "40A")
                .endingWithUsageOn(end)
                .usingEveryHalfHour(1000);
        assertThat(bill.kwh()).isEqualTo(kwh);
        assertThat(amounts(bill, Line.Kind.BASIC)).containsExactly(basic);
    }

    @Test
    void anEndDayInTheNextSeasonPaysThatSeasonsRate() {
        Calculation bill = period("2025-10-10", "2025-11-10")
                .on(SEASON_B, "30A")
                .endingWithUsageOn("2025-11-01")
                .using(index -> index >= 22 * 48 ? 250 : 0);
        assertThat(amounts(bill, Line.Kind.ENERGY)).containsExactly("562.56", "0");
    }

    @Test
    void aStatedTotalIsSpreadByDaysWithAWarning() {
        Calculation split =
                period("2025-10-17", "2025-11-16").on(SEASON_B, "30A").usingKwh("301");
        assertThat(split.usage())
                .extracting(Metered::register, Metered::kwh)
                .containsExactly(tuple("other", 151L), tuple("winter", 150L));
        assertThat(split.basis().warnings())
                .extracting(Warning::code)
                .containsExactly(Warning.Code.USAGE_SPREAD_BY_DAYS);
        assertThat(period("2025-11-10", "2025-12-10")
                        .on(SEASON_B, "30A")
                        .usingKwh("301")
                        .basis()
                        .warnings())
                .isEmpty();
    }
}
