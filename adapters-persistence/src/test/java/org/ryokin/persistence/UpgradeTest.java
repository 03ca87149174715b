package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.proof.Evidence;
import org.ryokin.application.proof.Verdict;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.release.Release;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Versioned;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.TestPlatform;

/** A later release, with a mended tariff file, price, rating rule or order of allocation, meets this one's data. */
class UpgradeTest {
    private static final Author AUTHOR = TestPlatform.AUTHOR;
    private static final String LATER = "9.0.0";
    private static final String REASON = "corrected by Ryokin 9.0.0";
    private static final YearMonth DECEMBER = YearMonth.of(2024, 12);
    private static final Path PLAN = Checkout.ROOT.resolve(
            "tariff-catalog/src/main/resources/ryokin/catalog/plans/echiten-home/2024-10-01.yaml");

    @TempDir
    Path folder;

    private final TestPlatform before = new TestPlatform();

    /** C-1 uses 144 kWh. C-2 moves in on 20 November and uses 480, so it alone reaches the third tier. */
    @BeforeEach
    void billDecember() {
        before.platform.settings().setLeastDaysToPay(0, AUTHOR);
        before.sign(1, "2024-11-10");
        before.sign(2, "2024-11-20");
        before.deliver(1, "2024-11-10", "2025-02-10", 100);
        before.deliver(2, "2024-11-20", "2024-12-10", 500);
        assertThat(before.bill("2024-12")).isEqualTo("issued=2");
    }

    @AfterEach
    void close() {
        before.close();
    }

    @Test
    void aMendedShippedFileStopsNothingAndIsTheReasonForTheBillsThatItChanges() throws IOException {
        Platform after = upgrade(
                shipping(thirdTierAt("36.49")), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());
        long total = live(after, "C-2").bill().amounts().total();

        // Twenty days of thirty make the first two tiers 200 kWh wide, which leaves 280 kWh at one yen less.
        assertThat(corrections(after)).containsExactly(List.of(2L, total - 280));
        assertThat(run(after, true))
                .extracting(Run.Item::contractId, Run.Item::difference, Run.Item::correctedByRelease)
                .containsExactly(tuple("C-2", -280L, LATER));
        assertThat(run(after, false))
                .extracting(Run.Item::contractId, Run.Item::difference)
                .containsExactly(tuple("C-2", -280L));

        assertThat(live(after, "C-2").correctedByRelease()).isEqualTo(LATER);
        assertThat(reasons("bill.superseded")).containsExactly(REASON);
        assertThat(reasons("catalog.corrected")).containsExactly(REASON);
        assertThat(corrections(after)).isEmpty();
        assertThat(run(after, false)).isEmpty();
        assertThat(after.proofs().check(after.proofs().evidence(3)).isSound()).isTrue();
    }

