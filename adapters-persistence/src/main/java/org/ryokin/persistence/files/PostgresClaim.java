package org.ryokin.persistence.files;

import static org.ryokin.persistence.schema.Tables.JOB;
import static org.ryokin.persistence.schema.Tables.JOB_ORDER;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import javax.sql.DataSource;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobQueueStore;

/** A claim on a job, held by a connection of its own, so that a busy pool cannot make its process look dead. */
final class PostgresClaim implements JobQueueStore.Claim {
    /** The server drops a process that is frozen or cut off, once it has sent no heartbeat for this long. */
    private static final String DROP_WHEN_SILENT = """
            select set_config(name, '60s', false) from pg_settings
            where name in ('idle_session_timeout', 'idle_in_transaction_session_timeout')
            """;

    private final Connection connection;
    private final DSLContext own;
    private final long job;
    private final int attempt;
    private final int failures;

    private PostgresClaim(Connection connection, DSLContext own, long job, int attempt, int failures) {
        this.connection = connection;
        this.own = own;
        this.job = job;
        this.attempt = attempt;
        this.failures = failures;
    }

    /** Claims a job that was seen to be free, unless another process has been quicker. */
    static Optional<JobQueueStore.Claim> take(
            DataSource source, String settings, JobKind.Lane lane, long job, Instant now) throws SQLException {
        Connection connection = source.getConnection();
        Optional<JobQueueStore.Claim> claim = Optional.empty();
        try {
            DSLContext own = DSL.using(connection, SQLDialect.POSTGRES);
            own.execute(settings);
            own.fetch(DROP_WHEN_SILENT);
            own.execute("set lock_timeout = '10s'");
            if (JobLocks.tryClaim(own, JobLocks.claimKey(lane, job))) {
                JobLocks.abortWork(own, job);
                claim = own.transactionResult(inside -> begin(inside.dsl(), job, now))
                        .map(row -> new PostgresClaim(
                                connection, own, job, row.get(JOB_ORDER.ATTEMPT), row.get(JOB_ORDER.FAILURES)));
            }
            return claim;
        } finally {
            if (claim.isEmpty()) {
                connection.close();
            }
        }
    }

    @Override
    public long job() {
        return job;
    }

    @Override
    public int attempt() {
        return attempt;
    }

    @Override
    public int failures() {
        return failures;
    }

    @Override
    public synchronized boolean beat(int progress, Instant now) {
        try {
            // It never waits for whoever is ending the job.
            own.update(JOB)
                    .set(JOB.PROGRESS, progress)
                    .set(JOB.UPDATED_AT, now)
                    .where(JOB.ID.in(DSL.select(JOB.ID)
                            .from(JOB)
                            .where(isOurs())
                            .forNoKeyUpdate()
                            .skipLocked()))
                    .execute();
            return own.fetchExists(JOB, isOurs());
        } catch (DataAccessException lost) {
            return false;
        }
    }

    @Override
    public synchronized void handBack(Instant now) {
        try {

            JobLocks.abortWork(own, job);
            own.update(JOB)
                    .set(JOB.STATUS, Job.Status.QUEUED.code())
                    .set(JOB.PROGRESS, 0)
                    .set(JOB.UPDATED_AT, now)
                    .where(isOurs())
                    .execute();
        } catch (DataAccessException lost) {
            // The job is taken up again all the same, as one that was cut off.
        }
    }

    @Override
    public synchronized void close() {
        try (connection) {
            JobLocks.release(own);
        } catch (SQLException | DataAccessException lost) {
            // The claim has gone with its connection.
        }
    }

    /** A job that is still marked as running was cut off. Its order's row is locked first, as by all who end it. */
    private static Optional<? extends Record> begin(DSLContext sql, long job, Instant now) {
        Optional<? extends Record> order = sql.update(JOB_ORDER)
                .set(JOB_ORDER.ATTEMPT, JOB_ORDER.ATTEMPT.plus(1))
                .set(
                        JOB_ORDER.FAILURES,
                        JOB_ORDER.FAILURES.plus(DSL.field(DSL.selectCount()
                                .from(JOB)
                                .where(JOB.ID.eq(job), JOB.STATUS.eq(Job.Status.RUNNING.code())))))
                .where(JOB_ORDER.JOB.eq(job))
                .returningResult(JOB_ORDER.ATTEMPT, JOB_ORDER.FAILURES)
                .fetchOptional();
        if (order.isPresent()) {
            sql.update(JOB)
                    .set(JOB.STATUS, Job.Status.RUNNING.code())
                    .set(JOB.PROGRESS, 0)
                    .set(JOB.UPDATED_AT, now)
                    .where(JOB.ID.eq(job))
                    .execute();
        }
        return order;
    }

    private Condition isOurs() {
        return JOB.ID
                .eq(job)
                .and(JOB.STATUS.eq(Job.Status.RUNNING.code()))
                .andExists(DSL.selectFrom(JOB_ORDER).where(JOB_ORDER.JOB.eq(job), JOB_ORDER.ATTEMPT.eq(attempt)));
    }
}
