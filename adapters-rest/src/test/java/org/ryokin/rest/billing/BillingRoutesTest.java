package org.ryokin.rest.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.ryokin.application.storage.Sha256;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

/** A back office's month, over real HTTP and PostgreSQL. At 0.2 kWh a half hour, 30 days are 288 kWh. */
class BillingRoutesTest {
    @AutoClose
    final TestServer server = new TestServer();

    final Api api = server.api;

    @Test
    void aMonthGoesFromNewContractToBillAndAgainChangesNothing() {
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        JsonNode trial = api.run("{\"month\": \"2024-12\", \"dryRun\": true}");
        assertThat(api.get("/v1/billing-runs/" + trial.get("id") + "/items")
                        .at("/items/0/total")
                        .asInt())
                .isEqualTo(9987);
        assertThat(api.all("/v1/bills", 10)).isEmpty();

        assertThat(server.bill("2024-12")).isEqualTo("issued=1");
        // 1400 + 120 × 29.62 + 168 × 36.37 − 288 × 7.23 = 8982.32, and a levy of 1005.
        JsonNode bill = server.live(1, "2024-12");
        assertThat(bill.get("total").asInt()).isEqualTo(9987);
        assertThat(api.get("/v1/tariff-contents/"
                                + bill.at("/inputs/tariffs/0/hash").asText())
                        .get("id")
                        .asText())
                .isEqualTo("echiten-home");

        List<JsonNode> audit = api.all("/v1/audit", 2);
        assertThat(server.deliver(1, "2024-11-10", "2024-12-10", "0.2")
                        .at("/counts/valuesStored")
                        .asInt())
                .isZero();
        assertThat(server.bill("2024-12")).isEmpty();
        assertThat(api.all("/v1/audit", 100))
                .startsWith(audit.toArray(JsonNode[]::new))
                .extracting(entry -> entry.get("action").asText())
                .containsExactly(
                        "key.created",
                        "contract.created",
                        "readings.delivered",
                        "release.adopted",
                        "catalog.published",
                        "bill.issued",
                        "invoice.issued",
                        "run.ended",
                        "run.ended");
    }

