package org.ryokin.bootstrap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.testing.Checkout;

class QuoteCommandTest {
    private static final String READINGS =
            Cli.ROOT.resolve("examples/readings.csv").toString();
    private static final String REQUEST = """
            {"id": "%s", "period": {"from": "2024-11-10", "to": "2024-12-10"}, "terms": [{"plan": "%s", "capacity": "40A"}], %s}
            """;

    @ParameterizedTest
    @CsvSource({"seed-plans", "high-voltage"})
    void everyReferenceCaseIsExact(String name) throws IOException {
        Path cases = Checkout.shared("cases/" + name + ".jsonl");
        List<JsonNode> requests =
                Files.readAllLines(cases).stream().map(Cli::json).toList();
        Cli run = Cli.run("quote", "--requests", cases.toString());
        assertThat(run.status()).isZero();
        assertThat(run.jsonLines()).zipSatisfy(requests, (result, request) -> {
            assertThat(result.get("id")).isEqualTo(request.get("id"));
            for (String field : List.of("kwh", "total", "levy", "tax")) {
                assertThat(result.get(field))
                        .as("%s of %s", field, request.get("id"))
                        .isEqualTo(request.at("/expect/" + field));
            }
        });
    }

    @Test
    void aRealHomesDecemberBill() {
        assertThat(quote(Checkout.shared("readings/large.csv").toString()).out())
                .contains("30,966 yen");
    }

    @Test
    void everyJsonLineCarriesItsWorkingVersionAndClause() {
        JsonNode bill = Cli.json(
                quote(READINGS, "--json", "--supply-start", "2024-11-20").out());
        assertThat(bill.get("lines")).hasSize(9).allSatisfy(line -> {
            assertThat(line.get("version").asText()).isEqualTo("hepco-e-time-3-plus@2024-04-01");
            assertThat(line.at("/source/clause").asText()).isNotEmpty();
            assertThat(line.get("working").fieldNames()).toIterable().contains("quantity", "rate", "steps");
        });
        assertThat(bill.at("/lines/0/amount").asText()).isEqualTo("2293.866667");
        assertThat(bill.at("/lines/0/exactAmount").asText()).isEqualTo("34408/15");
        assertThat(bill.at("/lines/0/working/days").asInt()).isEqualTo(20);
        assertThat(bill.at("/lines/7/working/cap/divisor").asInt()).isEqualTo(30);
        assertThat(bill.at("/lines/7/working/cap/reached").isBoolean()).isTrue();
        assertThat(bill.at("/lines/8/working/rounding/mode").asText()).isEqualTo("floor");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ja", "en"})
    void amountsAlignOnTheDecimalPointInATerminal(String language) {
        Pattern amount = Pattern.compile("^(  \\S.*  -?[\\d,]+)\\.\\d+(\\.\\.\\.)? +\\[\\d].*");
        // In Shift_JIS a character has as many bytes as it takes cells.
        List<Integer> points = quote(READINGS, "--lang", language, "--supply-start", "2024-11-20")
                .out()
                .lines()
                .map(amount::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1).getBytes(Charset.forName("windows-31j")).length)
                .toList();
        assertThat(points).hasSize(9).containsOnly(points.get(0));
    }

    @Test
    void theLocaleChoosesTheLanguageUnlessAnOptionDoes() {
        Map<String, String> japanese = Map.of("LANG", "ja_JP.UTF-8");
        assertThat(Cli.run(japanese, "", "catalog", "list").out()).contains("eタイム3プラス");
        assertThat(Cli.run(japanese, "", "catalog", "list", "--lang", "en").out())
                .contains("e-Time 3 Plus");
        assertThat(Cli.run(japanese, "", "catalog", "show", "x").err()).startsWith("エラー [unknown-plan]");
    }

