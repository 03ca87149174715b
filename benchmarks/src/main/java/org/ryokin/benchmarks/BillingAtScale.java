package org.ryokin.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Locale;
import org.ryokin.application.metering.BlockCodec;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.HalfHours;

/** Bills 100,000 contracts through the launcher with a 512 MB heap, beside only reading and summing their readings. */
final class BillingAtScale {
    private static final int CONTRACTS = 100_000;
    private static final String BILL = "bill --month 2024-12";

    private BillingAtScale() {}

    static void run() throws IOException, InterruptedException, SQLException {
        try (Scratch scratch = Scratch.open();
                Connection connection =
                        scratch.database().address().dataSource().getConnection()) {
            scratch.seconds("import contracts " + scratch.contracts(CONTRACTS));
            long before = single(connection, "select pg_database_size(current_database())");
            scratch.seconds("import readings " + scratch.readings(CONTRACTS, 30, 1));
            sum(connection);
            double baseline = sum(connection);
            double full = scratch.seconds(BILL);
            long bytes = single(connection, "select pg_database_size(current_database())") - before;
            double idle = scratch.seconds(BILL);
            scratch.seconds("import readings " + scratch.readings(100, 30, 2));
            double corrections = scratch.seconds(BILL);
            System.out.printf(
                    Locale.ROOT,
                    "billing %,d contracts: %.1f s; only reading and summing: %.1f s   %.2f of its throughput%n",
                    CONTRACTS,
                    full,
                    baseline,
                    baseline / full);
            System.out.printf(
                    Locale.ROOT,
                    "nothing to do: %.1f s, %.2f of the full run; 100 corrections: %.1f s, %.2f%n",
                    idle,
                    idle / full,
                    corrections,
                    corrections / full);
            System.out.printf(
                    Locale.ROOT,
                    "%,d bills in all; %,d bytes a contract and month%n",
                    single(connection, "select count(*) from bill"),
                    bytes / CONTRACTS);
        }
    }

    private static double sum(Connection connection) throws SQLException {
        long start = System.nanoTime();
        long wh = 0;
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(1_000);
            ResultSet rows = statement.executeQuery("select from_day, to_day, wh from reading_block");
            while (rows.next()) {
                HalfHours values = BlockCodec.decode(
                        new Days(rows.getObject(1, LocalDate.class), rows.getObject(2, LocalDate.class)),
                        rows.getBytes(3));
                for (int i = values.days().count() * HalfHours.PER_DAY - 1; i >= 0; i--) {
                    wh += values.wh(i);
                }
            }
        }
        connection.setAutoCommit(true);
        if (wh <= 0) {
            throw new IllegalStateException("No readings were stored");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static long single(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