    @Test
    void aLateCorrectionOfAnyInputSupersedesTheOldBill() {
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        server.bill("2024-12");
        server.deliver(1, "2026-02-10", "2026-03-10", "0.2");
        assertThat(server.bill("2026-03")).isEqualTo("issued=1");

        server.deliver(1, "2024-11-15", "2024-11-16", "0.45");
        assertThat(server.bill("2026-03")).isEqualTo("superseded=1");
        JsonNode second = server.live(1, "2024-12");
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

        server.publish("2024-12", "-7.00");
        assertThat(server.bill("2026-03")).isEqualTo("superseded=1");
        assertThat(server.live(1, "2024-12").get("difference").asInt()).isEqualTo(69);

        server.change(1, "\"type\": \"levy-relief\", \"from\": \"2024-05\", \"through\": \"2025-04\", \"ratio\": 0.8")
                .is(200);
        assertThat(server.bill("2026-03")).isEqualTo("superseded=1 unchanged=1");
        assertThat(server.live(1, "2024-12").get("difference").asInt()).isEqualTo(-837);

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
    void anImplausibleBillWaitsForReleaseAtTheTotalThatWasSeen() {
        api.send("PUT", "/v1/settings/hold", "{\"leastBills\": 1, \"reason\": \"test\"}")
                .is(200);
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        server.deliver(1, "2025-04-10", "2025-05-10", "2");
        server.bill("2024-12");
        assertThat(server.bill("2025-05")).isEqualTo("held=1");

        String release = "{\"contractId\": \"C-1\", \"month\": \"2025-05\", \"reason\": \"A kiln\"}";
        server.deliver(1, "2025-04-10", "2025-04-11", "3");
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
        assertThat(server.pending()).isEmpty();
        api.post("/v1/bill-releases", release).isRefused(409, "not-held");
    }

    @Test
    void aMovedReadingDateNeverPutsADayOnTwoBills() {
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        server.publish("2025-01", "-7.00");
        server.bill("2024-12");
        server.bill("2025-01");
        server.change(
                        1,
                        "\"type\": \"reading-schedule\", \"readingDates\": {\"2024-12\": \"2024-12-12\", \"2025-01\": \"2025-01-13\"}")
                .is(200);
        assertThat(server.bill("2025-01")).isEqualTo("setAside=2");
        assertThat(server.pending()).containsExactly("C-1 2024-12 period-overlap", "C-1 2025-01 missing-readings");
        server.deliver(1, "2025-01-10", "2025-01-13", "0.2");
        assertThat(server.bill("2025-01")).isEqualTo("superseded=2");
    }

    @Test
    void supplyRecordedAfterItsMonthWasRunIsListedUntilItIsBilled() {
        server.sign(1, "2024-11-10");
        server.change(1, "\"type\": \"end\", \"on\": \"2024-12-05\"").is(200);
        server.deliver(1, "2024-11-10", "2025-01-10", "0.2");
        server.publish("2025-01", "-7.00");
        server.bill("2024-12");
        server.bill("2025-01");
        server.change(1, "\"type\": \"end\", \"on\": \"2025-01-05\"").is(200);
        server.sign(2, "2024-12-20");
        assertThat(server.bill("2024-10")).isEqualTo("superseded=1");
        assertThat(server.pending()).containsExactly("C-1 2025-01 not-billed", "C-2 2025-01 not-billed");
        assertThat(server.bill("2025-01")).isEqualTo("issued=1 setAside=1");
    }

    @Test
    void aScheduleThatHasRunOutIsNoticedByARunForAReadingDate() {
        api.post(
                        "/v1/contracts",
                        Samples.contract(1, "2024-11-10")
                                .replace(
                                        "\"readingDay\": 10",
                                        "\"readingDates\": {\"2024-11\": \"2024-11-10\", \"2024-12\": \"2024-12-10\"}"))
                .is(201);
        api.run("{\"readingDate\": \"2025-01-09\"}");
        server.bill("2099-12");
        assertThat(server.pending()).containsExactly("C-1 2025-01 no-reading-date");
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
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        String run;
        try (Connection gate = server.database.dataSource().getConnection()) {
            gate.setAutoCommit(false);
            DSL.using(gate).execute("lock table grounds_check");
            run = api.post("/v1/billing-runs", "{\"month\": \"2024-12\"}").header("Location");
            assertThat(api.post(run + "/cancellation", "{\"reason\": \"wrong month\"}")
                            .is(200)
                            .get("status")
                            .asText())
                    .isEqualTo("interrupted");
        }
        Await.eventually(
                () -> Optional.of(server.sql().fetch("table scheduled_tasks")).filter(List::isEmpty));
        assertThat(api.all("/v1/bills", 10)).isEmpty();
        assertThat(api.all("/v1/audit?subject=run:1", 10))
                .extracting(entry -> entry.get("action").asText() + ": "
                        + entry.get("reason").asText())
                .containsExactly("run.ended: billing run", "run.cancelled: wrong month");
        assertThat(server.bill("2024-12")).isEqualTo("issued=1");
    }

    @Test
    void readingsOfAnyYearAreKeptAndFutureOnesAreWarnedOf() {
        assertThat(server.deliver(1, "2010-03-01", "2010-03-02", "0.2")
                        .get("warnings")
                        .toString())
                .doesNotContain("not come yet");
        assertThat(server.deliver(1, "2099-03-01", "2099-03-02", "0.2")
                        .get("warnings")
                        .toString())
                .contains("not come yet");
        assertThat(server.sql().fetch("table reading_block")).hasSize(2);
    }

    @Test
    void theAuditChainCanBeCheckedFromItsAnswersAlone() {
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        server.bill("2024-12");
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

    @Test
    void aPriceThatLooksNetIsWarnedOfAndItsBillsAreCorrectedOnceItIsRecordedAsNet() {
        String price =
                "{\"prices\": [{\"series\": \"%s\", \"billMonth\": \"2026-03\", \"value\": \"-13.3\", \"status\": \"published\", \"source\": \"test\"}]}";
        server.sign(1, "2026-02-10");
        server.deliver(1, "2026-02-10", "2026-03-10", "0.125");

        assertThat(api.post("/v1/prices", price.formatted("unit-price:tohoku"))
                        .is(200)
                        .at("/warnings/0/code")
                        .asText())
                .isEqualTo("price-looks-net");
        assertThat(server.bill("2026-03")).isEqualTo("issued=1");
        api.post("/v1/prices", price.formatted("net-unit-price:island")).is(400);
        api.post("/v1/prices", price.formatted("net-unit-price:tohoku")).is(200);

        assertThat(server.bill("2026-03")).isEqualTo("superseded=1");
        assertThat(server.live(1, "2026-03").at("/sums/adjustments").asText()).isEqualTo("-2234.4");
        assertThat(api.post("/v1/verifications", "{}").is(200).get("faults")).isEmpty();
    }
}
