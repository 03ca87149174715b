package org.ryokin.application.storage;

import org.ryokin.domain.common.Internal;

/** Measures elapsed time. Unlike a clock it is never set back. A program passes {@code System::nanoTime}. */
@FunctionalInterface
public interface Ticker {

    /** Nanoseconds since some fixed moment. Only the difference between two readings has a meaning. */
    long nanos();

    /**
     * The system's ticker, for the constructors of 0.1.0 that take none.
     *
     * @deprecated Whoever wires the platform passes a ticker in.
     */
    @Deprecated(since = "0.2.0")
    @Internal
    @SuppressWarnings("InlineMeSuggester")
    static Ticker system() {
        return System::nanoTime;
    }
}
