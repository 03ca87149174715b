package org.ryokin.benchmarks;

import static java.util.Objects.requireNonNull;

import io.micronaut.context.ApplicationContext;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.ryokin.application.Platform;
import org.ryokin.application.Stores;
import org.ryokin.application.document.Json;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.persistence.Postgres;

/** Counts the buffers that a use case reads, which no other work on the machine can disturb. */
final class BuffersRead implements AutoCloseable {
    private static final String SO_FAR =
            "select sum(pg_stat_get_xact_blocks_fetched(oid)) from pg_class where relnamespace = current_schema()::regnamespace";

    private final ApplicationContext context;
    private final Stores stores;
    private final Platform platform;

    BuffersRead(Scratch scratch) {
        Json json = new JacksonJson();
        context = ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .properties(Postgres.properties(scratch.database().address()))
                .singletons(json)
                .start();
        stores = context.getBean(Stores.class);
        platform = Platform.of(
                stores, new Tariffs(YamlCatalog.shipped(), json), json, Clock.systemUTC(), System::nanoTime);
    }

    long by(Consumer<Platform> work) {
        AtomicLong read = new AtomicLong();
        stores.transactions().inSnapshot(() -> {
            long before = soFar();
            work.accept(platform);
            read.set(soFar() - before);
        });
        return read.get();
    }

    @Override
    public void close() {
        context.close();
    }

    private long soFar() {
        return requireNonNull(
                context.getBean(DSLContext.class).fetchSingle(SO_FAR).get(0, Long.class));
    }
}
