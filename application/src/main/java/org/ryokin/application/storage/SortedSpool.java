package org.ryokin.application.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ryokin.domain.common.Internal;

/** The port to scratch space in which input too large for memory is sorted by key. It lasts for one transaction. */
@Internal
public interface SortedSpool extends AutoCloseable {
    /** By UTF-8 bytes, which is how storage orders ids. */
    Comparator<String> KEY_ORDER = Comparator.comparing(key -> key.getBytes(UTF_8), Arrays::compareUnsigned);

    /** Adds a record, which is not empty. */
    void add(String key, byte[] record);

    /** Hands over the records one at a time, in {@link #KEY_ORDER}. Those of one key come in the order added. */
    void drainSorted(Consumer<byte[]> each);

    @Override
    void close();

    /** For storage that has no scratch space. */
    static SortedSpool inMemory() {
        List<Map.Entry<String, byte[]>> records = new ArrayList<>();
        return new SortedSpool() {
            @Override
            public void add(String key, byte[] record) {
                records.add(Map.entry(key, record));
            }

            @Override
            public void drainSorted(Consumer<byte[]> each) {
                records.sort(Map.Entry.comparingByKey(KEY_ORDER));
                records.forEach(record -> each.accept(record.getValue()));
            }

            @Override
            public void close() {
                records.clear();
            }
        };
    }
}
