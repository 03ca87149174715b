package org.ryokin.rest.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

class ErasureTest {
    private static final String ERASURE = "/v1/accounts/A-1/erasure";
    private static final String WHY = "{\"reason\": \"The customer asked\"}";
    private static final List<String> SECRETS = List.of(
            "ヒミツ",
            "987-6543",
            "旧宅町",
            "新宅町",
            "現場町",
            "誤記町",
            "secret@example.jp",
            "9876-5432",
            "09098765432",
            "7654329",
            "***329",
            "ﾋﾐﾂ",
            "ｴｷﾏｴ");

    @Test
    void aSettledAccountLeavesNoCopyAnywhereAndTamperingIsStillCaught() {
        try (TestServer server = new TestServer()) {
            Api api = server.api;
            server.clock.set(Instant.parse("2024-12-12T03:00:00Z"));
            giveDetails(server);
            assertThat(dump(server))
                    .contains(
                            SECRETS.stream().filter(one -> !one.startsWith("*")).toList());

            assertThat(refusal(api)).contains("\"C-1\" has not ended");
            server.change(1, "\"type\": \"end\", \"on\": \"2024-12-10\"").is(200);
            assertThat(refusal(api)).contains("still to be billed", "2024-12");
            server.deliver(1, "2024-11-10", "2024-12-10", "0.1");
            server.publish("2024-12", "0");
            server.bill("2024-12");
            long total = server.live(1, "2024-12").get("total").asLong();
            api.post(
                            "/v1/debit-requests",
                            "{\"month\": \"2024-12\", \"debitDate\": \"2024-12-27\"}",
                            "Idempotency-Key",
                            "debit")
                    .is(201);
            assertThat(refusal(api)).contains("still owes " + total + " yen", "Debit request 1");
            api.post("/v1/debit-requests/1/cancellation", WHY).is(200);
            String payment =
                    "{\"contractId\": \"C-1\", \"billMonth\": \"2024-12\", \"paidOn\": \"2024-12-12\", \"amount\": %s}"
                            .formatted(total + 5);
            api.post("/v1/payments", payment, "Idempotency-Key", "paid").is(201);
            assertThat(refusal(api)).contains("5 yen of credit");
            api.post(
                            "/v1/refunds",
                            "{\"contractId\": \"C-1\", \"paidOn\": \"2024-12-12\", \"amount\": 5, \"reason\": \"left\"}")
                    .is(201);

            assertThat(api.get(ERASURE).get("contacts").asInt()).isEqualTo(2);
            assertThat(api.post(ERASURE, WHY).is(200).get("erased").asBoolean()).isTrue();

            assertThat(dump(server)).doesNotContain(SECRETS).contains("見本 髙子", "隣町");
            assertThat(faults(server)).isEmpty();
            assertThat(api.post("/v1/payments", payment, "Idempotency-Key", "paid")
                            .header("Idempotency-Replayed"))
                    .isEqualTo("true");
            assertThat(api.get("/v1/debit-requests/1/items").get("items")).hasSize(1);
            assertThat(api.all("/v1/jobs?kind=all", 10))
                    .allSatisfy(job -> assertThat(
                                    api.get("/v1/jobs/" + job.get("id")).get("files"))
                            .isEmpty());
            api.send("GET", "/v1/contracts/C-1/mandate", null).isRefused(404, "not-found");

            api.post(ERASURE, WHY).is(200);
            assertThat(api.all("/v1/events?type=account.erased", 10)).hasSize(1);
            assertThat(api.job("kind=accounts", "account_id,name,address\nA-1,見本 髙子,旧宅町\n".getBytes(UTF_8))
                            .at("/report/warnings/0/code")
                            .asText())
                    .isEqualTo("left-alone");

            tamper(server);
        }
    }

