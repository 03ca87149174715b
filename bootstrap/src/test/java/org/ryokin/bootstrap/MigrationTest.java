package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;

class MigrationTest {
    private static final String HEADER = "契約番号,契約名義,供給地点特定番号,契約種別,契約電流,供給開始日,検針日";

    @AutoClose
    final Retailer retailer = new Retailer();

    @TempDir
    Path folder;

    @Test
    void theGuidesCommandsRunAsItSays() throws IOException {
        String guide = Files.readString(Cli.ROOT.resolve("docs/migration.md")).replace("\\\n", "");
        List<String> commands =
                guide.lines().filter(line -> line.startsWith("./ryokin ")).toList();
        assertThat(commands).hasSizeGreaterThan(5);
        for (String line : commands) {
            String[] words = line.replaceFirst("^./ryokin ", "")
                    .replaceAll(" +#.*| --data \\S+", "")
                    .split(" +");
            Cli run = retailer.cli(Arrays.stream(words)
                    .map(word -> word.startsWith("examples/")
                            ? Cli.ROOT.resolve(word)
                            : word.matches("\\w+\\.(csv|xlsx)") ? folder.resolve(word) : word)
                    .toArray());
            assertThat(run.status()).as(line + "\n" + run.err()).isEqualTo(line.contains("# exits with 1") ? 1 : 0);
            if (words[0].equals("reconcile")) {
                assertThat(guide).contains(run.out());
            }
        }
        assertThat(retailer.api.all("/v1/bills", 10)).isEmpty();
    }

    @Test
    void skippedRowsCanBeMendedAndLoadedAndAChangedRowIsNeverApplied() throws IOException {
        Path file = write(
                "contracts.csv",
                HEADER,
                row("001", 1, "40", "2024/5/1"),
                row("002", 2, "45", "2024/5/1"),
                row("003", 3, "40", "2024/2/30"));
        assertThat(retailer.cli("import", "contracts", file).err())
                .contains(":3: echiten-home", ":4: 供給開始日: \"2024/2/30\" is not in the calendar");
        assertThat(retailer.api.all("/v1/contracts", 10)).isEmpty();

        Path rejects = folder.resolve("rejects.csv");
        assertThat(retailer.cli("import", "contracts", file, "--skip-invalid", "--rejects", rejects)
                        .status())
                .isEqualTo(1);
        assertThat(retailer.cli("import", "contracts", rejects, "--skip-invalid", "--rejects", rejects)
                        .err())
                .contains("the file being read");
        Files.writeString(
                rejects, Files.readString(rejects).replace(",45,", ",50,").replace(",2024/2/30", ",2024/6/30"));
        assertThat(retailer.cli("import", "contracts", rejects).status()).isZero();
        assertThat(retailer.api.all("/v1/contracts", 10))
                .extracting(contract -> contract.get("id").asText())
                .containsExactly("001", "002", "003");

        assertThat(retailer.cli("import", "contracts", write("changed.csv", HEADER, row("001", 1, "60", "2024/5/1")))
                        .err())
                .contains("already held, and differs in terms");
        assertThat(retailer.api.get("/v1/contracts/001").get("revision").asInt())
                .isEqualTo(1);
    }

    @Test
    void aHistoryComesInFromRowsAnywhereAndGoesOutAgain() throws IOException {
        Path file = write(
                "history.csv",
                HEADER + ",適用終了日",
                row("A", 1, "60", "2024/12/10") + ",2025/3/31",
                row("B", 2, "40", "2024/5/1") + ",9999/12/31",
                row("A", 1, "40", "2024/5/1") + ",2024/12/9");
        assertThat(retailer.cli("import", "contracts", file).err())
                .contains("[ambiguous-input]", "end-date: last-day-supplied");
        assertThat(retailer.cli(
                                "import",
                                "contracts",
                                file,
                                "--mapping",
                                write("mapping.yaml", "end-date: last-day-supplied"))
                        .status())
                .isZero();
        JsonNode contract = retailer.api.get("/v1/contracts/A");
        assertThat(contract.get("end").asText()).isEqualTo("2025-04-01");
        assertThat(contract.get("terms"))
                .extracting(terms ->
                        terms.get("from").asText() + " " + terms.get("capacity").asText())
                .containsExactly("2024-05-01 40A", "2024-12-10 60A");

        retailer.api
                .post(
                        "/v1/contracts/B/changes",
                        "{\"type\": \"reading-schedule\", \"readingDays\": {\"2025-03\": 20}, \"reason\": \"test\"}",
                        "If-Match",
                        "1")
                .is(200);
        for (String format : List.of("csv", "excel", "cp932", "xlsx")) {
            Path export = folder.resolve("export-" + format);
            assertThat(retailer.cli("export", "contracts", "--history", "--format", format, "--output", export)
                            .status())
                    .isZero();
            assertThat(retailer.cli("import", "contracts", export, "--json").out())
                    .contains("\"contractsUnchanged\": 2");
        }
    }

    @Test
    void faultyReadingsCanBeSkippedButAContradictionCannot() throws IOException {
        String start = Samples.point(1) + ",2024-12-01T";
        Path odd = write(
                "odd.csv",
                "supply_point,start,kwh",
                start + "00:00,0.1",
                start + "00:00,0.1",
                start + "00:30,-1",
                start + "01:00,900");
        Cli skipped = retailer.cli("import", "readings", odd, "--skip-invalid", "--json");
        assertThat(skipped.err()).contains(":4: kwh: -1 kWh", ":5: kwh: 900 kWh", "warning [missing-readings]");
        assertThat(skipped.out()).contains("\"applied\": true", "\"valuesStored\": 1,");
        assertThat(retailer.cli(
                                "import",
                                "readings",
                                write("two.csv", "supply_point,start,kwh", start + "05:00,0.1", start + "05:00,0.2"),
                                "--skip-invalid")
                        .out())
                .contains("values that would be added or corrected", "Nothing was stored")
                .doesNotContain("values new or corrected");
    }

