package org.ryokin.csv.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.metering.ReadingsFuzzer;
import org.ryokin.csv.table.Fuzzing;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;

/** Fuzzes mappings and their drafts. An input is a mapping, a form feed, and a table. */
public final class MappingFuzzer {

    private MappingFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
        // Loading the catalog under instrumentation is slow, and must not count against the first input's time.
        seeds().forEach(MappingFuzzer::fuzzerTestOneInput);
    }

    public static List<byte[]> seeds() throws IOException {
        return Fuzzing.utf8(
                Fuzzing.example("migration/contracts.mapping.yaml", 99) + "\f"
                        + Fuzzing.example("migration/contracts.csv", 5),
                "dates: day-first\nencoding: utf-8\nend-date: last-day-supplied\n\f"
                        + Fuzzing.example("migration/bills.csv", 3),
                """
                columns: {start: T, kwh: V}
                units: {kwh: Wh}
                times: end
                supplyPoint: "0100000000000000009001"
                \fT,V
                2024-04-01 00:30,50
                """);
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        String[] parts = new String(bytes, UTF_8).split("\f", 2);
        byte[] table = parts[parts.length - 1].getBytes(UTF_8);
        Fuzzing.onlyRefuses(() -> {
            Mapping mapping = mapping(parts[0]);
            TablesFuzzer.readAsEveryKind(Fuzzing.file("table.csv", table), mapping);
            ReadingsFuzzer.deliver(Fuzzing.file("table.csv", table), mapping);
        });
        List<FileTask.Kind> kinds = List.of(FileTask.Kind.values());
        FileTask.Kind kind = kinds.get(bytes.length % kinds.size());
        Fuzzing.onlyRefuses(() -> Fuzzing.onDisk(table, path -> draft(kind, path)));
    }

    /** A draft must itself be YAML, whatever the table holds. */
    private static void draft(FileTask.Kind kind, Path table) {
        String draft = String.join("\n", MappingDraft.of(kind, table, Mapping.NONE, TablesFuzzer.CATALOG, Language.EN));
        try {
            YamlCatalog.yaml().parse(draft);
        } catch (Refusal refusal) {
            throw new AssertionError(draft, refusal);
        }
    }

    private static Mapping mapping(String text) {
        return Mapping.of(new ReadOptions(text, "mapping.yaml", Map.of()), YamlCatalog.yaml());
    }
}
