package org.ryokin.persistence;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.persistence.storage.Failures;

/** Makes a database ready for Micronaut, whose context then has a {@link Stores} bean. */
public final class Postgres {
    private static final int CONNECTIONS = 12;

    private Postgres() {}

    /** Brings the schema up to date. Refuses, changing nothing, a database that a later release has written. */
    public static void migrate(DatabaseAddress address) {
        migrate(address, "latest");
    }

    /** Brings the schema up to a version. */
    static void migrate(DatabaseAddress address, String version) {
        try {
            PGSimpleDataSource source = address.dataSource();
            requireUtf8(source);
            Flyway flyway = Flyway.configure()
                    .dataSource(source)
                    .locations("classpath:db/migration")
                    .target(version)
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

    /** Micronaut's settings for the database. */
    public static Map<String, Object> properties(DatabaseAddress address) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "datasources.default.url",
                address.url(),
                "datasources.default.driver-class-name",
                "org.postgresql.Driver",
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
        // A plan made while a table was empty must not be kept while an import fills it. The name tells this process's
        // connections from others'.
        properties.put(
                "datasources.default.connection-init-sql",
                "set plan_cache_mode = force_custom_plan; set application_name = 'ryokin " + UUID.randomUUID() + "'");
        Optional.ofNullable(address.user()).ifPresent(user -> properties.put("datasources.default.username", user));
        Optional.ofNullable(address.password())
                .ifPresent(password -> properties.put("datasources.default.password", password));
        return properties;
    }

    private static void requireUtf8(DataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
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
}
