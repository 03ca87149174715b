package org.ryokin.persistence.storage;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Reads what went wrong out of the exceptions that the driver and the libraries above it throw. */
public final class Failures {
    /** What a primary that has been demoted says to a write. */
    static final String READ_ONLY = "25006";

    private Failures() {}

    /** PostgreSQL's five-character code, or an empty one. */
    public static String sqlState(Throwable failure) {
        return causes(failure)
                .filter(SQLException.class::isInstance)
                .map(cause -> ((SQLException) cause).getSQLState())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** Whether trying again later may work: a lost connection, a shutdown, a full disk, a deadlock, a failover. */
    static boolean isPassing(Throwable failure) {
        return sqlState(failure).matches("(08|40|53|57|58).*|25P03|" + READ_ONLY)
                || causes(failure)
                        .anyMatch(cause -> cause instanceof SQLTransientException
                                || (cause instanceof SQLException
                                        && "Connection is closed".equals(cause.getMessage())));
    }

    public static Refusal unavailable(Throwable failure) {
        Throwable cause = causes(failure)
                .filter(SQLException.class::isInstance)
                .findFirst()
                .orElse(failure);
        String why = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "データベースを使えません（{0}）。途中まで書かれたものはありません。解消してからやり直してください。",
                "The database cannot be used ({0}). Nothing is left half-written: try again once it can.",
                Typed.printable(why));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
    }
}
