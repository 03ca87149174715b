package org.ryokin.application.access;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A key, without its secret, of which only a hash is kept. */
public record ApiKey(
        String id,
        String name,
        Role role,
        Instant createdAt,
        @Nullable Instant revokedAt) {

    Caller caller() {
        return new Caller("key:" + id + " (" + name + ")", Set.of(role));
    }
}
