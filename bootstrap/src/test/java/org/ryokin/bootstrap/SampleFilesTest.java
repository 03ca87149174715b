package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.Samples;

/** Each sample among the reference files gives its stated result. */
class SampleFilesTest {
    @AutoClose
    static final Retailer retailer = new Retailer();

    @Test
    void theLegacyFileHoldsTheSameFiveContractsAsOurs() {
        assertThat(load("contracts", Checkout.shared("files/contracts-legacy.csv"))
                        .at("/counts/contractsNew")
                        .asInt())
                .isEqualTo(5);
        assertThat(load("contracts", Checkout.shared("files/contracts.csv"))
                        .at("/counts/contractsUnchanged")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void theFaultyFileIsRefusedLineByLine() {
        JsonNode report = load("contracts", Checkout.shared("files/contracts-faulty.csv"));
        assertThat(report.get("applied").asBoolean()).isFalse();
        assertThat(report.get("faults"))
                .extracting(fault -> fault.get("line").asText() + " "
                        + fault.path("rule").asText(fault.get("code").asText()))
                .containsExactly(
                        "3 invalid-value",
                        "4 capacity",
                        "5 unknown-plan",
                        "6 invalid-value",
                        "7 supply-point-taken",
                        "8 area");
    }

    @Test
    void theMessageAndThePortalFilesHoldTheSameReadings() {
        load("readings", Checkout.shared("readings/medium.csv"));
        for (String name : List.of("usage-wide-cp932.csv", "usage-long-end-labelled.csv")) {
            assertThat(load("readings", Checkout.shared("files/" + name))
                            .get("counts")
                            .toString())
                    .contains("\"valuesRead\":1440,\"valuesStored\":0,\"valuesMissing\":0");
        }
        String month = "/v1/readings?supplyPoint=0100000000000000000002&from=2024-11-10&to=2024-12-10";
        List<JsonNode> before = retailer.api.get(month).findValues("kwh");
        JsonNode message = load("readings", Checkout.shared("files/W51220202412100000001.xml"));
        assertThat(message.at("/counts/valuesRead").asInt()).isEqualTo(1440);
        assertThat(message.get("warnings").toString())
                .contains("not-provided", "0100000000000000000006")
                .doesNotContain("total-disagrees");
        assertThat(retailer.api.get(month).findValues("kwh")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"london-MAC000002.csv, 17520, 0, 4215", "london-MAC000015.csv, 17497, 23, -1"})
    void realFilesLoadThroughTheirDraftedMappings(String name, int values, int gaps, int kwh, @TempDir Path folder)
            throws IOException {
        Path file = Checkout.shared("files/" + name);
        String draft = Cli.run("mapping", "readings", file.toString()).out();
        Path mapping = Files.writeString(
                folder.resolve("mapping.yaml"),
                draft.replaceAll("(\"MAC\\d+\":)", "$1 \"" + Samples.point(values) + "\"")
                        .replace("# times: start", "times: start"));
        JsonNode counts = load("readings", file, "--mapping", mapping).get("counts");
        assertThat(List.of(
                        counts.get("valuesRead").asInt(),
                        counts.get("valuesMissing").asInt()))
                .containsExactly(values, gaps);
        assertThat(kwh < 0 || (counts.get("whRead").asInt() + 500) / 1000 == kwh)
                .isTrue();
    }

    private static JsonNode load(String kind, Object... more) {
        Cli run = retailer.cli(Stream.concat(Stream.of("import", kind, "--json"), Arrays.stream(more))
                .toArray());
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return Cli.json(run.out());
    }
}
