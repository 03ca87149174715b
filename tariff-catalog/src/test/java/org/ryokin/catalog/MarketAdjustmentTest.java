package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;

/** The sample plan's two market adjustments, on the bill of April 2024. Expected values are model-labelled. */
class MarketAdjustmentTest {
    private static final String WINDOW = "{from: {months-before: 2, day: 21}, through: {months-before: 1, day: 20}}";

    @Test
    void theMeanIsOverTheWindowsOwnDaysWhichTheBillCites() throws IOException {
        ResolvedPeriod period = april(sample(), day -> Collections.nCopies(48, day.getDayOfMonth() * 100));
        Calculation bill = rate(period);

        // 21 February to 20 March have a mean of 15, and January and February one of 931 ÷ 60 = 15.52.
        assertThat(Scenario.amounts(bill, Line.Kind.MARKET_ADJUSTMENT)).containsExactly("160", "50", "183");
        assertThat(period.spotPrices())
                .extracting(use -> use.days().from() + " " + use.days().last())
                .containsExactly("2024-02-21 2024-03-20", "2024-01-01 2024-02-29");
        Line line = bill.lines().get(3);
        assertThat(line.label().en()).isEqualTo("Market adjustment, Day (mean of 2024-02-21 to 2024-03-20)");
        assertThat(WorkingSteps.of(line.working(), Language.EN).toString()).contains("mean area price", "÷ 464");
    }

    @Test
    void theWindowCanBeTheDaysBilled() throws IOException {
        ResolvedPeriod period = april(
                sample().replace(WINDOW, "billed-days"),
                day -> Collections.nCopies(48, day.getMonthValue() == 4 ? 2_000 : 1_000));

        assertThat(Scenario.amounts(rate(period), Line.Kind.MARKET_ADJUSTMENT)).containsExactly("560", "175", "0");
    }

    @Test
    void aMissingHalfHourIsNamedUnlessTheMeanLeavesItOut() throws IOException {
        String plan = sample();
        Refusal refusal = Scenario.refusal(() -> april(plan, lacking(31)));

        assertThat(refusal.code()).isEqualTo(ErrorCode.MISSING_PRICE);
        assertThat(refusal.text().en()).contains("2024-03-20 15:30");
        assertThat(rate(april(plan, lacking(32))).total()).isEqualTo(1_200 + 200 * 30 + 100 * 22);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {from: 8, to: 13} | {from: 13, to: 8} | charges[3].dead-band | must not be above
            months-before: 2, day: 21 | months-before: 1, day: 21 | charges[3].window | from is after through
            months-before: 2, day: 21 | months-before: 2, day: 30 | charges[3].window.from.day | from 1 to 28
            {coefficient: 0.4} | {bill-months: [1], coefficient: 0.4} | charges[3] | register day in bill month 2
            {registers: [night], | { | charges[3] | coefficients[1] is never used
            registers: [night] | registers: [evening] | charges[3].coefficients[0].registers[0] | no register "evening"
            coefficient: 0.11 | coefficient: 11 | charges[4].coefficient | Write 50% as 0.5
            base: 10 | base: | charges[4] | either base or dead-band
            """)
    void aFaultIsPlacedAtItsKey(String from, String to, String key, String message) throws IOException {
        String plan = sample().replace(from, to);

        assertThat(Scenario.refusal(() -> YamlCatalog.shipped().parse(plan)).problems())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.attributes()).containsEntry("field", key).containsKey("line");
                    assertThat(fault.message().en()).contains(message);
                });
    }

    private static Function<LocalDate, List<Integer>> lacking(int halfHour) {
        return day -> {
            List<Integer> sen = new ArrayList<>(Collections.nCopies(48, 1_000));
            if (day.equals(LocalDate.of(2024, 3, 20))) {
                sen.set(halfHour, SpotPrices.MISSING);
            }
            return sen;
        };
    }

    private static String sample() throws IOException {
        return Files.readString(Path.of("../examples/catalog/mihon-adjusted.yaml"));
    }

    private static ResolvedPeriod april(String plan, Function<LocalDate, List<Integer>> spot) {
        return ResolvedPeriod.of(
                BillingCase.of(
                        ReadingPeriod.of(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 30)),
                        Terms.of("mihon-adjusted", Capacity.parse("40A"))),
                Scenario.SHIPPED.catalog().with(List.of(YamlCatalog.shipped().parse(plan))),
                PriceIndex.of(List.of()).withSpot((area, day) -> spot.apply(day)),
                new GivenPrices(Map.of(GivenPrices.Name.LEVY, Exact.ZERO)));
    }

    private static Calculation rate(ResolvedPeriod period) {
        return period.rate(new Usage.ByRegister(Map.of("day", Exact.of(200), "night", Exact.of(100))));
    }
}
