package org.ryokin.bootstrap.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Refusal;
import picocli.CommandLine.Option;

/** The options that say how to read a file: its mapping, dates, times, sheet and encoding. */
public final class ReadFlags {

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "How to read a layout that is not known: see 'mapping'.")
    @Nullable
    Path mapping;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "For dates like 01/04/2024: day-first, month-first or year-first.")
    @Nullable
    String dates;

    @Option(
            names = "--times",
            paramLabel = "start|end",
            description = "Which end of a half hour the file's times name.")
    @Nullable
    String times;

    @Option(
            names = "--supply-point",
            paramLabel = "NUMBER",
            description = "The meter, where a file of readings names none; in a quote, also which of several.")
    @Nullable
    String supplyPoint;

    @Option(names = "--sheet", paramLabel = "NAME", description = "Which sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The text's encoding, where it is not UTF-8, UTF-16 or CP932.")
    @Nullable
    String encoding;

    /** The settings of options that only one command has. */
    final Map<String, String> others = new HashMap<>();

    public Mapping mapping() {
        return Mapping.of(options(), YamlCatalog.yaml());
    }

    ReadOptions options() {
        Map<String, String> settings = new HashMap<>(others);
        List<@Nullable String> values = Arrays.asList(dates, times, encoding, sheet, supplyPoint);
        for (int i = 0; i < values.size(); i++) {
            String key = ReadOptions.SETTINGS.get(i);
            Optional.ofNullable(values.get(i)).ifPresent(value -> settings.put(key, value));
        }
        if (mapping == null) {
            return new ReadOptions(null, "", settings);
        }
        try (InputStream in = Files.newInputStream(mapping)) {
            return new ReadOptions(
                    DecodingReader.readAll(in, ReadOptions.LONGEST_MAPPING), mapping.toString(), settings);
        } catch (IOException e) {
            throw FileFaults.unreadable(mapping, e);
        } catch (Refusal refusal) {
            throw FileFaults.in(mapping, refusal);
        }
    }
}
