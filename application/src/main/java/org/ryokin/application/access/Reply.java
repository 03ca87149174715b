package org.ryokin.application.access;

import org.jspecify.annotations.Nullable;

/** The answer to a call that created something, as it is given again to a repeat. */
public record Reply(
        int status,
        String body,
        @Nullable String location,
        @Nullable String etag) {}
