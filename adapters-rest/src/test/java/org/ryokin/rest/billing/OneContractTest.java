package org.ryokin.rest.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestClock;
import org.ryokin.testing.TestServer;

/** The contract is from 10 November 2024, and uses 4.8 kWh a day. */
class OneContractTest {
    private static final int NUMBER = 1;
    private static final String PATH = "/v1/contracts/C-1";

    private final TestServer server = new TestServer();

    @AfterEach
    void stop() {
        server.close();
    }

    @BeforeEach
    void sign() {
        server.publish("2025-01", "-7");
        server.sign(NUMBER, "2024-11-10");
        server.deliver(NUMBER, "2024-11-10", "2024-12-20", "0.1");
    }

    @Test
    void aMoveOutIsPreviewedAndThenBilledOnceAtThatAmount() {
        long entries = server.sql().fetchCount(DSL.table("audit_entry"));
        JsonNode preview = server.api.get(PATH + "/next-bill?end=2024-12-20");
        assertThat(preview.get("otherMonths")).hasToString("[\"2024-12\"]");
        assertThat(preview.at("/calculation/kwh").asInt()).isEqualTo(48);
        assertThat(server.sql().fetchCount(DSL.table("audit_entry"))).isEqualTo(entries);

        server.change(NUMBER, "\"type\": \"end\", \"on\": \"2024-12-20\"").is(200);
        assertThat(post("/bills", "{}")).containsExactly("2024-12 issued", "2025-01 issued");
        assertThat(server.live(NUMBER, "2025-01").get("total")).isEqualTo(preview.at("/calculation/total"));
        assertThat(post("/bills", "{}")).isEmpty();
        server.api.send("GET", PATH + "/next-bill", null).isRefused(409, "nothing-to-bill");

        server.change(NUMBER, "\"type\": \"end\", \"on\": \"2024-12-05\"").is(200);
        assertThat(server.api.get(PATH + "/next-bill").get("difference").asLong())
                .isNegative();
        assertThat(post("/bills", "{}")).containsExactly("2024-12 superseded", "2025-01 cancelled");
    }

    @Test
    void aLongRunOfUnbilledMonthsMustBeNamedAndAGapIsSetAside() {
        server.api.post(PATH + "/bills", "{}").isRefused(422, "invalid-period");
        assertThat(post("/bills", "{\"month\": \"2025-01\"}")).containsExactly("2025-01 set-aside");
        server.api.send("GET", PATH + "/next-bill?month=2025-01", null).isRefused(422, "missing-readings");
    }

    @Test
    void aPeriodThatIsStillGoingIsPreviewedAsFarAsItsReadingsAndNotBilled() {
        server.clock.set(Instant.parse("2024-12-22T03:00:00Z"));

        assertThat(post("/bills", "{}")).containsExactly("2024-12 issued");
        JsonNode preview = server.api.get(PATH + "/next-bill");
        assertThat(preview.get("billMonth").asText() + " "
                        + preview.get("asIfEnding").asText() + " " + preview.at("/calculation/kwh"))
                .isEqualTo("2025-01 2024-12-20 48");
        assertThat(post("/bills", "{}")).containsExactly("2025-01 not-yet-due");
    }

    @Test
    void aBilledMoveOutThatIsCalledOffIsCancelledAndItsMonthBilledWhenItEnds() {
        server.clock.set(Instant.parse("2024-12-22T03:00:00Z"));

        server.change(NUMBER, "\"type\": \"end\", \"on\": \"2024-12-20\"").is(200);
        post("/bills", "{}");
        server.api
                .send(
                        "PUT",
                        PATH,
                        Samples.contract(NUMBER, "2024-11-10").replace("{\"id\"", "{\"reason\": \"Stays\", \"id\""),
                        "If-Match",
                        "*")
                .is(200);
        JsonNode preview = server.api.get(PATH + "/next-bill");
        assertThat(preview.get("billMonth").asText() + " " + preview.get("cancelsLiveBill") + " "
                        + preview.get("otherMonths"))
                .isEqualTo("2025-01 true []");
        server.deliver(NUMBER, "2024-12-20", "2025-01-10", "0.1");

        assertThat(post("/bills", "{}")).containsExactly("2025-01 cancelled");
        assertThat(post("/bills", "{}")).containsExactly("2025-01 not-yet-due");
        server.clock.set(TestClock.START);
        server.bill("2025-01");
        assertThat(server.live(NUMBER, "2025-01").get("kwh").asInt()).isEqualTo(149);
    }

