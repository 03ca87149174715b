package org.ryokin.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Imports a large retailer's files through the launcher with a 512 MB heap. */
final class ImportAtScale {
    private static final int CONTRACTS = 1_000_000;
    private static final int METERS = 100_000;

    private ImportAtScale() {}

    static void run() throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.open()) {
            Path contracts = scratch.contracts(CONTRACTS);
            System.out.printf(
                    Locale.ROOT,
                    "import of %,d contracts: %.0f s%n",
                    CONTRACTS,
                    scratch.seconds("import contracts " + contracts));
            Path readings = scratch.readings(METERS, 30, 1);
            double baseline = tokenise(readings);
            double seconds = scratch.seconds("import readings " + readings);
            System.out.printf(
                    Locale.ROOT,
                    "import of %,d meter-months (%,d MB): %.1f s; only tokenising: %.1f s   %.2f of its throughput%n",
                    METERS,
                    Files.size(readings) / 1_000_000,
                    seconds,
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
