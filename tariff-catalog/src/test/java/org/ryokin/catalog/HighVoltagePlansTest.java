package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.SHIPPED;
import static org.ryokin.catalog.Scenario.amounts;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;

/** The shipped high-voltage plans, on the shipped prices. Expected values are model-labelled. */
class HighVoltagePlansTest {
    private static final String HOKKAIDO = "hepco-gyomu";
    private static final String KYUSHU = "kyuden-island-sangyo-kiji-a";

    @ParameterizedTest
    @CsvSource({"2026-03, -2300, 3980", "2026-04, -800, 3980", "2026-05, 0, 4180", "2026-08, -1800, 4180"})
    void theSubsidyIsHighVoltagesOwnAndTheLevyChangesWithUseFromMay(YearMonth used, String subsidy, long levy) {
        Calculation bill = month(used, agreed(KYUSHU)).rate(new Usage.ByRegister(bands(used)));

        assertThat(amounts(bill, Line.Kind.SUBSIDY)).containsExactly(subsidy);
        assertThat(bill.levy()).isEqualTo(levy);
    }

    @Test
    void anUnknownSubsidyIsAMissingPrice() {
        assertThat(Scenario.refusal(() -> month(YearMonth.of(2027, 1), agreed(HOKKAIDO)))
                        .problems()
                        .get(0)
                        .attributes())
                .containsEntry("series", "high-voltage-subsidy");
    }

    @Test
    void inKyushuSaturdayIsAWorkingDayAndGoldenWeekIsNight() {
        ResolvedPeriod may = month(YearMonth.of(2026, 5), agreed(KYUSHU));
        int[] wh = new int[31 * HalfHours.PER_DAY];
        Arrays.fill(wh, 1000);

        // 1 to 6 May and four more Sundays are night all day, which leaves 21 days of 28 half hours.
        assertThat(may.rate(HalfHours.of(may.meteredDays(), wh)).usage())
                .extracting(used -> used.register() + " " + used.kwh())
                .containsExactly("day-other 588", "night 900");
    }

    @Test
    void theWorkingNamesEachRateAndSaysWhichWereNegotiated() {
        Calculation bill = month(YearMonth.of(2026, 5), agreed(HOKKAIDO).withRates(Map.of("basic", Money.of(2500))))
                .rate(new Usage.Total(Exact.of(1000)));

        assertThat(WorkingSteps.of(bill.lines().get(0).working(), Language.EN))
                .containsExactly(
                        "800 kW × (2,500 yen/kW [basic, negotiated] × (185 - power factor 98) ÷ 100) = 1,740,000 yen");
        assertThat(WorkingSteps.of(bill.lines().get(1).working(), Language.JA).get(0))
                .contains("23.40円/kWh［energy］");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hepco-gyomu                 | basic, energy, standby-line, standby-source
            kyuden-island-sangyo-kiji-a | basic, peak, day-summer, day-other, night, standby-line, standby-source
            tepco-juryo-b               | basic, energy-tier-1, energy-tier-2, energy-tier-3, minimum-monthly
            hepco-e-time-3-plus         | basic-to-6kva, basic-to-8kva, basic-fixed, basic, afternoon, morning-evening, night
            """)
    void theSheetListsTheRateIds(String plan, String ids) {
        LocalDate day = LocalDate.of(2026, 5, 1);

        assertThat(Sheet.withRateIds(SHIPPED.catalog().plan(plan, day), day, SHIPPED.catalog())
                        .get(0)
                        .rows())
                .extracting(row -> row.value().en())
                .contains(ids);
    }

    @Test
    void aPlanThatDoesNotFitItsVoltageHasEveryFaultNamed(@TempDir Path folder) {
        List<String> faults = new OwnFiles(folder)
                .replacing(
                        "plans/hepco-gyomu/2026-04-01.yaml",
                        "voltage: high\n",
                        "voltage: extra-high\n",
                        "per: 1kW",
                        "per: 10kW",
                        "id: energy",
                        "id: basic")
                .faults();

        assertThat(String.join("\n", faults))
                .contains("has no government subsidy", "is one step", "\"basic\" is on different rates");
    }

    private static Map<String, Exact> bands(YearMonth used) {
        return used.getMonthValue() == 8
                ? Map.of("peak", Exact.ZERO, "day-summer", Exact.ZERO, "night", Exact.of(1000))
                : Map.of("day-other", Exact.ZERO, "night", Exact.of(1000));
    }

    private static Terms agreed(String plan) {
        return Terms.of(plan, Capacity.parse("800kW"));
    }

    /** A month of use, read on the 1st. */
    private static ResolvedPeriod month(YearMonth used, Terms terms) {
        ReadingPeriod period =
                new ReadingPeriod(new Days(used.atDay(1), used.plusMonths(1).atDay(1)), used);
        return ResolvedPeriod.of(
                BillingCase.of(period, terms).withPowerFactor(98),
                SHIPPED.catalog(),
                SHIPPED.priceIndex(),
                new GivenPrices(Map.of(GivenPrices.Name.FUEL, Exact.ZERO)));
    }
}
