package org.ryokin.persistence;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Each connection has settings and a name of its own, so it must keep one server process to itself. */
final class Poolers {
    private static final int LOOKS = 3;

    private Poolers() {}

    static void requireOwnSession(Connection connection, DataSource source) throws SQLException {
        int first = serverProcess(connection);
        // A pooler announces a made-up process at login.
        if (first == connection.unwrap(PGConnection.class).getBackendPID()) {
            return;
        }
        try (Connection other = source.getConnection()) {
            for (int look = 0; look < LOOKS; look++) {
                if (serverProcess(other) == first || serverProcess(connection) != first) {
                    throw Refusal.of(
                            ErrorCode.INVALID_SETTING,
                            "接続先は、トランザクションごとに接続を使い回すプーラー（PgBouncer など）です。pool_mode = session にするか、PostgreSQL に直接つないでください。",
                            "This address is a pooler, such as PgBouncer, in transaction mode. Set pool_mode = session, or connect straight to PostgreSQL.");
                }
            }
        }
    }

    private static int serverProcess(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select pg_backend_pid()")) {
            row.next();
            return row.getInt(1);
        }
    }
}
