package org.ryokin.rest.http;

import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.ryokin.domain.common.Internal;

/**
 * Lets only a few changes at a time use the database. The rest wait here, holding no connection, so that changes which
 * are waiting for a long import's contracts can never take every connection from those who only read.
 */
@Singleton
@Internal
public final class WriteQueue {
    /** Half of the pool's connections. */
    private static final int AT_ONCE = 6;

    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    public <T> T inTurn(Supplier<T> change) {
        turns.acquireUninterruptibly();
        try {
            return change.get();
        } finally {
            turns.release();
        }
    }
}
