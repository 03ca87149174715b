package org.ryokin.rest.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

class ContractsTest {
    @AutoClose
    static final TestServer server = new TestServer();

    final Api api = server.api;

    @Test
    void aRefusalListsEveryFailedRuleWithItsClause() {
        String contract = Samples.contract(1, "2024-06-10")
                .replace("40A", "30A")
                .replace("\"02", "\"03")
                .replace("\"gas-contract\": true", "\"gas-contract\": false, \"power-contract-kw\": 47");
        JsonNode problems = api.post("/v1/contracts", contract)
                .isRefused(422, "not-eligible")
                .get("problems");
        assertThat(problems)
                .extracting(problem -> problem.get("rule").asText() + " "
                        + problem.get("clause").asText())
                .containsExactly(
                        "capacity 3(1)ハ, 5(1)", "area 3", "gas-contract 3(1)イ", "combined-capacity 3(1)ニ, 3(3)");
        assertThat(api.post("/v1/eligibility-checks", contract).is(200).get("problems"))
                .isEqualTo(problems);
    }

    @Test
    void onlyARuleThatAllowsExceptionsIsOverriddenAndTheReasonIsKept() {
        server.sign(2, "2024-11-10");
        String resize = "\"type\": \"capacity\", \"on\": \"2025-02-01\", \"capacity\": \"60A\"";
        assertThat(server.change(2, resize)
                        .isRefused(422, "not-eligible")
                        .at("/problems/0/overridable")
                        .asBoolean())
                .isTrue();
        assertThat(server.change(2, resize + ", \"overrides\": {\"capacity-lock\": \"Medical equipment\"}")
                        .is(200)
                        .at("/terms/1/from")
                        .asText())
                .isEqualTo("2025-02-10");
        assertThat(api.all("/v1/contracts/C-2/revisions", 1)
                        .get(1)
                        .at("/overrides/capacity-lock")
                        .asText())
                .isEqualTo("Medical equipment");
        assertThat(api.get("/v1/audit?subject=contract:C-2").toString()).contains("Medical equipment");

        server.change(
                        2,
                        "\"type\": \"facts\", \"on\": \"2025-03-01\", \"facts\": {}, \"overrides\": {\"gas-contract\": \"Please\"}")
                .isRefused(422, "not-eligible");
        server.change(2, "\"type\": \"end\", \"on\": \"2025-06-01\"").is(200);
    }

    @Test
    void aContractIsReadMendedAndSentBackUnderItsEtag() {
        Api.Answer made =
                api.post("/v1/contracts", Samples.contract(3, "2024-11-10").replace("C-3", "契約/3 +a.b"));
        String path = made.header("Location");
        ObjectNode mended =
                ((ObjectNode) api.get(path)).put("customerName", "=見本 𠮷田 ").put("reason", "Misspelt");
        api.send("PUT", path, mended.toString()).isRefused(428, "revision-required");
        assertThat(api.send("PUT", path, mended.toString(), "If-Match", made.header("ETag"))
                        .header("ETag"))
                .isEqualTo("\"2\"");
        api.send("PUT", path, mended.toString(), "If-Match", made.header("ETag"))
                .isRefused(412, "stale-revision");
        assertThat(api.get(path).get("customerName").asText()).isEqualTo("=見本 𠮷田 ");
    }

    @Test
    void ifMatchTakesAStarOrAListOfStrongTags() {
        String path =
                api.post("/v1/contracts", Samples.contract(71, "2024-11-10")).header("Location");
        ObjectNode contract = ((ObjectNode) api.get(path)).put("reason", "Misspelt");
        Function<String, Api.Answer> rename = tags -> api.send(
                "PUT", path, contract.put("customerName", "Under " + tags).toString(), "If-Match", tags);

        assertThat(rename.apply("*").header("ETag")).isEqualTo("\"2\"");
        assertThat(rename.apply("\"a,b\", ,\"2\",\"9\"").header("ETag")).isEqualTo("\"3\"");
        assertThat(rename.apply("W/\"3\"").header("ETag")).isEqualTo("\"4\"");
        for (String stale : List.of("\"1\", \"2\"", "W/\"4\", \"1\"", "\"other\"", "\"44\", \"04\"")) {
            rename.apply(stale).isRefused(412, "stale-revision");
        }
        for (String malformed : List.of("*, \"4\"", ",", "four")) {
            rename.apply(malformed).isRefused(428, "revision-required");
        }
        String end = "{\"type\": \"end\", \"on\": \"2025-06-01\", \"reason\": \"Moved\"}";
        api.post("/v1/contracts/none/changes", end, "If-Match", "*").isRefused(404, "not-found");
        assertThat(api.post(path + "/changes", end, "If-Match", "*").header("ETag"))
                .isEqualTo("\"5\"");
    }

    @Test
    void aSupplyPointPassesToTheNextCustomerOnTheEndDay() {
        server.sign(4, "2024-11-10");
        server.change(4, "\"type\": \"end\", \"on\": \"2025-01-20\"").is(200);
        api.post("/v1/contracts", Samples.contract(4, "2025-01-19").replace("C-4", "C-4b"))
                .isRefused(409, "supply-point-taken");
        api.post("/v1/contracts", Samples.contract(4, "2025-01-20").replace("C-4", "C-4b"))
                .is(201);
        server.change(4, "\"type\": \"end\", \"on\": \"2025-01-21\"").isRefused(409, "supply-point-taken");
    }

    @Test
    void anEndDayThatIsBilledIsNotAlsoTheNextCustomers() {
        server.sign(6, "2024-11-10");
        server.change(6, "\"type\": \"end\", \"on\": \"2025-01-20\", \"includeEndDay\": true")
                .is(200);
        api.post("/v1/contracts", Samples.contract(6, "2025-01-20").replace("C-6", "C-6b"))
                .isRefused(409, "supply-point-taken");
    }

