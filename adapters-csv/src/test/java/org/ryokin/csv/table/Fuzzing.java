package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** What the fuzz targets share. Their one property is that a reader fails only with an ordinary refusal. */
public final class Fuzzing {
    private Fuzzing() {}

    /** A reading that may use a scratch file. */
    public interface Reading {
        void run() throws IOException;
    }

    public static void onlyRefuses(Reading reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            refusal.problems().forEach(Fuzzing::requireOrdinary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same, for a reader that reports the faults of rows and goes on. */
    public static void onlyReports(Consumer<ImportReport> reading) {
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        onlyRefuses(() -> reading.accept(report));
        report.faults().forEach(Fuzzing::requireOrdinary);
        report.document(Language.JA);
    }

    private static void requireOrdinary(Problem problem) {
        if (problem.code() == ErrorCode.INTERNAL) {
            throw new AssertionError(problem.located().en());
        }
    }

    public static InputFile file(String name, byte[] bytes) {
        return new InputFile(name, () -> new ByteArrayInputStream(bytes));
    }

    /** Gives the bytes to a reader that needs a path. */
    public static void onDisk(byte[] bytes, Consumer<Path> reader) throws IOException {
        Path file = Files.createTempFile("fuzz", ".csv");
        try {
            reader.accept(Files.write(file, bytes));
        } finally {
            Files.delete(file);
        }
    }

    /** The first lines of a file in {@code examples}. */
    public static String example(String name, int lines) throws IOException {
        return Files.readAllLines(Path.of("../examples", name)).stream()
                .limit(lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public static List<byte[]> utf8(String... texts) {
        return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    public static void write(String corpus, List<byte[]> seeds) throws IOException {
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(corpus, "seed-" + i), seeds.get(i));
        }
    }
}
