package org.ryokin.persistence;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.persistence.storage.Failures;
import org.ryokin.persistence.storage.WatchedDriver;

/** Makes a database ready for Micronaut, whose context then has a {@link Stores} bean. */
public final class Postgres {
    /** The last migration's number. */
    private static final String VERSION = "18";

    private static final int CONNECTIONS = 12;
    private static final String NO_SUCH_TABLE = "42P01";

    /**
     * Tables grow by millions of rows before they have statistics, so no plan is kept, and an index is used wherever one
     * fits. The name tells this process's connections from others'.
     */
    private static final String SESSION = """
            set plan_cache_mode = force_custom_plan; set enable_seqscan = off; set jit = off;
            set application_name = 'ryokin %s %s'
            """;

    private Postgres() {}

    /** Brings the schema up to date. Refuses, changing nothing, a database that a later release has written. */
    public static void migrate(DatabaseAddress address) {
        migrate(address, VERSION);
    }

    /** Brings the schema up to a version. */
    static void migrate(DatabaseAddress address, String version) {
        migrate(address, version, false);
    }

    /** {@code besideOthers} lets a first migration go ahead in a schema that already has someone else's tables. */
    static void migrate(DatabaseAddress address, String version, boolean besideOthers) {
        try {
            PGSimpleDataSource source = address.dataSource();
            try (Connection connection = source.getConnection()) {
                Poolers.requireOwnSession(connection, source);
                requireUtf8(connection);
                // Flyway takes half a second to find the same.
                if (version.equals(VERSION) && VERSION.equals(versionOf(connection))) {
                    return;
                }
            }
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:db/migration")
                    .callbacks(new ContractKeysMigration())
                    .target(version)
                    .baselineOnMigrate(besideOthers)
                    .baselineVersion("0")
                    .load();
            MigrationInfoService known = flyway.info();
            if (Arrays.stream(known.all())
                    .anyMatch(migration -> !migration.getState().isResolved())) {
                throw Refusal.of(
                        ErrorCode.DATABASE_UNAVAILABLE,
                        "このデータベースは新しい版の Ryokin で更新されています。その版を使ってください。",
                        "A later release of Ryokin has upgraded this database. Use that release.");
            }
            if (known.pending().length > 0) {
                flyway.migrate();
            }
        } catch (SQLException | FlywayException e) {
            throw Failures.unavailable(e);
        }
    }

    static boolean isLater(String version) {
        return Integer.parseInt(version) > Integer.parseInt(VERSION);
    }

    /** Micronaut's settings for the database. */
    public static Map<String, Object> properties(DatabaseAddress address) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "datasources.default.url",
                address.url(),
                "datasources.default.driver-class-name",
                WatchedDriver.class.getName(),
                "datasources.default.maximum-pool-size",
                CONNECTIONS,
                "datasources.default.minimum-idle",
                1,
                "datasources.default.connection-timeout",
                10_000,
                // The server's detail quotes rows, and so names and supply points.
                "datasources.default.data-source-properties",
                Map.of("logServerErrorDetail", "false"),
                "jooq.datasources.default.sql-dialect",
                "postgres"));

        properties.put(
                "datasources.default.connection-init-sql",
                SESSION.formatted(ProcessHandle.current().pid(), UUID.randomUUID()));
        Optional.ofNullable(address.user()).ifPresent(user -> properties.put("datasources.default.username", user));
        Optional.ofNullable(address.password())
                .ifPresent(password -> properties.put("datasources.default.password", password));
        properties.replaceAll((name, value) -> literal(value));
        return properties;
    }

    /** A setting that Micronaut will take as it stands. It would expand a placeholder in a string, or print it and fail. */
    @Internal
    public static Object literal(Object value) {
        return value instanceof String text && text.contains("${") ? new Literal(text) : value;
    }

    private record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    /** The number of the last migration that a database has had, or nothing. */
    static String versionOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        "select version from flyway_schema_history order by installed_rank desc limit 1")) {
            return row.next() ? String.valueOf(row.getString(1)) : "";
        } catch (SQLException e) {
            if (NO_SUCH_TABLE.equals(e.getSQLState())) {
                return "";
            }
            throw e;
        }
    }

    private static void requireUtf8(Connection connection) throws SQLException {
        String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
        if (!"UTF8".equals(encoding)) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "データベースの文字コードが {0} です。UTF8 で作成してください。",
                    "The database's encoding is {0}. Create it as UTF8.",
                    String.valueOf(encoding));
        }
    }
}
