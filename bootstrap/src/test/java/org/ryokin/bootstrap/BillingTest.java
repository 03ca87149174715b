package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.storage.Sha256;

/** A back office's month, over real HTTP and PostgreSQL. At 0.2 kWh a half hour, 30 days are 288 kWh. */
class BillingTest {
    @AutoClose
    final Retailer retailer = new Retailer();

    final Api api = retailer.api;

    @Test
    void aMonthGoesFromNewContractToBillAndAgainChangesNothing() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        JsonNode trial = api.run("{\"month\": \"2024-12\", \"dryRun\": true}");
        assertThat(api.get("/v1/billing-runs/" + trial.get("id") + "/items")
                        .at("/items/0/total")
                        .asInt())
                .isEqualTo(9987);
        assertThat(api.all("/v1/bills", 10)).isEmpty();

        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
        // 1400 + 120 × 29.62 + 168 × 36.37 − 288 × 7.23 = 8982.32, and a levy of 1005.
        JsonNode bill = retailer.live(1, "2024-12");
        assertThat(bill.get("total").asInt()).isEqualTo(9987);
        assertThat(api.get("/v1/tariff-contents/"
                                + bill.at("/inputs/tariffs/0/hash").asText())
                        .get("id")
                        .asText())
                .isEqualTo("echiten-home");

