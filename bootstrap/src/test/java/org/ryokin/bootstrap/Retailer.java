package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.BackOffice;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestKeystore;

/** A retailer under test: a fresh database, {@code serve} on it, and the command line beside that. */
final class Retailer extends BackOffice implements AutoCloseable {
    final Api api;

    private final Thread server;

    Retailer(String... serveOptions) {
        this(TestDatabases.fresh(), serveOptions);
    }

    private Retailer(DatabaseAddress database, String... serveOptions) {
        super(database);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of("serve", "--port", "0"), Arrays.stream(serveOptions))
                .toArray(String[]::new);
        String key = key("admin");
        server = new Thread(() -> Main.run(
                new Terminal(InputStream.nullInputStream(), out, out, environment(database), clock.utc()), args));
        server.start();
        api = new Api(
                Await.eventually(() -> {
                    assertThat(server.isAlive()).as(out.toString(UTF_8)).isTrue();
                    return address(out.toString(UTF_8));
                }),
                key);
    }

    /** A retailer on another database, into which {@code restore} has put a backup. */
    static Retailer restored(Path backup) {
        DatabaseAddress blank = TestDatabases.blank();
        assertThat(Cli.run(environment(blank), "", "restore", backup.toString()).out())
                .contains("Restored");
        return new Retailer(blank);
    }

    static Optional<String> address(String output) {
        return Pattern.compile("https?://[\\d.]+:\\d+(?=\\D)")
                .matcher(output)
                .results()
                .map(MatchResult::group)
                .findFirst();
    }

    Cli cli(Object... args) {
        return Cli.run(
                clock,
                environment(database),
                "",
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    }

    String key(String role) {
        return cli("key", "create", "--role", role).out().strip();
    }

    @Override
    protected Api api() {
        return api;
    }

    @Override
    public void close() {
        server.interrupt();
        Await.eventually(() -> Optional.of(server).filter(thread -> !thread.isAlive()));
    }

    private static Map<String, String> environment(DatabaseAddress database) {
        return Map.of(
                "LANG",
                "C",
                "RYOKIN_TLS_PASSWORD",
                TestKeystore.PASSWORD,
                "RYOKIN_JDBC_URL",
                database.url(),
                "RYOKIN_DB_USER",
                database.user(),
                "RYOKIN_DB_PASSWORD",
                database.password());
    }
}
