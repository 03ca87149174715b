package org.ryokin.application.files;

import java.util.function.IntConsumer;
import org.ryokin.domain.common.Internal;

/**
 * Where long work says how far it is. The listener stops the work by throwing.
 *
 * @param size how many items the work is expected to go through
 * @param listener takes thousandths
 */
@Internal
public record Progress(long size, IntConsumer listener) {
    public static final Progress UNHEARD = new Progress(1, thousandths -> {});

    public void reached(long items) {
        listener.accept((int) Math.min(1000, items * 1000 / Math.max(1, size)));
    }

    /** For work that measures itself. */
    public Progress outOf(long items) {
        return new Progress(items, listener);
    }
}
