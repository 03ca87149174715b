package org.ryokin.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

class FindingTest {
    private final TestServer server = new TestServer();
    private final Api api = server.api;

    @AfterEach
    void close() {
        server.close();
    }

    @Test
    void contractsAreFoundByEachFilterAndByAllTogether() {
        sign(1, "ﾔﾏﾀﾞ ﾊﾅｺ", "2024-11-10");
        sign(2, "やまだ　林", "2026-12-16");
        sign(3, "ＡＢＣ 100%", "2024-11-10");
        sign(11, "abc_林", "2024-11-10");
        server.change(3, "\"type\": \"end\", \"on\": \"2026-12-15\"").is(200);
        server.change(11, "\"type\": \"end\", \"on\": \"2024-11-10\"").is(200);

        assertThat(named("ヤマダ")).containsExactly("C-1", "C-2");
        assertThat(named("だ は")).containsExactly("C-1");
        assertThat(named("林")).containsExactly("C-11", "C-2");
        assertThat(named("aBc")).containsExactly("C-11", "C-3");
        assertThat(named("%")).containsExactly("C-3");
        assertThat(named("_")).containsExactly("C-11");
        assertThat(named("'\\{0}?")).isEmpty();
        assertThat(named("ｃ－１")).containsExactly("C-1");
        assertThat(named(Samples.point(2))).containsExactly("C-2");
        Map.of("active", "C-1", "upcoming", "C-2", "ended", "C-3", "withdrawn", "C-11")
                .forEach((status, id) ->
                        assertThat(contracts("status=" + status)).containsExactly(id));
        assertThat(contracts("plan=echiten-home")).containsExactly("C-1", "C-11", "C-2", "C-3");
        assertThat(contracts("plan=tohoku-juryo-b&supplyPoint=" + Samples.point(3)))
                .isEmpty();
        assertThat(contracts(
                        "q=abc&plan=echiten-home&status=ended&changedSince=2026-12-15T00:00:00%2B09:00&supplyPoint="
                                + Samples.point(3)))
                .containsExactly("C-3");

        server.clock.set(Instant.parse("2026-12-15T15:00:00Z"));
        assertThat(contracts("status=active")).as("from midnight in Japan").containsExactly("C-1", "C-2");
    }

    @Test
    void aCorrectedContractIsFoundAsItNowIs() {
        sign(1, "ヤマダ", "2024-11-10");
        sign(2, "スズキ", "2024-11-10");
        List<JsonNode> polled = api.all("/v1/contracts?changedSince=2000-01-01T00:00:00Z", 1);
        String since = "changedSince=" + polled.get(1).get("changedAt").asText();
        assertThat(contracts(since)).isEmpty();

        ObjectNode corrected =
                ((ObjectNode) polled.get(0)).put("customerName", "タナカ").put("reason", "misheard");
        corrected.set(
                "terms",
                Api.json(
                        "[{\"plan\": \"tohoku-juryo-b\", \"capacity\": \"40A\", \"facts\": {\"lighting-use\": true}}]"));
        api.send("PUT", "/v1/contracts/C-1", corrected.toString(), "If-Match", "\"1\"")
                .is(200);
        assertThat(contracts(since)).containsExactly("C-1");
        assertThat(named("やまだ")).isEmpty();
        assertThat(named("たなか")).containsExactly("C-1");
        assertThat(contracts("plan=echiten-home")).containsExactly("C-2");
        assertThat(contracts("plan=tohoku-juryo-b")).containsExactly("C-1");
    }

