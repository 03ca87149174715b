package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.persistence.storage.DatabaseAddress;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EmbeddedDatabaseTest {
    private Path data;
    private Path cluster;

    @BeforeAll
    void create(@TempDir Path folder) {
        data = folder.resolve("a $folder with 空白");
        cluster = data.resolve("postgres/cluster");
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            Postgres.migrate(database.address());
        }
    }

    @Test
    void isDurablePrivateAndTheSameInAnyLocale() throws Exception {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            assertThat(Stream.of(
                                    "fsync",
                                    "synchronous_commit",
                                    "listen_addresses",
                                    "unix_socket_directories",
                                    "server_encoding")
                            .map(name -> query(database, "show " + name)))
                    .containsExactly("on", "on", "127.0.0.1", "", "UTF8");
            assertThat(query(database, "select string_agg(distinct auth_method, ',') from pg_hba_file_rules"))
                    .isEqualTo("scram-sha-256");
            assertThatThrownBy(() -> new DatabaseAddress(database.address().url(), "ryokin", "wrong")
                            .dataSource()
                            .getConnection())
                    .hasMessageContaining("password");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cluster.getParent())))
                    .isEqualTo("rwx------");
            assertThat(query(database, "select setting from pg_config where name = 'BINDIR'"))
                    .as("a cache may be emptied while the server runs")
                    .doesNotContain(".cache");
        }
    }

    @Test
    void theLastUserOutStopsTheServer() {
        EmbeddedDatabase first = EmbeddedDatabase.open(data);
        try (EmbeddedDatabase second = EmbeddedDatabase.open(data)) {
            first.close();
            assertThat(query(second, "select 1")).isEqualTo("1");
        }
        assertThat(cluster.resolve("postmaster.pid")).doesNotExist();
    }

    @Test
    void aPidThatIsNowAnotherProgramsIsLeftAlone() throws IOException {
        Files.writeString(
                cluster.resolve("postmaster.pid"), ProcessHandle.current().pid() + "\n" + cluster + "\n1700000000\n");
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            assertThat(query(database, "select 1")).isEqualTo("1");
        }
    }

    /** To another container, the server's pid is nobody's, and its port may be closed. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aServerThatCannotBeSeenIsJoinedOrLeftAloneAndNeverDoubled() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        Path portFile = cluster.resolveSibling("port");
        EmbeddedDatabase first = EmbeddedDatabase.open(data);
        String started = query(first, "select pg_postmaster_start_time()");
        String pids = Files.readString(pidFile);
        String port = Files.readString(portFile);
        String unseen = pids.replaceFirst("\\d+", "99999999");
        try {
            Files.writeString(pidFile, unseen);
            // Nobody now uses the server, as when the process that started it has been killed.
            first.close();
            try (EmbeddedDatabase second = EmbeddedDatabase.open(data)) {
                assertThat(query(second, "select pg_postmaster_start_time()")).isEqualTo(started);
            }
            try (ServerSocket spare = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                Files.writeString(portFile, String.valueOf(spare.getLocalPort()));
            }
            assertThatThrownBy(() -> EmbeddedDatabase.open(data))
                    .hasMessageContainingAll("another container", "docker exec");
            assertThat(pidFile).hasContent(unseen);
            Files.writeString(portFile, port);
            assertThat(query(first, "select pg_postmaster_start_time()")).isEqualTo(started);
        } finally {
            Files.writeString(pidFile, pids);
            EmbeddedDatabase.open(data).close();
        }
    }

    @Test
    void aKilledServerComesBackWithItsData() throws Exception {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            query(database, "insert into setting values ('kept', 'yes') returning name");
            ProcessHandle server = ProcessHandle.of(Long.parseLong(Files.readAllLines(cluster.resolve("postmaster.pid"))
                            .get(0)))
                    .orElseThrow();
            server.destroyForcibly();
            while (server.info().command().isPresent()) {
                Thread.sleep(10);
            }
            database.revive();
            assertThat(query(database, "select value from setting where name = 'kept'"))
                    .isEqualTo("yes");
        }
    }

    @Test
    void anotherMajorVersionIsNamed() throws IOException {
        Files.writeString(cluster.resolve("PG_VERSION"), "14\n");
        try {
            assertThatThrownBy(() -> EmbeddedDatabase.open(data)).hasMessageContaining("PostgreSQL \"14\"");
        } finally {
            Files.writeString(cluster.resolve("PG_VERSION"), "17\n");
        }
    }

    @Test
    void aLaterReleasesDatabaseIsRefused() {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            query(
                    database,
                    "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'x', now(), 1, true) returning version");
            assertThatThrownBy(() -> Postgres.migrate(database.address())).hasMessageContaining("later release");
            query(database, "delete from flyway_schema_history where version = '999' returning version");
        }
    }

    private static String query(EmbeddedDatabase database, String text) {
        return String.valueOf(
                DSL.using(database.address().dataSource(), SQLDialect.POSTGRES).fetchValue(text));
    }
}
