package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.Map;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.Phaser;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.Await;
import org.ryokin.testing.TestClock;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestPlatform;

/** Servers, logins and machines that are not set up as ours are. */
class ConnectionsTest {

    @Test
    void thePoolTakesItsLoginAsItStandsAndSetsWhatTheCodeReliesOn() {
        DatabaseAddress server = TestDatabases.fresh();
        DSLContext admin = TestDatabases.sql(server);
        String user = "u${x}" + UUID.randomUUID();
        String password = "k3${Zq8}${random.int}${user.home:w}";
        admin.connection(connection -> connection.createStatement().execute("""
                create role "%s" login superuser password '%s';
                alter role "%1$s" set default_transaction_isolation = 'serializable'
                """.formatted(user, password)));
        DatabaseAddress address = new DatabaseAddress(server.url() + "&ApplicationName=${y}", user, password);
        try (TestPlatform test = new TestPlatform(address)) {
            DSLContext pool = test.context.getBean(DSLContext.class);
            assertThat(test.stores
                            .transactions()
                            .<Object[]>call(() -> pool.fetchSingle(
                                            "select current_user::text, current_setting('transaction_isolation'), current_setting('tcp_keepalives_idle')")
                                    .intoArray()))
                    .containsExactly(user, "read committed", "30");
            assertThat(TestDatabases.sql(address).fetchValue("show transaction_isolation"))
                    .isEqualTo("read committed");
        } finally {
            admin.connection(connection -> connection.createStatement().execute("drop role \"" + user + '"'));
        }
    }

    @Test
    void aDemotedPrimaryIsUnavailableAndItsConnectionsAreDropped() {
        try (TestPlatform test = new TestPlatform(
                TestDatabases.fresh(),
                new TestClock(),
                YamlCatalog.shipped(),
                Map.of("datasources.default.maximum-pool-size", 2))) {
            DSLContext pool = test.context.getBean(DSLContext.class);
            Phaser both = new Phaser(2);
            Await.together(
                    2,
                    number -> test.stores.transactions().call(() -> {
                        int changed = pool.execute("set default_transaction_read_only = on");
                        both.arriveAndAwaitAdvance();
                        return changed;
                    }));
            assertThatThrownBy(() -> test.sign(1, "2024-11-10"))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.DATABASE_UNAVAILABLE))
                    .hasMessageContaining("read-only");
            test.sign(1, "2024-11-10");
            assertThat(test.sql().fetchValue("select count(*) from contract")).isEqualTo(1L);
        }
    }

    @Test
    void aPoolerIsRefusedOnlyIfItsClientsShareAServerProcess() throws Exception {
        DataSource direct = TestDatabases.blank().dataSource();
        try (Connection server = direct.getConnection()) {
            PGConnection madeUp = standIn(PGConnection.class, server, Map.of("getBackendPID", -1));
            Connection client = standIn(Connection.class, server, Map.of("unwrap", madeUp, "close", true));
            Poolers.requireOwnSession(client, direct);

            DataSource sharing = standIn(DataSource.class, direct, Map.of("getConnection", client));
            assertThatThrownBy(() -> Poolers.requireOwnSession(client, sharing))
                    .hasMessageContaining("pool_mode = session");
        }
    }

    private static <T> T standIn(Class<T> type, Object real, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                ConnectionsTest.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName())
                        : method.invoke(real, arguments)));
    }

    @ParameterizedTest
    @CsvSource({"JST, Asia/Tokyo", "Nowhere/Known, GMT+09:00"})
    void aZoneThatTheServerCannotNameTakesAnotherName(String given, String taken) throws Exception {
        DatabaseAddress database = TestDatabases.blank();
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(new SimpleTimeZone(9 * 3_600_000, given));
        try (Connection connection = database.dataSource().getConnection()) {
            assertThat(connection.isValid(0)).isTrue();
            assertThat(TimeZone.getDefault().getID()).isEqualTo(taken);
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"jdbc:postgresql://app:secret@127.0.0.1:5432/a", "jdbc:postgresql://127.0.0.1?password=secret"})
    void aUrlOfTheWrongShapeIsRefusedUnprinted(String url) {
        assertThatThrownBy(() -> new DatabaseAddress(url, null, null))
                .hasMessageContaining("RYOKIN_DB_PASSWORD")
                .hasMessageNotContaining("secret");
    }
}
