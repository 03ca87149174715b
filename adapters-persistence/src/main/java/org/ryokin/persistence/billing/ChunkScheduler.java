package org.ryokin.persistence.billing;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.SystemClock;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import io.micronaut.configuration.jdbc.hikari.DatasourceConfiguration;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.storage.Transactions;
import org.ryokin.persistence.storage.SchedulerPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shares out the chunks of billing runs among processes, through db-scheduler. */
@Singleton
public final class ChunkScheduler {
    /** A process is taken for dead after missing this many heartbeats. */
    private static final int MISSED_HEARTBEATS = 6;

    private static final Logger LOG = LoggerFactory.getLogger(ChunkScheduler.class);
    private static final TaskDescriptor<Void> CHUNK = TaskDescriptor.of("billing-chunk");
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(10);

    /**
     * A process that is frozen, not dead, still holds its locks. Ending its transactions frees them, and keeps it from ever
     * committing. One that is still sending statements has only lost track of a chunk in an outage, and is left alone.
     */
    private static final String END_SESSIONS = """
            with its as (select * from pg_stat_activity where datname = current_database() and application_name = ?)
            select pg_terminate_backend(pid) from its
            where xact_start is not null and not exists (select from its where query_start > now() - ? * interval '1 s')
            """;

    private final DataSource inTransaction;
    private final DatasourceConfiguration pool;
    private final DSLContext sql;
    private final Transactions transactions;
    private volatile Runnable wake = () -> {};

    ChunkScheduler(DataSource inTransaction, DatasourceConfiguration pool, DSLContext sql, Transactions transactions) {
        this.inTransaction = inTransaction;
        this.pool = pool;
        this.sql = sql;
        this.transactions = transactions;
    }

    /**
     * Makes this process a worker, on db-scheduler's own clock.
     *
     * @deprecated Pass the machine's clock as well.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Runnable start(ObjIntConsumer<ChunkStore.Chunk> work, int threads, Duration heartbeat) {
        return start(work, threads, heartbeat, new SystemClock()::now);
    }

    /**
     * Makes this process a worker, and gives the way to stop it. A chunk whose work throws is tried again.
     *
     * @param work takes a chunk, and how often it has failed
     * @param heartbeat must be the same in every process
     * @param clock the machine's time, never a rehearsal's
     */
    public Runnable start(ObjIntConsumer<ChunkStore.Chunk> work, int threads, Duration heartbeat, InstantSource clock) {
        HikariDataSource own = SchedulerPool.beside(pool, "scheduler", 2);
        String name =
                transactions.call(() -> sql.fetchSingle("show application_name").get(0, String.class));
        Scheduler scheduler = Scheduler.create(
                        own,
                        Tasks.oneTime(CHUNK)
                                .onFailure((failed, operations) -> operations.reschedule(
                                        failed, clock.instant().plus(RETRY)))
                                .onDeadExecution((dead, operations) ->
                                        takeOver(own, heartbeat, clock.instant(), dead, operations))
                                .execute((task, context) ->
                                        work.accept(chunk(task.getId()), context.getExecution().consecutiveFailures)))
                .schedulerName(new SchedulerName.Fixed(name))
                .clock(clock::instant)
                .threads(threads)
                // No chunk waits in memory, where it would have no heartbeat.
                .pollUsingLockAndFetch(0.99, 1)
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(LONGEST_STOP)
                .build();
        wake = scheduler::triggerCheckForDueExecutions;
        scheduler.start();
        return () -> {
            try (own) {
                scheduler.stop();
            }
        };
    }

    /** Schedules chunks in the transaction at hand, to be picked in their order and after those of older runs. */
    void offer(List<ChunkStore.Chunk> chunks, Instant runStarted) {
        Instant before = runStarted.minus(chunks.size(), ChronoUnit.MICROS);
        SchedulerClient.Builder.create(inTransaction)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .build()
                .scheduleBatch(chunks.stream()
                        .<SchedulableInstance<?>>map(chunk -> CHUNK.instance(chunk.run() + "/" + chunk.number())
                                .scheduledTo(before.plus(chunk.number(), ChronoUnit.MICROS)))
                        .toList());
        transactions.afterCommit(wake);
    }

    private static ChunkStore.Chunk chunk(String id) {
        int slash = id.indexOf('/');
        return new ChunkStore.Chunk(Long.parseLong(id.substring(0, slash)), Integer.parseInt(id.substring(slash + 1)));
    }

    private static void takeOver(
            DataSource source,
            Duration heartbeat,
            Instant now,
            ExecutionComplete dead,
            ExecutionOperations<Void> operations) {
        String silent = dead.getExecution().pickedBy;
        DSL.using(source, SQLDialect.POSTGRES)
                .fetch(END_SESSIONS, silent, heartbeat.toSeconds() * MISSED_HEARTBEATS / 2);
        operations.reschedule(dead, now);
        LOG.atWarn()
                .addKeyValue("chunk", dead.getExecution().taskInstance.getId())
                .addKeyValue("process", silent)
                .log("A silent process's chunk is offered again");
    }
}
