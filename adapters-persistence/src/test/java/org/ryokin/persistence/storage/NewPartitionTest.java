package org.ryokin.persistence.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.testing.TestPlatform;

/** A month's first bill makes its partition, which a transaction that is already under way must see once it has its lock. */
class NewPartitionTest {
    @Test
    void whoeverGetsALockSeesTheBillsInAPartitionMadeMeanwhile() {
        try (TestPlatform retailer = new TestPlatform()) {
            retailer.sign(1, "2024-10-10");
            retailer.deliver(1, "2024-10-10", "2024-12-10", 100);
            retailer.platform
                    .prices()
                    .record(
                            Stream.of("tohoku", "island")
                                    .map(formula -> new Price(
                                            Series.unitPrice(formula),
                                            YearMonth.of(2024, 11),
                                            Exact.ZERO,
                                            Price.Status.PUBLISHED,
                                            Text.of("made up")))
                                    .toList(),
                            TestPlatform.AUTHOR);
            WriteLocks locks = retailer.platform.audit().locks();

            assertThat(lastBillSeen(retailer, "2024-11", () -> locks.lock(WriteLocks.Shared.BILL_NUMBERS)))
                    .isEqualTo(1);
            assertThat(lastBillSeen(retailer, "2024-12", () -> locks.lockContracts(List.of("C-1"))))
                    .isEqualTo(2);
        }
    }

    private static long lastBillSeen(TestPlatform retailer, String month, Runnable lock) {
        // As on a connection that has worked before, nothing needs looking up in the catalog.
        retailer.stores.transactions().run(lock);
        return retailer.stores.transactions().call(() -> {
            retailer.stores.bills().lastNumber();
            retailer.stores.contracts().find(List.of("C-1"));
            assertThat(CompletableFuture.supplyAsync(() -> retailer.bill(month)).join())
                    .isEqualTo("issued=1");
            lock.run();
            return retailer.stores.bills().lastNumber();
        });
    }
}
