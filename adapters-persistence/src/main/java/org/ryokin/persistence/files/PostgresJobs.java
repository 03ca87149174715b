package org.ryokin.persistence.files;

import static org.ryokin.persistence.schema.Tables.JOB;
import static org.ryokin.persistence.schema.Tables.JOB_CHUNK;
import static org.ryokin.persistence.schema.Tables.JOB_ORDER;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.Author;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobQueueStore;
import org.ryokin.application.files.JobStore;
import org.ryokin.domain.common.Coded;

@Singleton
final class PostgresJobs implements JobStore {
    private static final Condition UNORDERED =
            JOB.ID.notIn(DSL.select(JOB_ORDER.JOB).from(JOB_ORDER));
    private static final Condition READS_A_FILE = PostgresJobQueue.isOf(JobKind.Lane.IMPORTS.kinds());

    private final DSLContext sql;
    private final JobQueueStore queue;

    PostgresJobs(DSLContext sql, JobQueueStore queue) {
        this.queue = queue;
        this.sql = sql;
    }

    @Override
    public Job add(Job job) {
        return sql.insertInto(
                        JOB,
                        JOB.KIND,
                        JOB.FILE_NAME,
                        JOB.ACTOR,
                        JOB.REASON,
                        JOB.STATUS,
                        JOB.PROGRESS,
                        JOB.OUTPUTS,
                        JOB.CREATED_AT,
                        JOB.UPDATED_AT)
                .values(
                        job.kind().code(),
                        job.fileName(),
                        job.author().actor(),
                        job.author().reason(),
                        job.status().code(),
                        0,
                        new String[0],
                        job.createdAt(),
                        job.updatedAt())
                .returning()
                .fetchSingle()
                .map(PostgresJobs::job);
    }

    @Override
    public void update(Job job) {
        sql.update(JOB)
                .set(JOB.STATUS, job.status().code())
                .set(JOB.PROGRESS, job.progress())
                .set(JOB.OUTCOME, job.outcome())
                .set(JOB.OUTPUTS, job.outputs().toArray(String[]::new))
                .set(JOB.UPDATED_AT, job.updatedAt())
                .where(
                        JOB.ID.eq(job.id()),
                        UNORDERED,
                        JOB.STATUS.in(Job.Status.QUEUED.code(), Job.Status.RUNNING.code()))
                .execute();
    }

    @Override
    public Optional<Job> find(long id) {
        return sql.selectFrom(JOB).where(JOB.ID.eq(id), READS_A_FILE).fetchOptional(PostgresJobs::job);
    }

    @Override
    public List<Job> list(long before, int limit) {
        // The outcome column is left out: it can be long, and a list does not show it.
        return sql.select(JOB.asterisk().except(JOB.OUTCOME))
                .from(JOB)
                .where(JOB.ID.lt(before), READS_A_FILE)
                .orderBy(JOB.ID.desc())
                .limit(limit)
                .fetch(PostgresJobs::job);
    }

    @Override
    public void addChunk(long job, String output, int number, byte[] bytes) {
        sql.insertInto(JOB_CHUNK).values(job, output, number, bytes).execute();
    }

    @Override
    public Optional<byte[]> chunk(long job, String output, int number) {
        return sql.select(JOB_CHUNK.BYTES)
                .from(JOB_CHUNK)
                .where(JOB_CHUNK.JOB.eq(job), JOB_CHUNK.OUTPUT.eq(output), JOB_CHUNK.NUMBER.eq(number))
                .fetchOptional(JOB_CHUNK.BYTES);
    }

    @Override
    public void forgetBefore(Instant time) {
        sql.deleteFrom(JOB).where(JOB.CREATED_AT.lt(time), UNORDERED).execute();
    }

    @Override
    public JobQueueStore queue() {
        return queue;
    }

    @Override
    public boolean isOwnedByOneProcess(long job) {
        return sql.fetchExists(
                JOB, JOB.ID.eq(job), UNORDERED, JOB.STATUS.in(Job.Status.QUEUED.code(), Job.Status.RUNNING.code()));
    }

    private static Job job(Record row) {
        return new Job(
                row.get(JOB.ID),
                Coded.parse(FileTask.Kind.class, row.get(JOB.KIND)),
                row.get(JOB.FILE_NAME),
                new Author(row.get(JOB.ACTOR), row.get(JOB.REASON)),
                Coded.parse(Job.Status.class, row.get(JOB.STATUS)),
                row.get(JOB.PROGRESS),
                row.indexOf(JOB.OUTCOME) < 0 ? null : row.get(JOB.OUTCOME),
                List.of(row.get(JOB.OUTPUTS)),
                row.get(JOB.CREATED_AT),
                row.get(JOB.UPDATED_AT));
    }
}
