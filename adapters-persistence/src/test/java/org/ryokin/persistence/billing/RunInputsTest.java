package org.ryokin.persistence.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.testing.TestPlatform;

/** A run bills on one set of prices, and a dry run leaves no trace of what it tried. */
class RunInputsTest {
    private static final RunScope DECEMBER = RunScope.of(YearMonth.of(2024, 12));

    private final TestPlatform first = new TestPlatform();

    @BeforeEach
    void signACustomer() {
        first.sign(1, "2024-11-10");
        first.deliver(1, "2024-11-10", "2024-12-10", 100);
        recordUnitPrice("-7.00");
    }

    @AfterEach
    void close() {
        first.close();
    }

    @Test
    void aWorkerThatJoinsAfterAPriceIsRecordedBillsOnThePricesThatTheRunBeganWith() {
        Run run = first.platform.runs().open(DECEMBER, false, TestPlatform.AUTHOR);
        ChunkStore.Chunk contracts = first.platform
                .runs()
                .work()
                .perform(ChunkStore.Chunk.first(run.id()))
                .orElseThrow()
                .added()
                .get(0);
        recordUnitPrice("-8.00");
        try (TestPlatform late = first.anotherProcess()) {
            assertThat(late.platform
                            .runs()
                            .work()
                            .perform(contracts)
                            .orElseThrow()
                            .run()
                            .count(Outcome.ISSUED))
                    .isOne();
        }

        // The period has 144 kWh, and the next run takes a yen off each.
        assertThat(run(false).yen()).isEqualTo(-144);
    }

    @Test
    void aRunThatWaitedToBeginDoesNotUndoALaterOnesCorrection() {
        Run waiting = first.platform.runs().open(DECEMBER, false, TestPlatform.AUTHOR);
        recordUnitPrice("-8.00");
        assertThat(first.bill("2024-12")).isEqualTo("issued=1");

        assertThat(first.platform
                        .runs()
                        .work()
                        .execute(waiting, (now, items) -> {})
                        .counts())
                .isEmpty();
    }

    @Test
    void aDryRunShowsACorrectionAndMarksNothing() {
        first.bill("2024-12");
        recordUnitPrice("-8.00");
        String before = workingState();

        assertThat(run(true).yen()).isEqualTo(-144);
        assertThat(workingState()).isEqualTo(before);
        assertThat(run(false).yen()).isEqualTo(-144);
    }

    private String workingState() {
        return first.sql().fetch("table month_state").formatCSV()
                + first.sql()
                        .fetch("select encode(hash, 'hex'), fingerprint, outdated from grounds_check")
                        .formatCSV();
    }

    private Run run(boolean dry) {
        BillingRuns runs = first.platform.runs();
        return runs.work().execute(runs.open(DECEMBER, dry, TestPlatform.AUTHOR), (now, items) -> {});
    }

    private void recordUnitPrice(String yen) {
        first.platform
                .prices()
                .record(
                        List.of(new Price(
                                Series.parse("unit-price:tohoku"),
                                YearMonth.of(2024, 12),
                                Exact.parse(yen),
                                Price.Status.PUBLISHED,
                                Text.of("Made up"))),
                        TestPlatform.AUTHOR);
    }
}