    @Test
    void reconcilingFindsEachUsualSuspect() throws IOException {
        retailer.api.post("/v1/running-contracts", """
                {"id": "E", "customerName": "見本", "supplyPoint": "0100000000000000000001", "start": "2024-12-21", "readingDay": 10,
                 "terms": [{"plan": "hepco-e-time-3-plus", "capacity": "6kVA", "equipment": [{"kind": "heat-pump-heater", "inputKva": 5}]}]}""").is(201);
        retailer.api
                .post(
                        "/v1/readings",
                        "{\"supplyPoint\": \"0100000000000000000001\", \"readings\": "
                                + Samples.days("2024-12-21", "2025-01-10", "0.2") + "}")
                .is(200);
        // 20 of 31 days, 192 kWh: 1899.0968 + 7251.44 − 1152 − 725.144 = 7273.39, and a levy of 670.08. December's fuel
        // is −5.83.
        retailer.api
                .post(
                        "/v1/prices",
                        "{\"prices\": [{\"series\": \"unit-price:hokkaido\", \"billMonth\": \"2025-01\", \"value\": -6, \"status\": \"published\", \"source\": \"test\"}]}")
                .is(200);
        Path bills = write(
                "bills.csv",
                "契約番号,請求年月,請求額,使用量",
                "E,2025-01,\"7,943円\",192",
                "E,2025/1,7944,",
                "E,202501,8006,",
                "E,2025-01,7976,192",
                "E,2025-01,8668,",
                "E,2025-01,7986,193",
                "E,2025-01,99999,192",
                "X,2025-01,1,");
        Path detail = folder.resolve("detail.csv");
        Cli run = retailer.cli("reconcile", bills, "--report", detail);
        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readAllLines(detail).stream()
                        .skip(1)
                        .map(line -> String.join(" ", Arrays.copyOfRange(line.split(",", -1), 2, 5))
                                .strip()))
                .containsExactly(
                        "agrees 0",
                        "differs -1 rounding",
                        "differs -63 divisor",
                        "differs -33 fuel-month",
                        "differs -725 discount",
                        "differs -43 kwh",
                        "differs -92056 unexplained",
                        "not-computed  not-found");
        assertThat(run.out())
                .contains(
                        "divisor of 30 days",
                        "previous month's fuel price",
                        "Heating discount",
                        "they billed 193 kWh and we 192 kWh, which explains all of it");
    }

    @Test
    void theSameWorkIsDoneOverRestAsJobs() throws IOException {
        Api api = retailer.api.as(retailer.key("migration"));
        Function<String, byte[]> example = name -> org.assertj.core.util.Files.contentOf(
                        Cli.ROOT.resolve("examples/migration/" + name).toFile(), UTF_8)
                .getBytes(UTF_8);
        api.send("PUT", "/v1/mappings/old", "colums: {}", "Content-Type", "text/plain")
                .isRefused(422, "invalid-mapping");
        api.sendBytes(
                        "PUT",
                        "/v1/mappings/old",
                        example.apply("contracts.mapping.yaml"),
                        "Content-Type",
                        "application/yaml")
                .is(200);
        retailer.api
                .as(retailer.key("back-office"))
                .post("/v1/jobs?kind=contracts", "x", "Content-Type", "text/csv")
                .isRefused(403, "forbidden");

        assertThat(api.job("kind=contracts", example.apply("contracts.csv"))
                        .at("/error/message")
                        .asText())
                .startsWith("upload:2: No header row");
        JsonNode contracts = api.job(
                "kind=contracts&mapping=old&skipInvalid=true&fileName=../../old.csv", example.apply("contracts.csv"));
        assertThat(contracts.at("/report/counts/contractsNew").asInt()).isEqualTo(3);
        assertThat(contracts.get("files"))
                .extracting(
                        path -> api.send("GET", path.asText(), null).response().body())
                .hasSize(2)
                .allMatch(text -> text.contains("2.0E+20"));

        // Larger than any JSON body may be.
        byte[] usage = (new String(example.apply("usage.csv"), UTF_8)
                        + ",".repeat(50).concat("\n").repeat(100_000))
                .getBytes(UTF_8);
        assertThat(api.job("kind=readings", usage)
                        .at("/report/counts/valuesStored")
                        .asInt())
                .isEqualTo(3 * 1440);
        JsonNode reconciled = api.job("kind=bills&format=xlsx", example.apply("bills.csv"));
        assertThat(reconciled.at("/report/reconciliation/agrees").asInt()).isEqualTo(1);
        assertThat(api.send("GET", reconciled.at("/files/0").asText(), null)
                        .response()
                        .body())
                .startsWith("PK");
        assertThat(api.all("/v1/jobs", 2)).hasSize(4);
    }

    private static String row(String id, int point, String amperes, String start) {
        return id + ",見本 髙子," + Samples.point(point) + ",えちてん電気+ガスホームプラン," + amperes + "," + start + ",10";
    }

    private Path write(String name, String... lines) throws IOException {
        return Files.write(folder.resolve(name), List.of(lines));
    }
}
