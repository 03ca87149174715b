package org.ryokin.application.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.document.Json;
import org.ryokin.application.event.Event;
import org.ryokin.application.event.EventFeed;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.time.BusinessClock;
import org.ryokin.domain.common.Internal;

/**
 * Sends a webhook the events that it has not had. Its place moves only after the receiver has answered, so a crash
 * repeats an event and never loses one. No transaction is open while a receiver is waited for.
 */
@Internal
public final class Deliveries {
    private static final int EVENTS_AT_ONCE = 100;

    private final WebhookStore store;
    private final WebhookSender sender;
    private final Transactions transactions;
    private final EventFeed feed;
    private final BusinessClock clock;
    private final Json json;

    /** When to come back to a webhook. */
    public enum Next {
        AT_ONCE,
        LATER,
        NEVER
    }

    public Deliveries(WebhookStore store, WebhookSender sender, Transactions transactions, Audit audit, Json json) {
        this.store = store;
        this.sender = sender;
        this.transactions = transactions;
        this.feed = new EventFeed(audit);
        this.clock = audit.clock();
        this.json = json;
    }

    /** Sends a batch of events, or fewer if one fails or the process is {@code stopping}. */
    public Next deliver(long id, BooleanSupplier stopping) {
        Webhook webhook = transactions.call(() -> store.find(id)).orElse(null);
        if (webhook == null) {
            return Next.NEVER;
        }
        if (!webhook.state().isDue(clock.machineTime())) {
            return Next.LATER;
        }
        DeliveryState.Replay replay = webhook.state().replay();
        List<Event> events =
                feed.list(webhook.filter(), String.valueOf(webhook.state().position()), EVENTS_AT_ONCE).items().stream()
                        .filter(event -> replay == null || event.sequence() <= replay.through())
                        .toList();
        if (events.isEmpty()) {
            if (replay == null) {
                return Next.LATER;
            }
            move(webhook, null, state -> state.past(replay.through()));
        }
        for (Event event : events) {
            webhook = stopping.getAsBoolean() ? null : send(webhook, event).orElse(null);
            if (webhook == null || !webhook.state().isDue(clock.machineTime())) {
                return Next.LATER;
            }
        }
        return Next.AT_ONCE;
    }

    private Optional<Webhook> send(Webhook webhook, Event event) {
        Instant began = clock.machineTime();
        String body = json.write(event.document());
        Attempt.Result result = sender.send(webhook.url(), webhook.secrets().headers(event.id(), began, body), body);
        Instant ended = clock.machineTime();
        boolean delivered = result.outcome() == Attempt.Outcome.DELIVERED;
        return move(
                        webhook,
                        new Attempt(
                                0,
                                event.sequence(),
                                event.type().code(),
                                began,
                                result,
                                Duration.between(began, ended).toMillis()),
                        state -> delivered
                                ? state.past(event.sequence())
                                : state.failed(ended, Objects.equals(result.status(), 410)))
                .filter(now -> delivered);
    }

    /** Logs an attempt and takes a step. Gives nothing if the rest of the batch no longer follows, as after an admin's change. */
    private Optional<Webhook> move(Webhook seen, @Nullable Attempt attempt, UnaryOperator<DeliveryState> step) {
        return transactions.call(() -> store.lock(seen.id()).flatMap(now -> {
            if (attempt != null) {
                store.addAttempt(now.id(), attempt);
            }
            if (now.state().position() != seen.state().position()
                    || !Objects.equals(now.state().replay(), seen.state().replay())
                    || !now.url().equals(seen.url())) {
                return Optional.empty();
            }
            Webhook next = now.with(step.apply(now.state()));
            store.update(next);
            return Optional.of(next).filter(same -> same.filter().equals(seen.filter()));
        }));
    }
}
