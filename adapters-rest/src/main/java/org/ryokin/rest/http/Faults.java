package org.ryokin.rest.http;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.slf4j.Logger;

/** Logs a failure by its types and places. Messages are left out: they may quote a customer's data. */
public final class Faults {

    private Faults() {}

    public static void log(Logger log, String what, Throwable failure) {
        StringBuilder trace = new StringBuilder(what);
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(10).forEach(cause -> {
            trace.append("\n  ")
                    .append(cause.getClass().getName())
                    .append(
                            cause instanceof Refusal refusal
                                    ? " " + refusal.code().code()
                                    : "");
            Arrays.stream(cause.getStackTrace())
                    .limit(15)
                    .forEach(frame -> trace.append("\n    at ").append(frame));
        });
        log.error("{}", trace);
    }

    /** What a caller is told of a fault that has been logged. */
    public static Refusal internal() {
        return Refusal.of(
                ErrorCode.INTERNAL,
                "予期しない障害です。詳細はサーバーのログにあります。",
                "Something unexpected failed. The server's log has the detail.");
    }
}
