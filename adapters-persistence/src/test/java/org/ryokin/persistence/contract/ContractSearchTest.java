package org.ryokin.persistence.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.FoundContract;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ContractStatus;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.NameKey;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestClock;
import org.ryokin.testing.TestPlatform;

class ContractSearchTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);

    private final TestPlatform retailer = new TestPlatform();
    private final Contracts contracts = retailer.platform.contracts();
    private Instant polledTo = Instant.EPOCH;

    @AfterEach
    void close() {
        retailer.close();
    }

    @Test
    void theIndexesFindWhatTheRulesSay() {
        List<Contract> all =
                IntStream.range(0, 7_500).mapToObj(ContractSearchTest::varied).toList();
        store(all.subList(0, 7_400));
        Instant between = retailer.clock.instant().plusSeconds(1_800);
        retailer.clock.advance(Duration.ofHours(1));
        store(all.subList(7_400, all.size()));

        for (String typed : List.of("林", "𠮷", "ハヤシ", "し林", "%", "見本739", "はやしは", "無")) {
            Predicate<Contract> named = one -> NameKey.of(one.customerName()).contains(NameKey.of(typed));
            ContractFilter filter = new ContractFilter(new ContractFilter.Words(typed), null, null, null, null);
            assertThat(find(filter)).as(typed).isEqualTo(ids(all, named));
            assertThat(rowsRead(filter)).as(typed).isBetween(1L, 2_600L);
        }
        for (ContractStatus status : ContractStatus.values()) {
            Predicate<Contract> standing = one -> ContractStatus.of(one, TODAY) == status;
            assertThat(find(new ContractFilter(null, null, null, status, null)))
                    .isNotEmpty()
                    .isEqualTo(ids(all, standing));
            for (String plan : List.of("old", "new")) {
                Predicate<Contract> onPlan =
                        one -> one.stageOn(TODAY).terms().plan().equals(plan);
                assertThat(find(new ContractFilter(null, null, plan, status, null)))
                        .as("%s %s", plan, status)
                        .isEqualTo(ids(all, standing.and(onPlan)));
            }
        }
        assertThat(find(new ContractFilter(null, null, null, null, between)))
                .isEqualTo(ids(all.subList(7_400, all.size()), one -> true));
        assertThat(find(new ContractFilter(new ContractFilter.Words("林"), null, "old", ContractStatus.ACTIVE, between)))
                .containsExactly("C-17403");
    }

    @Test
    void aPollerGetsAChangeThatWasWrittenEarlyAndCommittedLate() {
        CompletableFuture<Void> written = new CompletableFuture<>();
        CompletableFuture<Void> mayCommit = new CompletableFuture<>();
        CompletableFuture<Void> slow = CompletableFuture.runAsync(
                () -> retailer.stores.transactions().run(() -> {
                    retailer.sign(1, "2024-11-10");
                    written.complete(null);
                    mayCommit.join();
                }),
                task -> new Thread(task).start());
        try {
            CompletableFuture.anyOf(written, slow).join();
            retailer.clock.advance(Duration.ofMinutes(1));
            retailer.sign(2, "2024-11-10");
            assertThat(poll(() -> {})).containsExactly("C-2");
            retailer.clock.advance(Duration.ofMinutes(1));
        } finally {
            mayCommit.complete(null);
        }
        slow.join();
        assertThat(poll(() -> {})).containsExactly("C-1");
        assertThat(polledTo).as("the time of the commit").isAfter(TestClock.START.plus(Duration.ofMinutes(2)));
        assertThat(poll(() -> {})).isEmpty();
    }

    @Test
    void aPollerGetsChangesMadeBetweenItsPagesAndOnAClockThatGoesBack() {
        IntStream.of(2, 3, 4).forEach(number -> retailer.sign(number, "2024-11-10"));
        assertThat(poll(() -> {
                    retailer.sign(1, "2024-11-10");
                    contracts.change(
                            "C-4",
                            1,
                            new Change.End(LocalDate.of(2025, 1, 10), false),
                            new Contracts.Request(TestPlatform.AUTHOR, Map.of()));
                }))
                .containsExactly("C-2", "C-3");
        assertThat(poll(() -> {})).containsExactly("C-1", "C-4");

        retailer.platform.settings().rehearse(LocalDate.of(2024, 12, 1), TestPlatform.AUTHOR);
        retailer.sign(5, "2024-12-02");
        assertThat(poll(() -> {})).containsExactly("C-5");
        assertThat(find(new ContractFilter(null, null, null, ContractStatus.UPCOMING, null)))
                .containsExactly("C-5");
    }

    /** Polls as the manual says, a contract to a page. */
    private List<String> poll(Runnable afterFirstPage) {
        ContractFilter filter = new ContractFilter(null, null, null, null, polledTo);
        List<FoundContract> found = new ArrayList<>();
        Page.<FoundContract>forEach(after -> contracts.find(filter, after, 1), one -> {
            found.add(one);
            if (found.size() == 1) {
                afterFirstPage.run();
            }
        });
        polledTo = found.stream()
                .map(FoundContract::changedAt)
                .max(Comparator.naturalOrder())
                .orElse(polledTo);
        return found.stream().map(one -> one.stored().contract().id()).toList();
    }

    private List<String> find(ContractFilter filter) {
        List<String> ids = new ArrayList<>();
        retailer.stores
                .transactions()
                .run(() -> retailer.stores
                        .contracts()
                        .matching(filter, retailer.platform.audit().today(), null, "", 10_000)
                        .forEach(one -> ids.add(one.stored().contract().id())));
        return ids;
    }

    /** From the indexes on contracts, for a page of 100. */
    private long rowsRead(ContractFilter filter) {
        DSLContext sql = retailer.context.getBean(DSLContext.class);
        String count =
                "select sum(pg_stat_get_xact_tuples_returned(indexrelid)) from pg_index where indrelid = 'contract'::regclass";
        return retailer.stores.transactions().call(() -> {
            long before = sql.fetchSingle(count).get(0, Long.class);
            retailer.stores.contracts().matching(filter, TODAY, null, "", 100);
            return sql.fetchSingle(count).get(0, Long.class) - before;
        });
    }

    private void store(List<Contract> some) {
        retailer.stores
                .transactions()
                .run(() -> retailer.stores
                        .contracts()
                        .add(some.stream()
                                .map(one -> new ContractRevision(
                                        new StoredContract(one, 1),
                                        retailer.clock.instant(),
                                        TestPlatform.AUTHOR,
                                        Map.of()))
                                .toList()));
    }

    private static List<String> ids(List<Contract> contracts, Predicate<Contract> kept) {
        return contracts.stream().filter(kept).map(Contract::id).toList();
    }

    /** The first 2,100 have ended. Some of the rest start, end or change plan yesterday, today or tomorrow. */
    private static Contract varied(int i) {
        LocalDate near = TODAY.plusDays(i / 500 % 3 - 1);
        LocalDate start = i % 500 == 1 || i % 500 == 2 ? near : TODAY.minusYears(1);
        LocalDate end = i % 500 == 2 || i % 500 == 4 ? near : i < 2_100 && i % 500 > 5 ? TODAY.minusDays(9) : null;
        List<Stage> stages = i % 500 == 5
                ? List.of(stage(start, "old"), stage(near, "new"), stage(TODAY.plusDays(9), "old"))
                : List.of(stage(start, i % 1_000 < 5 ? "new" : "old"));
        String name = i % 740 == 3 ? "ﾊﾔｼ 林" : i % 990 == 7 ? "𠮷 100%" : i == 7_000 ? "しは はやし" : "見本 " + i;
        return new Contract(
                "C-" + (10_000 + i),
                name,
                new SupplyPoint(Samples.point(i)),
                new Supply(start, end, false),
                ReadingSchedule.onDay(10),
                stages,
                List.of(),
                null);
    }

    private static Stage stage(LocalDate from, String plan) {
        return new Stage(from, Terms.of(plan, Capacity.parse("40A")), List.of(), Facts.NONE);
    }
}
