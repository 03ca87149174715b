package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Versioned;

/** Terms that extend others, revisions that split no period, and rates before tax. Expected values are model-labelled. */
class RevisionsTest {
    private static final Path SAMPLES = Path.of("../examples/catalog");
    private static final LoadedCatalog LOADED =
            YamlCatalog.shippedAnd(List.of(SAMPLES)).load();
    private static final Catalog CATALOG = LOADED.catalog();
    private static final String BEFORE_TAX = "mihon-before-tax";
    private static final String REVISED = "mihon-revised";

    @TempDir
    Path folder;

    @Test
    void aLaterVersionOfTheBaseCarriesThroughAndBothAreCited() {
        Catalog catalog = CATALOG.with(List.of(parse(OwnFiles.edited(
                OwnFiles.GENERAL, "effective: 2023-06-01", "effective: 2025-06-01", "percent: 10", "percent: 8"))));

        ResolvedPeriod period = resolve(catalog, BEFORE_TAX, "2025-05-10", "2025-06-10", "2024-04-01", null);
        Calculation bill = period.rate(new Usage.Total(Exact.of(100)));

        assertThat(bill.basis().versions())
                .map(Edition::toString)
                .contains("mihon-terms@2024-04-01", "low-voltage@2023-06-01", "low-voltage@2025-06-01");
        // 3,915 × 0.97 × 1.08 = 4,101.354, by the base's new tax rate.
        assertThat(bill.total()).isEqualTo(4_101);
        assertThat(period.generalTerms().total())
                .isNotEqualTo(terms(catalog, "low-voltage").total());
    }

    @Test
    void aSimulatedSettingOutranksThatOfTermsWhichExtendOthers() throws IOException {
        GeneralTerms.Divisor tried = new GeneralTerms.Divisor(0, 30);
        Catalog catalog = CATALOG.with(
                        List.of(parse(sample("mihon-terms-2024") + "divisor: {tolerance-days: 9, source: *terms}\n")))
                .map(version -> version instanceof GeneralTerms terms ? terms.with(tried) : version);

        assertThat(terms(catalog, "mihon-terms").divisor().value()).isEqualTo(tried);
    }

    @Test
    void loopsAndUnknownBasesAreRefusedAtTheirLines() throws IOException {
        String terms = sample("mihon-terms-2024");
        OwnFiles files = new OwnFiles(folder)
                .write("a.yaml", terms.replace("mihon-terms", "a").replace("low-voltage", "b"))
                .write("b.yaml", terms.replace("mihon-terms", "b").replace("low-voltage", "a"))
                .write("c.yaml", terms.replace("mihon-terms", "c").replace("low-voltage", "c"))
                .write("d.yaml", terms.replace("mihon-terms", "d").replace("low-voltage", "nothing"));

        assertThat(files.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("id: b =>").contains("a → b → a"),
                        fault -> assertThat(fault).startsWith("id: a =>").contains("b → a → b"),
                        fault -> assertThat(fault).startsWith("id: c =>").contains("c → c"),
                        fault -> assertThat(fault).startsWith("id: nothing =>").contains("has no general-terms"));
    }

