package org.ryokin.application.storage;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Something read from storage, which may be used for a fifth of a second without asking again. Whoever changes it waits
 * that long before answering, so no process uses the old value after the change is acknowledged.
 */
public final class Lease<T> {
    private static final long NANOS = 200_000_000;

    private final long start = System.nanoTime();
    private final AtomicBoolean renewing = new AtomicBoolean();
    private final T value;

    /** Reads the value. The time runs from before the reading. */
    public Lease(Supplier<T> read) {
        this.value = read.get();
    }

    /** Makes the transaction at hand wait, once it has committed, until every earlier lease has run out. */
    public static void outlast(Transactions transactions) {
        transactions.afterCommit(() -> {
            for (long start = System.nanoTime(); System.nanoTime() - start <= NANOS; ) {
                LockSupport.parkNanos(NANOS / 20);
            }
        });
    }

    /** The value as it was read. */
    public T value() {
        return value;
    }

    /** The value, unless it is to be read again. One caller is told so halfway, and the rest need not all ask at the end. */
    public Optional<T> ifGood() {
        long age = System.nanoTime() - start;
        return age >= NANOS || (age >= NANOS / 2 && renewing.compareAndSet(false, true))
                ? Optional.empty()
                : Optional.of(value);
    }
}
