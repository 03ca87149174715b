package org.ryokin.persistence.webhook;

import static org.ryokin.persistence.schema.Tables.AUDIT_ENTRY;
import static org.ryokin.persistence.schema.Tables.WEBHOOK;
import static org.ryokin.persistence.schema.Tables.WEBHOOK_ATTEMPT;

import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.event.EventFilter;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.webhook.Attempt;
import org.ryokin.application.webhook.DeliveryState;
import org.ryokin.application.webhook.SigningSecrets;
import org.ryokin.application.webhook.Webhook;
import org.ryokin.application.webhook.WebhookStore;
import org.ryokin.domain.common.Coded;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresWebhooks implements WebhookStore {
    private final DSLContext sql;
    private final WebhookScheduler scheduler;

    PostgresWebhooks(DSLContext sql, WebhookScheduler scheduler) {
        this.sql = sql;
        this.scheduler = scheduler;
    }

    @Override
    public Webhook add(Webhook webhook) {
        Webhook added =
                webhook(sql.insertInto(WEBHOOK).set(values(webhook)).returning().fetchSingle());
        scheduler.offer(added.id(), added.createdAt());
        return added;
    }

    @Override
    public int lockCount() {
        Locks.shared(sql, WriteLocks.Shared.WEBHOOKS);
        return sql.fetchCount(WEBHOOK);
    }

    @Override
    public Optional<Webhook> find(long id) {
        return sql.selectFrom(WEBHOOK).where(WEBHOOK.ID.eq(id)).fetchOptional(PostgresWebhooks::webhook);
    }

    @Override
    public Optional<Webhook> lock(long id) {
        return sql.selectFrom(WEBHOOK).where(WEBHOOK.ID.eq(id)).forUpdate().fetchOptional(PostgresWebhooks::webhook);
    }

    @Override
    public void update(Webhook webhook) {
        sql.update(WEBHOOK)
                .set(values(webhook))
                .where(WEBHOOK.ID.eq(webhook.id()))
                .execute();
    }

    @Override
    public void remove(long id) {
        sql.deleteFrom(WEBHOOK).where(WEBHOOK.ID.eq(id)).execute();
    }

    @Override
    public List<Webhook> list(long after, int limit) {
        return sql.selectFrom(WEBHOOK)
                .where(WEBHOOK.ID.gt(after))
                .orderBy(WEBHOOK.ID)
                .limit(limit)
                .fetch(PostgresWebhooks::webhook);
    }

    @Override
    public long lastSequence() {
        return sql.select(DSL.coalesce(DSL.max(AUDIT_ENTRY.SEQUENCE), 0L))
                .from(AUDIT_ENTRY)
                .fetchSingle()
                .value1();
    }

    @Override
    public void addAttempt(long webhook, Attempt attempt) {
        sql.insertInto(WEBHOOK_ATTEMPT)
                .set(WEBHOOK_ATTEMPT.WEBHOOK, webhook)
                .set(WEBHOOK_ATTEMPT.SEQUENCE, attempt.sequence())
                .set(WEBHOOK_ATTEMPT.TYPE, attempt.type())
                .set(WEBHOOK_ATTEMPT.AT, attempt.at())
                .set(WEBHOOK_ATTEMPT.OUTCOME, attempt.result().outcome().code())
                .set(WEBHOOK_ATTEMPT.STATUS, attempt.result().status())
                .set(WEBHOOK_ATTEMPT.MILLIS, attempt.millis())
                .execute();
    }

    @Override
    public List<Attempt> attempts(long webhook, @Nullable Long sequence, long before, int limit) {
        return sql.selectFrom(WEBHOOK_ATTEMPT)
                .where(
                        WEBHOOK_ATTEMPT.WEBHOOK.eq(webhook),
                        WEBHOOK_ATTEMPT.ID.lt(before),
                        Sql.ifGiven(sequence, WEBHOOK_ATTEMPT.SEQUENCE::eq))
                .orderBy(WEBHOOK_ATTEMPT.ID.desc())
                .limit(limit)
                .fetch(row -> new Attempt(
                        row.get(WEBHOOK_ATTEMPT.ID),
                        row.get(WEBHOOK_ATTEMPT.SEQUENCE),
                        row.get(WEBHOOK_ATTEMPT.TYPE),
                        row.get(WEBHOOK_ATTEMPT.AT),
                        new Attempt.Result(
                                Coded.parse(Attempt.Outcome.class, row.get(WEBHOOK_ATTEMPT.OUTCOME)),
                                row.get(WEBHOOK_ATTEMPT.STATUS)),
                        row.get(WEBHOOK_ATTEMPT.MILLIS)));
    }

    @Override
    public void forgetAttemptsBefore(Instant time) {
        sql.deleteFrom(WEBHOOK_ATTEMPT).where(WEBHOOK_ATTEMPT.AT.lt(time)).execute();
    }

    private static Map<Field<?>, @Nullable Object> values(Webhook webhook) {
        DeliveryState state = webhook.state();
        List<SigningSecrets.Retiring> retiring = webhook.secrets().retiring();
        Map<Field<?>, @Nullable Object> values = new HashMap<>();
        values.put(WEBHOOK.URL, webhook.url().toString());
        values.put(WEBHOOK.TYPES, webhook.filter().patterns().toArray(String[]::new));
        values.put(WEBHOOK.PAUSED, Sql.orNull(state.paused(), DeliveryState.Pause::code));
        values.put(WEBHOOK.SECRET, webhook.secrets().current());
        values.put(
                WEBHOOK.OLD_SECRETS,
                retiring.stream().map(SigningSecrets.Retiring::secret).toArray(String[]::new));
        values.put(
                WEBHOOK.OLD_SECRETS_UNTIL,
                retiring.stream().map(one -> one.until().getEpochSecond()).toArray(Long[]::new));
        values.put(WEBHOOK.DELIVERED_THROUGH, state.deliveredThrough());
        values.put(WEBHOOK.REPLAY_AFTER, Sql.orNull(state.replay(), DeliveryState.Replay::after));
        values.put(WEBHOOK.REPLAY_THROUGH, Sql.orNull(state.replay(), DeliveryState.Replay::through));
        values.put(WEBHOOK.FAILURES, state.failures());
        values.put(WEBHOOK.NEXT_ATTEMPT_AT, state.nextAttemptAt());
        values.put(WEBHOOK.CREATED_AT, webhook.createdAt());
        return values;
    }

    private static Webhook webhook(Record row) {
        String[] old = row.get(WEBHOOK.OLD_SECRETS);
        Long[] until = row.get(WEBHOOK.OLD_SECRETS_UNTIL);
        return new Webhook(
                row.get(WEBHOOK.ID),
                URI.create(row.get(WEBHOOK.URL)),
                new EventFilter(List.of(row.get(WEBHOOK.TYPES))),
                new SigningSecrets(
                        row.get(WEBHOOK.SECRET),
                        IntStream.range(0, old.length)
                                .mapToObj(i -> new SigningSecrets.Retiring(old[i], Instant.ofEpochSecond(until[i])))
                                .toList()),
                new DeliveryState(
                        row.get(WEBHOOK.DELIVERED_THROUGH),
                        Sql.orNull(
                                row.get(WEBHOOK.REPLAY_AFTER),
                                after -> new DeliveryState.Replay(after, row.get(WEBHOOK.REPLAY_THROUGH))),
                        row.get(WEBHOOK.FAILURES),
                        row.get(WEBHOOK.NEXT_ATTEMPT_AT),
                        Sql.orNull(row.get(WEBHOOK.PAUSED), code -> Coded.parse(DeliveryState.Pause.class, code))),
                row.get(WEBHOOK.CREATED_AT));
    }
}
