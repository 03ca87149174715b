package org.ryokin.application.storage;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ryokin.domain.common.Internal;

/**
 * Something read from storage, which may be used for a fifth of a second without asking again. Whoever changes it waits
 * that long before answering, so no process uses the old value after the change is acknowledged.
 */
public final class Lease<T> {
    private static final long NANOS = 200_000_000;

    private final Ticker ticker;
    private final long start;
    private final AtomicBoolean renewing = new AtomicBoolean();
    private final T value;

    /** Reads the value. The time runs from before the reading. */
    @Internal
    public Lease(Ticker ticker, Supplier<T> read) {
        this.ticker = ticker;
        this.start = ticker.nanos();
        this.value = read.get();
    }

    /**
     * Reads the value, and times the lease by the system's ticker.
     *
     * @deprecated Leases are timed by the ticker that the platform is given.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Lease(Supplier<T> read) {
        this(Ticker.system(), read);
    }

    /** Makes the transaction at hand wait, once it has committed, until every earlier lease has run out. */
    public static void outlast(Transactions transactions) {
        transactions.afterCommit(Lease::sleepOneTerm);
    }

    /** An interrupt does not cut the wait short, but is kept for the caller. */
    private static void sleepOneTerm() {
        try {
            TimeUnit.NANOSECONDS.sleep(NANOS);
        } catch (InterruptedException e) {
            sleepOneTerm();
            Thread.currentThread().interrupt();
        }
    }

    /** The value as it was read. */
    public T value() {
        return value;
    }

    /**
     * The value, unless it must be read again. Halfway through the lease one caller is sent to renew it early, so that
     * callers do not all go to storage together when it ends.
     */
    public Optional<T> ifGood() {
        long age = ticker.nanos() - start;
        return age >= NANOS || (age >= NANOS / 2 && renewing.compareAndSet(false, true))
                ? Optional.empty()
                : Optional.of(value);
    }
}
