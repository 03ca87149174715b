package org.ryokin.application.storage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.ryokin.domain.common.Internal;

/** The port to scratch space, in which input too large for memory is brought together by key. It lasts for one transaction. */
public interface Spool extends AutoCloseable {

    /** Adds a record, which is not empty. */
    void add(String key, byte[] record);

    /** Hands over each key's records in the order added. Keys come in the order in which they first appeared. */
    void drain(Consumer<List<byte[]>> group, IntConsumer thousandths);

    @Override
    void close();

    /** Opens spools. */
    interface Factory {
        Spool open();

        @Internal
        default SortedSpool openSorted() {
            return SortedSpool.inMemory();
        }
    }
}
