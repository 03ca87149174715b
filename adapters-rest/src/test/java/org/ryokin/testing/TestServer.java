package org.ryokin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.billing.RunWork;
import org.ryokin.application.language.MessageBundle;
import org.ryokin.application.storage.Page;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.csv.files.FileWork;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.common.Coded;
import org.ryokin.persistence.billing.ChunkScheduler;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.rest.RestServer;
import org.ryokin.rest.Tls;
import org.ryokin.rest.access.IdentityProvider;
import org.ryokin.rest.billing.RunMetrics;

/** The API and the console over real HTTP, on a fresh {@link TestPlatform}, with a worker for their billing runs. */
public final class TestServer extends BackOffice implements AutoCloseable {
    private static final MessageBundle SENTENCES = MessageBundle.load(RestServer.class, "/ryokin/console/sentences");

    public final TestPlatform process;
    public final Platform platform;
    public final Api api;

    private final Runnable stopWorker;

    public TestServer() {
        this(Map.of(), null);
    }

    /** {@code properties} are further settings for Micronaut. {@code provider} may be null. */
    public TestServer(Map<String, Object> properties, IdentityProvider provider) {
        this(TestDatabases.fresh(), properties, provider);
    }

    /** A server on a database that another may be serving too. */
    public TestServer(DatabaseAddress database, Map<String, Object> properties, IdentityProvider provider) {
        super(database);
        Map<String, Object> all = new HashMap<>(RestServer.properties("127.0.0.1", 0));
        all.putAll(properties);
        process = new TestPlatform(database, clock, YamlCatalog.shipped(), all);
        platform = process.platform;
        int port = RestServer.start(
                process.context,
                platform,
                new FileWork(platform, YamlCatalog.yaml()),
                new StatementPrinter(List.of()),
                new ZenginRequest(),
                provider);
        api = new Api((Tls.isOn(process.context) ? "https" : "http") + "://127.0.0.1:" + port, key("admin"));
        stopWorker = startWorker();
    }

    public String key(String role) {
        return platform.keys()
                .create(role, Coded.parse(Role.class, role), TestPlatform.AUTHOR)
                .secret();
    }

    /** Revokes a key as another process would, so that this one's cache is not told. */
    public void revokeElsewhere(String id) {
        try (TestPlatform other = process.anotherProcess()) {
            other.platform.keys().revoke(id, TestPlatform.AUTHOR);
        }
    }

    @Override
    protected Api api() {
        return api;
    }

    @Override
    public void close() {
        stopWorker.run();
        try (process) {
            assertAuditIsDescribed();
        }
    }

    /** Few tests read the audit log, so whatever any test wrote there is held to the description, and must have a sentence. */
    private void assertAuditIsDescribed() {
        JsonNode schema = OpenApi.DOCUMENT.at("/components/schemas/AuditDetail");
        Page.forEach(after -> platform.audit().list(null, Set.of(), after, 1000), entry -> {
            OpenApi.assertDescribes(schema, Api.json(entry.detail()), entry.action());
            assertThat(SENTENCES.keys()).as("the console's sentences").contains(entry.action());
        });
    }

    private Runnable startWorker() {
        RunWork work = platform.runs().work();
        RunMetrics metrics = process.context.getBean(RunMetrics.class);
        return process.context
                .getBean(ChunkScheduler.class)
                .start(
                        (chunk, failures) -> {
                            try {
                                work.perform(chunk).ifPresent(step -> metrics.progressed(step.run(), step.items()));
                            } catch (RuntimeException failure) {
                                work.fail(chunk.run(), failure);
                            }
                        },
                        RunWork.threads(),
                        Duration.ofSeconds(5),
                        clock);
    }
}
