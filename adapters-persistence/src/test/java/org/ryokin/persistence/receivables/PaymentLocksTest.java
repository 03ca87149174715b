package org.ryokin.persistence.receivables;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.testing.Await;
import org.ryokin.testing.TestPlatform;

/** What a payments file that is still being recorded holds up, and what it does not. */
class PaymentLocksTest {
    private static final Author AUTHOR = TestPlatform.AUTHOR;
    private static final YearMonth DECEMBER = YearMonth.of(2024, 12);

    private final TestPlatform retailer = new TestPlatform();
    private final Platform platform = retailer.platform;

    @BeforeEach
    void billDecember() {
        for (int number = 1; number <= 3; number++) {
            retailer.sign(number, "2024-11-10");
            retailer.deliver(number, "2024-11-10", "2024-12-10", 100);
        }
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=3");
    }

    @AfterEach
    void close() {
        retailer.close();
    }

    @Test
    void anUnfinishedFileHoldsUpOnlyItsOwnContracts() {
        CompletableFuture<Void> recorded = new CompletableFuture<>();
        CompletableFuture<Void> mayCommit = new CompletableFuture<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        CompletableFuture<Void> file = CompletableFuture.runAsync(
                () -> retailer.stores.transactions().run(() -> {
                    importPayments(payment(1, 1000), payment(2, 1000));
                    recorded.complete(null);
                    mayCommit.join();
                }),
                threads);
        CompletableFuture<Payments.Recorded> repeat;
        try {
            CompletableFuture.anyOf(recorded, file).join();
            repeat = CompletableFuture.supplyAsync(() -> platform.payments().record(payment(1, 1000), AUTHOR), threads);
            Await.eventually(() -> Optional.of(retailer.sql()
                            .fetchCount(
                                    DSL.table("pg_stat_activity"),
                                    DSL.condition("wait_event_type = 'Lock' and datname = current_database()")))
                    .filter(waiting -> waiting == 1));

            CompletableFuture.runAsync(
                            () -> {
                                platform.payments().record(payment(3, 500), AUTHOR);
                                retailer.sign(4, "2024-12-10");
                                retailer.deliver(3, "2024-11-10", "2024-11-11", 200);
                                assertThat(retailer.bill("2024-12")).isEqualTo("superseded=1");
                                assertThat(platform.receivables().ledger("C-1").entries())
                                        .isEmpty();
                            },
                            threads)
                    .orTimeout(2, TimeUnit.MINUTES)
                    .join();
            assertThat(repeat).isNotDone();
        } finally {
            mayCommit.complete(null);
            threads.shutdown();
        }

        file.join();
        assertThat(repeat.join().isNew()).isFalse();
        assertThat(platform.receivables().ledger("C-1").entries()).hasSize(1);
        assertThat(platform.proofs().verify(null, null).faults()).isEmpty();
    }

    @Test
    void aRefusedFileStoresNothingAndUsesUpNoIds() {
        String head = platform.proofs().verify(null, null).head();

        assertThat(importPayments(payment(1, 1000), payment(9, 1000), payment(2, 1000))
                        .faults())
                .hasSize(1);

        assertThat(platform.proofs().verify(null, null).head()).isEqualTo(head);
        assertThat(platform.receivables().ledger("C-1").entries()).isEmpty();
        assertThat(platform.payments().record(payment(1, 1000), AUTHOR).entry().id())
                .isOne();
    }

    @Test
    void filesThatNameTheSameContractsInOppositeOrdersDoNotDeadlock() {
        List<ImportReport> reports = Await.together(
                8,
                i -> i % 2 == 0
                        ? importPayments(payment(1, 100 + i), payment(2, 100 + i), payment(3, 7))
                        : importPayments(payment(3, 7), payment(2, 100 + i), payment(1, 100 + i)));

        assertThat(reports.stream()
                        .mapToLong(report -> report.count(ImportReport.Count.PAYMENTS_NEW))
                        .sum())
                .isEqualTo(17);
        assertThat(platform.receivables().ledger("C-3").entries()).hasSize(1);
        assertThat(platform.proofs().verify(null, null).faults()).isEmpty();
    }

    private ImportReport importPayments(Payment... payments) {
        return platform.payments()
                .record(
                        (sink, report) ->
                                Arrays.stream(payments).forEach(payment -> sink.accept(payment, report::fault)),
                        ImportMode.ALL_OR_NOTHING,
                        AUTHOR);
    }

    private static Payment payment(int contract, long yen) {
        return new Payment("C-" + contract, DECEMBER, LocalDate.of(2024, 12, 20), yen, null);
    }
}
