package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractCommandTest {
    @TempDir
    Path folder;

    @Test
    void aClerkPreviewsHoldsReleasesAndBills() {
        try (Retailer retailer = new Retailer()) {
            retailer.sign(1, "2024-11-10");
            retailer.deliver(1, "2024-11-10", "2024-12-10", "0.1");
            assertThat(retailer.cli("contract", "preview", "C-1", "--end", "2024-11-20")
                            .out())
                    .contains("as if supply ended on 2024-11-20", "48 kWh");

            assertThat(retailer.cli("contract", "hold", "C-1", "--reason", "disputed")
                            .status())
                    .isZero();
            assertThat(retailer.cli("contract", "holds").out()).isEqualToIgnoringWhitespace("C-1 2026-12-15 disputed");
            assertThat(retailer.cli("bill", "--month", "2024-12").err()).contains("[billing-held]", "disputed");
            assertThat(retailer.cli("contract", "release", "C-1", "--reason", "settled")
                            .out())
                    .startsWith("2024-12: issued. Bill 1");

            Cli setAside = retailer.cli("contract", "bill", "C-1", "--month", "2025-01");
            assertThat(setAside.status()).isOne();
            assertThat(setAside.out()).startsWith("2025-01: set aside.");
        }
    }

    /** 40 A can carry 2 kWh in a half hour. */
    @Test
    void aFirstBillFarPastItsCapacityIsHeldUntilReleased() {
        try (Retailer retailer = new Retailer()) {
            retailer.sign(1, "2024-11-10");
            retailer.sign(2, "2024-11-10");
            retailer.deliver(1, "2024-11-10", "2024-12-10", "6.01");
            retailer.deliver(2, "2024-11-10", "2024-12-10", "6");

            assertThat(retailer.cli("bill", "--month", "2024-12").err())
                    .containsOnlyOnce("[implausible-bill]")
                    .contains("C-1", "capacity can carry");
            assertThat(retailer.cli("release", "C-1", "--month", "2024-12", "--reason", "checked")
                            .status())
                    .isZero();
            assertThat(retailer.cli("bill", "--month", "2024-12").err()).doesNotContain("implausible-bill");

            retailer.sign(3, "2024-11-10");
            retailer.deliver(3, "2024-11-10", "2024-12-10", "80");
            retailer.cli("settings", "--hold-factor", "0", "--reason", "trial");
            retailer.bill("2024-12");
            assertThat(retailer.live(3, "2024-12").get("kwh").asLong()).isEqualTo(80 * 48 * 30);
        }
    }

    /** 432 kWh, of which 132 are in the third tier. The plan has 1,400 yen for 40 A, and 37.49 for that tier. */
    @Test
    void aBackDatedRateCorrectsItsBillsAndIsAuditedVerifiedAndReconciled() throws IOException {
        try (Retailer retailer = new Retailer()) {
            retailer.sign(1, "2024-11-10");
            retailer.deliver(1, "2024-11-10", "2024-12-10", "0.3");
            retailer.bill("2024-12");
            long listed = retailer.live(1, "2024-12").get("total").asLong();

            assertThat(retailer.cli(
                                    "contract",
                                    "rates",
                                    "C-1",
                                    "--from",
                                    "2024-11-10",
                                    "basic=1000",
                                    "--reason",
                                    "agreed")
                            .err())
                    .contains("would change no bill", "[basic-40a]");
            assertThat(retailer.cli(
                                    "contract",
                                    "rates",
                                    "C-1",
                                    "--from",
                                    "2024-11-10",
                                    "basic-40a=1000",
                                    "energy-tier-3=36.49",
                                    "--reason",
                                    "agreed")
                            .out())
                    .contains("revision 2", "The next billing corrects 2024-12");
            retailer.bill("2025-01");
            assertThat(retailer.live(1, "2024-12").get("total").asLong()).isEqualTo(listed - 400 - 132);
            assertThat(retailer.api.all("/v1/audit", 100).toString()).contains("basic-40a:1000;energy-tier-3:36.49");
            assertThat(retailer.cli("verify").status()).isZero();

            Path theirs = Files.writeString(
                    folder.resolve("theirs.csv"), "contract_id,bill_month,total\nC-1,2024-12," + listed + "\n");
            assertThat(retailer.cli("reconcile", theirs).out()).contains("listed rates");

            // The draft raises both, but only the second tier's 180 kWh are at the plan's rate.
            String plan = Files.readString(Cli.ROOT.resolve(
                    "tariff-catalog/src/main/resources/ryokin/catalog/plans/echiten-home/2024-10-01.yaml"));
            Path draft = Files.writeString(
                    folder.resolve("draft.yaml"),
                    plan.replace("effective: 2024-10-01", "effective: 2026-04-01")
                            .replace("rate: 37.49", "rate: 39.49")
                            .replace("rate: 36.37", "rate: 37.37"));
            assertThat(Cli.json(retailer.cli("catalog", "impact", draft, "--from", "2024-12", "--through", "2024-12")
                                    .out())
                            .get("change")
                            .asLong())
                    .isEqualTo(180);

            assertThat(retailer.change(1, "\"type\": \"plan\", \"on\": \"2026-12-10\", \"plan\": \"tohoku-juryo-b\"")
                            .is(200)
                            .get("warnings")
                            .toString())
                    .contains("rates-dropped");
            retailer.change(
                            1,
                            "\"type\": \"rates\", \"on\": \"2024-11-10\", \"withdraw\": [\"basic-40a\", \"energy-tier-3\"]")
                    .is(200);
            retailer.bill("2025-01");
            assertThat(retailer.live(1, "2024-12").get("total").asLong()).isEqualTo(listed);
        }
    }

    @Test
    void aBusinessComesInFromASpreadsheetIsBilledForItsMonthOfUseAndGoesOutAgain() throws IOException {
        String header =
                "契約番号,契約名義,供給地点特定番号,契約種別,供給開始日,適用開始日,請求開始月,繰上検針,Rate Basic,個別単価,予備電力,支払期日規則,最大需要電力2026年2月(kW),2026年3月分デマンド\n";
        String first = "C-1,見本工業,0110000000000000000001,hepco-gyomu,2026/2/1,,2026-04,○,\"2,500\",,,翌月末,210,198kW\n";
        String second =
                "C-1,見本工業,0110000000000000000001,hepco-gyomu,2026/2/1,2026/7/1,2026-04,○,2400,standby-line:120,standby-line:200,,,\n";
        try (Retailer retailer = new Retailer()) {
            assertThat(retailer.cli(
                                    "import",
                                    "contracts",
                                    Files.writeString(
                                            folder.resolve("sen.csv"), header + first.replace("2,500", "250,000")))
                            .err())
                    .contains("sen.csv:2", "where the plan has 2693.2");
            Cli loaded = retailer.cli(
                    "import", "contracts", Files.writeString(folder.resolve("book.csv"), header + second + first));
            assertThat(loaded.status()).as(loaded.err()).isZero();
            assertThat(loaded.err()).doesNotContain("warning");

            JsonNode contract = retailer.api.get("/v1/contracts/C-1");
            assertThat(contract.get("earlierDemand"))
                    .isEqualTo(Cli.json("{\"2026-02\": \"210\", \"2026-03\": \"198\"}"));
            assertThat(contract.get("dueRule").asText()).isEqualTo("end-of-next-month");
            assertThat(contract.get("terms"))
                    .extracting(terms -> terms.at("/rates/basic").asText() + " "
                            + terms.at("/standby/standby-line").asText())
                    .containsExactly("2500 ", "2400 200");
            assertThat(Cli.json(retailer.cli("contract", "show", "C-1").out()).get("terms"))
                    .isEqualTo(contract.get("terms"));

            assertThat(retailer.cli("contract", "demand", "C-1", "2026-02=212", "199", "--reason", "mended")
                            .status())
                    .isZero();
            for (String format : List.of("csv", "xlsx")) {
                Path export = folder.resolve("export." + format);
                retailer.cli("export", "contracts", "--history", "--format", format, "--output", export);
                assertThat(retailer.cli("import", "contracts", export, "--json").out())
                        .contains("\"contractsUnchanged\": 1");
            }
            assertThat(Files.readString(folder.resolve("export.csv"))).contains("2026-02:212;2026-03:199");

            retailer.cli("bill", "--reading-date", "2026-06-01");
            assertThat(retailer.pending()).singleElement().asString().startsWith("C-1 2026-05 ");
        }
    }
}