    @Test
    void aRevisionThatIsNewlyShippedIsAnnouncedBeforeItCorrectsABill() {
        long revised = live(before.platform, "C-2").bill().amounts().total();
        Edition revision = new Edition(Edition.Kind.PLAN, "echiten-home", LocalDate.of(2024, 10, 1));
        Platform older = upgrade(
                changed(YamlCatalog.shipped(), loaded -> {
                    Map<Edition, Object> contents = new HashMap<>(loaded.contents());
                    contents.remove(revision);
                    return new LoadedCatalog(
                            loaded.catalog().without(revision),
                            loaded.prices(),
                            contents,
                            loaded.files(),
                            Set.of(),
                            new LoadedCatalog.Shipped(
                                    contents.keySet(), loaded.shipped().prices()));
                }),
                Release.CURRENT.ratingRules(),
                Release.CURRENT.allocationOrders());
        run(older, false);
        Platform after =
                upgrade(YamlCatalog.shipped(), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        // The revision changed only the third tier, which C-2 alone reaches.
        assertThat(corrections(after)).containsExactly(List.of(3L, revised));
        run(after, false);
        assertThat(live(after, "C-2").bill().revision()).isEqualTo(3);
        assertThat(corrections(after)).isEmpty();
    }

    @Test
    void aSecondUpgradeCanMendTheFirstOnesFile() throws IOException {
        run(
                upgrade(
                        shipping(thirdTierAt("36.49")),
                        Release.CURRENT.ratingRules(),
                        Release.CURRENT.allocationOrders()),
                false);
        Platform after = upgrade(
                shipping(thirdTierAt("35.49")), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        assertThat(run(after, false))
                .extracting(Run.Item::difference, Run.Item::correctedByRelease)
                .containsExactly(tuple(-280L, LATER));
    }

    @Test
    void anotherBuildOfTheSameReleaseCannotTakeAMendBack() throws IOException {
        run(
                upgrade(
                        shipping(thirdTierAt("36.49")),
                        Release.CURRENT.ratingRules(),
                        Release.CURRENT.allocationOrders()),
                false);
        Platform unmended =
                upgrade(YamlCatalog.shipped(), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        assertThatThrownBy(() -> run(unmended, false)).hasMessageContaining("echiten-home@2024-10-01");
    }

    @Test
    void aBillThatALateReadingChangesTooSaysSo() {
        Platform after = upgrade(YamlCatalog.shipped(), withMendedRule(), Release.CURRENT.allocationOrders());
        before.deliver(2, "2024-11-22", "2024-11-23", 900);
        run(after, false);

        assertThat(reasons("bill.superseded")).containsExactly(REASON + ", and for changed readings, prices or terms");
    }

    @Test
    void aMendedShippedPriceIsTheReleasesCorrectionToo() {
        Platform after = upgrade(
                changed(
                        YamlCatalog.shipped(),
                        loaded -> shipped(
                                loaded,
                                loaded.prices().stream()
                                        .map(price -> price.series().equals(Series.LEVY)
                                                        && price.billMonth().equals(DECEMBER)
                                                ? new Price(
                                                        Series.LEVY,
                                                        DECEMBER,
                                                        price.value().minus(Exact.ONE),
                                                        price.status(),
                                                        price.source())
                                                : price)
                                        .toList())),
                Release.CURRENT.ratingRules(),
                Release.CURRENT.allocationOrders());

        assertThat(corrections(after)).hasSize(2);
        assertThat(run(after, false))
                .extracting(Run.Item::difference, Run.Item::correctedByRelease)
                .containsExactly(tuple(-144L, LATER), tuple(-480L, LATER));
    }

    @Test
    void aRetailersOwnChangedFileIsStillRefused() throws IOException {
        Platform after =
                upgrade(thirdTierAt("36.49"), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        assertThat(corrections(after)).isEmpty();
        assertThatThrownBy(() -> run(after, false))
                .hasMessageContaining("echiten-home@2024-10-01", "catalog publish --correction");

        after.publisher().publish(true, new Author("test", "mistyped"));
        assertThat(run(after, false))
                .extracting(Run.Item::difference, Run.Item::correctedByRelease)
                .containsExactly(tuple(-280L, null));
    }

    @Test
    void droppingAnOwnFileIsNotTakenForTheReleasesDoing() throws IOException {
        Platform own = upgrade(thirdTierAt("36.49"), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());
        own.publisher().publish(true, AUTHOR);
        run(own, false);
        own.settings().setOwnCatalog(Set.of(), AUTHOR);
        Platform after =
                upgrade(YamlCatalog.shipped(), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        assertThat(corrections(after)).isEmpty();
        assertThatThrownBy(() -> run(after, false)).hasMessageContaining("catalog publish --correction");
    }

    @Test
    void oldBillsVerifyUnderTheirOwnRulesAndThoseThatAMendedRuleChangesAreSuperseded() {
        Platform after = upgrade(YamlCatalog.shipped(), withMendedRule(), Release.CURRENT.allocationOrders());
        long total = live(after, "C-2").bill().amounts().total();

        // The levy on 480 kWh at 3.49 yen is 1,675 yen.
        assertThat(corrections(after)).containsExactly(List.of(2L, total - 1675));
        assertThat(run(after, false))
                .extracting(Run.Item::contractId, Run.Item::difference, Run.Item::correctedByRelease)
                .containsExactly(tuple("C-2", -1675L, LATER));

        assertThat(corrections(after)).isEmpty();
        assertThat(run(after, false)).isEmpty();
        for (long bill = 1; bill <= 3; bill++) {
            assertThat(after.proofs().check(after.proofs().evidence(bill)).isSound())
                    .isTrue();
        }
    }

    @Test
    void theFirstReleasesSplitHeatingDiscountIsGivenBack() {
        try (TestPlatform retailer = new TestPlatform()) {
            Json json = retailer.platform.json();
            Platform first = Platform.of(
                    retailer.stores,
                    retailer.platform.tariffs(),
                    json,
                    retailer.clock.utc(),
                    System::nanoTime,
                    new Release("0.1.0", List.of(RatingRules.FIRST), List.of(AllocationOrder.FIRST)));
            String terms =
                    "\"plan\": \"hepco-e-time-3-plus\", \"equipment\": [{\"kind\": \"heat-pump-heater\", \"inputKva\": 6}]";
            first.contracts()
                    .adopt(
                            json.read("""
                    {"id": "C-1", "customerName": "見本", "supplyPoint": "0100000000000000000001", "start": "2024-11-10", "readingDay": 10,
                     "terms": [{%s, "capacity": "40A"}, {"from": "2024-11-25", %s, "capacity": "60A"}]}
                    """.formatted(terms, terms))
                                    .read(ErrorCode.INVALID_REQUEST, ContractDocument::read),
                            AUTHOR);
            DailyReadings days = new DailyReadings();
            for (int day = 0; day < 30; day++) {
                days.add(
                        LocalDate.of(2024, 11, 10).plusDays(day),
                        0,
                        Collections.nCopies(48, day < 15 ? 2000 : 0).stream()
                                .mapToInt(wh -> wh)
                                .toArray());
            }
            first.metering()
                    .deliver(
                            days.asSource("test", new SupplyPoint("0100000000000000000001"), Quality.CONFIRMED),
                            ImportMode.ALL_OR_NOTHING,
                            AUTHOR);
            assertThat(run(first, false)).hasSize(1);

            // A tenth of 300 × 50.73 + 540 × 43.32 + 600 × 26.29 is 5,438.58 yen, which half the cap of 6,875 had cut
            // to 3,437.50.
            assertThat(corrections(retailer.platform)).hasSize(1);
            assertThat(run(retailer.platform, false)).singleElement().satisfies(item -> {
                assertThat(item.difference()).isBetween(-2002L, -2001L);
                assertThat(item.correctedByRelease()).isEqualTo(Release.CURRENT.version());
            });
            assertThat(corrections(retailer.platform)).isEmpty();
        }
    }

    @Test
    void aMendThatChangesLinesButNoYenSendsNobodyANewBill() throws IOException {
        long total = live(before.platform, "C-2").bill().amounts().total();
        Platform after = upgrade(
                shipping(thirdTierAt("37.490001")), Release.CURRENT.ratingRules(), Release.CURRENT.allocationOrders());

        assertThat(corrections(after)).isEmpty();
        assertThat(run(after, false)).isEmpty();

        before.deliver(2, "2024-11-22", "2024-11-23", 900);
        assertThat(run(after, false))
                .extracting(Run.Item::contractId, Run.Item::correctedByRelease)
                .containsExactly(tuple("C-2", null));
        assertThat(live(after, "C-2").bill().amounts().total()).isGreaterThan(total);
    }

    @Test
    void aLateReadingInTheSameRunKeepsItsOwnReason() {
        Platform after = upgrade(YamlCatalog.shipped(), withMendedRule(), Release.CURRENT.allocationOrders());
        before.deliver(1, "2024-11-12", "2024-11-13", 300);

        assertThat(run(after, false))
                .extracting(Run.Item::contractId, Run.Item::correctedByRelease)
                .containsExactly(tuple("C-1", null), tuple("C-2", LATER));
        assertThat(reasons("bill.superseded")).containsExactly("test", REASON);
    }

    @Test
    void theOlderReleaseCannotUndoTheCorrectionsNorCallThemTampering() {
        Platform after = upgrade(YamlCatalog.shipped(), withMendedRule(), Release.CURRENT.allocationOrders());
        run(after, false);
        Evidence evidence = after.proofs().evidence(3);

        assertThatThrownBy(() -> run(before.platform, false)).hasMessageContaining("Use 9.0.0 or later");
        assertThatThrownBy(() -> run(before.platform, true)).hasMessageContaining("Use 9.0.0 or later");
        assertThatThrownBy(() -> before.platform.proofs().verify(null, null)).hasMessageContaining("later release");
        assertThatThrownBy(() -> before.platform.proofs().check(evidence)).hasMessageContaining("later release");
    }

    @Test
    void aMendedOrderOfAllocationPostsACorrectingEntryAndRewritesNoStatement() {
        billAgain("2025-01");
        long december = live(before.platform, "C-1").bill().amounts().total();
        // The first payment was in time for December but named January, so December was paid 37 days late.
        long january = before.platform
                .receivables()
                .ledger("C-1")
                .month(DECEMBER.plusMonths(1))
                .orElseThrow()
                .bill()
                .amounts()
                .total();
        assertThat(january).isGreaterThanOrEqualTo(december);
        before.platform
                .payments()
                .record(new Payment("C-1", DECEMBER.plusMonths(1), LocalDate.of(2025, 1, 15), january, null), AUTHOR);
        before.platform
                .payments()
                .record(new Payment("C-1", DECEMBER, LocalDate.of(2025, 2, 15), december, null), AUTHOR);
        billAgain("2025-02");
        Ledger old = before.platform.receivables().ledger("C-1");
        long february = old.month(DECEMBER.plusMonths(2)).orElseThrow().bill().number();
        long interest = old.claim(february).lateInterest();
        assertThat(interest).isPositive();

        List<AllocationOrder> orders = new ArrayList<>(Release.CURRENT.allocationOrders());
        orders.add(new AllocationOrder(
                orders.size() + 1,
                named -> Comparator.comparing(AllocationOrder.Owed::kind).thenComparing(AllocationOrder.Owed::month)));
        Platform after = upgrade(YamlCatalog.shipped(), Release.CURRENT.ratingRules(), orders);
        run(after, false);
        run(after, false);

        Ledger mended = after.receivables().ledger("C-1");
        assertThat(mended.postings().subList(0, old.postings().size())).isEqualTo(old.postings());
        assertThat(mended.postings()
                        .subList(old.postings().size(), mended.postings().size()))
                .extracting(Posting::amount)
                .containsExactly(-interest);
        assertThat(mended.balance()).isEqualTo(old.balance() - interest);
        old.months()
                .forEach(month -> assertThat(mended.claim(month.bill().number()))
                        .isEqualTo(old.claim(month.bill().number())));
        assertThat(reasons("ledger.interest")).containsExactly("test", REASON);
        assertThat(corrections(after)).isEmpty();
    }

    private void billAgain(String month) {
        before.platform
                .prices()
                .record(
                        Stream.of("tohoku", "island")
                                .map(formula -> new Price(
                                        Series.unitPrice(formula),
                                        YearMonth.parse(month),
                                        Exact.ZERO,
                                        Price.Status.PUBLISHED,
                                        Text.of("test")))
                                .toList(),
                        AUTHOR);
        assertThat(before.bill(month)).startsWith("issued=1");
    }

    private Platform upgrade(CatalogSource catalog, List<RatingRules> rules, List<AllocationOrder> orders) {
        Json json = before.platform.json();
        return Platform.of(
                before.stores,
                new Tariffs(catalog, json),
                json,
                before.clock.utc(),
                System::nanoTime,
                new Release(LATER, rules, orders));
    }

    /** A made-up mend: no levy for one who moved in on 20 November. */
    private static List<RatingRules> withMendedRule() {
        RatingRules last = Release.CURRENT.rating();
        RatingRules mended = new RatingRules(
                last.revision() + 1,
                (billed, catalog, prices) -> last.resolve(
                        LocalDate.of(2024, 11, 20).equals(billed.supply().start())
                                ? new BillingCase(
                                        billed.period(), billed.supply(), billed.terms(), new LevyRelief(Exact.ONE))
                                : billed,
                        catalog,
                        prices));
        return Stream.concat(Release.CURRENT.ratingRules().stream(), Stream.of(mended))
                .toList();
    }

    private CatalogSource thirdTierAt(String rate) throws IOException {
        return YamlCatalog.shippedAnd(List.of(Files.writeString(
                folder.resolve(rate + ".yaml"),
                Files.readString(PLAN).replace("rate: 37.49", "rate: " + rate) + "replaces-shipped: true\n")));
    }

    /** The same catalog, as if all of it came with Ryokin. */
    private static CatalogSource shipping(CatalogSource catalog) {
        return changed(catalog, loaded -> shipped(loaded, loaded.prices()));
    }

    private static LoadedCatalog shipped(LoadedCatalog loaded, List<Price> prices) {
        return new LoadedCatalog(
                loaded.catalog(),
                prices,
                loaded.contents(),
                loaded.files(),
                Set.of(),
                new LoadedCatalog.Shipped(loaded.contents().keySet(), Set.copyOf(prices)));
    }

    private static CatalogSource changed(CatalogSource catalog, UnaryOperator<LoadedCatalog> change) {
        return new CatalogSource() {
            @Override
            public LoadedCatalog load() {
                return change.apply(catalog.load());
            }

            @Override
            public List<Versioned> draft(Map<String, String> files) {
                return catalog.draft(files);
            }

            @Override
            public Versioned parse(String content) {
                return catalog.parse(content);
            }
        };
    }

    /** Runs December, and gives what it did other than find a bill unchanged. */
    private static List<Run.Item> run(Platform platform, boolean dryRun) {
        List<Run.Item> items = new ArrayList<>();
        platform.runs()
                .work()
                .execute(
                        platform.runs().open(RunScope.of(DECEMBER), dryRun, AUTHOR), (run, some) -> items.addAll(some));
        return items.stream()
                .filter(item -> item.outcome() != Outcome.UNCHANGED)
                .toList();
    }

    /** Verifies, and gives the number and new total of each bill that is listed as corrected. */
    private static List<List<Object>> corrections(Platform platform) {
        Verdict verdict = platform.proofs().verify(null, null);
        assertThat(verdict.faults()).isEmpty();
        return ((List<?>) verdict.document(Language.EN).fields().get("releaseCorrections"))
                .stream()
                        .map(one -> ((Tree) one).fields())
                        .map(one -> List.of(one.get("bill"), one.get("correctedTotal")))
                        .toList();
    }

    private static IssuedBill live(Platform platform, String contract) {
        return platform.bills()
                .list(new BillStore.Filter(DECEMBER, contract, true), "", 1)
                .items()
                .get(0)
                .issued();
    }

    private List<String> reasons(String action) {
        return before.platform.audit().list(null, Set.of(action), "", 100).items().stream()
                .map(entry -> entry.author().reason())
                .toList();
    }
}
