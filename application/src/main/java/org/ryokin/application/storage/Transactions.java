package org.ryokin.application.storage;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ryokin.domain.common.Internal;

/** The port to transactions. Every other storage port is used inside one; a call within a call joins it. */
public interface Transactions {

    /** Does all of the work or none of it. Refuses with {@code database-unavailable} where storage is out of reach. */
    <T> T call(Supplier<T> work);

    /** As {@link #call}, but undoes the work unless its result passes the test. */
    <T> T tentatively(Supplier<T> work, Predicate<T> keep);

    /** Runs work that only reads, and sees everything as it stood at one moment. */
    void inSnapshot(Runnable work);

    /** Whether the caller is inside {@link #inSnapshot}, where what it reads may be out of date. */
    default boolean isInSnapshot() {
        return false;
    }

    /** Runs an action once the transaction at hand has committed, if it does. */
    void afterCommit(Runnable action);

    /** Runs an action as the last step of the transaction at hand, unless that is undone. Where storage cannot wait, it runs at once. */
    @Internal
    default void beforeCommit(Runnable action) {
        action.run();
    }

    default void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }
}
