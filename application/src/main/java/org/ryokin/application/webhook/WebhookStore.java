package org.ryokin.application.webhook;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/** The port to subscriptions, and the log of attempts. */
@Internal
public interface WebhookStore {
    /** Stores a new webhook, sees that some process will deliver to it, and gives it with its id. */
    Webhook add(Webhook webhook);

    /** How many there are. No other is added until the transaction ends. */
    int lockCount();

    Optional<Webhook> find(long id);

    Optional<Webhook> lock(long id);

    void update(Webhook webhook);

    /** Removes a webhook with its attempts. */
    void remove(long id);

    List<Webhook> list(long after, int limit);

    /** The sequence of the audit log's last entry, or 0. */
    long lastSequence();

    void addAttempt(long webhook, Attempt attempt);

    /** Attempts before an id, newest first: those of one event if a sequence is given. */
    List<Attempt> attempts(long webhook, @Nullable Long sequence, long before, int limit);

    void forgetAttemptsBefore(Instant time);
}
