package org.ryokin.application.webhook;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/** One try at sending an event. */
@Internal
public record Attempt(long id, long sequence, String type, Instant at, Result result, long millis) {

    /**
     * How it went.
     *
     * @param status the receiver's HTTP status, if it answered
     */
    public record Result(Outcome outcome, @Nullable Integer status) {
        public static Result of(int status) {
            return new Result(
                    status / 100 == 2 ? Outcome.DELIVERED : status / 100 == 3 ? Outcome.REDIRECTED : Outcome.REJECTED,
                    status);
        }
    }

    /** Every outcome but the first is a failure. */
    public enum Outcome implements Coded {
        DELIVERED,
        REJECTED,
        REDIRECTED,
        TIMED_OUT,
        UNREACHABLE,
        TLS_FAILED,
        ADDRESS_REFUSED
    }
}
