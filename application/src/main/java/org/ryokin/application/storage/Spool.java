package org.ryokin.application.storage;

import java.util.List;
import java.util.function.Consumer;

/** The port to scratch space, in which input too large for memory is brought together by key. It lasts for one transaction. */
public interface Spool {

    void add(String key, byte[] record);

    /** Hands over each key's records in the order added. Keys come in the order in which they first appeared. */
    void drain(Consumer<List<byte[]>> group);

    /** Opens spools. */
    interface Factory {
        Spool open();
    }
}
