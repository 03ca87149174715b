package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.SEASON_B;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;

/** What a retailer can change with files alone. */
class OwnCatalogTest {
    private static final String PRICES = "format: 1\nkind: prices\ndocuments: {notice: {title: Notice}}\nprices:\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tolerance-days: 5 | tolerance-days: 4                     | 2024-12-15 |            | 1 | 4900/3
            tolerance-days: 5 | 'tolerance-days: 5\n  fixed-days: 30' | 2024-12-12 |            | 1 | 1400
            tolerance-days: 5 | 'tolerance-days: 5\n  fixed-days: 30' | 2024-12-12 | 2024-11-25 | 1 | 700
            rounding: none    | 'rounding: {mode: floor, to: 0.01}'   | 2024-12-10 | 2024-11-20 | 1 | 466.66
            test: billed-kwh  | test: billed-kwh                      | 2024-12-10 |            | 0 | 700
            test: billed-kwh  | test: metered-wh                      | 2024-12-10 |            | 0 | 1400
            """)
    void generalTermsAreSettings(String from, String to, String reading, String end, int kwh, String basic) {
        LoadedCatalog catalog =
                new OwnFiles(folder).replacing(OwnFiles.GENERAL, from, to).load();
        Calculation bill = period("2024-11-10", reading)
                .supplied(null, end)
                .in(catalog)
                .on(ECHITEN, "40A")
                .using(index -> index == 0 ? kwh * 1000 + 1 : 0);
        assertThat(amounts(bill, Line.Kind.BASIC)).containsExactly(basic);
    }

    @Test
    void anEarlierVersionMakesItsDaysBillable() {
        LoadedCatalog catalog = new OwnFiles(folder)
                .write(
                        "old.yaml",
                        OwnFiles.edited(
                                OwnFiles.SEASONAL,
                                "effective: 2025-10-01",
                                "effective: 2024-04-01",
                                "yen: 6881.00",
                                "yen: 6000"))
                .load();
        Calculation bill = period("2025-09-16", "2025-10-16")
                .in(catalog)
                .on(SEASON_B, "30A")
                .usingEveryHalfHour(100);
        assertThat(amounts(bill, Line.Kind.FLAT)).containsExactly("3000", "3440.5");
    }

    @Test
    void aRevisedFormulaSplitsOnlyItsOwnLine() {
        String formula = OwnFiles.edited(
                "fuel-formulas/tohoku/2023-06-01.yaml",
                "effective: 2023-06-01",
                "effective: 2024-11-25",
                "yen: 83500",
                "yen: 50000");
        Calculation bill = period("2024-11-10", "2024-12-10")
                .in(new OwnFiles(folder).write("f.yaml", formula).load())
                .on(ECHITEN, "40A")
                .shippedPrices()
                .prices("average_fuel_price=50000")
                .usingKwh("100");
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly("-330", "0");
        assertThat(amounts(bill, Line.Kind.ENERGY)).containsExactly("2962");
    }

    @Test
    void aPublishedUnitPriceOutranksTheComputedOneButNotTheRequest() {
        LoadedCatalog catalog = new OwnFiles(folder)
                .write(
                        "p.yaml",
                        PRICES
                                + "- {month: 2024-12, formula: tohoku, unit-price: -7.00, levy: 4, status: published, document: notice}\n")
                .load();
        Scenario month = period("2024-11-10", "2024-12-10")
                .in(catalog)
                .on(ECHITEN, "40A")
                .shippedPrices();
        assertThat(amounts(month.usingKwh("1"), Line.Kind.FUEL_ADJUSTMENT)).containsExactly("-7");
        assertThat(month.usingKwh("1").levy()).isEqualTo(4);
        assertThat(amounts(month.prices("crude=82043").usingKwh("1"), Line.Kind.FUEL_ADJUSTMENT))
                .containsExactly("-7.23");
    }

    @Test
    void twoOwnFiguresForOneMonthAreRefused() {
        String row = "- {month: 2027-05, levy: 4, status: published, document: notice}\n";
        assertThat(new OwnFiles(folder)
                        .write("a.yaml", PRICES + row)
                        .write("b.yaml", PRICES + row)
                        .faults())
                .singleElement()
                .asString()
                .contains("levy for 2027-05 is also given in");
    }
}
