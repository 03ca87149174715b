package org.ryokin.bootstrap.storage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.bootstrap.tariff.CatalogOption;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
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
        if (data != null && jdbcUrl != null) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "--data と --jdbc-url はどちらか一方にしてください。",
                    "Give --data or --jdbc-url, not both.");
        }
        Optional<String> url = data != null
                ? Optional.empty()
                : Optional.ofNullable(jdbcUrl).or(() -> terminal.setting("RYOKIN_JDBC_URL"));
        if (url.isPresent()) {
            DatabaseAddress address = new DatabaseAddress(
                    url.get(),
                    terminal.setting("RYOKIN_DB_USER").orElse(null),
                    terminal.setting("RYOKIN_DB_PASSWORD").orElse(null));
            return Session.external(address, catalog.source(terminal), properties);
        }
        Path folder = data != null
                ? data
                : terminal.setting("RYOKIN_DATA")
                        .map(Path::of)
                        .orElse(home(terminal).resolve("data"));
        return Session.embedded(folder, catalog.source(terminal), properties, terminal);
    }

    /** Where Ryokin keeps data unless told otherwise. */
    public static Path home(Terminal terminal) {
        return Path.of(terminal.setting("HOME").orElse(System.getProperty("user.home")), ".ryokin");
    }
}