    @Test
    void assumptionsEstimatesAndOldVersionsAreShown() {
        Cli run = Cli.run(
                "quote",
                "--plan",
                "hepco-e-time-3-plus",
                "--capacity",
                "40A",
                "--from",
                "2025-10-10",
                "--to",
                "2025-11-10",
                "--band",
                "night=1",
                "--band",
                "afternoon=2",
                "--band",
                "morning-evening=3");
        assertThat(run.out())
                .contains(
                        "[assumed] The tax contained",
                        "Estimated figures for 2025-11",
                        "current only through 2025-09-30");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--price crude=82.043",
                "--price averageFuelPrice=5.83",
                "--price levy=349",
                "--price levy=1 --price levy=2"
            })
    void aPriceThatMustBeASlipIsRefused(String options) {
        assertThat(quote(READINGS, options.split(" ")).err()).startsWith("error [invalid-value] --price");
    }

    @Test
    void theEndDayAndEquipmentThatEarnsNothingAreMentioned() {
        assertThat(quote(READINGS, "--supply-end", "2024-12-01", "--include-end-day", "--equipment", "roof-heater:3")
                        .out())
                .contains("2024-12-01: its usage is billed", "Heating discount does not count: roof heater 3 kVA");
    }

    @Test
    void aGapGivesACodeAndNoBill() {
        Cli run = quote(READINGS, "--supply-end", "2024-12-10", "--include-end-day");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .startsWith("error [missing-readings]")
                .contains("2024-12-10 00:00 to 2024-12-11 00:00")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quote",
                "quote --plan x --from 2024-11-10 --to 2024-12-10",
                "quote --requests x --plan y",
                "quote --nonsense",
                "catalog",
                "catalog show",
                "qoute",
                "--lang fr"
            })
    void wrongUsageExitsWithTwo(String line) {
        Cli run = Cli.run(line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--help");
    }

    @Test
    void aRefusedLineDoesNotStopTheRest() {
        String day = "{\"date\": \"%s\", \"kwh\": [" + "0.1,".repeat(47) + "\"0.3\"]}";
        String inline = LocalDate.of(2024, 11, 10)
                .datesUntil(LocalDate.of(2024, 12, 10))
                .map(day::formatted)
                .collect(joining(","));
        String input = REQUEST.formatted("a", "echiten-home", "\"kwh\": 45, \"prices\": {\"levy\": 1.40}")
                + "{\"id\": \"b\", oops}\n\n"
                + REQUEST.formatted("c", "echiten-home", "\"kwh\": \"x\", \"price\": {}")
                + REQUEST.formatted("d", "echiten-home", "\"readingsFile\": \"nowhere.csv\"")
                + REQUEST.formatted("e", "hepco-e-time-3-plus", "\"kwhByBand\": {\"night\": 1}")
                + REQUEST.formatted("f", "echiten-home", "\"readings\": [" + inline + "]")
                + "[]";
        Cli run = Cli.run(Map.of("LANG", "C"), input, "quote", "--requests", "-");
        List<JsonNode> results = run.jsonLines();
        assertThat(run.status()).isEqualTo(1);
        assertThat(results)
                .extracting(result -> result.get("id").asText() + " "
                        + result.at("/error/code").asText("billed"))
                .containsExactly(
                        "a billed",
                        "null invalid-request",
                        "c invalid-request",
                        "d unreadable-file",
                        "e invalid-usage",
                        "f billed",
                        "null invalid-request");
        assertThat(results.get(0).get("levy").asInt()).isEqualTo(63);
        assertThat(results.get(2).at("/error/message").asText())
                .contains("kwh: \"x\" is not a number", "Unknown key \"price\"");
        assertThat(results.get(5).get("kwh").asInt()).isEqualTo(150);
    }

    @Test
    void theExampleRequestsAreAllBilled() {
        Cli run = Cli.run(
                "quote",
                "--requests",
                Cli.ROOT.resolve("examples/requests.jsonl").toString(),
                "--catalog",
                Cli.ROOT.resolve("examples/catalog").toString());
        assertThat(run.err()).isEmpty();
        assertThat(run.jsonLines())
                .isNotEmpty()
                .allMatch(result -> result.get("total").asLong() > 0);
    }

    private static Cli quote(String readings, String... more) {
        String[] options =
                "quote --plan hepco-e-time-3-plus --capacity 8kVA --equipment heat-pump-heater:4.5 --from 2024-11-10 --to 2024-12-10 --readings"
                        .split(" ");
        return Cli.run(Stream.of(options, new String[] {readings}, more)
                .flatMap(Arrays::stream)
                .toArray(String[]::new));
    }

    @Test
    void aMisspeltSeriesInAFileOfPricesIsRefused(@TempDir Path own) throws IOException {
        Path prices = Files.writeString(
                own.resolve("p.csv"), "bill_month,series,value,status\n2024-12,unit-price:tohok,-7,published\n");
        assertThat(Cli.run(
                                "quote",
                                "--plan",
                                "echiten-home",
                                "--capacity",
                                "40A",
                                "--from",
                                "2024-11-10",
                                "--to",
                                "2024-12-10",
                                "--kwh",
                                "100",
                                "--prices",
                                prices.toString())
                        .err())
                .contains("p.csv:2", "unit-price:tohok");
    }
}
