package org.ryokin.application.access;

import org.jspecify.annotations.Nullable;

/** The HTTP answer to a call that created something. A retry with the same idempotency key gets it again. */
public record Reply(
        int status,
        String body,
        @Nullable String location,
        @Nullable String etag) {}