    private static void giveDetails(TestServer server) {
        Api api = server.api;
        String account = """
                {"id": "A-1", "name": "見本 髙子", "kana": "ヒミツ", "postcode": "987-6543", "address": "旧宅町",
                 "email": "secret@example.jp", "phone": "090-9876-5432"}
                """;
        api.post("/v1/accounts", account, "Idempotency-Key", "account").is(201);
        api.post("/v1/contracts", placed(1, "A-1", "現場町"), "Idempotency-Key", "contract")
                .is(201);
        api.post("/v1/contracts", placed(2, "C-2", "隣町")).is(201);
        api.job("kind=accounts", "account_id,name,address\nA-1,見本 髙子,新宅町\nC-2,見本 髙子,隣町\n".getBytes(UTF_8));
        api.job("kind=accounts", "account_id,name,postcode\nA-1,見本 髙子,誤記町\n".getBytes(UTF_8));
        String export = api.post("/v1/exports/accounts", "{}").header("Location");
        Await.eventually(() -> Optional.of(api.get(export)).filter(job -> job.has("export")));
        api.send(
                        "PUT",
                        "/v1/settings/collector",
                        "{\"consignorCode\": \"42\", \"bank\": \"9999\", \"branch\": \"1\", \"account\": \"1\", \"holder\": \"ミホン\", \"reason\": \"test\"}")
                .is(200);
        String mandate =
                "{\"bank\": \"9998\", \"branch\": \"123\", \"branchName\": \"エキマエ\", \"account\": \"7654329\", \"holder\": \"ヒミツ\"}";
        api.send("PUT", "/v1/contracts/C-1/mandate", mandate).is(200);
        api.send(
                        "PUT",
                        "/v1/contracts/C-2/mandate",
                        "{\"bank\": \"1\", \"branch\": \"1\", \"account\": \"2\", \"holder\": \"トナリ\"}")
                .is(200);
    }

    /** Each change is made behind the triggers' backs, and must add a fault to those before it. */
    private static void tamper(TestServer server) {
        Map<String, String> changes = new LinkedHashMap<>();
        changes.put(
                "update account_contact set details = '{}' where account_id = 'C-2'",
                "account_revision C-2/1: It has been altered");
        changes.put("delete from site_address", "placement C-2/1: Its details are gone");
        changes.put(
                "insert into account_contact values ('A-1', 1, 'salt', '{}')",
                "account_revision A-1/1: It has been altered");
        changes.put(
                "update account_revision set document = '{}' where account_id = 'A-1' and revision = 1",
                "account_revision account:A-1: Of the rows");
        changes.put(
                "update placement set account_id = 'A-1' where contract_id = 'C-2'",
                "placement contract:C-2: Of the rows");
        changes.put(
                "insert into placement values ('C-2', 9, 'A-1', null, false, '')",
                "placement *: The audit log has no record");
        changes.put("update mandate set account = 'other' where id = 1", "mandate 1: It has been altered");
        changes.put(
                "update mandate set account = null, salt = null, erased_digest = 'x' where id = 2",
                "mandate 2: Its bank account is gone");
        changes.forEach((change, fault) -> {
            assertThat(faults(server)).doesNotContain(fault);
            server.sql().connection(connection -> {
                try (java.sql.Statement statement = connection.createStatement()) {
                    statement.execute("set session_replication_role = replica; " + change);
                }
            });
            assertThat(faults(server)).contains(fault);
        });
    }

    private static String faults(TestServer server) {
        return server.platform.proofs().verify(null, null).faults().stream()
                .map(fault -> fault.message().en())
                .collect(joining("\n"));
    }

    private static String refusal(Api api) {
        assertThat(api.get(ERASURE).get("erasable").asBoolean()).isFalse();
        return api.post(ERASURE, WHY)
                .isRefused(409, "not-settled")
                .get("detail")
                .asText();
    }

    /** Every value in every table, with bytes read as text. */
    private static String dump(TestServer server) {
        DSLContext sql = server.sql();
        return sql.fetchValues("select tablename from pg_tables where schemaname = current_schema()").stream()
                .flatMap(table -> sql.fetch("select * from " + table).stream())
                .flatMap(row -> Arrays.stream(row.intoArray()))
                .map(value -> value instanceof byte[] bytes
                        ? new String(bytes, UTF_8)
                        : Arrays.deepToString(new Object[] {value}))
                .collect(joining("\n"));
    }

    private static String placed(int number, String account, String site) {
        return ((ObjectNode) Api.json(Samples.contract(number, "2024-11-10")))
                .put("accountId", account)
                .put("siteAddress", site)
                .toString();
    }
}
