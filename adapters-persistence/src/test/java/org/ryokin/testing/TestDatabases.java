package org.ryokin.testing;

import java.nio.file.Path;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.ryokin.persistence.Postgres;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Fresh databases on one real server: in a container where Docker answers, and otherwise the embedded one. */
public final class TestDatabases {
    private static final DatabaseAddress SERVER = start();
    private static String template;

    private TestDatabases() {}

    /** A database with the current schema and no data. It is copied from a template, which is quicker than migrating. */
    public static synchronized DatabaseAddress fresh() {
        if (template == null) {
            String name = newName();
            Postgres.migrate(create(name, "template1"));
            template = name;
        }
        return create(newName(), template);
    }

    /** A database with no tables. */
    public static DatabaseAddress blank() {
        return create(newName(), "template1");
    }

    private static String newName() {
        return "test_" + UUID.randomUUID().toString().replace("-", "");
    }

    private static DatabaseAddress create(String name, String copyOf) {
        sql(SERVER).execute("create database " + name + " template " + copyOf);
        return new DatabaseAddress(
                SERVER.url().replaceFirst("/postgres(\\?|$)", "/" + name + "$1"), SERVER.user(), SERVER.password());
    }

    public static DSLContext sql(DatabaseAddress address) {
        return DSL.using(address.dataSource(), SQLDialect.POSTGRES);
    }

    private static DatabaseAddress start() {
        if (DockerClientFactory.instance().isDockerAvailable()) {
            PostgreSQLContainer container = new PostgreSQLContainer("postgres:17").withDatabaseName("postgres");
            container.start();
            System.out.println("Database tests use PostgreSQL in a container");
            return new DatabaseAddress(container.getJdbcUrl(), container.getUsername(), container.getPassword());
        }
        System.out.println("Docker does not answer, so database tests use the embedded PostgreSQL");
        EmbeddedDatabase embedded =
                EmbeddedDatabase.open(Path.of("target/test-data" + System.getProperty("test.fork", "")));
        Runtime.getRuntime().addShutdownHook(new Thread(embedded::close));
        DSLContext sql = sql(embedded.address());
        sql.fetchValues("select datname from pg_database where datname like 'test%'")
                .forEach(old -> sql.execute("drop database " + old));
        return embedded.address();
    }
}
