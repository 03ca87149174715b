package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.BackOffice;
import org.ryokin.testing.Samples;

/** Billing with the command line beside a server. At 0.2 kWh a half hour, 30 days are 288 kWh. */
class BillingTest {
    @AutoClose
    final Retailer retailer = new Retailer();

    final Api api = retailer.api;

    @Test
    void aCorrectedTariffFileRebillsAndAForgottenOneDoesNot(@TempDir Path catalog) throws IOException {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        retailer.bill("2024-12");
        String shipped = Files.readString(Cli.ROOT.resolve(
                "tariff-catalog/src/main/resources/ryokin/catalog/plans/echiten-home/2024-10-01.yaml"));
        Files.writeString(
                catalog.resolve("plan.yaml"),
                shipped.replace("yen: 1400.00", "yen: 1300.00") + "replaces-shipped: true\n");

        assertThat(retailer.cli("bill", "--month", "2024-10", "--catalog", catalog)
                        .err())
                .contains("echiten-home@2024-10-01 has changed since bills used it");
        assertThat(retailer.cli("catalog", "publish", "--correction", "mistyped", "--catalog", catalog)
                        .out())
                .contains("correction: mistyped");
        assertThat(retailer.cli("bill", "--month", "2024-10", "--catalog", catalog)
                        .out())
                .contains("C-1 2024-12: superseded, 9,887 yen (difference -100 yen)");
        assertThat(api.get("/v1/tariff-contents/"
                                + api.get("/v1/bills/1")
                                        .at("/inputs/tariffs/0/hash")
                                        .asText())
                        .toString())
                .contains("1400.00");
        assertThat(retailer.cli("bill", "--month", "2024-12", "--catalog", Cli.ROOT.resolve("examples/catalog"))
                        .err())
                .contains("Give --catalog");
        assertThat(retailer.live(1, "2024-12").at("/correction/changed")).hasToString("[\"tariffs\"]");
    }

    @Test
    void aStoredBillIsWhatAQuoteGivesOnTheSameInputs() {
        String terms = """
                [{"plan": "hepco-e-time-3-plus", "capacity": "breaker:40A:1p3w", "equipment": [{"kind": "air-conditioner", "inputKva": "1.4"}]},
                 {"from": "2026-02-20", "plan": "hepco-e-time-3-plus", "capacity": "12kVA", "equipment": [{"kind": "air-conditioner", "inputKva": "3"}]},
                 {"from": "2026-02-25", "plan": "hepco-enetoku-season-plus-b", "capacity": "40A"}]""";
        String supply = "\"start\": \"2026-02-13\", \"end\": \"2026-03-05\", \"includeEndDay\": true";
        for (String kwh : List.of("0.337", "0")) {
            String id = "C-" + kwh.length();
            String point = "\"supplyPoint\": \"01" + "0".repeat(19) + kwh.length() + "\"";
            String readings = "\"readings\": " + Samples.days("2026-02-10", "2026-03-10", kwh);
            api.post(
                            "/v1/running-contracts",
                            "{\"id\": \"" + id + "\", \"customerName\": \"見本\", \"readingDay\": 10, " + point + ", "
                                    + supply + ", \"terms\": " + terms + "}")
                    .is(201);
            api.post("/v1/readings", "{" + point + ", " + readings + "}").is(200);
            retailer.bill("2026-03");
            String request = "{\"period\": {\"from\": \"2026-02-10\", \"to\": \"2026-03-10\"}, \"supply\": {" + supply
                    + "}, \"terms\": " + terms + ", " + readings + "}";
            ObjectNode quote =
                    (ObjectNode) Cli.run(Map.of("LANG", "C"), request.replace("\n", ""), "quote", "--requests", "-")
                            .jsonLines()
                            .get(0);
            assertThat(api.post("/v1/quotes", request).is(200)).isEqualTo(quote);
            JsonNode bill = retailer.live(kwh.length(), "2026-03");
            assertThat(quote.without("id").properties())
                    .hasSizeGreaterThan(10)
                    .allSatisfy(field -> assertThat(bill.get(field.getKey())).isEqualTo(field.getValue()));
        }
    }

