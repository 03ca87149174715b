package org.ryokin.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGStatement;
import org.ryokin.application.metering.BlockCodec;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.HalfHours;

/** Billing runs over the portfolio, each beside its baseline. */
final class BillingAtScale {
    private static final int CONTRACTS = 100_000;
    private static final int MILLION = 1_000_000;
    private static final String SIZE = "select pg_database_size(current_database())";

    private @Nullable Timed first;

    /** A run's seconds as a whole command, and by its own record, which leaves start-up out. */
    private record Timed(double command, double run) {
        String over(Timed other) {
            return String.format(
                    Locale.ROOT, "%s   %.2f (%.2f) times as long", this, command / other.command, run / other.run);
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.1f s (%.1f s without start-up)", command, run);
        }
    }

    void hundredThousand() throws IOException, InterruptedException, SQLException {
        try (Scratch scratch = Scratch.with(CONTRACTS)) {
            long empty = scratch.single(SIZE);
            scratch.deliver(CONTRACTS, Portfolio.FIRST, 1);
            long withReadings = scratch.single(SIZE);
            scratch.settle();
            sum(scratch);
            double baseline = sum(scratch);
            Timed full = bill(scratch, Portfolio.FIRST, "issued", CONTRACTS);
            first = full;
            long withBills = scratch.single(SIZE);
            System.out.printf(
                    Locale.ROOT,
                    "run of %,d: %s; only reading and summing: %.1f s   %.2f (%.2f) of its throughput%n",
                    CONTRACTS,
                    full,
                    baseline,
                    baseline / full.command,
                    baseline / full.run);
            System.out.println("nothing to do: "
                    + bill(scratch, Portfolio.FIRST, "issued", 0).over(full));
            scratch.deliver(100, Portfolio.FIRST, 2);
            System.out.println("100 corrections: "
                    + bill(scratch, Portfolio.FIRST, "contracts", 100).over(full));
            System.out.printf(
                    Locale.ROOT,
                    "bytes a contract and month: %,d of readings, and %,d of bill, grounds and audit entry%n",
                    (withReadings - empty) / CONTRACTS,
                    (withBills - withReadings) / CONTRACTS);
            Lookups.run(scratch, CONTRACTS, Portfolio.FIRST);
        }
    }

    void year() throws IOException, InterruptedException, SQLException {
        try (Scratch scratch = Scratch.with(CONTRACTS)) {
            List<Timed> months = new ArrayList<>();
            for (YearMonth month = Portfolio.FIRST; !month.isAfter(Portfolio.LAST); month = month.plusMonths(1)) {
                scratch.deliver(CONTRACTS, month, 1);
                months.add(bill(scratch, month, "issued", CONTRACTS));
            }
            System.out.println("first month: " + months.get(0) + "; after 12 months: "
                    + months.get(12).over(months.get(0)));
            Lookups.run(scratch, CONTRACTS, Portfolio.LAST);
        }
    }

    void million() throws IOException, InterruptedException, SQLException {
        if (first == null) {
            hundredThousand();
        }
        try (Scratch scratch = Scratch.with(MILLION)) {
            scratch.deliver(MILLION, Portfolio.FIRST, 1);
            System.out.println("run of 1,000,000: "
                    + bill(scratch, Portfolio.FIRST, "issued", MILLION).over(Objects.requireNonNull(first)));
            Lookups.run(scratch, MILLION, Portfolio.FIRST);
        }
    }

    private static Timed bill(Scratch scratch, YearMonth month, String outcome, int expected)
            throws IOException, InterruptedException, SQLException {
        scratch.settle();
        Launcher.Ended ended = scratch.run("bill --json --month " + month);
        if (!Pattern.compile('"' + outcome + "\": " + expected + "\\D")
                .matcher(ended.out())
                .find()) {
            throw new IllegalStateException("The run did other work than expected: " + ended.out());
        }
        long millis = scratch.single(
                "select (extract(epoch from updated_at - started_at) * 1000)::bigint from billing_run order by id desc limit 1");
        return new Timed(ended.seconds(), millis / 1000.0);
    }

    private static double sum(Scratch scratch) throws SQLException {
        long start = System.nanoTime();
        long wh = 0;
        try (Connection connection = scratch.connect();
                PreparedStatement statement =
                        connection.prepareStatement("select from_day, to_day, wh from reading_block")) {
            connection.setAutoCommit(false);
            // In binary, as a run reads them.
            statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
            statement.setFetchSize(1_000);
            for (ResultSet rows = statement.executeQuery(); rows.next(); ) {
                HalfHours values = BlockCodec.decode(
                        new Days(rows.getObject(1, LocalDate.class), rows.getObject(2, LocalDate.class)),
                        rows.getBytes(3));
                wh += values.totalWh();
            }
        }
        if (wh <= 0) {
            throw new IllegalStateException("No readings were stored");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
