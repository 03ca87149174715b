package org.ryokin.persistence.files;

import static org.ryokin.persistence.schema.Tables.AUDIT_ENTRY;
import static org.ryokin.persistence.schema.Tables.BILL;
import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.JOB;
import static org.ryokin.persistence.schema.Tables.JOB_INPUT;
import static org.ryokin.persistence.schema.Tables.JOB_ORDER;
import static org.ryokin.persistence.schema.Tables.JOB_UPLOAD;
import static org.ryokin.persistence.schema.Tables.JOB_UPLOAD_PIECE;

import com.zaxxer.hikari.util.DriverDataSource;
import io.micronaut.configuration.jdbc.hikari.DatasourceConfiguration;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.JobQueueStore;
import org.ryokin.application.files.JobState;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Coded;
import org.ryokin.persistence.storage.Failures;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresJobQueue implements JobQueueStore {
    private static final String COPY_PIECE =
            "insert into {0} (job, number, bytes) select {1}, number, bytes from {2} where job = {3} and number = {4}";

    private final DSLContext sql;
    private final Transactions transactions;
    private final DatasourceConfiguration pool;

    PostgresJobQueue(DSLContext sql, Transactions transactions, DatasourceConfiguration pool) {
        this.sql = sql;
        this.transactions = transactions;
        this.pool = pool;
    }

    @Override
    public JobState add(JobState job, String order) {
        JobState added = state(sql.insertInto(JOB)
                .set(JOB.KIND, job.kind().code())
                .set(JOB.FILE_NAME, job.fileName())
                .set(JOB.ACTOR, job.author().actor())
                .set(JOB.REASON, job.author().reason())
                .set(JOB.STATUS, job.status().code())
                .set(JOB.PROGRESS, 0)
                .set(JOB.OUTPUTS, new String[0])
                .set(JOB.CREATED_AT, job.createdAt())
                .set(JOB.UPDATED_AT, job.updatedAt())
                .returning()
                .fetchSingle());
        sql.insertInto(JOB_ORDER).values(added.id(), order, 0, 0).execute();
        return added;
    }

    @Override
    public void addInput(long job, int number, byte[] bytes) {
        sql.insertInto(JOB_INPUT).values(job, number, bytes).execute();
    }

    @Override
    public Optional<byte[]> input(long job, int number) {
        return sql.select(JOB_INPUT.BYTES)
                .from(JOB_INPUT)
                .where(JOB_INPUT.JOB.eq(job), JOB_INPUT.NUMBER.eq(number))
                .fetchOptional(JOB_INPUT.BYTES);
    }

    @Override
    public Optional<String> order(long job) {
        return sql.select(JOB_ORDER.TERMS)
                .from(JOB_ORDER)
                .where(JOB_ORDER.JOB.eq(job))
                .fetchOptional(JOB_ORDER.TERMS);
    }

    @Override
    public Optional<JobState> find(long id) {
        return sql.selectFrom(JOB).where(JOB.ID.eq(id)).fetchOptional(PostgresJobQueue::state);
    }

    @Override
    public List<JobState> list(Collection<JobKind> kinds, boolean withCancelled, long before, int limit) {
        return sql.select(JOB.asterisk().except(JOB.OUTCOME))
                .from(JOB)
                .where(
                        JOB.ID.lt(before),
                        isOf(kinds),
                        withCancelled ? DSL.noCondition() : JOB.STATUS.ne(Job.Status.CANCELLED.code()))
                .orderBy(JOB.ID.desc())
                .limit(limit)
                .fetch(PostgresJobQueue::state);
    }

    @Override
    public int countOpen(JobKind.Lane lane) {
        return open(lane).size();
    }

    @Override
    public long sizeOf(JobOrder order) {
        if (order instanceof JobOrder.Exporting exporting && exporting.export() instanceof Export.Bills bills) {
            return billedIn(bills.month());
        } else if (order instanceof JobOrder.Exporting exporting
                && exporting.export() instanceof Export.Receivables receivables) {
            return billedIn(receivables.month());
        }
        return switch (order.kind()) {
            case VERIFICATION ->
                sql.select(DSL.max(AUDIT_ENTRY.SEQUENCE))
                        .from(AUDIT_ENTRY)
                        .fetchOptional(0, Long.class)
                        .orElse(0L);
            case REVISION_IMPACT, CONTRACTS_EXPORT, ACCOUNTS_EXPORT, BALANCES_EXPORT, UNMET_CONDITIONS_EXPORT ->
                sql.fetchCount(CONTRACT);
            default -> 0;
        };
    }

    @Override
    public Optional<Claim> claim(JobKind.Lane lane, Instant now) {
        try {
            for (long job : transactions.call(() -> free(lane))) {
                Optional<Claim> claim = PostgresClaim.take(unpooled(), pool.getConnectionInitSql(), lane, job, now);
                if (claim.isPresent()) {
                    return claim;
                }
            }
            return Optional.empty();
        } catch (SQLException | DataAccessException e) {
            throw Failures.unavailable(e);
        }
    }

    @Override
    public void markWork(long job) {
        JobLocks.markWork(sql, job);
    }

    @Override
    public void abortWork(long job) {
        JobLocks.abortWork(sql, job);
    }

    @Override
    public boolean removeOrder(long job, @Nullable Integer attempt) {
        return sql.deleteFrom(JOB_ORDER)
                        .where(JOB_ORDER.JOB.eq(job), Sql.ifGiven(attempt, JOB_ORDER.ATTEMPT::eq))
                        .execute()
                > 0;
    }

    @Override
    public void update(JobState job) {
        sql.update(JOB)
                .set(JOB.STATUS, job.status().code())
                .set(JOB.PROGRESS, job.progress())
                .set(JOB.OUTCOME, job.outcome())
                .set(JOB.OUTPUTS, job.outputs().toArray(String[]::new))
                .set(JOB.UPDATED_AT, job.updatedAt())
                .where(JOB.ID.eq(job.id()))
                .execute();
    }

    @Override
    public void keepUpload(long job, String order, Instant until) {
        sql.insertInto(JOB_UPLOAD).values(job, order, until).execute();
        copyPieces(JOB_INPUT, job, JOB_UPLOAD_PIECE, job);
    }

    @Override
    public Optional<String> uploadTerms(long job, Instant now) {
        return sql.select(JOB_UPLOAD.TERMS)
                .from(JOB_UPLOAD)
                .where(JOB_UPLOAD.JOB.eq(job), JOB_UPLOAD.ENDS_AT.gt(now))
                .fetchOptional(JOB_UPLOAD.TERMS);
    }

    @Override
    public boolean moveUpload(long dryRun, long job) {
        if (sql.selectOne()
                .from(JOB_UPLOAD)
                .where(JOB_UPLOAD.JOB.eq(dryRun))
                .forUpdate()
                .fetch()
                .isEmpty()) {
            return false;
        }
        copyPieces(JOB_UPLOAD_PIECE, dryRun, JOB_INPUT, job);
        sql.deleteFrom(JOB_UPLOAD).where(JOB_UPLOAD.JOB.eq(dryRun)).execute();
        return true;
    }

    @Override
    public void forgetUploads(Instant now) {
        sql.deleteFrom(JOB_UPLOAD).where(JOB_UPLOAD.ENDS_AT.le(now)).execute();
    }

    static Condition isOf(Collection<JobKind> kinds) {
        return Sql.anyOf(JOB.KIND, kinds.stream().map(JobKind::code).toList());
    }

    /** The jobs that may be taken up now. Of imports, that is only the first. */
    private List<Long> free(JobKind.Lane lane) {
        List<Long> open = open(lane);
        Set<Integer> claimed = open.isEmpty() ? Set.of() : JobLocks.claimed(sql);
        return open.stream()
                .limit(lane == JobKind.Lane.IMPORTS ? 1 : open.size())
                .filter(job -> !claimed.contains(JobLocks.claimKey(lane, job)))
                .toList();
    }

    /** In order of arrival. One that has begun stays first, even if a slower upload with a lower id has since come in. */
    private List<Long> open(JobKind.Lane lane) {
        return sql.select(JOB_ORDER.JOB)
                .from(JOB_ORDER)
                .join(JOB)
                .on(JOB.ID.eq(JOB_ORDER.JOB))
                .where(isOf(lane.kinds()))
                .orderBy(DSL.field(JOB_ORDER.ATTEMPT.eq(0)), JOB_ORDER.JOB)
                .fetch(JOB_ORDER.JOB);
    }

    /** A piece at a time, so that no statement is long. */
    private void copyPieces(Table<?> from, long fromJob, Table<?> to, long toJob) {
        int number = 0;
        while (sql.execute(COPY_PIECE, to, toJob, from, fromJob, number) > 0) {
            number++;
        }
    }

    private long billedIn(YearMonth month) {
        return sql.fetchCount(BILL, BILL.BILL_MONTH.eq(Sql.firstDay(month)), BILL.REVISION.eq(1));
    }

    private DataSource unpooled() {
        return new DriverDataSource(
                pool.getJdbcUrl(),
                pool.getDriverClassName(),
                pool.getDataSourceProperties(),
                pool.getUsername(),
                pool.getPassword());
    }

    private static JobState state(Record row) {
        return new JobState(
                row.get(JOB.ID),
                Coded.parse(JobKind.class, row.get(JOB.KIND)),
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
