package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.Problem;

/** A retailer's catalog folder, made from shipped files with some text replaced. */
record OwnFiles(Path folder) {
    static final String TIERED = "plans/echiten-home/2024-10-01.yaml";
    static final String BANDED = "plans/hepco-e-time-3-plus/2024-04-01.yaml";
    static final String SEASONAL = "plans/hepco-enetoku-season-plus-b/2025-10-01.yaml";
    static final String GENERAL = "general-terms/low-voltage/2023-06-01.yaml";

    /** Writes a stand-in for a shipped file. The edits are pairs of old and new text. */
    OwnFiles replacing(String shipped, String... edits) {
        return write(
                Path.of(shipped).getParent().getFileName() + ".yaml",
                edited(shipped, edits) + "replaces-shipped: true\n");
    }

    OwnFiles write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String edited(String shipped, String... edits) {
        String text = CatalogFile.resource("catalog/" + shipped).text().get();
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replaceFirst(Pattern.quote(edits[i]), Matcher.quoteReplacement(edits[i + 1]));
        }
        return text;
    }

    LoadedCatalog load() {
        return YamlCatalog.shippedAnd(List.of(folder)).load();
    }

    /** Each fault as the text of the line that it points at, then its message. */
    List<String> faults() {
        return Scenario.refusal(this::load).problems().stream()
                .map(fault -> lineOf(fault) + " => " + fault.message().en())
                .toList();
    }

    private static String lineOf(Problem fault) {
        try {
            return Files.readAllLines(Path.of(fault.attributes().get("file")))
                    .get(Integer.parseInt(fault.attributes().get("line")) - 1)
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
