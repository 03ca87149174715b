package org.ryokin.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.persistence.embedded.EmbeddedDatabase;

/** A folder of generated files and an embedded database, which is removed afterwards. */
record Scratch(Path folder, EmbeddedDatabase database) implements AutoCloseable {
    static final LocalDate FIRST = LocalDate.of(2024, 11, 10);

    static Scratch open() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Scratch scratch = new Scratch(folder, EmbeddedDatabase.open(folder.resolve("data")));
        scratch.seconds("settings");
        return scratch;
    }

    /** Times a whole command, start-up included. */
    double seconds(String command) throws IOException, InterruptedException {
        return Launcher.millis(command + " --data " + folder.resolve("data")) / 1000.0;
    }

    /** Three plans in turn. One contract in twenty moves in during the period. */
    Path contracts(int count) throws IOException {
        Path file = folder.resolve("contracts.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,equipment\n");
            for (int i = 0; i < count; i++) {
                String terms = i % 3 == 0
                        ? "hepco-e-time-3-plus," + (6 + i % 7) + "kVA"
                        : (i % 3 == 1 ? "echiten-home," : "tepco-juryo-b,") + (40 + i / 3 % 3 * 10) + "A";
                out.write(String.join(
                                ",",
                                "C-" + i,
                                "見本 " + i,
                                point(i),
                                terms,
                                i % 20 == 0 ? FIRST.plusDays(1 + i / 20 % 28).toString() : "2024-05-10",
                                "10",
                                i % 3 == 0 ? "heat-pump-heater:" + (1 + i % 5) : "")
                        + "\n");
            }
        }
        return file;
    }

    Path readings(int meters, int days, long seed) throws IOException {
        Path file = folder.resolve("readings.csv");
        SplittableRandom random = new SplittableRandom(seed);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("supply_point,date,"
                    + IntStream.range(0, HalfHours.PER_DAY)
                            .mapToObj(HalfHours::time)
                            .collect(joining(",")) + "\n");
            for (int meter = 0; meter < meters; meter++) {
                for (int day = 0; day < days; day++) {
                    StringBuilder row =
                            new StringBuilder(point(meter)).append(',').append(FIRST.plusDays(day));
                    for (int i = 0; i < HalfHours.PER_DAY; i++) {
                        row.append(",0.").append(100 + random.nextInt(400));
                    }
                    out.append(row).append('\n');
                }
            }
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        database.close();
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static String point(int index) {
        return "0" + (1 + index % 3) + "0000000000" + (1_000_000_000L + index);
    }
}
