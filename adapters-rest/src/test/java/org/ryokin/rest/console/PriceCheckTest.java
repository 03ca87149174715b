package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

class PriceCheckTest {
    private static final String CHECK = "/v1/prices/check?month=2025-01";

    /** In 2025-01 the trade prices are estimates. Tokyo has a net price, Kansai is at its cap, and Tohoku has neither. */
    @Test
    void theFileOfWhatIsLackingIsFilledInAndTheMonthIsBilled() {
        try (TestServer server = new TestServer()) {
            List<String> terms = List.of(
                    "{\"plan\": \"tohoku-juryo-b\", \"capacity\": \"30A\"}",
                    "{\"plan\": \"tepco-juryo-b\", \"capacity\": \"30A\"}",
                    "{\"plan\": \"kepco-juryo-a\"}");
            List<String> points = List.of(Samples.point(1), "03" + "0".repeat(19) + "2", "06" + "0".repeat(19) + "3");
            for (int i = 0; i < terms.size(); i++) {
                server.api
                        .post("/v1/contracts", """
                        {"id": "C-%s", "customerName": "見本", "supplyPoint": "%s", "start": "2024-12-10", "readingDay": 10, "terms": [%s]}
                        """.formatted(i + 1, points.get(i), terms.get(i)))
                        .is(201);
                server.api
                        .post("/v1/readings", """
                        {"supplyPoint": "%s", "readings": %s}
                        """.formatted(
                                        points.get(i), Samples.days("2024-12-10", "2025-01-10", "0.2")))
                        .is(200);
            }
            assertThat(server.process.bill("2025-01")).contains("issued=2");

            JsonNode needs = server.api.get(CHECK);
            assertThat(needs.get("complete").asBoolean()).isFalse();
            assertThat(needs.findValuesAsText("series")).containsExactly("crude", "lng", "coal");
            Clerk clerk = new Clerk(server, "back-office").open("home").follow("All the prices needed for 2025-01");
            assertThat(clerk.text()).contains("1 contract(s) on tohoku-juryo-b (C-1)", "net-unit-price:tohoku-capped");
            String blank = clerk.follow("Download a file to fill in").html();
            assertThat(server.api
                            .send("GET", "/v1/prices/check/file?month=2025-01", null)
                            .response()
                            .body())
                    .contains("2025-01,lng,,published");

            String partly = blank.replace("crude,,", "crude,77000,").replace("lng,,", "lng,92000,");
            assertThat(load(server, partly).toString()).contains("coal: This cell is empty");
            assertThat(server.api.get(CHECK)).isEqualTo(needs);

            assertThat(load(server, partly.replace("coal,,", "coal,23000,")).findValue("warnings"))
                    .isEmpty();
            assertThat(server.api.get(CHECK).get("complete").asBoolean()).isTrue();
            // Kansai's bill stands as it is. Tokyo's follows the made-up trade prices, which outrank the shipped net
            // price.
            assertThat(server.process.bill("2025-01")).contains("issued=1", "superseded=1");
            assertThat(server.platform.proofs().verify(null, null).isSound()).isTrue();
        }
    }

    private static JsonNode load(TestServer server, String file) {
        return server.api.job("kind=prices", file.getBytes(UTF_8));
    }
}