    @Test
    void whatCannotBeBilledIsSetAsideUntilItIs() {
        for (int number = 1; number <= 2; number++) {
            retailer.sign(number, "2024-11-10");
            retailer.deliver(number, "2024-11-10", "2024-12-01", "0.2");
            retailer.deliver(number, "2024-12-0" + number, "2025-01-10", "0.2");
        }
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1 setAside=1");
        assertThat(retailer.bill("2025-01"))
                .as("January's trade prices are estimates")
                .isEqualTo("setAside=2");
        assertThat(retailer.pending())
                .containsExactly(
                        "C-1 2025-01 estimated-price", "C-2 2024-12 missing-readings", "C-2 2025-01 estimated-price");

        retailer.publish("2025-01", "-7.00");
        assertThat(retailer.bill("2025-01")).isEqualTo("issued=2");
        assertThat(retailer.cli("estimate", "C-2", "--month", "2024-12", "--reason", "Meter silent")
                        .status())
                .isZero();
        assertThat(retailer.pending()).containsExactly("C-2 2024-12 missing-readings");
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
        assertThat(retailer.pending()).isEmpty();
        assertThat(retailer.live(2, "2024-12").toString())
                .contains("\"total\":9987", "estimated-readings", "Meter silent");

        retailer.deliver(2, "2024-12-01", "2024-12-02", "0.45");
        assertThat(retailer.bill("2025-01")).isEqualTo("superseded=1");
        assertThat(retailer.live(2, "2024-12").toString())
                .contains("\"total\":10379")
                .doesNotContain("estimated");
    }

    @Test
    void anEarlierEndShortensOneBillAndCancelsTheNext() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        retailer.publish("2025-01", "-7.00");
        retailer.bill("2024-12");
        assertThat(BackOffice.counts(api.run("{\"readingDate\": \"2025-01-09\"}")))
                .isEmpty();
        assertThat(BackOffice.counts(api.run("{\"readingDate\": \"2025-01-10\"}")))
                .isEqualTo("issued=1");
        assertThat(retailer.bill("2099-01")).isEqualTo("notYetDue=1");

        retailer.change(1, "\"type\": \"end\", \"on\": \"2024-11-25\"").is(200);
        assertThat(retailer.bill("2025-01")).isEqualTo("superseded=1 cancelled=1");
        assertThat(retailer.live(1, "2024-12").get("kwh").asInt()).isEqualTo(144);
        assertThat(retailer.cli("export", "bills", "--month", "2025-01").out()).hasLineCount(1);
        assertThat(api.get("/v1/bills/4").get("difference").asLong())
                .isEqualTo(-api.get("/v1/bills/2").get("total").asLong());
    }

    @Test
    void aFailedReadStopsTheRunAndBillsNothing() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        retailer.sql().execute("alter table reading_block rename to hidden");
        assertThat(retailer.cli("bill", "--month", "2024-12").status()).isEqualTo(1);
        assertThat(api.get("/v1/billing-runs").at("/items/0/status").asText()).isEqualTo("failed");
        assertThat(retailer.pending()).isEmpty();
        assertThat(api.all("/v1/bills", 10)).isEmpty();
    }

    @Test
    void aServerWithOtherTariffFilesDoesNotBillAnothersRun() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        Cli bill = retailer.cli(
                "bill", "--month", "2024-12", "--workers", "--catalog", Cli.ROOT.resolve("examples/catalog"));
        assertThat(bill.status()).isEqualTo(1);
        assertThat(bill.err()).contains("other tariff files");
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
    }

    @Test
    void aHoldRuleThatCouldNotBeReadBackIsNotStored() {
        assertThat(retailer.cli("settings", "--hold-least-bills", 13).err()).contains("from 1 to 12");
        assertThat(retailer.cli("settings", "--hold-least-yen", 3_000_000_000L).status())
                .isEqualTo(1);
        assertThat(api.get("/v1/settings/hold").get("leastBills").asInt()).isEqualTo(3);
    }
}
