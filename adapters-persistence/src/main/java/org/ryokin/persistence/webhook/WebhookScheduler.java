package org.ryokin.persistence.webhook;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import io.micronaut.configuration.jdbc.hikari.DatasourceConfiguration;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.UUID;
import javax.sql.DataSource;
import org.ryokin.application.webhook.Deliveries;
import org.ryokin.application.webhook.Webhooks;
import org.ryokin.domain.common.Internal;
import org.ryokin.persistence.storage.SchedulerPool;

/**
 * Keeps one standing db-scheduler task for each webhook, so that one process at a time delivers to it, and another
 * takes over if that one dies.
 */
@Internal
@Singleton
public final class WebhookScheduler {
    private static final TaskDescriptor<Void> DELIVERY = TaskDescriptor.of("webhook-delivery");
    private static final String TABLE = "webhook_task";
    private static final int MISSED_HEARTBEATS = 6;
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final DataSource inTransaction;
    private final DatasourceConfiguration pool;

    WebhookScheduler(DataSource inTransaction, DatasourceConfiguration pool) {
        this.inTransaction = inTransaction;
        this.pool = pool;
    }

    /** Makes this process deliver, and gives the way to stop it. {@code clock} is the machine's. */
    public Runnable start(Deliveries deliveries, Duration heartbeat, InstantSource clock) {
        HikariDataSource own = SchedulerPool.beside(pool, "webhooks", 1);
        Scheduler scheduler = Scheduler.create(
                        own,
                        Tasks.custom(DELIVERY)
                                .onFailure((failed, operations) -> operations.reschedule(
                                        failed, clock.instant().plus(RETRY)))
                                .onDeadExecution((dead, operations) -> operations.reschedule(dead, clock.instant()))
                                .execute((task, context) -> {
                                    Deliveries.Next next;
                                    do {
                                        next = deliveries.deliver(
                                                Long.parseLong(task.getId()),
                                                context.getSchedulerState()::isShuttingDown);
                                    } while (next == Deliveries.Next.AT_ONCE);
                                    return next == Deliveries.Next.NEVER
                                            ? new CompletionHandler.OnCompleteRemove<>()
                                            : (done, operations) -> operations.reschedule(
                                                    done, clock.instant().plus(POLL));
                                }))
                .tableName(TABLE)
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .clock(clock::instant)
                .threads(Webhooks.MAX_WEBHOOKS)
                .pollUsingLockAndFetch(0.01, 1)
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(RETRY)
                .build();
        scheduler.start();
        return () -> {
            try (own) {
                scheduler.stop();
            }
        };
    }

    /** Schedules a webhook's task in the transaction at hand. */
    void offer(long webhook, Instant now) {
        SchedulerClient.Builder.create(inTransaction)
                .tableName(TABLE)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .build()
                .scheduleIfNotExists(DELIVERY.instance(String.valueOf(webhook)).scheduledTo(now));
    }
}
