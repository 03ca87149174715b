package org.ryokin.application.access;

import java.time.Instant;
import java.util.Optional;

/** The port to the replies stored under idempotency keys. */
public interface ReplyStore {

    /** The hash of the request that first used a key, and the reply that it got. */
    record Remembered(String requestHash, Reply reply) {}

    /** Locks a key until the transaction ends, and gives the reply already stored under it, if any. */
    Optional<Remembered> claim(String key);

    void remember(String key, Remembered remembered, Instant at);

    void forgetBefore(Instant time);
}
