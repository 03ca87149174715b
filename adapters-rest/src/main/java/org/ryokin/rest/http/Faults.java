package org.ryokin.rest.http;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.slf4j.Logger;

/**
 * Logs a failure's exception types and stack frames. Messages are left out, because they may quote a customer's data.
 */
public final class Faults {

    private Faults() {}

    public static void log(Logger log, String what, Throwable failure) {
        log.atError()
                .addKeyValue(
                        "causes",
                        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                                .limit(10)
                                .map(cause -> Tree.of("type", cause.getClass().getName())
                                        .and(
                                                "code",
                                                cause instanceof Refusal refusal
                                                        ? refusal.code()
                                                        : cause instanceof SQLException sql ? sql.getSQLState() : null)
                                        .and(
                                                "at",
                                                Arrays.stream(cause.getStackTrace())
                                                        .limit(15)
                                                        .toList()))
                                .toList())
                .log(what);
    }

    /** What a caller is told of a fault that has been logged. */
    public static Refusal internal() {
        return Refusal.of(
                ErrorCode.INTERNAL,
                "予期しない障害です。詳細はサーバーのログにあります。",
                "Something unexpected failed. The server's log has the detail.");
    }
}
