package org.ryokin.bootstrap.storage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.bootstrap.tariff.CatalogOption;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.persistence.storage.DatabaseAddress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the data is. */
public final class DataOptions {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database. Default: RYOKIN_DATA, or ~/.ryokin/data.")
    @Nullable
    Path data;

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            description =
                    "An external PostgreSQL instead. Default: RYOKIN_JDBC_URL. The login is RYOKIN_DB_USER and RYOKIN_DB_PASSWORD.")
    @Nullable
    String jdbcUrl;

    @Mixin
    CatalogOption catalog = new CatalogOption();

    public Session open(Terminal terminal) {
        return open(terminal, Map.of());
    }

    /** Opens the data, with more settings for Micronaut. An option outranks the environment. */
    public Session open(Terminal terminal, Map<String, Object> properties) {
        return external(terminal)
                .map(address -> Session.external(address, catalog.source(terminal), properties, terminal.clock()))
                .orElseGet(() -> Session.embedded(folder(terminal), catalog.source(terminal), properties, terminal));
    }

    /** Gives the work the database's address without migrating it or starting the platform, as backup and restore need. */
    void reach(Terminal terminal, boolean mayCreate, Consumer<DatabaseAddress> work) {
        external(terminal).ifPresentOrElse(work, () -> {
            Path folder = folder(terminal);
            if (!mayCreate && !EmbeddedDatabase.existsIn(folder)) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "{0} にデータベースはありません。--data を確認してください。",
                        "There is no database in {0}. Check --data.",
                        folder);
            }
            try (EmbeddedDatabase embedded = EmbeddedDatabase.open(folder)) {
                work.accept(embedded.address());
            }
        });
    }

    private Optional<DatabaseAddress> external(Terminal terminal) {
        if (data != null && jdbcUrl != null) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "--data と --jdbc-url はどちらか一方にしてください。",
                    "Give --data or --jdbc-url, not both.");
        }
        Optional<String> url = data != null
                ? Optional.empty()
                : Optional.ofNullable(jdbcUrl).or(() -> terminal.setting("RYOKIN_JDBC_URL"));
        return url.map(given -> new DatabaseAddress(
                given,
                terminal.setting("RYOKIN_DB_USER").orElse(null),
                terminal.setting("RYOKIN_DB_PASSWORD").orElse(null)));
    }

    private Path folder(Terminal terminal) {
        return data != null
                ? data
                : terminal.setting("RYOKIN_DATA")
                        .map(Path::of)
                        .orElse(home(terminal).resolve("data"));
    }

    /** Where Ryokin keeps data unless told otherwise. */
    public static Path home(Terminal terminal) {
        return Path.of(terminal.setting("HOME").orElse(System.getProperty("user.home")), ".ryokin");
    }
}
