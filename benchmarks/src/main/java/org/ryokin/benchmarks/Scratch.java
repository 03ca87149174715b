package org.ryokin.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.ryokin.persistence.embedded.EmbeddedDatabase;

/** A folder of generated files and an embedded database, which is removed afterwards. */
record Scratch(Path folder, EmbeddedDatabase database) implements AutoCloseable {
    private static final int METERS_A_FILE = 100_000;

    /** Opens one that holds so many of the portfolio's contracts. */
    static Scratch with(int contracts) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Scratch scratch = new Scratch(folder, EmbeddedDatabase.open(folder.resolve("data")));
        scratch.run("import prices " + Portfolio.prices(folder));
        if (contracts > 0) {
            double seconds = scratch.run("import contracts " + Portfolio.contracts(folder, contracts))
                    .seconds();
            System.out.printf(Locale.ROOT, "(%,d contracts imported in %.0f s)%n", contracts, seconds);
        }
        return scratch;
    }

    Launcher.Ended run(String command) throws IOException, InterruptedException {
        return Launcher.run(on(command));
    }

    String on(String command) {
        return command + " --data " + folder.resolve("data");
    }

    void deliver(int meters, YearMonth month, long seed) throws IOException, InterruptedException {
        for (int from = 0; from < meters; from += METERS_A_FILE) {
            run("import readings "
                    + Portfolio.readings(folder, from, Math.min(meters, from + METERS_A_FILE), month, seed));
        }
    }

    /** Writes out what earlier steps left in memory, so that the next one is not timed with it. */
    void settle() throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("checkpoint");
        }
    }

    Connection connect() throws SQLException {
        return database.address().dataSource().getConnection();
    }

    long single(String query) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }

    @Override
    public void close() throws IOException {
        database.close();
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
