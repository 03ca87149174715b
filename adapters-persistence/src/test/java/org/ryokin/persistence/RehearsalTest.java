package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.Job;
import org.ryokin.domain.common.Refusal;
import org.ryokin.testing.Await;
import org.ryokin.testing.TestPlatform;

/** A rehearsal's day, as the processes on one database see it. */
class RehearsalTest {
    private static final Executor OWN_THREAD = work -> new Thread(work).start();

    @AutoClose
    final TestPlatform one = new TestPlatform();

    @AutoClose
    final TestPlatform other = one.anotherProcess();

    final Platform platform = one.platform;

    @Test
    void anotherProcessFollowsAtOnceAndTheDayStaysPutAndNeverGoesBack() {
        assertThat(other.platform.audit().today()).isEqualTo("2026-12-15");
        for (String day : new String[] {"2024-12-10", "2024-12-10", "2024-12-11"}) {
            rehearse(day);
            assertThat(other.platform.audit().today()).isEqualTo(day);
        }
        assertThatThrownBy(() -> rehearse("2024-12-10")).hasMessageContaining("cannot go back");
        one.clock.advance(Duration.ofDays(400));
        assertThat(other.platform.audit().today()).isEqualTo("2024-12-11");
        assertThat(platform.audit().list("setting:rehearsal", Set.of(), "", 10).items())
                .extracting(AuditEntry::detail)
                .containsExactly("{\"today\":\"2024-12-10\"}", "{\"today\":\"2024-12-11\",\"before\":\"2024-12-10\"}");
    }

    @Test
    void aLongReadDoesNotHandItsOldDayToOthers() {
        rehearse("2024-12-10");
        other.stores.transactions().inSnapshot(() -> {
            assertThat(other.stores.settings().get("rehearsal")).isPresent();
            inAnotherThread(() -> rehearse("2024-12-11")).join();
            assertThat(other.platform.audit().today()).isEqualTo("2024-12-10");
            assertThat(inAnotherThread(other.platform.audit()::today).join()).isEqualTo("2024-12-11");
        });
    }

    @Test
    void timeoutsAreNeitherTrippedByAJumpNorStoppedByAStillDay() {
        rehearse("2024-12-10");
        Job job = platform.jobs().open(FileTask.Kind.CONTRACTS, "contracts.csv", AUTHOR);
        Run run = platform.runs().open(RunScope.of(YearMonth.of(2024, 12)), true, AUTHOR);
        rehearse("2027-06-01");
        platform.jobs().open(FileTask.Kind.CONTRACTS, "opening another clears old ones away", AUTHOR);
        assertThat(platform.jobs().get(job.id()).status()).isEqualTo(Job.Status.QUEUED);
        assertThat(platform.runs().get(run.id()).status()).isEqualTo(Run.Status.RUNNING);

        one.clock.advance(Duration.ofMinutes(5).plusSeconds(1));
        assertThat(platform.jobs().get(job.id()).status()).isEqualTo(Job.Status.INTERRUPTED);
        assertThat(platform.runs().get(run.id()).status()).isEqualTo(Run.Status.INTERRUPTED);
    }

    @Test
    void aFirstBillThatWinsTheRaceMakesTheDatabaseReal() throws SQLException {
        race(() -> other.bill("2024-12"), () -> rehearse("2025-01-05"), "This database has bills");
        assertThat(platform.settings().rehearsalDay()).isEmpty();
        assertThat(platform.statements().of(1).sample()).isFalse();
        assertThat(issuedOn()).isEqualTo("2026-12-15");
    }

    @Test
    void aFirstBillThatLosesTheRaceIsASampleOfTheRehearsalsDay() throws SQLException {
        race(() -> rehearse("2025-01-05"), () -> other.bill("2024-12"), "issued=1");
        assertThat(other.platform.statements().of(1).sample()).isTrue();
        assertThat(issuedOn()).isEqualTo("2025-01-05");
    }

    /** Lines two writers up at the audit log's lock, in their order, and then lets them go. */
    private void race(Supplier<Object> first, Supplier<Object> second, String secondSays) throws SQLException {
        one.sign(1, "2024-11-10");
        one.deliver(1, "2024-11-10", "2024-12-10", 200);
        // A first run publishes the catalog, which would take the lock before the bill does.
        assertThat(other.bill("2024-10")).isEmpty();
        CompletableFuture<Object> winner;
        CompletableFuture<Object> loser;
        try (Connection gate = one.database.dataSource().getConnection()) {
            gate.setAutoCommit(false);
            DSL.using(gate).execute("lock table audit_entry in share mode");
            winner = inAnotherThread(first);
            awaitWaiting(1);
            loser = inAnotherThread(second);
            awaitWaiting(2);
        }
        winner.join();
        assertThat(loser.exceptionally(
                                failure -> ((Refusal) failure.getCause()).text().en())
                        .join()
                        .toString())
                .contains(secondSays);
    }

    private void awaitWaiting(int writers) {
        Await.eventually(() -> Optional.of(
                        one.sql()
                                .fetch(
                                        "select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"))
                .filter(waiting -> waiting.size() >= writers));
    }

    private Object issuedOn() {
        return one.sql().fetchValue("select (issued_at at time zone 'Asia/Tokyo')::date::text from bill");
    }

    private Object rehearse(String day) {
        platform.settings().rehearse(LocalDate.parse(day), AUTHOR);
        return day;
    }

    private static <T> CompletableFuture<T> inAnotherThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, OWN_THREAD);
    }
}
