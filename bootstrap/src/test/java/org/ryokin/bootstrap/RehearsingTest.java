package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;

/** {@code settings --today}, beside a server that was started before it. */
class RehearsingTest {
    @AutoClose
    final Retailer retailer = new Retailer();

    final Api api = retailer.api;

    @TempDir
    Path folder;

    @Test
    void monthsOfBillsAndALatePaymentPassInMomentsAndSurviveABackup() {
        Cli begun = retailer.cli(
                "settings",
                "--today",
                "2024-12-09",
                "--issuer-name",
                "見本電力（架空）",
                "--registration-number",
                "T0000000000000");
        assertThat(begun.out()).containsPattern("today +2024-12-09\nrehearsal +yes");
        assertThat(begun.err()).contains("is a rehearsal");
        retailer.sign(1, "2024-11-10");
        assertThat(retailer.deliver(1, "2024-11-10", "2025-02-10", "0.2")
                        .get("warnings")
                        .toString())
                .contains("not come yet");
        assertThat(retailer.bill("2024-12")).isEqualTo("notYetDue=1");

        moveTo("2024-12-10");
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
        JsonNode december = retailer.live(1, "2024-12");
        assertThat(december.get("total").asInt()).isEqualTo(9987);
        assertThat(december.get("issuedAt").asText()).startsWith("2024-12-10T");
        assertThat(api.send("GET", "/v1/bills/1/statement", null).response().body())
                .contains("見本です")
                .doesNotContain("適格");
        String payment =
                "{\"contractId\": \"C-1\", \"billMonth\": \"2024-12\", \"paidOn\": \"2025-02-08\", \"amount\": 9987}";
        api.post("/v1/payments", payment).isRefused(422, "invalid-payment");

        moveTo("2025-01-09");
        assertThat(api.all("/v1/overdue-bills", 10)).as("on the due date").isEmpty();
        moveTo("2025-01-10");
        assertThat(api.all("/v1/overdue-bills", 10)).hasSize(1);
        assertThat(retailer.bill("2025-01")).isEqualTo("setAside=1");
        assertThat(retailer.pending()).as("unlike a demo").containsExactly("C-1 2025-01 estimated-price");
        retailer.publish("2025-01", "-7");
        retailer.publish("2025-02", "-7");
        assertThat(retailer.bill("2025-01")).isEqualTo("issued=1");

        moveTo("2025-02-10");
        api.post("/v1/payments", payment).is(201);
        assertThat(retailer.bill("2025-02")).isEqualTo("issued=1");
        JsonNode february = retailer.live(1, "2025-02");
        // 30 days late on 9987 − 1005 of levy − (907 − 91) of tax: 8166 × 10% × 30 ÷ 365 = 67.1.
        assertThat(february.get("toPay").asLong() - february.get("total").asLong())
                .isEqualTo(67);
        assertThat(retailer.cli("export", "evidence", 1).err()).contains("sample data, from a rehearsal");
        assertThat(retailer.cli("settings", "--today", "2025-02-09").err())
                .contains("at 2025-02-10, and cannot go back");

        Path backup = folder.resolve("backup.zip");
        assertThat(retailer.cli("backup", backup).status()).isZero();
        try (Retailer copy = Retailer.restored(backup)) {
            assertThat(copy.api.get("/v1/settings/today")).hasToString("{\"today\":\"2025-02-10\",\"rehearsal\":true}");
            assertThat(copy.cli("verify").out()).contains("Verified", "3 bills");
        }
    }

    @Test
    void aRealDatabaseRefusesAndChangesNothing() {
        billDecember();
        Cli refused = retailer.cli("settings", "--today", "2027-01-01", "--hold-least-bills", 5, "--issuer-name", "見本");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("has bills", "new folder");
        assertThat(api.get("/v1/settings/today")).hasToString("{\"today\":\"2026-12-15\",\"rehearsal\":false}");
        assertThat(api.get("/v1/audit").toString()).doesNotContain("setting.changed");
    }

    @Test
    void aFaultyOptionLeavesTheDayAloneAndAYearWithoutHolidaysIsWarnedOf() {
        assertThat(retailer.cli("settings", "--today", "2025-02-30").err()).contains("not in the calendar");
        assertThat(retailer.cli("settings", "--today", "2025-02-01", "--registration-number", "T1")
                        .status())
                .isEqualTo(1);
        assertThat(api.get("/v1/settings/today").get("rehearsal").asBoolean()).isFalse();
        Cli far = retailer.cli("settings", "--today", "2090-01-10");
        assertThat(far.status()).isZero();
        assertThat(far.err()).contains("holidays of 2090 are not known");
    }

    @Test
    void aRehearsalsDebitFileComesWithAWarning() {
        moveTo("2024-12-10");
        billDecember();
        String account = "\"bank\": \"9999\", \"branch\": \"001\", \"account\": \"7654321\", \"holder\": \"MIHON\"";
        api.send("PUT", "/v1/settings/collector", "{\"consignorCode\": \"42\", \"reason\": \"test\", " + account + "}")
                .is(200);
        api.send("PUT", "/v1/contracts/C-1/mandate", "{" + account + "}").is(200);
        Path file = folder.resolve("request.txt");
        assertThat(retailer.cli("debit", "request", "--month", "2024-12", "--on", "2024-12-27", "--output", file)
                        .err())
                .contains("Do not send it to the bank");
        assertThat(retailer.cli("debit", "show", 1, "--output", file).err()).contains("Do not send it to the bank");
        assertThat(api.send("GET", "/v1/debit-requests/1/file", null).header("Content-Disposition"))
                .endsWith("=SAMPLE-DO-NOT-SEND-debit-1.txt");
    }

    private void billDecember() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
    }

    private void moveTo(String day) {
        assertThat(retailer.cli("settings", "--today", day).status()).isZero();
        assertThat(api.get("/v1/settings/today").get("today").asText()).isEqualTo(day);
    }
}
