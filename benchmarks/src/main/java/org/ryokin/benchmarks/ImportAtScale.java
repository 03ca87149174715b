package org.ryokin.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;

/** Imports a month of wide CSV readings, beside only tokenising the file. */
final class ImportAtScale {
    private static final int METERS = 100_000;

    private ImportAtScale() {}

    static void run() throws IOException, InterruptedException, SQLException {
        try (Scratch scratch = Scratch.with(METERS)) {
            Path readings = Portfolio.readings(scratch.folder(), 0, METERS, Portfolio.FIRST, 1);
            scratch.settle();
            tokenise(readings);
            double baseline = tokenise(readings);
            double startUp = scratch.run("import readings "
                            + Portfolio.readings(
                                    Files.createDirectory(scratch.folder().resolve("one")), 0, 1, Portfolio.LAST, 1))
                    .seconds();
            double seconds = scratch.run("import readings " + readings).seconds();
            System.out.printf(
                    Locale.ROOT,
                    "import of %,d meter-months (%,d MB): %.1f s, where one takes %.1f s; only tokenising: %.1f s   %.2f of its throughput%n",
                    METERS,
                    Files.size(readings) / 1_000_000,
                    seconds,
                    startUp,
                    baseline,
                    baseline / seconds);
        }
    }

    private static double tokenise(Path file) throws IOException {
        long start = System.nanoTime();
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file)) {
            if (rows.stream().mapToLong(CsvRecord::getFieldCount).sum() != (METERS * 30L + 1) * 50) {
                throw new IllegalStateException("The file is not whole");
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