        List<JsonNode> audit = api.all("/v1/audit", 2);
        assertThat(retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2")
                        .at("/counts/valuesStored")
                        .asInt())
                .isZero();
        assertThat(retailer.bill("2024-12")).isEmpty();
        assertThat(api.all("/v1/audit", 100))
                .isEqualTo(audit)
                .extracting(entry -> entry.get("action").asText())
                .containsExactly(
                        "key.created", "contract.created", "readings.delivered", "catalog.published", "bill.issued");
    }

    @Test
    void aLateCorrectionOfAnyInputSupersedesTheOldBill() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        retailer.bill("2024-12");
        retailer.deliver(1, "2026-02-10", "2026-03-10", "0.2");
        assertThat(retailer.bill("2026-03")).isEqualTo("issued=1");

        retailer.deliver(1, "2024-11-15", "2024-11-16", "0.45");
        assertThat(retailer.bill("2026-03")).isEqualTo("superseded=1");
        JsonNode second = retailer.live(1, "2024-12");
        // 12 kWh more: 1400 + 3554.40 + 180 × 36.37 − 300 × 7.23 = 9332, and 1047.
        assertThat(List.of(
                        second.get("total").asInt(),
                        second.get("difference").asInt(),
                        second.get("supersedes").asInt(),
                        second.at("/correction/kwh").asInt()))
                .containsExactly(10_379, 392, 1, 12);
        assertThat(second.at("/correction/changed")).hasToString("[\"readings\"]");
        assertThat(api.get("/v1/bills/1").get("total").asInt()).isEqualTo(9987);
        assertThat(api.get("/v1/bills/1").get("supersededBy")).isEqualTo(second.get("number"));

        retailer.publish("2024-12", "-7.00");
        assertThat(retailer.bill("2026-03")).isEqualTo("superseded=1");
        assertThat(retailer.live(1, "2024-12").get("difference").asInt()).isEqualTo(69);

        retailer.change(1, "\"type\": \"levy-relief\", \"from\": \"2024-05\", \"through\": \"2025-04\", \"ratio\": 0.8")
                .is(200);
        assertThat(retailer.bill("2026-03")).isEqualTo("superseded=1 unchanged=1");
        assertThat(retailer.live(1, "2024-12").get("difference").asInt()).isEqualTo(-837);

        List<JsonNode> events = api.all("/v1/events", 3);
        assertThat(events)
                .extracting(event -> event.get("type").asText().substring(5) + event.at("/data/bill"))
                .containsExactly(
                        "issued1",
                        "issued2",
                        "superseded1",
                        "issued3",
                        "superseded3",
                        "issued4",
                        "superseded4",
                        "issued5");
        assertThat(events.stream()
                        .mapToLong(event -> event.at("/data/difference").asLong())
                        .sum())
                .isEqualTo(api.all("/v1/bills", 1).stream()
                        .mapToLong(bill -> bill.get("total").asLong())
                        .sum());
    }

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
            String readings = "\"readings\": " + Retailer.days("2026-02-10", "2026-03-10", kwh);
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
    void anImplausibleBillWaitsForReleaseAtTheTotalThatWasSeen() {
        api.send("PUT", "/v1/settings/hold", "{\"leastBills\": 1, \"reason\": \"test\"}")
                .is(200);
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        retailer.deliver(1, "2025-04-10", "2025-05-10", "2");
        retailer.bill("2024-12");
        assertThat(retailer.bill("2025-05")).isEqualTo("held=1");

        String release = "{\"contractId\": \"C-1\", \"month\": \"2025-05\", \"reason\": \"A kiln\"}";
        retailer.deliver(1, "2025-04-10", "2025-04-11", "3");
        String now = api.post("/v1/bill-releases", release)
                .isRefused(409, "implausible-bill")
                .at("/problems/0/total")
                .asText();
        assertThat(api.post(
                                "/v1/bill-releases",
                                release.replace("}", ", \"total\": " + now + "}"),
                                "Idempotency-Key",
                                "k")
                        .is(201)
                        .get("kwh")
                        .asInt())
                .isEqualTo(2880 + 48);
        assertThat(retailer.pending()).isEmpty();
        api.post("/v1/bill-releases", release).isRefused(409, "not-held");
    }

    @Test
    void anEarlierEndShortensOneBillAndCancelsTheNext() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        retailer.publish("2025-01", "-7.00");
        retailer.bill("2024-12");
        assertThat(Retailer.counts(api.run("{\"readingDate\": \"2025-01-09\"}")))
                .isEmpty();
        assertThat(Retailer.counts(api.run("{\"readingDate\": \"2025-01-10\"}")))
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
    void aMovedReadingDateNeverPutsADayOnTwoBills() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        retailer.publish("2025-01", "-7.00");
        retailer.bill("2024-12");
        retailer.bill("2025-01");
        retailer.change(
                        1,
                        "\"type\": \"reading-schedule\", \"readingDates\": {\"2024-12\": \"2024-12-12\", \"2025-01\": \"2025-01-13\"}")
                .is(200);
        assertThat(retailer.bill("2025-01")).isEqualTo("setAside=2");
        assertThat(retailer.pending()).containsExactly("C-1 2024-12 period-overlap", "C-1 2025-01 missing-readings");
        retailer.deliver(1, "2025-01-10", "2025-01-13", "0.2");
        assertThat(retailer.bill("2025-01")).isEqualTo("superseded=2");
    }

    @Test
    void supplyRecordedAfterItsMonthWasRunIsListedUntilItIsBilled() {
        retailer.sign(1, "2024-11-10");
        retailer.change(1, "\"type\": \"end\", \"on\": \"2024-12-05\"").is(200);
        retailer.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        retailer.publish("2025-01", "-7.00");
        retailer.bill("2024-12");
        retailer.bill("2025-01");
        retailer.change(1, "\"type\": \"end\", \"on\": \"2025-01-05\"").is(200);
        retailer.sign(2, "2024-12-20");
        assertThat(retailer.bill("2024-10")).isEqualTo("superseded=1");
        assertThat(retailer.pending()).containsExactly("C-1 2025-01 not-billed", "C-2 2025-01 not-billed");
        assertThat(retailer.bill("2025-01")).isEqualTo("issued=1 setAside=1");
    }

    @Test
    void aScheduleThatHasRunOutIsNoticedByARunForAReadingDate() {
        api.post(
                        "/v1/contracts",
                        Retailer.contract(1, "2024-11-10")
                                .replace(
                                        "\"readingDay\": 10",
                                        "\"readingDates\": {\"2024-11\": \"2024-11-10\", \"2024-12\": \"2024-12-10\"}"))
                .is(201);
        api.run("{\"readingDate\": \"2025-01-09\"}");
        retailer.bill("2099-12");
        assertThat(retailer.pending()).containsExactly("C-1 2025-01 no-reading-date");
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
    void aPriceThatIsRecordedIsInTheVeryNextQuote() {
        String quote =
                "{\"period\": {\"from\": \"2024-11-10\", \"to\": \"2024-12-10\"}, \"terms\": [{\"plan\": \"echiten-home\", \"capacity\": \"40A\"}], \"kwh\": 100}";
        for (int levy = 4; levy <= 6; levy++) {
            api.post(
                            "/v1/prices",
                            "{\"prices\": [{\"series\": \"levy\", \"billMonth\": \"2024-12\", \"value\": %s, \"status\": \"published\", \"source\": \"test\"}]}"
                                    .formatted(levy))
                    .is(200);
            assertThat(api.post("/v1/quotes", quote).is(200).get("levy").asInt())
                    .isEqualTo(100 * levy);
        }
    }

    @Test
    void aCancelledRunIssuesNoMore() throws SQLException {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        String run;
        try (Connection gate = retailer.database.dataSource().getConnection()) {
            gate.setAutoCommit(false);
            DSL.using(gate).execute("lock table grounds_check");
            run = api.post("/v1/billing-runs", "{\"month\": \"2024-12\"}").header("Location");
            assertThat(api.post(run + "/cancellation", "{\"reason\": \"wrong month\"}")
                            .is(200)
                            .get("status")
                            .asText())
                    .isEqualTo("interrupted");
        }
        Api.eventually(
                () -> Optional.of(retailer.sql().fetch("table scheduled_tasks")).filter(List::isEmpty));
        assertThat(api.all("/v1/bills", 10)).isEmpty();
        assertThat(api.get("/v1/audit?subject=run:1").at("/items/0/reason").asText())
                .isEqualTo("wrong month");
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=1");
    }

    @Test
    void readingsOfAnyYearAreKeptAndFutureOnesAreWarnedOf() {
        assertThat(retailer.deliver(1, "2010-03-01", "2010-03-02", "0.2")
                        .get("warnings")
                        .toString())
                .doesNotContain("not come yet");
        assertThat(retailer.deliver(1, "2099-03-01", "2099-03-02", "0.2")
                        .get("warnings")
                        .toString())
                .contains("not come yet");
        assertThat(retailer.sql().fetch("table reading_block")).hasSize(2);
    }

    @Test
    void aHoldRuleThatCouldNotBeReadBackIsNotStored() {
        assertThat(retailer.cli("settings", "--hold-least-bills", 13).err()).contains("from 1 to 12");
        assertThat(retailer.cli("settings", "--hold-least-yen", 3_000_000_000L).status())
                .isEqualTo(1);
        assertThat(api.get("/v1/settings/hold").get("leastBills").asInt()).isEqualTo(3);
    }

    @Test
    void theDatabaseItselfKeepsTheRecordWhole() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        retailer.bill("2024-12");
        for (String table : List.of(
                "bill",
                "audit_entry",
                "reading_block",
                "bill_2024_12",
                "reading_block_2024_11",
                "contract_revision",
                "price",
                "tariff_content")) {
            assertThatThrownBy(() -> retailer.sql().execute("delete from " + table))
                    .hasMessageContaining("append-only");
        }
        String copy = """
                insert into bill (number, revision, supersedes, contract_id, bill_month, contract_revision, customer_name, supply_point, kwh, total, levy, tax, difference, issued_at)
                select %s, contract_id, bill_month, %s, '', '', 0, 0, 0, 0, 0, now() from bill""";
        Map.of(
                        copy.formatted("2, 1, null", 1),
                        "Key (contract_id, bill_month, revision)",
                        copy.formatted("2, 3, 1", 1),
                        "must follow the revision before",
                        copy.formatted("2, 2, 1", 9),
                        "must rest on a stored contract revision",
                        copy.formatted("1, 1, null", 1)
                                .replace("contract_id, bill_month, 1,", "contract_id, '2001-01-01', 1,"),
                        "number must be new")
                .forEach((insert, why) ->
                        assertThatThrownBy(() -> retailer.sql().execute(insert)).hasMessageContaining(why));
        assertThatThrownBy(() -> retailer.sql()
                        .execute("insert into contract values ('other', 1, ?, '2030-01-01', null)", Retailer.point(1)))
                .hasMessageContaining("one_contract_a_day");

        String previous = "";
        for (JsonNode entry : api.all("/v1/audit", 100)) {
            Object[] fields = Stream.concat(
                            Stream.of(previous),
                            Stream.of("sequence", "at", "actor", "reason", "action", "subject", "detail")
                                    .map(entry::get)
                                    .map(field -> field.isObject() ? field.toString() : field.asText()))
                    .toArray();
            previous = Sha256.ofFields(fields);
            assertThat(entry.get("hash").asText()).isEqualTo(previous);
        }
    }
}
