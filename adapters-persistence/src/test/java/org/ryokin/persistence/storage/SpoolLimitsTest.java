package org.ryokin.persistence.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Spool;
import org.ryokin.testing.TestPlatform;

class SpoolLimitsTest {
    private final TestPlatform retailer = new TestPlatform();

    @AfterEach
    void close() {
        retailer.close();
    }

    @Test
    void keysAreSortedAsStorageSortsIdsBothInMemoryAndOnDisk() {
        for (int size : new int[] {1, 2 << 20}) {
            List<Integer> order = new ArrayList<>();
            try (SortedSpool spool = retailer.stores.spools().openSorted()) {
                retailer.stores.transactions().run(() -> {
                    // Java's own order of strings would put 𠮷 before ｱ.
                    List<String> keys = List.of("𠮷", "b", "ｱ", "C", "b");
                    for (int i = 0; i < keys.size(); i++) {
                        byte[] record = new byte[size];
                        record[0] = (byte) i;
                        spool.add(keys.get(i), record);
                    }
                    spool.drainSorted(record -> order.add((int) record[0]));
                });
            }
            assertThat(order).containsExactly(3, 1, 4, 2, 0);
        }
    }

    @Test
    void oneKeyWithMoreThanFitsInMemoryIsRefusedByName() {
        try (Spool spool = retailer.stores.spools().open()) {
            assertThatThrownBy(() -> retailer.stores.transactions().run(() -> {
                        spool.add("C-1", new byte[9 << 20]);
                        spool.add("C-2", new byte[9 << 20]);
                        spool.add("C-2", new byte[9 << 20]);
                        spool.drain(records -> {}, progress -> {});
                    }))
                    .hasMessageContaining("\"C-2\" are past the limit of 16 MiB");
        }
    }
}
