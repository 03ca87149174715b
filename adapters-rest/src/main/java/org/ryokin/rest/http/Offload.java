package org.ryokin.rest.http;

import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Moves work off the event loop only when it needs the database. For short work, switching threads costs more than the
 * work.
 */
@Singleton
public final class Offload {
    private final ExecutorService blocking;

    Offload(@Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.blocking = blocking;
    }

    /**
     * Runs {@code work} on this thread if its input is {@code atHand}. Otherwise fetches the input and runs it on a
     * blocking thread.
     */
    public <T, R> CompletableFuture<R> unless(Optional<T> atHand, Supplier<T> fetch, Function<T, R> work) {
        return atHand.map(value -> CompletableFuture.completedFuture(work.apply(value)))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> work.apply(fetch.get()), blocking));
    }
}
