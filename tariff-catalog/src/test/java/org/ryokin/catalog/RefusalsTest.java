package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.period;
import static org.ryokin.catalog.Scenario.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;

class RefusalsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echiten-home                | 30A   | 2024-09-10 | 2024-10-10 | CAPACITY_NOT_OFFERED | (version 2024-04-01) does not offer 30A. It offers: 40A, 50A, 60A
            echiten-home                | 6kVA  | 2024-11-10 | 2024-12-10 | CAPACITY_NOT_OFFERED | 7kVA to 50kVA
            echiten-home                | 7.5kVA| 2024-11-10 | 2024-12-10 | CAPACITY_NOT_OFFERED | whole numbers
            hepco-e-time-3-plus         | 15A   | 2024-11-10 | 2024-12-10 | CAPACITY_NOT_OFFERED | 15A
            hepco-enetoku-season-plus-c | breaker:60A:1p3w | 2025-11-10 | 2025-12-10 | CAPACITY_NOT_OFFERED | 12kVA (breaker:60A:1p3w)
            hepco-enetoku-season-plus-b | 40A   | 2025-09-30 | 2025-10-30 | NO_TARIFF_VERSION    | in force on 2025-09-30
            no-such-plan                | 40A   | 2025-11-10 | 2025-12-10 | UNKNOWN_PLAN         | "no-such-plan"
            echiten-home                | 40A   | 2024-12-10 | 2024-11-10 | INVALID_PERIOD       | 2024-11-10 is not after its start 2024-12-10
            echiten-home                | 40A   | 2024-12-10 | 2024-12-10 | INVALID_PERIOD       | not after
            echiten-home                | 40A   | 2024-12-10 | 2026-12-10 | INVALID_PERIOD       | limit of 366
            echiten-home                | 40A   | 2027-04-10 | 2027-05-10 | MISSING_PRICE        | 2027-05 has no levy, crude oil price, LNG price, coal price, subsidy
            """)
    void namesTheCause(String plan, String capacity, String from, String to, ErrorCode code, String words) {
        Refusal refusal = refusal(
                () -> period(from, to).on(plan, capacity).shippedPrices().usingEveryHalfHour(100));
        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal).hasMessageContaining(words);
    }

    @Test
    void theLastHalfHourIsNeededAndCounted() {
        Scenario month = period("2024-11-10", "2024-12-10").on(ECHITEN, "40A");
        assertThat(month.using(index -> index == 1439 ? 2000 : 0).kwh()).isEqualTo(2);
        assertThat(refusal(() -> month.using(index -> index == 1439 ? HalfHours.MISSING : 0)))
                .hasMessageContaining("2024-12-09 23:30");
    }

    @Test
    void bothKindsOfRoadHeaterFitNoClass() {
        Refusal refusal = refusal(() -> period("2024-11-10", "2024-12-10")
                .on(E_TIME, "8kVA", "heat-pump-road-heater:1;other-road-heater:1")
                .resolved());
        assertThat(refusal.code()).isEqualTo(ErrorCode.NO_DISCOUNT_CLASS);
        assertThat(refusal).hasMessageContaining("heat-pump-road-heater, other-road-heater");
    }

    @Test
    void aCapIsNotGuessedWithoutAnInput() {
        assertThat(refusal(() -> period("2024-11-10", "2024-12-10")
                        .on(E_TIME, "8kVA", "air-conditioner")
                        .resolved()))
                .hasMessageContaining("needs the input in kVA");
    }

    @Test
    void oneTotalCannotFillThreeBands() {
        assertThat(refusal(() ->
                        period("2024-11-10", "2024-12-10").on(E_TIME, "8kVA").usingKwh("300")))
                .hasMessageContaining("afternoon, morning-evening, night");
    }

    @Test
    void aDayWithoutTermsOrSupplyIsNotBilled() {
        assertThat(refusal(() -> period("2024-11-10", "2024-12-10")
                                .from("2024-11-11", ECHITEN, "40A", "")
                                .resolved())
                        .code())
                .isEqualTo(ErrorCode.INVALID_TERMS);
        assertThat(refusal(() -> period("2024-11-10", "2024-12-10")
                                .on(ECHITEN, "40A")
                                .supplied(null, "2024-11-10")
                                .resolved())
                        .code())
                .isEqualTo(ErrorCode.INVALID_PERIOD);
    }
}
