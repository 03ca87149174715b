package org.ryokin.bootstrap.storage;

import static java.util.Objects.requireNonNull;

import io.micronaut.context.ApplicationContext;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.Stores;
import org.ryokin.application.document.Json;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.files.FileWork;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Text;
import org.ryokin.persistence.Postgres;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.persistence.storage.DatabaseAddress;

/** An open database and the platform on it. Closing it, or a signal, closes the pool and then the embedded server. */
public final class Session implements AutoCloseable {
    private final Thread hook = new Thread(this::shutDown, "shutdown");
    private final List<Runnable> first = new ArrayList<>();
    private @Nullable EmbeddedDatabase embedded;
    private @Nullable ApplicationContext context;
    private @Nullable Platform platform;

    private Session() {}

    static Session external(
            DatabaseAddress address, CatalogSource catalog, Map<String, Object> properties, Clock clock) {
        return open(catalog, properties, clock, session -> address);
    }

    public static Session embedded(
            Path folder, CatalogSource catalog, Map<String, Object> properties, Terminal terminal) {
        return open(catalog, properties, terminal.clock(), session -> {
            if (!EmbeddedDatabase.existsIn(folder)) {
                terminal.tell(Text.of("{0} に新しいデータベースを作ります。", "Creating a new database in {0}.", folder));
            }
            session.embedded = EmbeddedDatabase.open(folder);
            return session.embedded.address();
        });
    }

    private static Session open(
            CatalogSource catalog,
            Map<String, Object> properties,
            Clock clock,
            Function<Session, DatabaseAddress> database) {
        Json json = new JacksonJson();
        Tariffs tariffs = new Tariffs(catalog, json);
        Session session = new Session();
        // The shutdown hook takes this lock too, so a signal during start-up still stops the server that it starts.
        synchronized (session) {
            Runtime.getRuntime().addShutdownHook(session.hook);
            try {
                session.context = start(database.apply(session), json, properties);
                Platform platform =
                        Platform.of(session.context.getBean(Stores.class), tariffs, json, clock, System::nanoTime);
                platform.runs().upgradeLedgers();
                session.platform = platform;
                return session;
            } finally {
                if (session.platform == null) {
                    session.close();
                }
            }
        }
    }

    private static ApplicationContext start(DatabaseAddress address, Json json, Map<String, Object> more) {
        Postgres.migrate(address);
        Map<String, Object> properties = new HashMap<>(Map.of("micronaut.metrics.enabled", false));
        properties.putAll(Postgres.properties(address));
        more.forEach((name, value) -> properties.put(name, Postgres.literal(value)));
        // Settings come from our own options alone, never from a stray variable or file that Micronaut would heed.
        return ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .deduceCloudEnvironment(false)
                .enableDefaultPropertySources(false)
                .properties(properties)
                .singletons(json)
                .start();
    }

    public Platform platform() {
        return requireNonNull(platform);
    }

    public FileTasks files() {
        return new FileWork(platform(), YamlCatalog.yaml());
    }

    public ApplicationContext context() {
        return requireNonNull(context);
    }

    /** Registers a way to stop some background work, which is run before the database is closed. */
    public synchronized void beforeClosing(Runnable stop) {
        first.add(stop);
    }

    /** Starts the embedded server again if it has died. */
    public void revive() {
        if (embedded != null) {
            embedded.revive();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            return;
        }
        shutDown();
    }

    private synchronized void shutDown() {
        try {
            first.forEach(Runnable::run);
            if (context != null) {
                context.close();
            }
        } finally {
            if (embedded != null) {
                embedded.close();
            }
        }
    }
}
