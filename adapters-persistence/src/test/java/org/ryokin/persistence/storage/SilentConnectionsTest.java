package org.ryokin.persistence.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;
import org.ryokin.testing.Await;
import org.ryokin.testing.Relay;
import org.ryokin.testing.TestDatabases;

class SilentConnectionsTest {
    private static final DatabaseAddress DATABASE = TestDatabases.blank();
    private static final DSLContext SQL = TestDatabases.sql(DATABASE);

    @ParameterizedTest
    @ValueSource(strings = {"still waiting", "gone", "out of reach"})
    void aSilentConnectionFailsAsOneThatMayBeTriedAgainWhenItsServerIs(String server) throws Exception {
        try (Relay relay = new Relay(DATABASE);
                Connection connection = relay.address().dataSource().getConnection()) {
            relay.silence();
            if (server.equals("gone")) {
                SQL.fetch(
                        "select pg_terminate_backend(?)",
                        connection.unwrap(PGConnection.class).getBackendPID());
            } else if (server.equals("out of reach")) {
                relay.refuseNewConnections();
            }
            CompletableFuture<Throwable> failure = CompletableFuture.runAsync(
                            () -> DSL.using(connection).fetch("select 1"))
                    .handle((done, thrown) -> thrown);
            Await.eventually(() -> {
                round(relay);
                return Optional.of(failure).filter(CompletableFuture::isDone);
            });
            assertThat(Failures.isPassing(failure.get())).isTrue();
        }
    }

    @Test
    void aLongWaitForALockAndAnIdleConnectionAreLeftAlone() throws Exception {
        try (Relay relay = new Relay(DATABASE);
                Connection holder = relay.address().dataSource().getConnection();
                Connection waiter = relay.address().dataSource().getConnection()) {
            DSL.using(holder).fetch("select pg_advisory_lock(1)");
            CompletableFuture<Object> wait = CompletableFuture.supplyAsync(
                    () -> DSL.using(waiter).fetchValue("select 'taken' from pg_advisory_lock(1)"));
            Await.eventually(() -> SQL.fetchOptional(
                    "select 1 from pg_stat_activity where datname = current_database() and wait_event = 'advisory'"));
            for (int times = 0; times < 6; times++) {
                round(relay);
            }
            DSL.using(holder).fetch("select pg_advisory_unlock(1)");
            assertThat(wait.get()).isEqualTo("taken");
        }
    }

    private static void round(Relay relay) {
        WatchedSocket.round(socket -> socket.getPort() == relay.port());
    }
}
