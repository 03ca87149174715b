package org.ryokin.persistence.storage;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.IntPredicate;
import org.postgresql.Driver;

/** Asks the server, over a new connection, whether it is still working for a connection that has heard nothing. */
final class Watch {
    /** A server process that waits for its client, while the client waits for it, has lost the line. */
    private static final String WORKING =
            "select pid from pg_stat_activity where usename = session_user and wait_event_type is distinct from 'Client'";

    private static final Set<String> NO_ANSWER = Set.of("08001", "08006");
    private static final String PATIENCE_SECONDS = "10";

    private final String url;
    private final Properties login;
    private volatile int serverProcess;

    /** The answers had so far, so that each server is asked once however many connections wait for it. */
    static final class Round {
        private final Map<String, IntPredicate> answers = new HashMap<>();
    }

    Watch(String url, Properties login) {
        this.url = url;
        this.login = login;
    }

    void servedBy(int process) {
        serverProcess = process;
    }

    /** Logging in is never long work. */
    boolean mayBeWorking(Round round) {
        return serverProcess != 0
                && round.answers.computeIfAbsent(url, unused -> ask()).test(serverProcess);
    }

    private IntPredicate ask() {
        Properties settings = new Properties();
        settings.putAll(login);
        settings.setProperty("socketTimeout", PATIENCE_SECONDS);
        settings.setProperty("loginTimeout", "0");
        try (Connection connection = requireNonNull(new Driver().connect(url, settings));
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(WORKING)) {
            Set<Integer> working = new HashSet<>();
            while (rows.next()) {
                working.add(rows.getInt(1));
            }
            return working::contains;
        } catch (SQLException e) {
            // A server that turns us away, as when it is full, is there and may well be working.
            boolean answered = !NO_ANSWER.contains(String.valueOf(e.getSQLState()));
            return process -> answered;
        }
    }
}
