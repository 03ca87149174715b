package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;

/** What an auditor can ask, and what verify finds. */
class ProofTest {
    private static final Path PLAN =
            Cli.ROOT.resolve("tariff-catalog/src/main/resources/ryokin/catalog/plans/echiten-home/2024-10-01.yaml");

    @TempDir
    Path folder;

    private final Retailer retailer = new Retailer();
    private final Api auditor = retailer.api.as(retailer.key("auditor"));

    @BeforeEach
    void billDecember() {
        for (int number = 1; number <= 2; number++) {
            retailer.sign(number, "2024-11-10");
            retailer.deliver(number, "2024-11-10", "2024-12-10", number == 1 ? "0.1" : "0.5");
        }
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=2");
    }

    @AfterEach
    void stop() {
        retailer.close();
    }

    @Test
    void oldBillsStillVerifyAfterTheirReadingsAndTariffHaveChanged() throws IOException {
        String head =
                auditor.post("/v1/verifications", "{}").is(200).get("head").asText();
        retailer.deliver(1, "2024-11-12", "2024-11-13", "0.3");
        Files.writeString(
                folder.resolve("plan.yaml"),
                Files.readString(PLAN).replace("rate: 29.62", "rate: 29.00") + "replaces-shipped: true\n");
        retailer.cli("catalog", "publish", "--correction", "mistyped", "--catalog", folder);
        retailer.cli("bill", "--month", "2024-12", "--catalog", folder);
        assertThat(retailer.cli("verify", "--head", head).out()).contains("Verified", "4 bills checked, 4 of them");

        List<String> hashes = auditor.get("/v1/catalog/history")
                .get("items")
                .valueStream()
                .filter(one -> one.get("effective").asText().equals("2024-10-01"))
                .map(one -> one.get("hash").asText())
                .toList();
        assertThat(hashes).hasSize(2);
        assertThat(auditor.all("/v1/tariff-contents/" + hashes.get(0) + "/bills", 1))
                .extracting(bill -> bill.get("number").asInt())
                .containsExactly(1, 2);
        assertThat(auditor.get("/v1/catalog/history?on=2024-11-01").toString())
                .contains(hashes.get(1))
                .doesNotContain(hashes.get(0), "2026-11-01");
        assertThat(auditor.get("/v1/catalog/history?believedOn=2025-01-01").get("items"))
                .isEmpty();
    }

    @Test
    void aRowAlteredOrRemovedBySqlIsNamed() {
        retailer.api
                .post(
                        "/v1/payments",
                        "{\"contractId\": \"C-1\", \"billMonth\": \"2024-12\", \"paidOn\": \"2025-01-01\", \"amount\": 100}")
                .is(201);
        retailer.publish("2025-01", "-7");
        retailer.key("migration");
        String head =
                auditor.post("/v1/verifications", "{}").is(200).get("head").asText();
        assertThat(after("delete from audit_entry where sequence = " + head.substring(0, head.indexOf(':'))))
                .contains("Verified");
        assertThat(retailer.cli("verify", "--head", head).out()).contains("The kept head is not in the chain");
        assertThat(after("update ledger_entry set amount = -9000")).contains("ledger_entry 1: It has been altered");
        assertThat(after("update price set value = -8 where value = -7")).contains("removed or altered");
        assertThat(after("update audit_entry set actor = 'nobody' where sequence = 2"))
                .contains("audit_entry 2: It has been altered");
        assertThat(after("delete from audit_entry where sequence = 4")).contains("audit_entry 4: It has been removed");
        assertThat(after("update reading_block set wh = set_byte(wh, 9, 1 + get_byte(wh, 9)) where id = 1"))
                .contains("bill 1: Worked out again");
        assertThat(after("update tariff_content set content = replace(content, '29.62', '1')"))
                .contains("bill 2: The tariff_content row");
        assertThat(after("update bill set total = total + 1 where number = 2")).contains("bill 2: It has been altered");
        assertThat(after("delete from bill where number = 1")).contains("bill 1: It has been removed");
        assertThat(retailer.cli("verify").status()).isEqualTo(1);
    }

    @Test
    void anEvidenceFileIsCheckedWithNoDatabase() throws IOException {
        Path file = folder.resolve("bill.json");
        retailer.cli("export", "evidence", 1, "--output", file);
        String text = Files.readString(file);
        JsonNode verdict = Cli.json(Cli.run("verify", file.toString(), "--json").out());
        assertThat(verdict.get("recomputed").asInt()).isOne();
        assertThat(verdict)
                .isEqualTo(auditor.post(
                                "/v1/evidence-checks",
                                auditor.get("/v1/bills/1/evidence").toString())
                        .is(200));
        assertThat(verdict.get("sound").asBoolean()).as("%s", verdict).isTrue();
        assertThat(retailer.cli("verify", "--head", verdict.get("head").asText())
                        .status())
                .isZero();
        for (String forged : List.of(
                text.replace("[100,", "[900,"),
                text.replace("29.62", "19.62"),
                text.replace("見本", "別人"),
                text.replace("billing run", "other"))) {
            assertThat(Cli.run("verify", Files.writeString(file, forged).toString())
                            .out())
                    .contains("1 fault(s)");
        }
    }

