package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.application.pricing.PriceSurvey;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.supply.Area;

/** What contracts still need for a month. Every made-up price is published. */
class PriceSurveyTest {
    private static final LoadedCatalog CATALOG =
            YamlCatalog.shippedAnd(List.of(Path.of("../examples/catalog"))).load();

    @TempDir
    Path folder;

    @Test
    void itNamesEachSeriesOnceWithWhoNeedsItAndWhatWouldDo() {
        Contract[] book = {
            contract(1, "tepco-juryo-b", "30A"),
            contract(2, "kepco-juryo-a", null),
            contract(3, "tohoku-juryo-b", "30A"),
            contract(4, "hepco-juryo-b", "30A"),
            contract(5, "energia-juryo-a", null)
        };
        // Tokyo and Chugoku have net prices, and Kansai is at its cap. Hokkaido's plan has no version yet.
        PriceNeeds needs = needs("2025-09", CATALOG, CATALOG.priceIndex(), book);

        assertThat(needs.contracts()).isEqualTo(5);
        assertThat(needs.monthly())
                .extracting(PriceNeeds.Monthly::series)
                .containsExactly(Series.CRUDE, Series.LNG, Series.COAL);
        assertThat(needs.monthly()).allSatisfy(need -> {
            assertThat(need.estimated()).isTrue();
            assertThat(need.who()).isEqualTo(new PriceNeeds.Who(1, List.of("tohoku-juryo-b"), List.of("C-3")));
        });
        assertThat(needs.monthly().get(0).instead().en())
                .isEqualTo("unit-price:island + unit-price:tohoku-capped; or net-unit-price:tohoku-capped");
        assertThat(needs.monthly().get(1).instead().en())
                .isEqualTo("unit-price:tohoku-capped; or net-unit-price:tohoku-capped");
        assertThat(needs.unchecked()).singleElement().satisfies(some -> {
            assertThat(some.first().code()).isEqualTo(ErrorCode.NO_TARIFF_VERSION);
            assertThat(some.who().examples()).containsExactly("C-4");
        });
    }

    @ParameterizedTest
    @CsvSource({"kyuden-juryo-b, 30A", "okiden-juryo,", "energia-juryo-a,", "yonden-juryo-a,", "chuden-juryo-b, 30A"})
    void whatIsListedIsEnoughAndSoIsEachAlternative(String plan, String capacity) {
        Contract contract = contract(1, plan, capacity);
        List<PriceNeeds.Monthly> listed =
                needs("2027-06", CATALOG, CATALOG.priceIndex(), contract).monthly();
        List<Series> all = listed.stream().map(PriceNeeds.Monthly::series).toList();

        assertThat(all).contains(Series.LEVY, Series.SUBSIDY);
        assertThat(needs("2027-06", CATALOG, with(CATALOG, all), contract).isComplete())
                .isTrue();
        for (PriceNeeds.Monthly need : listed) {
            List<Series> others =
                    all.stream().filter(other -> !other.equals(need.series())).toList();
            assertThat(needs("2027-06", CATALOG, with(CATALOG, others), contract)
                            .monthly())
                    .extracting(PriceNeeds.Monthly::series)
                    .containsExactly(need.series());
            for (List<Series> way : need.alternatives()) {
                PriceIndex instead = with(
                        CATALOG, Stream.concat(others.stream(), way.stream()).toList());
                assertThat(needs("2027-06", CATALOG, instead, contract).isComplete())
                        .as("%s", way)
                        .isTrue();
            }
        }
    }

    @Test
    void everyDayThatLacksASpotPriceIsListed() {
        SpotPrices spot = new SpotPrices();
        for (int halfHour = 0; halfHour < 48; halfHour++) {
            spot.add(Area.TOKYO, LocalDate.of(2024, 11, 20), halfHour, 1000);
            spot.add(Area.TOKYO, LocalDate.of(2024, 11, 21), Math.min(halfHour, 46), 1000);
        }
        PriceNeeds needs =
                needs("2024-12", CATALOG, CATALOG.priceIndex().withSpot(spot::on), contract(1, "mihon-market", "30A"));

        assertThat(needs.isComplete()).isFalse();
        assertThat(needs.spot().get(0).days())
                .containsExactly(
                        new Days(LocalDate.of(2024, 11, 10), LocalDate.of(2024, 11, 20)),
                        new Days(LocalDate.of(2024, 11, 21), LocalDate.of(2024, 12, 10)));
    }

    @Test
    void aFormulaPublishedByBandNeedsEachBandOrOnePriceForAll() {
        LoadedCatalog banded = new OwnFiles(folder)
                .replacing(OwnFiles.BANDED, "formula: hokkaido", "formula: by-band")
                .write(
                        "formula.yaml",
                        OwnFiles.edited(
                                "fuel-formulas/okinawa-capped/2024-04-01.yaml",
                                "id: okinawa-capped",
                                "id: by-band",
                                "published-only:",
                                "published-only:\n  bands: [night]"))
                .write("prices.yaml", """
                        {format: 1, kind: prices, documents: {d: {title: Made up}}, prices: [
                          {month: 2024-12, formula: by-band, unit-price: 2, band-prices: {night: -1}, status: published, document: d}]}
                        """)
                .load();

        assertThat(needs("2025-05", banded, banded.priceIndex(), contract(1, Scenario.E_TIME, "6kVA"))
                        .monthly())
                .extracting(need -> need.series() + " | " + need.instead().en())
                .containsExactly(
                        "unit-price:by-band | net-unit-price:by-band",
                        "unit-price:by-band/night | unit-price:by-band; or net-unit-price:by-band");
        // At 1 kWh a half hour for 30 days: 5 afternoon hours, 9 of morning and evening, and 10 of night.
        Calculation bill = period("2024-11-10", "2024-12-10")
                .on(Scenario.E_TIME, "6kVA")
                .in(banded)
                .shippedPrices()
                .usingEveryHalfHour(1000);
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly("600", "1080", "-600");
    }

    private static PriceNeeds needs(String month, LoadedCatalog loaded, PriceIndex prices, Contract... contracts) {
        PriceSurvey survey = new PriceSurvey(YearMonth.parse(month), loaded.catalog(), prices, false);
        Stream.of(contracts).forEach(survey::add);
        return survey.needs();
    }

    private static PriceIndex with(LoadedCatalog loaded, List<Series> series) {
        return Prices.over(
                loaded,
                (sink, spot, report) -> series.forEach(one -> sink.accept(new Price(
                        one,
                        YearMonth.of(2027, 6),
                        Exact.of(List.of(Series.CRUDE, Series.LNG, Series.COAL).contains(one) ? 50_000 : 1),
                        Price.Status.PUBLISHED,
                        Text.of("Made up")))));
    }

    private static Contract contract(int number, String plan, String capacity) {
        return YamlCatalog.yaml()
                .parse("""
                        {id: C-%s, customerName: 見本, supplyPoint: "020000000000000000000%s", start: 2024-05-10, readingDay: 10,
                         terms: [{plan: %s%s}]}
                        """.formatted(number, number, plan, capacity == null ? "" : ", capacity: " + capacity))
                .read(ErrorCode.INVALID_REQUEST, ContractDocument::read);
    }
}
