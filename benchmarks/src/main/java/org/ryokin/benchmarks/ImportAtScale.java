package org.ryokin.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.domain.metering.HalfHours;

/** Imports a large retailer's files through the launcher with a 512 MB heap. */
final class ImportAtScale {
    private static final int CONTRACTS = 1_000_000;
    private static final int METERS = 100_000;
    private static final LocalDate FIRST = LocalDate.of(2024, 11, 10);

    private ImportAtScale() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target"), "import");
        try {
            Path contracts = folder.resolve("contracts.csv");
            Path readings = folder.resolve("readings.csv");
            writeContracts(contracts);
            writeReadings(readings);
            String data = " --data " + folder.resolve("data");
            Launcher.millis("settings" + data);
            report(CONTRACTS + " contracts", contracts, Launcher.millis("import contracts " + contracts + data));
            report(METERS + " meter-months", readings, Launcher.millis("import readings " + readings + data));
        } finally {
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void report(String what, Path file, long millis) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "import of %s (%,d MB) in a 512 MB heap: %.0f s%n",
                what,
                Files.size(file) / 1_000_000,
                millis / 1000.0);
    }

    private static void writeContracts(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,equipment\n");
            for (int i = 0; i < CONTRACTS; i++) {
                out.write("C-" + i + ",見本 " + i + "," + point(i) + ",hepco-e-time-3-plus," + (6 + i % 7)
                        + "kVA,2024-05-10,10,heat-pump-heater:" + (1 + i % 5) + "\n");
            }
        }
    }

    private static void writeReadings(Path file) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("supply_point,date,"
                    + IntStream.range(0, HalfHours.PER_DAY)
                            .mapToObj(HalfHours::time)
                            .collect(joining(",")) + "\n");
            for (int meter = 0; meter < METERS; meter++) {
                for (int day = 0; day < 30; day++) {
                    StringBuilder row =
                            new StringBuilder(point(meter)).append(',').append(FIRST.plusDays(day));
                    for (int i = 0; i < HalfHours.PER_DAY; i++) {
                        row.append(",0.").append(100 + random.nextInt(800));
                    }
                    out.append(row).append('\n');
                }
            }
        }
    }

    private static String point(int index) {
        return "010000000000" + (1_000_000_000L + index);
    }
}
