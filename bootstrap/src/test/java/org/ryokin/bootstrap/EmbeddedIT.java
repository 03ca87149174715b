package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.persistence.embedded.EmbeddedDatabase;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.SampleFiles;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestDatabases;

/** Whole processes on the embedded database. */
@Tag("long")
class EmbeddedIT {
    private static final int CONTRACTS = 4000;

    @TempDir
    Path folder;

    @Test
    void dataOutlivesKillsAndRestartsWithOrWithoutServe() throws Exception {
        String data = folder.resolve("data").toString();
        Path pidFile = Path.of(data, "postgres/cluster/postmaster.pid");
        SampleFiles files = SampleFiles.in(folder, CONTRACTS);
        String key = Cli.run("key", "create", "--role", "admin", "--data", data)
                .out()
                .strip();
        assertThat(pidFile).as("a command alone stops the server after itself").doesNotExist();

        try (Program serve = Program.start(folder, "serve", "--port", 0, "--data", data)) {
            Api api = new Api(serve.await(Retailer::address), key);
            assertThat(Cli.run("import", "contracts", files.contracts().toString(), "--data", data)
                            .status())
                    .isZero();
            assertThat(Cli.run("import", "readings", files.readings().toString(), "--data", data)
                            .status())
                    .isZero();
            api.post("/v1/billing-runs", "{\"month\": \"2024-12\"}").is(202);
            Await.eventually(() -> Optional.of(api.get("/v1/billing-runs/1"))
                    .filter(run -> run.get("done").asInt() > 0));
            api.post("/v1/contracts", Samples.contract(0, "2025-06-10")).is(201);
            serve.kill();
        }

        try (Program serve = Program.start(folder, "serve", "--port", 0, "--data", data)) {
            Api api = new Api(serve.await(Retailer::address), key);
            api.get("/v1/contracts/C-0");
            api.post("/v1/contracts", Samples.contract(CONTRACTS + 1, "2025-06-10"))
                    .is(201);
            ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                    .orElseThrow()
                    .destroyForcibly();
            api.finished(api.patiently("POST", "/v1/billing-runs", "{\"month\": \"2024-12\"}"));
            api.patiently("GET", "/v1/contracts/C-" + (CONTRACTS + 1), null).is(200);
            serve.close();
            assertThat(serve.text()).doesNotContain("見本", Samples.point(1));
        }
        assertThat(pidFile).as("a signal stops the server too").doesNotExist();

        List<String[]> bills = Cli.run("export", "bills", "--month", "2024-12", "--data", data)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(bills).extracting(bill -> bill[0]).hasSize(CONTRACTS).doesNotHaveDuplicates();
        assertThat(bills).extracting(bill -> Integer.valueOf(bill[4])).containsOnly(SampleFiles.TOTAL);
        assertThat(bills.get(CONTRACTS - 1)[7]).as("numbers have no gap").isEqualTo(String.valueOf(CONTRACTS));
        assertThat(Cli.run("demo", "--port", "0", "--data", data).err()).contains("holds real data");
    }

    @Test
    void aKilledImportLeavesNothing() throws IOException {
        String data = folder.resolve("data").toString();
        Path contracts = Files.write(
                folder.resolve("many.csv"),
                Stream.concat(
                                Stream.of(SampleFiles.CONTRACT_HEADER),
                                IntStream.rangeClosed(1, 100_000).mapToObj(SampleFiles::contract))
                        .toList());
        try (EmbeddedDatabase database = EmbeddedDatabase.open(Path.of(data));
                Program load = Program.start(folder, "import", "contracts", contracts, "--data", data)) {
            DSLContext sql = TestDatabases.sql(database.address());
            // Rows that are written take up room before they are committed.
            load.await(text -> Optional.ofNullable(
                            (Long) sql.fetchValue("select pg_relation_size(to_regclass('contract'))"))
                    .filter(bytes -> bytes > 0));
            load.kill();
            assertThat(sql.fetchValue("select (select count(*) from contract) + (select count(*) from audit_entry)"))
                    .isEqualTo(0L);
        }
    }

    @Test
    void theDemoBillsEveryPlanAndItsPrintedRequestWorks() throws IOException {
        try (Program demo = Program.start(folder, "demo", "--port", 0, "--data", folder.resolve("demo"))) {
            MatchResult curl = demo.await(text -> Pattern.compile("Bearer (\\S+)' '(http://[^/]+)(\\S+)'")
                    .matcher(text)
                    .results()
                    .findFirst());
            Api api = new Api(curl.group(2), curl.group(1));
            assertThat(api.get(curl.group(3)).get("items")).hasSize(3);
            assertThat(api.all("/v1/contracts", 1000))
                    .extracting(contract -> contract.at("/terms/0/plan"))
                    .containsAll(api.all("/v1/plans", 2).stream()
                            .map(plan -> plan.get("id"))
                            .toList());
            assertThat(api.all("/v1/bills?status=all", 1000))
                    .hasSizeGreaterThan(2500)
                    .anyMatch(bill -> bill.has("supersedes"));
            assertThat(api.all("/v1/pending-bills", 10))
                    .extracting(pending -> pending.get("status").asText())
                    .containsExactly("set-aside", "held", "set-aside");
            assertThat(api.all("/v1/invoices", 1000))
                    .extracting(invoice -> invoice.get("kind").asText())
                    .contains("separate", "combined", "sundry", "return");
            assertThat(api.all("/v1/balances", 1000))
                    .anyMatch(one -> one.get("balance").asLong() < 0)
                    .anyMatch(one -> one.get("overdue").asLong() > 0);
        }
    }
}
