package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Warning;

class PricesTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            shipped trade prices            |                                            | -7.23 | 0
            a tie goes away from zero       | average_fuel_price=78500 crude=74300       | -0.99 | -0.01
            an average is rounded too       | average_fuel_price=88450                   |  0.99 | 0
            the island cap                  | average_fuel_price=83500 crude=200000      |  0    | 0.04
            a unit price beats an average   | fuel=1.23 average_fuel_price=9000 island=0.02 |  1.23 | 0.02
            one trade price, others shipped | coal=33209                                 | -5.48 | 0
            """)
    void theMoreDirectFormWins(String name, String given, String fuel, String island) {
        Calculation bill = period("2024-11-10", "2024-12-10")
                .on(ECHITEN, "30A")
                .shippedPrices()
                .prices(given)
                .usingKwh("1");
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly(fuel);
        assertThat(amounts(bill, Line.Kind.ISLAND_ADJUSTMENT)).containsExactly(island);
    }

    @Test
    void estimatedPricesAndOldVersionsAreWarnedOf() {
        Function<String, List<Warning.Code>> upTo =
                to -> period("2025-09-01", to).on(E_TIME, "6kVA").shippedPrices().resolved().basis().warnings().stream()
                        .map(Warning::code)
                        .toList();
        assertThat(upTo.apply("2025-10-01"))
                .containsExactly(Warning.Code.ESTIMATED_PRICE, Warning.Code.SECONDARY_PRICE);
        assertThat(upTo.apply("2025-10-02"))
                .containsExactly(
                        Warning.Code.VERSION_OUT_OF_DATE, Warning.Code.ESTIMATED_PRICE, Warning.Code.SECONDARY_PRICE);
    }

    @Test
    void theSubsidyIsKnownForEveryMonthOfItsRangeAndNoOther() {
        PriceIndex index = Scenario.SHIPPED.priceIndex();
        for (YearMonth month = YearMonth.of(2023, 1);
                month.isBefore(YearMonth.of(2027, 5));
                month = month.plusMonths(1)) {
            boolean inRange = month.isAfter(YearMonth.of(2023, 1)) && month.isBefore(YearMonth.of(2027, 4));
            assertThat(index.find(Series.SUBSIDY, month).isPresent())
                    .as("%s", month)
                    .isEqualTo(inRange);
        }
    }

    @Test
    void theShippedFiguresAreTheReferenceOnes() throws IOException {
        Path reference = Path.of("../../shared/reference");
        assumeTrue(Files.isDirectory(reference), "The reference figures are not beside this checkout");
        for (String[] row : rows(reference.resolve("trade-prices.csv"))) {
            check(Series.CRUDE, row[0], row[1], row[4]);
            check(Series.LNG, row[0], row[2], row[4]);
            check(Series.COAL, row[0], row[3], row[4]);
        }
        for (String[] row : rows(reference.resolve("subsidy.csv"))) {
            check(Series.SUBSIDY, row[0], row[1], row[2]);
        }
        for (String[] row : rows(reference.resolve("levy.csv"))) {
            check(Series.LEVY, row[0], row[2], row[3]);
            check(Series.LEVY, row[1], row[2], row[3]);
        }
        for (String[] row : rows(reference.resolve("subsidy-high-voltage.csv"))) {
            for (String month : List.of(row[0], row[1])) {
                if (row[2].isEmpty()) {
                    assertThat(Scenario.SHIPPED.priceIndex().find(Series.HIGH_VOLTAGE_SUBSIDY, YearMonth.parse(month)))
                            .isEmpty();
                } else {
                    check(Series.HIGH_VOLTAGE_SUBSIDY, month, row[2], row[3]);
                }
            }
        }
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static void check(Series series, String month, String value, String status) {
        Price price = Scenario.SHIPPED
                .priceIndex()
                .find(series, YearMonth.parse(month))
                .orElseThrow();
        assertThat(List.of(price.value(), price.status().code()))
                .as("%s %s", series, month)
                .containsExactly(Exact.parse(value), status);
    }
}
