package org.ryokin.application.access;

import java.time.Instant;
import java.util.Optional;

/** The port to remembered replies. */
public interface ReplyStore {

    /** What was asked, and answered, under a key. */
    record Remembered(String requestHash, Reply reply) {}

    /** Waits until no other transaction is working under the key, then gives what it left. */
    Optional<Remembered> claim(String key);

    void remember(String key, Remembered remembered, Instant at);

    void forgetBefore(Instant time);
}