    @ParameterizedTest
    @CsvSource({
        // Continuing supply, by the day that closes the bill.
        "2026-10-01, 2026-10-31, 2024-04-01, , 10",
        "2026-10-01, 2026-11-01, 2024-04-01, , 12",
        "2026-10-10, 2026-11-10, 2026-09-30, 2026-10-31, 10",
        // New supply, wherever in or before the period it began.
        "2026-10-01, 2026-10-31, 2026-10-01, , 12",
        "2026-09-10, 2026-10-10, 2026-10-01, , 12",
        "2026-10-10, 2026-11-10, 2026-10-02, 2026-10-20, 12"
    })
    void theTransitionKeepsTheOldTaxRateOnlyForContinuingSupply(
            String from, String to, String start, String end, int percent) {
        assertThat(resolve(CATALOG, BEFORE_TAX, from, to, start, end)
                        .generalTerms()
                        .tax()
                        .value()
                        .percent())
                .isEqualTo(Exact.of(percent));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-31, 2025-04-30, 2024-04-01",
        "2025-04-01, 2025-05-01, 2025-04-01",
        "2026-02-28, 2026-03-31, 2025-04-01",
        "2026-03-01, 2026-04-01, 2026-04-01"
    })
    void aBillIsWhollyUnderOneVersionWithNoWarning(String from, String to, LocalDate effective) {
        ResolvedPeriod period = resolve(CATALOG, REVISED, from, to, "2024-04-01", null);

        assertThat(period.basis().parts())
                .map(part -> part.version().effective())
                .containsExactly(effective);
        assertThat(period.basis().warnings()).isEmpty();
    }

    @Test
    void anEarlierRevisionSplitsNoBillThatALaterOneGoverns() throws IOException {
        Catalog catalog = CATALOG.with(List.of(parse(sample("mihon-revised-2026")
                .replace("bill-months-from: 2026-04, ", "")
                .replace("2026-04-01", "2026-03-20"))));

        assertThat(resolve(catalog, REVISED, "2026-03-10", "2026-04-10", "2024-04-01", null)
                        .basis()
                        .parts())
                .map(part -> part.version().toString())
                .containsExactly("mihon-revised@2026-04-01");
    }

    @Test
    void aBillBeforeTheFirstVersionsOnsetIsRefused() {
        Catalog catalog = CATALOG.without(new Edition(Edition.Kind.PLAN, REVISED, LocalDate.of(2024, 4, 1)));

        Refusal refusal =
                Scenario.refusal(() -> resolve(catalog, REVISED, "2025-03-10", "2025-04-10", "2024-04-01", null));

        assertThat(refusal.code()).isEqualTo(ErrorCode.NO_TARIFF_VERSION);
    }

    @Test
    void aDiffAndAPinnedCatalogGoByTheEffectiveDay() {
        LocalDate day = LocalDate.of(2026, 10, 1);

        assertThat(VersionDiff.of(CATALOG, BEFORE_TAX, day.minusDays(1), day).differences())
                .map(difference -> difference.label().en())
                .containsExactly("mihon-terms: Revision of the terms", "mihon-terms: Tax contained");
        assertThat(resolve(CATALOG.pinnedTo(day), BEFORE_TAX, "2025-05-10", "2025-06-10", "2024-04-01", null)
                        .generalTerms()
                        .edition()
                        .effective())
                .isEqualTo(day);
    }

    /** 100 kWh come to 3,915 yen before tax. The fuel adjustment of −1,100 and the levy of 440 include tax. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: fixed-fee, name: x, yen: 85,                                                             | 3740
            {type: minimum-monthly, name: x, yen: 3000,                                                     | 3740
            {type: percent-discount, name: x, percent: 50, of: [energy], cap: 915,                          | 2640
            {type: fixed-discount, name: x, yen: 9000, proration: {source: *terms}, limited-to-bill: {source: *terms}, | 0
            {type: fixed-discount, name: x, yen: 9000, proration: {source: *terms}, source: *terms}\\n  - {type: zero-floor, name: y, | 440
            """)
    void everyRuleOfAPlanBeforeTaxWorksInYenBeforeTax(String charge, long total) throws IOException {
        String plan = sample(BEFORE_TAX)
                .replaceFirst("\\{type: percent-discount.*adjustments],", charge.replace("\\n", "\n"));
        LoadedCatalog loaded = new LoadedCatalog(CATALOG.with(List.of(parse(plan))), List.of(), Map.of(), 0, Set.of());

        assertThat(Scenario.period("2025-05-10", "2025-06-10")
                        .on(BEFORE_TAX, "40A")
                        .in(loaded)
                        .prices("fuel=-11 levy=4.4")
                        .usingKwh("100")
                        .total())
                .isEqualTo(total);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mihon-revised-2025 | periods-from: 2025-04-01 | periods-from: 2025-03-31 | revision.periods-from | and one year later
            mihon-revised-2026 | bill-months-from: 2026-04 | bill-months-from: 2062-04 | revision.bill-months-from | and one year later
            mihon-terms-2026 | revision: { | revision: {periods-from: 2026-10-01, | revision | only one of
            mihon-terms-2026 | percent: 12, rounding: floor | percent: 12 | tax | rounding is missing
            mihon-market | usage: | rates-before-tax: {source: *terms}\\nusage: | charges[1] | tax-factor must be 1
            """)
    void aFaultIsPlacedAtItsKey(String file, String from, String to, String key, String message) throws IOException {
        String text = sample(file).replace(from, to.replace("\\n", "\n"));

        assertThat(Scenario.refusal(() -> parse(text)).problems())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.attributes()).containsEntry("field", key).containsKey("line");
                    assertThat(fault.message().en()).contains(message);
                });
    }

    private static ResolvedPeriod resolve(
            Catalog catalog, String plan, String from, String to, String start, String end) {
        LocalDate first = LocalDate.parse(start);
        Contract contract = new Contract(
                "C-1",
                "見本 太郎",
                new SupplyPoint("03" + "0".repeat(20)),
                new Supply(first, end == null ? null : LocalDate.parse(end), false),
                ReadingSchedule.onDay(10),
                List.of(new Stage(first, Terms.of(plan, Capacity.parse("40A")), List.of(), Facts.NONE)),
                List.of(),
                null);
        return ResolvedPeriod.of(
                BillingCase.of(ReadingPeriod.of(LocalDate.parse(from), LocalDate.parse(to)), contract, catalog),
                catalog,
                PriceIndex.of(List.of()),
                new GivenPrices(Map.of(
                        GivenPrices.Name.FUEL, Exact.ZERO,
                        GivenPrices.Name.SUBSIDY, Exact.ZERO,
                        GivenPrices.Name.LEVY, Exact.ZERO)));
    }

    private static GeneralTerms terms(Catalog catalog, String id) {
        return catalog.generalTerms(id, LocalDate.of(2025, 6, 1));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(SAMPLES.resolve(name + ".yaml"));
    }

    private static Versioned parse(String text) {
        return YamlCatalog.shipped().parse(text);
    }
}
