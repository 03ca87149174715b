package org.ryokin.rest.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccountRoutesTest {
    private final TestServer server = new TestServer();
    private final Api api = server.api;

    @AfterAll
    void everythingVerifies() {
        try (server) {
            assertThat(server.platform.proofs().verify(null, null).faults()).isEmpty();
        }
    }

    @Test
    void aContractIsItsOwnAccountAndCanBeGivenAnAddress() {
        server.sign(1, "2024-11-10");
        Api.Answer own = api.send("GET", "/v1/accounts/C-1", null);
        assertThat(own.is(200).get("name").asText()).isEqualTo("見本 髙子");
        assertThat(api.get("/v1/contracts/C-1").get("accountId").asText()).isEqualTo("C-1");
        assertThat(ids("/v1/accounts/C-1/contracts")).containsExactly("C-1");
        api.post("/v1/accounts", "{\"id\": \"C-1\", \"name\": \"別人\"}").isRefused(409, "account-exists");

        String edited = ((ObjectNode) own.json())
                .put("postcode", "１０００００１")
                .put("reason", "moved")
                .toString();
        api.send("PUT", "/v1/accounts/C-1", edited).isRefused(428, "revision-required");
        assertThat(api.send("PUT", "/v1/accounts/C-1", edited, "If-Match", own.header("ETag"))
                        .is(200)
                        .get("postcode")
                        .asText())
                .isEqualTo("100-0001");
        api.send("PUT", "/v1/accounts/C-1", edited, "If-Match", own.header("ETag"))
                .isRefused(412, "stale-revision");
        assertThat(put("/v1/accounts/C-1", edited).is(200).get("revision").asInt())
                .isEqualTo(1);
        assertThat(api.get("/v1/accounts/C-1/revisions").at("/items/0/reason").asText())
                .isEqualTo("moved");
    }

    @Test
    void aContractAndItsOwnAccountNeverDisagreeOnTheName() {
        server.sign(2, "2024-11-10");
        put(
                        "/v1/contracts/C-2",
                        ((ObjectNode) api.get("/v1/contracts/C-2"))
                                .put("customerName", "見本 高子")
                                .put("reason", "typo")
                                .toString())
                .is(200);
        assertThat(api.get("/v1/accounts/C-2").get("name").asText()).isEqualTo("見本 高子");

        api.post(
                        "/v1/accounts/C-2/name-changes",
                        "{\"on\": \"2027-01-01\", \"name\": \"例示 高子\", \"reason\": \"marriage\"}",
                        "If-Match",
                        "\"1\"")
                .is(200);
        assertThat(api.get("/v1/contracts/C-2").get("customerName").asText()).isEqualTo("例示 高子");
        api.post(
                        "/v1/accounts/C-2/name-corrections",
                        "{\"on\": \"2026-12-31\", \"name\": \"見元 高子\", \"reason\": \"typo\"}",
                        "If-Match",
                        "*")
                .is(200);

        assertThat(server.platform.accounts().namesOn(LocalDate.of(2026, 12, 31), List.of("C-2", "none")))
                .isEqualTo(Map.of("C-2", "見元 高子"));
        assertThat(server.platform.accounts().namesOn(LocalDate.of(2027, 1, 1), List.of("C-2")))
                .containsValue("例示 高子");
        assertThat(server.platform.accounts().at("C-2", 1).names().all()).containsExactly("見本 高子");
        assertThat(api.all("/v1/events?type=account.*", 100))
                .filteredOn(event -> event.at("/data/accountId").asText().equals("C-2"))
                .extracting(event -> event.get("type").asText())
                .containsExactly("account.corrected", "account.name-changed", "account.corrected");
    }

    @Test
    void oneSearchFindsAnAccountByAnythingThatACallerCanGive() {
        api.post("/v1/accounts", """
                {"id": "A-3", "name": "株式会社 検索商事", "kana": "ｹﾝｻｸｼｮｳｼﾞ", "phone": "03(1234)5678", "email": "Keiri@example.jp", "payerCode": "0000012345"}
                """).is(201);
        api.post("/v1/contracts", contract(3, "A-3")).is(201);
        server.sign(4, "2024-11-10");

        for (String text : List.of(
                "a-3",
                "検索",
                "索",
                "けんさく",
                "０３１２３４５６７８",
                "+81 3 1234 5678",
                "keiri@EXAMPLE.jp",
                "12345",
                "C-3",
                Samples.point(3))) {
            assertThat(found(text)).as(text).containsExactly("A-3");
        }
        assertThat(found("C-4")).containsExactly("C-4");
        assertThat(found("見本髙子")).contains("A-3", "C-4").doesNotContain("C-3");
        assertThat(found("%")).isEmpty();
        assertThat(ids("/v1/accounts"))
                .contains("A-3", "C-4")
                .doesNotContain("C-3")
                .isSorted()
                .doesNotHaveDuplicates();
        api.send("GET", "/v1/accounts/C-3", null).isRefused(404, "not-found");
        api.post("/v1/accounts", "{\"id\": \"A-4\", \"name\": \"別\", \"payerCode\": \"12345\"}")
                .isRefused(409, "payer-code-taken");
    }

    @Test
    void aContractMovesBetweenAccountsAndItsRevisionsSayWhere() {
        server.sign(5, "2024-11-10");
        server.sign(6, "2024-11-10");
        api.post("/v1/contracts", contract(7, "A-none")).isRefused(422, "unknown-account");
        api.send("GET", "/v1/contracts/C-7", null).isRefused(404, "not-found");

        Api.Answer moved = put(
                "/v1/contracts/C-6/account",
                "{\"accountId\": \"C-5\", \"siteAddress\": \"見本市 1-1\", \"reason\": \"one owner\"}");
        assertThat(moved.header("ETag")).isEqualTo("\"2\"");
        assertThat(ids("/v1/accounts/C-5/contracts")).containsExactly("C-5", "C-6");
        assertThat(server.platform
                        .accounts()
                        .of(List.of(server.platform.contracts().get("C-6").contract()))
                        .get("C-6")
                        .id())
                .isEqualTo("C-5");

        // A caller that knows nothing of accounts leaves them as they are.
        JsonNode corrected = put(
                        "/v1/contracts/C-6",
                        ((ObjectNode) Api.json(Samples.contract(6, "2024-11-10")))
                                .put("customerName", "別宅")
                                .put("reason", "label")
                                .toString())
                .is(200);
        assertThat(corrected.get("siteAddress").asText()).isEqualTo("見本市 1-1");
        assertThat(api.get("/v1/accounts/C-5").get("name").asText()).isEqualTo("見本 髙子");

        assertThat(put(
                                "/v1/contracts/C-6/account",
                                "{\"accountId\": \"C-6\", \"siteAddress\": \"\", \"reason\": \"sold\"}")
                        .is(200)
                        .has("siteAddress"))
                .isFalse();
        assertThat(api.all("/v1/contracts/C-6/revisions", 10))
                .extracting(one -> one.at("/contract/accountId").asText())
                .containsExactly("C-6", "C-5", "C-5", "C-6");
    }

    @Test
    void aNewContractDoesNotTakeOverAnotherCustomersAccount() {
        api.post("/v1/accounts", "{\"id\": \"C-8\", \"name\": \"他人 一郎\"}").is(201);
        api.post("/v1/contracts", Samples.contract(8, "2024-11-10")).isRefused(422, "name-differs");
        api.post("/v1/accounts", "{\"id\": \"C-9\", \"name\": \"見本　髙子\"}").is(201);
        assertThat(api.post("/v1/contracts", Samples.contract(9, "2024-11-10"))
                        .is(201)
                        .get("customerName")
                        .asText())
                .isEqualTo("見本　髙子");
    }

    @Test
    void anErasureNamesTheAccountsThatItsContractsHaveLeft() {
        server.sign(10, "2024-11-10");
        put("/v1/accounts/C-10", "{\"name\": \"見本 髙子\", \"address\": \"見本町\", \"reason\": \"form\"}")
                .is(200);
        api.post("/v1/accounts", "{\"id\": \"A-10\", \"name\": \"見本\"}").is(201);
        put("/v1/contracts/C-10/account", "{\"accountId\": \"A-10\", \"reason\": \"merged\"}")
                .is(200);
        assertThat(api.get("/v1/accounts/A-10/erasure").get("formerAccountIds")).hasToString("[\"C-10\"]");

        api.post("/v1/accounts/C-10/erasure", "{\"reason\": \"asked\"}").is(200);
        assertThat(api.get("/v1/accounts/A-10/erasure").get("formerAccountIds")).isEmpty();
    }

    @Test
    void everyFaultOfAnAccountIsNamed() {
        assertThat(api.post(
                                "/v1/accounts",
                                "{\"id\": \"A-bad\", \"postcode\": \"12\", \"email\": \"x\", \"phone\": \"1\", \"invoice\": \"both\"}")
                        .isRefused(400, "invalid-request")
                        .get("detail")
                        .asText())
                .contains("name is missing", "postcode", "email", "phone", "separate, combined");
    }

    private Api.Answer put(String path, String body) {
        return api.send("PUT", path, body, "If-Match", "*");
    }

    private List<String> found(String text) {
        return ids("/v1/accounts?q=" + URLEncoder.encode(text, UTF_8));
    }

    private List<String> ids(String path) {
        return api.all(path, 1).stream().map(item -> item.get("id").asText()).toList();
    }

    private static String contract(int number, String account) {
        return ((ObjectNode) Api.json(Samples.contract(number, "2024-11-10")))
                .put("accountId", account)
                .toString();
    }
}
