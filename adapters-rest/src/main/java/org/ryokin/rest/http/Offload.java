package org.ryokin.rest.http;

import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps work on the network's thread where it is short and needs no database, since changing threads would cost more. */
@Singleton
public final class Offload {
    private final ExecutorService blocking;

    Offload(@Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.blocking = blocking;
    }

    /** Works at once on what is at hand, or else fetches it and works on another thread. */
    public <T, R> CompletableFuture<R> unless(Optional<T> atHand, Supplier<T> fetch, Function<T, R> work) {
        return atHand.map(value -> CompletableFuture.completedFuture(work.apply(value)))
                .orElseGet(() -> CompletableFuture.supplyAsync(() -> work.apply(fetch.get()), blocking));
    }
}
