package org.ryokin.persistence.storage;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Properties;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.ryokin.domain.common.Internal;

/** Opens every connection, pooled or not, with the settings that the code relies on and a {@link Watch} on it. */
@Internal
public final class WatchedDriver extends Driver {
    private static final String INVALID_PARAMETER = "22023";

    /**
     * Writers take a lock and then read, which shows them the last holder's work only under READ COMMITTED. The
     * keepalives let the server free the locks of a client that has vanished.
     */
    private static final String SESSION = """
            select pg_backend_pid(), set_config('default_transaction_isolation', 'read committed', false),
                set_config('tcp_keepalives_idle', '%d', false), set_config('tcp_keepalives_interval', '%d', false),
                set_config('tcp_keepalives_count', '%d', false)
            """.formatted(
                    WatchedSocket.KEEPALIVE_IDLE, WatchedSocket.KEEPALIVE_INTERVAL, WatchedSocket.KEEPALIVE_COUNT);

    @Override
    public @Nullable Connection connect(String url, @Nullable Properties given) throws SQLException {
        Properties login = new Properties();
        if (given != null) {
            given.stringPropertyNames().forEach(name -> login.setProperty(name, given.getProperty(name)));
        }
        while (true) {
            TimeZone zone = TimeZone.getDefault();
            try {
                return open(url, login);
            } catch (SQLException e) {
                if (!INVALID_PARAMETER.equals(e.getSQLState())
                        || !String.valueOf(e.getMessage()).contains("TimeZone")
                        || !rename(zone)) {
                    throw e;
                }
            }
        }
    }

    private @Nullable Connection open(String url, Properties login) throws SQLException {
        Watch watch = new Watch(url, login);
        Connection connection;
        try {
            connection = super.connect(url, WatchedSockets.offer(watch, login));
        } finally {
            WatchedSockets.withdraw(watch);
        }
        if (connection == null) {
            return null;
        }
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(SESSION)) {
            row.next();
            watch.servedBy(row.getInt(1));
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /**
     * The driver always sends the JVM's zone by name, and the server lacks some names, such as JST. So the JVM takes the
     * same zone's full name, or failing that its offset. False if there is no other name to try.
     */
    private static boolean rename(TimeZone zone) {
        TimeZone renamed = TimeZone.getTimeZone(
                ZoneId.SHORT_IDS.containsKey(zone.getID())
                        ? zone.toZoneId()
                        : ZoneOffset.ofTotalSeconds(zone.getRawOffset() / 1000));
        TimeZone.setDefault(renamed);
        return !renamed.getID().equals(zone.getID());
    }
}
