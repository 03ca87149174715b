package org.ryokin.bootstrap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    @TempDir
    Path folder;

    @Test
    void eachMonthIsWhatAQuoteGivesAndTheSavingIsTheDifference() throws IOException {
        String file = readings("2024-09-01", "2024-12-05");
        JsonNode ranking = compare(file, "--area", "東北", "--capacity", "40A", "--current", "tohoku-juryo-b");
        assertThat(ranking.get("plans"))
                .extracting(plan -> plan.get("plan").asText())
                .containsExactly("echiten-home", "tohoku-juryo-b");
        for (JsonNode plan : ranking.get("plans")) {
            long sum = 0;
            for (JsonNode month : ranking.get("months")) {
                sum += Cli.json(Cli.run(
                                        "quote",
                                        "--json",
                                        "--plan",
                                        plan.get("plan").asText(),
                                        "--capacity",
                                        "40A",
                                        "--from",
                                        month.get("from").asText(),
                                        "--to",
                                        month.get("to").asText(),
                                        "--readings",
                                        file)
                                .out())
                        .get("total")
                        .asLong();
            }
            assertThat(plan.get("total").asLong()).isEqualTo(sum);
            assertThat(plan.get("saving").asLong())
                    .isEqualTo(ranking.at("/plans/1/total").asLong() - sum);
        }
        assertThat(ranking.at("/plans/0/months"))
                .extracting(month -> month.at("/versions/0").asText())
                .containsExactly("2024-04-01", "2024-10-01", "2024-10-01");
        assertThat(ranking.at("/plans/0/provisos").toString()).contains("gas-contract");
        assertThat(ranking.get("skippedMonths"))
                .extracting(month -> month.get("billMonth").asText())
                .containsExactly("2025-01");
        assertThat(ranking.get("warnings").toString()).contains("estimated-price");
    }

    @Test
    void aPlanIsLeftOutWithItsReason() throws IOException {
        String file = readings("2025-09-01", "2025-12-01");
        JsonNode bare = compare(file, "--area", "hokkaido", "--capacity", "40A");
        assertThat(bare.get("leftOut"))
                .extracting(plan -> plan.get("plan").asText())
                .containsExactly("hepco-e-time-3-plus", "hepco-enetoku-season-plus-b", "hepco-enetoku-season-plus-c");
        assertThat(bare.at("/skippedMonths/0/code").asText()).isEqualTo("no-tariff-version");
        JsonNode heated = compare(file, "--area", "hokkaido", "--capacity", "40A", "--equipment", "heat-pump-heater:4");
        assertThat(heated.get("leftOut").toString()).contains("hepco-juryo-b", "no-tariff-version");
        assertThat(heated.get("warnings").toString()).contains("version-out-of-date");
        assertThat(compare(file, "--area", "tohoku", "--capacity", "40A", "--fact", "gas-contract=false")
                        .at("/leftOut/0/reasons/0/rule")
                        .asText())
                .isEqualTo("gas-contract");
    }

    @Test
    void pastUsageCanBePricedAtOneDaysVersions() throws IOException {
        String file = readings("2025-09-01", "2025-10-01");
        JsonNode then = compare(file, "--area", "tokyo", "--capacity", "40A").at("/plans/0");
        JsonNode now = compare(file, "--area", "tokyo", "--capacity", "40A", "--on", "2026-12-01")
                .at("/plans/0");
        // 4 × 80.31 yen more on the basic charge, and 0.05 yen on each of 432 kWh.
        assertThat(now.get("total").asLong() - then.get("total").asLong()).isBetween(342L, 343L);
        assertThat(then.get("provisos").toString()).contains("revised on 2026-11-01");
        assertThat(Cli.run("compare", "--readings", file, "--area", "tokyo", "--capacity", "40A", "--reading-day", "2")
                        .err())
                .contains("no whole month");
    }

    @Test
    void narrowingTheMonthsKeepsAnEarlierPeak() throws IOException {
        Path file = Path.of(readings("2025-05-01", "2025-08-01"));
        Files.writeString(file, Files.readString(file).replace("2025-05-30T12:00,0.3", "2025-05-30T12:00,5"));
        JsonNode all = compare(file.toString(), "--area", "tokyo", "--catalog", TariffLanguageTest.SAMPLES);
        JsonNode last = compare(
                file.toString(), "--area", "tokyo", "--catalog", TariffLanguageTest.SAMPLES, "--from", "2025-08");
        assertThat(last.at("/plans/0/plan").asText()).isEqualTo("mihon-demand");
        assertThat(last.at("/plans/0/total")).isEqualTo(all.at("/plans/0/months/2/total"));
    }

    @Test
    void theCurrentPlanIsPricedOnItsNegotiatedRates() throws IOException {
        String file = readings("2024-11-01", "2024-12-01");
        JsonNode listed = compare(file, "--area", "tohoku", "--capacity", "40A", "--current", "echiten-home");
        JsonNode own = compare(
                file, "--area", "tohoku", "--capacity", "40A", "--current", "echiten-home", "--rate", "basic-40a=1000");

        assertThat(own.at("/plans/0/total").asLong())
                .isEqualTo(listed.at("/plans/0/total").asLong() - 400);
        assertThat(own.at("/plans/0/provisos").toString()).contains("negotiated rates basic-40a:1000");
        assertThat(own.at("/plans/1/total")).isEqualTo(listed.at("/plans/1/total"));
    }

    @Test
    void highVoltagePlansAreRankedOnlyForHighVoltage() throws IOException {
        String file = readings("2026-05-01", "2026-06-01");
        assertThat(compare(file, "--area", "hokkaido", "--capacity", "40A").toString())
                .doesNotContain("hepco-gyomu");

        Path prices = Files.writeString(
                folder.resolve("prices.csv"),
                "series,bill_month,value,status,source\nunit-price:hokkaido-high-voltage,2026-05,0,published,test\n");
        JsonNode high = compare(
                file,
                "--area",
                "hokkaido",
                "--current",
                "hepco-gyomu",
                "--capacity",
                "600kW",
                "--power-factor",
                "100",
                "--read-on-first",
                "--rate",
                "basic=2000",
                "--prices",
                prices.toString());
        assertThat(high.get("plans"))
                .extracting(plan -> plan.get("plan").asText())
                .containsExactly("hepco-gyomu");
        assertThat(high.at("/months/0/billMonth").asText()).isEqualTo("2026-05");
        // 600 kW × 2,000 × 0.85, and 446 kWh at 23.40 with the levy of 4.18.
        assertThat(high.at("/plans/0/total").asLong()).isEqualTo(1_020_000 + 10_436 + 1_864);
    }

    private static JsonNode compare(String file, String... options) {
        Cli run = Cli.run(Stream.concat(Stream.of("compare", "--json", "--readings", file), Arrays.stream(options))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return Cli.json(run.out());
    }

    private String readings(String from, String to) throws IOException {
        return Files.writeString(
                        folder.resolve("r.csv"),
                        Stream.iterate(
                                        LocalDate.parse(from).atStartOfDay(),
                                        time -> time.isBefore(
                                                LocalDate.parse(to).atStartOfDay()),
                                        time -> time.plusMinutes(30))
                                .map(time -> time + ",0.3\n")
                                .collect(joining("", "start,kwh\n", "")))
                .toString();
    }
}