    @Test
    void billsAreFoundByRangesThatLeaveTheirEndOut() {
        server.clock.set(Instant.parse("2024-12-11T14:50:00Z"));
        for (int number = 1; number <= 2; number++) {
            server.sign(number, "2024-11-10");
            server.deliver(number, "2024-11-10", "2024-12-10", "0." + number);
        }
        server.bill("2024-12");
        server.clock.set(Instant.parse("2024-12-11T15:00:00Z"));
        server.deliver(2, "2024-11-10", "2024-11-11", "0.3");
        assertThat(server.bill("2024-12")).isEqualTo("superseded=1");
        JsonNode first = api.get("/v1/bills/1");
        long total = first.get("total").asLong();
        assertThat(first.get("dueDate").asText()).isEqualTo("2025-01-09");

        assertThat(bills("issuedTo=2024-12-12")).containsExactly("1");
        assertThat(bills("issuedFrom=2024-12-11&issuedTo=2024-12-12&status=all"))
                .containsExactly("1", "2");
        assertThat(bills("issuedFrom=2024-12-12")).containsExactly("3");
        assertThat(bills("dueFrom=2025-01-09&dueTo=2025-01-10&status=all")).containsExactly("1", "2");
        assertThat(bills("dueTo=2025-01-09")).isEmpty();
        assertThat(bills("totalFrom=" + total + "&totalTo=" + (total + 1))).containsExactly("1");
        assertThat(bills("totalTo=" + total)).isEmpty();
        assertThat(bills("totalFrom=-1&contractId=C-2&month=2024-12&dueFrom=2025-01-10"))
                .containsExactly("3");
        assertThat(bills("totalFrom=0&month=2024-11")).isEmpty();

        String hash = server.sql()
                .fetchValue("select encode(hash, 'hex') from tariff_content where id = 'echiten-home'")
                .toString();
        assertThat(fields("/v1/tariff-contents/" + hash + "/bills", "number")).containsExactly("1", "2", "3");
        assertThat(fields("/v1/tariff-contents/" + "0".repeat(64) + "/bills", "number"))
                .isEmpty();

        // Paid in full, the corrected month is not even looked at. A reversal brings both its bills back.
        String overdue = "/v1/overdue-bills?on=2025-03-01";
        assertThat(fields(overdue, "bill")).containsExactly("1", "2", "3");
        JsonNode payment = api.post(
                        "/v1/payments", """
                {"contractId": "C-2", "billMonth": "2024-12", "paidOn": "2024-12-12", "amount": %s}
                """.formatted(api.get("/v1/bills/3").get("total")))
                .is(201);
        assertThat(fields(overdue, "bill")).containsExactly("1");
        assertThat(server.sql().fetchValues("select number from unpaid_bill").toString())
                .isEqualTo("[1]");
        api.post("/v1/payments/" + payment.get("id") + "/reversal", "{\"reason\": \"bounced\"}")
                .is(201);
        assertThat(fields(overdue, "bill")).containsExactly("1", "2", "3");
    }

    @Test
    void aFilterThatCannotBeMeantIsRefusedByName() {
        Map.of(
                        "bills?dueFrom=2025-01-09&dueTo=2025-01-09",
                        "dueTo (2025-01-09) must come after dueFrom",
                        "bills?issuedFrom=2025-01-09&issuedTo=2025-01-01",
                        "issuedTo (2025-01-01) must come after",
                        "bills?totalFrom=2&totalTo=1",
                        "must come after totalFrom",
                        "bills?totalFrom=1.5",
                        "whole number of yen",
                        "bills?totalTo=1000000000000000",
                        "15 digits",
                        "contracts?q=%E2%80%8B",
                        "not a space",
                        "contracts?q=" + "a".repeat(201),
                        "200 characters",
                        "contracts?status=gone",
                        "upcoming",
                        "contracts?changedSince=2026-12-15T00:00:00+09:00",
                        "%2B",
                        "contracts?changedSince=2026-12-15T00:00:00Z&cursor=Qy0x",
                        "not one of this list's")
                .forEach((query, words) -> assertThat(api.send("GET", "/v1/" + query, null)
                                .isRefused(400, "invalid-request")
                                .get("detail")
                                .asText())
                        .contains(words));
    }

    private void sign(int number, String name, String start) {
        api.post("/v1/contracts", Samples.contract(number, start).replace("見本 髙子", name))
                .is(201);
    }

    private List<String> named(String text) {
        return contracts("q=" + URLEncoder.encode(text, UTF_8));
    }

    private List<String> contracts(String query) {
        return fields("/v1/contracts?" + query, "id");
    }

    private List<String> bills(String query) {
        return fields("/v1/bills?" + query, "number");
    }

    private List<String> fields(String path, String field) {
        return api.all(path, 1).stream().map(item -> item.get(field).asText()).toList();
    }
}