    @Test
    void aMonthThatWasSetAsideIsBilledWhenItsReadingsCome() {
        server.publish("2024-11", "-7");
        server.api
                .send(
                        "PUT",
                        PATH,
                        Samples.contract(NUMBER, "2024-11-01")
                                .replace("{\"id\"", "{\"reason\": \"Mistyped\", \"end\": \"2024-12-10\", \"id\""),
                        "If-Match",
                        "*")
                .is(200);
        assertThat(post("/bills", "{}")).containsExactly("2024-11 set-aside", "2024-12 issued");
        assertThat(post("/bills", "{}")).containsExactly("2024-11 set-aside");

        server.deliver(NUMBER, "2024-11-01", "2024-11-10", "0.1");
        assertThat(post("/bills", "{}")).containsExactly("2024-11 issued");
    }

    @ParameterizedTest
    @CsvSource({"2024-12-15, 2025-01-09", "2025-02-14, 2025-03-06", "2025-02-16, 2025-03-10"})
    void aBillThatWasHeldLeavesAtLeastTwentyDaysToPay(String released, String due) {
        server.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
        server.api.post(PATH + "/holds", "{\"reason\": \"Disputed\"}").is(200);
        assertThat(server.bill("2024-12")).isEqualTo("held=1");

        server.clock.set(Instant.parse(released + "T03:00:00Z"));
        post("/releases", "{\"reason\": \"Settled\"}");

        assertThat(server.live(NUMBER, "2024-12").get("dueDate").asText()).isEqualTo(due);
        assertThat(server.api
                        .post("/v1/verifications", "{}")
                        .is(200)
                        .get("sound")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aHoldStopsFirstBillsAndCorrectionsUntilItIsReleased() {
        String hold = "{\"reason\": \"The meter is being tested\"}";
        String release = "{\"reason\": \"The meter is sound\"}";
        for (String outcome : List.of("issued", "superseded")) {
            server.api.post(PATH + "/holds", hold).is(200);
            server.api.post(PATH + "/holds", hold).is(200);
            server.api.post(PATH + "/holds", "{\"reason\": \"Another\"}").isRefused(409, "billing-held");
            server.bill("2024-12");
            assertThat(server.pending()).contains("C-1 2024-12 billing-held");
            assertThat(server.api.get("/v1/holds").findValuesAsText("reason"))
                    .containsExactly("The meter is being tested");
            server.api.post(PATH + "/bills", "{}").isRefused(409, "billing-held");
            server.api
                    .post("/v1/bill-releases", "{\"contractId\": \"C-1\", \"month\": \"2024-12\", \"reason\": \"x\"}")
                    .isRefused(409, "billing-held");

            assertThat(post("/releases", release)).containsExactly("2024-12 " + outcome);
            server.api.post(PATH + "/releases", release).isRefused(409, "not-held");
            server.deliver(NUMBER, "2024-11-10", "2024-11-11", "0.3");
        }
        assertThat(server.api.all("/v1/events?type=contract.held,contract.released&type=bill.held", 100).stream()
                        .map(event -> event.get("type").asText()))
                .containsExactly(
                        "contract.held",
                        "bill.held",
                        "contract.released",
                        "contract.held",
                        "bill.held",
                        "contract.released");
        assertThat(server.api
                        .post("/v1/verifications", "{}")
                        .is(200)
                        .get("sound")
                        .asBoolean())
                .isTrue();
    }

    private List<String> post(String action, String body) {
        return server.api
                .post(PATH + action, body)
                .is(200)
                .get("items")
                .valueStream()
                .map(item -> item.get("billMonth").asText() + " "
                        + item.get("outcome").asText())
                .toList();
    }
}
