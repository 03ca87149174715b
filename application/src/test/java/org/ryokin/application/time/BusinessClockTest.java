package org.ryokin.application.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ryokin.application.storage.Transactions;

/** When the clock asks the database, and when it need not. */
class BusinessClockTest {
    private static final Instant MACHINE = Instant.parse("2026-04-01T03:00:00Z");
    private static final String SETTING = "2024-12-10 " + MACHINE;
    private static final Instant REHEARSED = Instant.parse("2024-12-10T00:00:00Z");

    private final Database database = new Database();
    private long millis;
    private final BusinessClock clock = new BusinessClock(
            Clock.fixed(MACHINE, ZoneOffset.UTC),
            () -> millis * 1_000_000,
            database,
            () -> Optional.ofNullable(database.setting),
            () -> database.hasBills);

    @Test
    void anAnswerIsTrustedForAFifthOfASecondButNotByAWriter() {
        assertThat(clock.instant()).isEqualTo(MACHINE);
        database.setting = SETTING;
        millis = 99;
        assertThat(clock.instant()).isEqualTo(MACHINE);
        assertThat(database.transactions).isEqualTo(1);
        assertThat(clock.latestInstant()).isEqualTo(REHEARSED);
        millis = 200;
        assertThat(clock.instant()).isEqualTo(REHEARSED);
        assertThat(clock.machineTime()).isEqualTo(MACHINE);
    }

    @Test
    void aRealDatabaseWithBillsIsAskedOnlyOnce() {
        database.hasBills = true;
        for (millis = 0; millis < 5000; millis += 500) {
            assertThat(clock.instant()).isEqualTo(clock.latestInstant()).isEqualTo(MACHINE);
        }
        assertThat(database.transactions).isEqualTo(1);
    }

    @Test
    void billsThatAreRolledBackDoNotMakeItReal() {
        database.hasBills = true;
        database.commits = false;
        assertThat(clock.latestInstant()).isEqualTo(MACHINE);
        database.setting = SETTING;
        assertThat(clock.latestInstant()).isEqualTo(REHEARSED);
    }

    private static final class Database implements Transactions {
        String setting;
        boolean hasBills;
        boolean commits = true;
        int transactions;

        @Override
        public <T> T call(Supplier<T> work) {
            transactions++;
            return work.get();
        }

        @Override
        public <T> T tentatively(Supplier<T> work, Predicate<T> keep) {
            return call(work);
        }

        @Override
        public void inSnapshot(Runnable work) {
            run(work);
        }

        @Override
        public void afterCommit(Runnable action) {
            if (commits) {
                action.run();
            }
        }
    }
}
