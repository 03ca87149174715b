package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogCommandTest {

    @Test
    void showsTheVersionInForceOnADay() {
        assertThat(Cli.run("catalog", "show", "echiten-home").out())
                .contains("above 300 kWh: 37.49 yen/kWh", "350 yen per 1kVA", "Base price: 83,500 yen");
        assertThat(Cli.run("catalog", "show", "echiten-home", "--on", "2024-09-30")
                        .out())
                .contains("40.32 yen/kWh")
                .doesNotContain("30A");
    }

    @Test
    void everyVersionShowsEachRowWithASource() {
        for (JsonNode plan : Cli.json(Cli.run("catalog", "list", "--json").out())) {
            for (JsonNode version : plan.get("versions")) {
                JsonNode shown = Cli.json(Cli.run(
                                "catalog",
                                "show",
                                plan.get("id").asText(),
                                "--on",
                                version.get("effective").asText(),
                                "--json")
                        .out());
                assertThat(shown.at("/sheets/0/rows"))
                        .hasSizeGreaterThan(10)
                        .allMatch(row -> row.at("/source/status").isTextual());
            }
        }
    }

    @Test
    void checkCountsYourOwnFilesApart() {
        Path plan = Cli.ROOT.resolve("examples/catalog/mihon-reward.yaml");
        assertThat(Cli.run("catalog", "check", plan.toString()).out())
                .startsWith("No faults")
                .contains("Your own: 1 file(s), 1 plan(s), 1 version(s), 7 worked example(s).");
    }

    @Test
    void checkPrintsFileAndLine(@TempDir Path folder) throws IOException {
        Path example = Cli.ROOT.resolve("examples/catalog");
        assertThat(Cli.run("catalog", "check", example.toString()).out()).startsWith("No faults");

        Path broken = Files.writeString(
                folder.resolve("plan.yaml"), "colour: red\n" + Files.readString(example.resolve("mihon-night.yaml")));
        Cli run = Cli.run("catalog", "check", folder.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).startsWith(broken + ":1: colour: Unknown key");
    }
}