    @Test
    void aContractCalledOffBeforeItsStartFreesTheSupplyPoint() {
        server.sign(7, "2024-11-15");
        server.change(7, "\"type\": \"end\", \"on\": \"2024-11-15\"").is(200);
        api.post("/v1/contracts", Samples.contract(7, "2024-11-01").replace("C-7", "C-7b"))
                .is(201);
    }

    @Test
    void aRunningContractIsWarnedOfWhatItLacksAndCanStillChange() {
        JsonNode taken = api.post(
                        "/v1/running-contracts",
                        Samples.contract(5, "2019-04-01").replace(Samples.GAS, "{}"))
                .is(201);
        assertThat(taken.get("warnings"))
                .extracting(warning -> warning.get("code").asText())
                .containsExactly("not-eligible", "eligibility-unknown");
        String earlier = Samples.contract(5, "2019-03-01")
                .replace(Samples.GAS, "{}")
                .replace("\"id\": \"C-5\"", "\"reason\": \"Keyed wrongly\"");
        api.send("PUT", "/v1/contracts/C-5", earlier, "If-Match", "\"1\"").is(200);
        server.change(5, "\"type\": \"capacity\", \"on\": \"2025-02-01\", \"capacity\": \"60A\"")
                .is(200);
    }

    @Test
    void aFactThatEndsEligibilityIsRecordedAndListedUntilItChangesAgain() {
        server.sign(8, "2024-11-10");
        String facts = "\"type\": \"facts\", \"on\": \"%s\", \"facts\": %s";

        assertThat(server.change(
                                8,
                                facts.formatted(
                                        "2025-03-01", Samples.GAS.replace("contract\": true", "contract\": false")))
                        .is(200)
                        .at("/warnings/0/rule")
                        .asText())
                .isEqualTo("gas-contract");
        server.change(8, "\"type\": \"capacity\", \"on\": \"2026-03-01\", \"capacity\": \"60A\"")
                .is(200);
        assertThat(unmet("C-8")).containsExactly("gas-contract 2025-03-01 3(1)イ");

        server.change(8, facts.formatted("2026-06-01", Samples.GAS)).is(200);
        assertThat(unmet("C-8")).isEmpty();
    }

    @Test
    void aHeaterThatIsReplacedAwaitsConfirmationAndOneThatIsRemovedStopsCounting() {
        String heater = "[{\"kind\": \"heat-pump-heater\", \"inputKva\": \"3\"}]";
        String report = "\"type\": \"equipment-reported\", \"on\": \"%s\", \"equipment\": %s";
        api.post("/v1/contracts", """
                {"id": "C-9", "customerName": "見本", "supplyPoint": "0100000000000000000009", "start": "2024-11-10", "readingDay": 10,
                 "terms": [{"plan": "hepco-e-time-3-plus", "capacity": "8kVA", "equipment": %s, "facts": {"lighting-use": true, "year-round": true}}]}
                """.formatted(heater)).is(201);

        JsonNode replaced = server.change(9, report.formatted("2025-01-15", heater) + ", \"replaced\": " + heater)
                .is(200)
                .at("/terms/1");
        assertThat(replaced.get("equipment")).isEmpty();
        assertThat(replaced.get("awaitingConfirmation")).hasSize(1);
        server.change(9, report.formatted("2025-01-16", "[]") + ", \"replaced\": " + heater)
                .isRefused(422, "invalid-terms");
        server.change(9, "\"type\": \"equipment-confirmed\", \"on\": \"2025-01-20\"")
                .is(200);
        assertThat(unmet("C-9")).isEmpty();

        assertThat(server.change(9, report.formatted("2025-02-01", "[]"))
                        .is(200)
                        .at("/terms/3/equipment"))
                .isEmpty();
        assertThat(unmet("C-9")).singleElement().asString().startsWith("equipment 2025-02-01 ");
        server.change(9, "\"type\": \"end\", \"on\": \"2025-06-01\"").is(200);
        assertThat(unmet("C-9")).isEmpty();
    }

    @Test
    void anEndDayThatCouldNeverBeBilledIsRefused() {
        server.sign(10, "2024-11-15");

        server.change(10, "\"type\": \"end\", \"on\": \"2024-11-15\", \"includeEndDay\": true")
                .isRefused(422, "not-eligible");
    }

    @Test
    void aFirstBillMonthThatWouldCancelBillsMustBeConfirmed() {
        server.sign(11, "2024-11-10");
        server.deliver(11, "2024-11-10", "2024-12-10", "0.1");
        assertThat(server.bill("2024-12")).contains("issued=1");
        ObjectNode later = ((ObjectNode) api.get("/v1/contracts/C-11"))
                .put("firstBillMonth", "2025-01")
                .put("reason", "Billed elsewhere");

        assertThat(api.send("PUT", "/v1/contracts/C-11", later.toString(), "If-Match", "\"1\"")
                        .isRefused(422, "not-eligible")
                        .at("/problems/0/rule")
                        .asText())
                .isEqualTo("billed-months");
        later.putObject("overrides").put("billed-months", "The old system billed December too");
        api.send("PUT", "/v1/contracts/C-11", later.toString(), "If-Match", "\"1\"")
                .is(200);
        assertThat(server.bill("2024-12")).contains("cancelled=1");
    }

    private List<String> unmet(String contract) {
        return api.all("/v1/unmet-conditions", 1).stream()
                .filter(one -> one.get("contractId").asText().equals(contract))
                .map(one -> one.get("rule").asText() + " " + one.get("since").asText() + " "
                        + one.get("clause").asText())
                .toList();
    }
}