    @Test
    void aDraftsImpactIsPricedAndNothingIsIssued() throws IOException {
        String draft = Files.readString(PLAN)
                .replace("effective: 2024-10-01", "effective: 2026-04-01")
                .replace("rate: 37.49", "rate: 39.49");
        JsonNode impact = auditor.post(
                        "/v1/revision-impacts",
                        new ObjectMapper()
                                .writeValueAsString(Map.of(
                                        "files", Map.of("draft.yaml", draft), "from", "2024-12", "through", "2025-01")))
                .is(200);
        // Only the second contract reaches the third tier, with 420 of its 720 kWh.
        assertThat(impact.get("change").asLong()).isEqualTo(840);
        assertThat(impact.get("hardestHit"))
                .extracting(one -> one.get("contractId").asText())
                .containsExactly("C-2");
        assertThat(impact.at("/skippedMonths/missing-readings").asInt()).isEqualTo(2);
        assertThat(Cli.json(retailer.cli(
                                "catalog",
                                "impact",
                                Files.writeString(folder.resolve("d.yaml"), draft),
                                "--from",
                                "2024-12",
                                "--through",
                                "2025-01")
                        .out()))
                .isEqualTo(impact);
        Path notices = folder.resolve("notices");
        retailer.cli(
                "catalog",
                "impact",
                folder.resolve("d.yaml"),
                "--from",
                "2024-12",
                "--through",
                "2025-01",
                "--notices",
                notices,
                "--format",
                "html",
                "--english");
        assertThat(notices.resolve("notice-C-2.html")).content().contains("720 kWh", "+840 yen");
        assertThat(notices.resolve("notice-C-1.html")).content().doesNotContain("+840 yen");
        assertThat(auditor.all("/v1/bills?status=all", 10)).hasSize(2);
    }

    @Test
    void aNoticeAveragesWholeMonthsAndShowsOnlyWhatChanges() throws IOException {
        retailer.sign(3, "2024-11-25");
        retailer.deliver(3, "2024-11-25", "2024-12-10", "0.1");
        retailer.sign(4, "2024-10-25");
        retailer.deliver(4, "2024-10-25", "2024-12-10", "0.1");
        String draft = Files.readString(PLAN)
                .replace("effective: 2024-10-01", "effective: 2026-04-01")
                .replace("yen: 1400.00", "yen: 1700.00")
                .replace("en: Basic charge", "en: Standing charge")
                .replace("en: Energy", "en: Units")
                .replaceAll("(id|register): all", "$1: whole")
                .replace(
                        "\nregisters:",
                        "\noptions: [{id: direct-debit, name: 口座振替, source: {document: terms, clause: '9', status: published}}]\nregisters:")
                .replace(
                        "\nadjustments:",
                        "  - {type: fixed-discount, name: 割引, option: direct-debit, yen: 110, proration: {source: &nine {document: terms, clause: '9', status: published}}, source: *nine}\nadjustments:");
        Path notices = folder.resolve("notices");
        retailer.cli(
                "catalog",
                "impact",
                Files.writeString(folder.resolve("d.yaml"), draft),
                "--from",
                "2024-11",
                "--through",
                "2024-12",
                "--notices",
                notices,
                "--format",
                "html",
                "--english");

        assertThat(notices.resolve("notice-C-3.html"))
                .content()
                .contains("(* 15 day(s))", "+150 yen", "<p>+300 yen</p>", "scaled by days");
        assertThat(notices.resolve("notice-C-4.html"))
                .content()
                .contains("(* 16 day(s))", "<p>+300 yen</p>", "left out of the average")
                .contains("Standing charge, 40A</th><td>1,400 yen</td><td>1,700 yen", "with the option 口座振替")
                .doesNotContain("direct-debit", "Register", "Units", "half on no use", "<td>none</td></tr>");
    }

    @Test
    void theDiffFindsWhatTheRetailersOwnTableShows() {
        JsonNode diff = auditor.get("/v1/plans/echiten-home/diff?from=2024-09-30&to=2024-10-01")
                .get("differences");
        assertThat(diff)
                .extracting(one -> one.at("/before/value").asText() + " > "
                        + one.at("/after/value").asText())
                .contains(
                        "40.32 yen/kWh > 37.49 yen/kWh",
                        "40A, 50A, 60A > 30A, 40A, 50A, 60A",
                        " > 7kVA to 50kVA in whole numbers",
                        " > 1,050 yen")
                .noneMatch(change -> change.contains("29.62"));
        assertThat(Cli.run("catalog", "diff", "echiten-home", "2024-09-30", "2024-10-01", "--html")
                        .out())
                .contains("<td>37.49 yen/kWh<small>");
        assertThat(Cli.run("catalog", "diff", "echiten-home", "2024-10-01", "2025-10-01")
                        .out())
                .contains("no differences");
        assertThat(auditor.get("/v1/catalog/assumptions").get("items"))
                .extracting(one -> one.at("/source/status").asText())
                .containsOnly("assumed", "secondary");
    }

    /** What verify says once an administrator has gone round the triggers. */
    private String after(String statement) {
        retailer.sql().execute("set session_replication_role = replica; " + statement);
        return retailer.cli("verify").out();
    }
}
