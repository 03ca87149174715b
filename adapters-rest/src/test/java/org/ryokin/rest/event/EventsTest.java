package org.ryokin.rest.event;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.TestClock;
import org.ryokin.testing.TestServer;

/** Each answer is also held to its type's schema in the description. */
class EventsTest {
    private final TestServer server = new TestServer();

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aMonthIsToldInOrderAndAReaderWhoNamesNoTypeHearsOnlyOfBills() {
        server.sign(1, "2024-11-10");
        server.bill("2024-12");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.1");
        server.api.run("{\"month\": \"2024-12\", \"dryRun\": true}");
        server.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
        server.bill("2024-12");
        server.clock.set(TestClock.START);
        long total = server.live(1, "2024-12").get("total").asLong();
        String payment =
                "{\"contractId\": \"C-1\", \"billMonth\": \"2024-12\", \"paidOn\": \"%s\", \"amount\": " + total + "}";
        JsonNode late =
                server.api.post("/v1/payments", payment.formatted("2025-06-01")).is(201);
        server.api
                .post("/v1/payments/" + late.get("id") + "/reversal", "{\"reason\": \"Returned\"}")
                .is(201);
        server.api.post("/v1/payments", payment.formatted("2024-12-20")).is(201);
        server.change(1, "\"type\": \"end\", \"on\": \"2024-11-10\"").is(200);
        server.bill("2024-12");
        server.api
                .post(
                        "/v1/refunds",
                        "{\"contractId\": \"C-1\", \"paidOn\": \"2025-07-01\", \"amount\": 500, \"reason\": \"Withdrawn\"}")
                .is(201);

        assertThat(types("?type=*"))
                .isEqualTo(
                        "contract.created bill.set-aside run.ended bill.issued invoice.issued run.ended payment.recorded interest.posted payment.reversed interest.posted payment.recorded contract.changed bill.superseded bill.cancelled invoice.issued run.ended refund.recorded");
        assertThat(types("")).isEqualTo("bill.issued bill.superseded bill.cancelled");
        assertThat(types("?type=contract.*&type=refund.recorded"))
                .isEqualTo("contract.created contract.changed refund.recorded");
        JsonNode reversal = server.api.get("/v1/events?type=payment.reversed").at("/items/0/data");
        assertThat(reversal.get("amount").asLong()).isEqualTo(total);
        assertThat(reversal.get("reverses")).isEqualTo(late.get("id"));
        server.api.send("GET", "/v1/events?type=bill.isued", null).isRefused(400, "invalid-request");
    }

    @Test
    void aContractThatComesAfterItsMonthsRunIsToldOfAsSetAside() {
        server.bill("2024-12");
        server.sign(1, "2024-11-10");

        assertThat(types("?type=*")).isEqualTo("run.ended contract.created bill.set-aside");
        server.api.send("GET", "/v1/contracts?cursor=zzz", null).isRefused(400, "invalid-request");
    }

    private String types(String query) {
        return server.api.all("/v1/events" + query, 2).stream()
                .map(event -> event.get("type").asText())
                .collect(joining(" "));
    }
}
