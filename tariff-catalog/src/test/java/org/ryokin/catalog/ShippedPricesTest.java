package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.tariff.Edition;

/** What the shipped figures are enough for, and what they never override. Expected values are model-labelled. */
class ShippedPricesTest {
    private static final String TOKYO = "tepco-juryo-b";

    @TempDir
    Path folder;

    @Test
    void kansaiIsCertainAtItsCapThoughTheTradePricesAreEstimates() {
        Scenario january =
                period("2025-12-10", "2026-01-10").on("kepco-juryo-a", null).shippedPrices();
        Calculation bill = january.usingKwh("115");

        // (40,700 - 27,100) / 1,000 is 13.6. That times 2.475 is 33.66, and times 0.165 is 2.24.
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly("33.66", "224");
        assertThat(bill.basis().restsOnEstimates()).isFalse();
        assertThat(bill.basis().warnings()).extracting(Warning::code).contains(Warning.Code.PRICE_AT_CAP);
        // A demo's bill of release 0.1.0 is still worked out as it was.
        BillingCase billed = BillingCase.of(bill.basis().period(), Terms.of("kepco-juryo-a", null));
        assertThat(RatingRules.FIRST
                        .resolve(billed, Scenario.SHIPPED.catalog(), Scenario.SHIPPED.priceIndex())
                        .basis()
                        .restsOnEstimates())
                .isTrue();
    }

    /** With crude at 70,000 and coal at 17,000, 97% of the average first rounds above 40,700 at about 82,530 for LNG. */
    @ParameterizedTest
    @CsvSource({"82600, false", "82400, true", "80000, true", "60000, true"})
    void anEstimateWithinTheMarginOfTheCapIsStillAnEstimate(int lng, boolean estimated) {
        LoadedCatalog own = own("{month: 2026-10, crude: 70000, lng: " + lng + ", coal: 17000, status: estimated");
        assertThat(period("2026-09-10", "2026-10-10")
                        .on("kepco-juryo-a", null)
                        .in(own)
                        .shippedPrices()
                        .resolved()
                        .basis()
                        .restsOnEstimates())
                .isEqualTo(estimated);
    }

    @Test
    void aCapOnOneAdjustmentDoesNotVouchForAnother() {
        LoadedCatalog own = own("{month: 2026-10, crude: 70000, lng: 200000, coal: 100000, status: estimated");
        Calculation bill = period("2026-09-10", "2026-10-10")
                .on("tohoku-juryo-b", "30A")
                .in(own)
                .shippedPrices()
                .usingKwh("1");
        assertThat(bill.basis().warnings())
                .extracting(Warning::code)
                .contains(Warning.Code.PRICE_AT_CAP, Warning.Code.ESTIMATED_PRICE);
    }

    /** In 2025-09 the shipped net price is -9.90, and the subsidy 2.40. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levy: 3.98, status: published                                | -7.5
            crude: 70000, status: published                              | -7.5
            formula: tokyo-capped, unit-price: -1, status: estimated     | -7.5
            formula: tokyo-capped, unit-price: -1, status: published     | -1
            crude: 70000, lng: 90000, coal: 20000, status: published     | -6.99
            """)
    void aShippedNetPriceOnlyFillsAGap(String row, String fuel) {
        Calculation bill = period("2025-08-10", "2025-09-10")
                .on(TOKYO, "30A")
                .in(own("{month: 2025-09, " + row))
                .shippedPrices()
                .usingKwh("1");
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly(fuel);
        assertThat(bill.basis().restsOnEstimates()).isFalse();
    }

    @Test
    void theFormulasReproduceTheNetPricesWhereTradePricesArePublished() {
        for (String month : List.of("2024-12", "2025-05", "2026-02", "2026-03")) {
            LocalDate read = YearMonth.parse(month).atDay(10);
            Map<String, Exact> net = new HashMap<>();
            Scenario.SHIPPED.shipped().prices().stream()
                    .filter(price -> price.billMonth().toString().equals(month))
                    .forEach(price -> net.put(price.series().toString(), price.value()));
            Supplier<Scenario> chugoku = () -> period(read.minusMonths(1).toString(), read.toString())
                    .on("energia-juryo-a", null)
                    .shippedPrices();
            assertThat(chugoku.get().usingKwh("1015").total())
                    .isEqualTo(chugoku.get()
                            .prices("net_fuel=" + net.get("net-unit-price:chugoku-capped") + " net_fuel_covered="
                                    + net.get("net-covered-price:chugoku-capped"))
                            .usingKwh("1015")
                            .total());
        }
    }

    @Test
    void aRetailersOwnPlanStandsAgainstOneThatIsNowShipped() {
        LoadedCatalog loaded = new OwnFiles(folder)
                .write("same-day.yaml", copy("plans/yonden-juryo-a/2026-11-01.yaml", "953.13", "900"))
                .write(
                        "earlier.yaml",
                        copy("plans/chuden-juryo-b/2024-04-01.yaml", "effective: 2024-04-01", "effective: 2025-01-01"))
                .write(
                        "later.yaml",
                        copy("plans/rikuden-juryo-b/2024-04-01.yaml", "effective: 2024-04-01", "effective: 2026-12-01"))
                .load();

        assertThat(loaded.shipped().setAside())
                .extracting(Edition::toString)
                .containsExactly("chuden-juryo-b@2026-11-01", "yonden-juryo-a@2026-11-01");
        assertThat(loaded.catalog()
                        .plan("chuden-juryo-b", LocalDate.of(2026, 12, 1))
                        .edition()
                        .effective())
                .isEqualTo("2025-01-01");
        assertThat(loaded.catalog().versions("rikuden-juryo-b")).hasSize(2);
        assertThat(period("2026-11-10", "2026-12-10")
                        .on("yonden-juryo-a", null)
                        .in(loaded)
                        .prices("fuel=0 fuel_covered=0 subsidy=0 levy=0")
                        .usingKwh("5")
                        .total())
                .isEqualTo(900);
    }

    @Test
    void replacingANewVersionByNameLeavesItsRevision() {
        LoadedCatalog loaded = new OwnFiles(folder)
                .replacing("plans/chuden-juryo-b/2024-04-01.yaml", "321.14", "300")
                .load();
        assertThat(loaded.shipped().setAside()).isEmpty();
        assertThat(loaded.catalog().versions("chuden-juryo-b")).hasSize(2);
    }

    @Test
    void aRetailersOwnFormulaTakesNoShippedPriceAndNeedNotSuitAShippedPlan() {
        LoadedCatalog loaded = new OwnFiles(folder)
                .write("formula.yaml", copy("fuel-formulas/chubu-capped/2024-04-01.yaml", "id: chubu", "id: chugoku"))
                .load();
        assertThat(loaded.prices())
                .extracting(price -> price.series().id())
                .contains("tokyo-capped")
                .doesNotContain("chugoku-capped");
    }

    private static String copy(String shipped, String from, String to) {
        return OwnFiles.edited(shipped, from, to).replaceAll("(?s)\nexamples:.*", "\n");
    }

    private LoadedCatalog own(String row) {
        return new OwnFiles(folder)
                .write(
                        "prices.yaml",
                        "{format: 1, kind: prices, documents: {d: {title: Made up}}, prices: [" + row
                                + ", document: d}]}")
                .load();
    }
}
