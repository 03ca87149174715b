package org.ryokin.rest.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.testing.Api;
import org.ryokin.testing.TestServer;

/** Direct debit follows the ledger. The tests share a database, and each has customers of its own. */
class DebitsTest {
    private static final String ACCOUNT =
            "{\"bank\": \"9998\", \"branch\": \"123\", \"account\": \"%s\", \"holder\": \"MIHON\"}";

    private static TestServer server;
    private static Api api;
    private static int signed;

    private final List<Integer> customers = new ArrayList<>();

    /** Each customer's bill for January, which is due on 10 February. */
    private long total;

    @BeforeAll
    static void start() {
        server = new TestServer();
        api = server.api;
        api.send(
                        "PUT",
                        "/v1/settings/collector",
                        "{\"consignorCode\": \"42\", \"bank\": \"9999\", \"branch\": \"1\", \"account\": \"1\", \"holder\": \"A\", \"reason\": \"new\"}")
                .is(200);
        server.publish("2025-01", "-7");
        server.publish("2025-02", "-7");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void endMandates() {
        customers.forEach(number -> api.send("DELETE", "/v1/contracts/C-" + number + "/mandate", null));
    }

    @Test
    void theFirstFetchDropsOrLowersWhatHasChangedAndLaterChangesAreWarnings() {
        billJanuary(7);
        long id = request("2025-01", "2025-01-27", false);
        api.send("DELETE", "/v1/contracts/" + contract(0) + "/mandate", null).is(200);
        mandate(1, "7777777");
        pay(2, 1000, "2025-01-11");
        server.deliver(customers.get(3), "2024-12-11", "2024-12-12", "0");
        bill("2025-01");
        long corrected = server.live(customers.get(3), "2025-01").get("total").asLong();
        server.change(customers.get(4), "\"type\": \"end\", \"on\": \"2025-01-05\"")
                .is(200);
        withdraw(id, 5).is(200);
        withdraw(id, 5).is(200);

        assertThat(api.send("GET", "/v1/debit-requests/" + id + "/file", null).status())
                .isEqualTo(200);

        byte[] file = fetch(id);
        assertThat(Bank.amounts(file)).containsExactlyInAnyOrder(total - 1000, corrected, total);
        assertThat(omissions(id, "left-out"))
                .containsExactly(
                        "0 mandate-ended " + total,
                        "1 mandate-changed " + total,
                        "2 paid 1000",
                        "3 bill-corrected " + (total - corrected),
                        "4 correction-waiting " + total,
                        "5 withdrawn " + total);
        assertThat(api.get("/v1/debit-requests/" + id).get("amount").asLong()).isEqualTo(2 * total - 1000 + corrected);
        assertThat(omissions(id, "warnings")).isEmpty();

        pay(2, 500, "2025-01-11");
        api.send("DELETE", "/v1/contracts/" + contract(3) + "/mandate", null).is(200);
        withdraw(id, 6).is(200);

        assertThat(fetch(id)).isEqualTo(file);
        assertThat(omissions(id, "warnings"))
                .containsExactly("2 paid 500", "3 mandate-ended " + corrected, "6 withdrawn " + total);
        today("2025-01-29");
        assertThat(warnings(settle(Bank.answer(file, "000"))))
                .containsExactly("debit-not-owed", "debit-not-stopped", "debit-not-stopped");
        assertThat(List.of(balance(2), balance(3), balance(6))).containsExactly(-500L, 0L, 0L);
        assertThat(api.all("/v1/events?type=debit.withdrawn", 100))
                .extracting(event -> event.at("/data/contractId").asText())
                .containsOnlyOnce(contract(5), contract(6));
    }

    @Test
    void aRequestWithNothingLeftIsCancelledAndADryRunStoresNothing() {
        billJanuary(1);
        int requests = api.all("/v1/debit-requests", 100).size();
        assertThat(preview("2025-01", "2025-01-27").at("/debits/0/amount").asLong())
                .isEqualTo(total);
        assertThat(api.all("/v1/debit-requests", 100)).hasSize(requests);

        long id = request("2025-01", "2025-01-27", false);
        server.change(customers.get(0), "\"type\": \"end\", \"on\": \"2025-01-05\"")
                .is(200);
        api.send("GET", "/v1/debit-requests/" + id + "/file", null).isRefused(422, "nothing-to-debit");

        assertThat(api.get("/v1/debit-requests/" + id).get("status").asText()).isEqualTo("cancelled");
        assertThat(preview("2025-01", "2025-01-27").at("/leftOut/0/code").asText())
                .isEqualTo("correction-waiting");
        assertThat(order("2025-01", "2025-01-27", false)
                        .isRefused(422, "nothing-to-debit")
                        .toString())
                .contains("Run the billing first");
        bill("2025-01");
        assertThat(Bank.amounts(fetch(request("2025-01", "2025-01-27", false)))).containsExactly(balance(0));
        assertThat(balance(0)).isLessThan(total);
    }

    @Test
    void aDayThatCannotBeRightIsRefused() {
        billJanuary(1);

        for (String day : List.of("2020-01-27", "2025-01-09", "2026-01-27", "2025-01-13")) {
            order("2025-01", day, false).isRefused(422, "invalid-debit");
        }
        today("2025-02-03");
        order("2025-01", "2025-01-27", false).is(201);
    }

    @Test
    void aFailureIsListedUntilArrearsCollectItAndAVoidMandateWaitsToBeSetAgain() {
        billJanuary(2);
        server.platform
                .payments()
                .adjustments()
                .record(
                        Adjustment.of(
                                contract(0),
                                Adjustment.Kind.OPENING_BALANCE,
                                LocalDate.parse("2024-12-10"),
                                700,
                                "moved in"),
                        AUTHOR);
        byte[] january = fetch(request("2025-01", "2025-01-27", false));
        today("2025-01-29");
        assertThat(warnings(settle(Bank.answer(january, "14")))).containsExactly("debit-failed", "debit-failed");
        assertThat(failures()).containsExactly("0 " + total + " ", "1 " + total + " ");

        today("2025-02-11");
        bill("2025-02");
        long february = server.live(customers.get(0), "2025-02").get("total").asLong();
        long id = request("2025-02", "2025-02-14", true);
        assertThat(omissions(id, "left-out")).containsExactly("1 mandate-void " + (total + february));
        assertThat(failures()).containsExactly("0 " + total + " 2025-02-14", "1 " + total + " ");
        byte[] file = fetch(id);
        assertThat(Bank.amounts(file)).containsExactly(700 + total + february);

        today("2025-02-17");
        assertThat(settle(Bank.answer(file, "0")).at("/counts/paymentsNew").asInt())
                .isEqualTo(3);
        assertThat(settle(Bank.answer(file, "0"))
                        .at("/counts/paymentsUnchanged")
                        .asInt())
                .isEqualTo(3);
        assertThat(balance(0)).isZero();
        assertThat(failures()).containsExactly("1 " + total + " ");
        assertThat(api.all("/v1/contracts/" + contract(0) + "/debits", 1))
                .extracting(debit -> debit.get("result").asText())
                .containsExactly("collected", "insufficient-funds");

        assertThat(api.get("/v1/contracts/" + contract(1) + "/mandate")
                        .get("void")
                        .asBoolean())
                .isTrue();
        assertThat(api.post("/v1/accounts/" + contract(1) + "/mandate-previews", ACCOUNT.formatted("1234567"))
                        .is(200)
                        .at("/items/0/change")
                        .asText())
                .isEqualTo("renewed");
        mandate(1, "1234567");
        byte[] again = fetch(request("2025-02", "2025-02-17", true));
        assertThat(Bank.amounts(again)).containsExactly(total + february);
        settle(Bank.answer(again, "1"));
        assertThat(failures()).as("only the last try").containsExactly("1 " + (total + february) + " ");
    }

    @Test
    void aLateAnswerSaysNothingOfAMandateSetSinceOrOneThatHasWorkedSince() {
        billJanuary(2);
        byte[] january = fetch(request("2025-01", "2025-01-27", false));
        mandate(0, "7777777");
        today("2025-02-11");
        bill("2025-02");
        byte[] february = fetch(request("2025-02", "2025-02-14", false));
        today("2025-02-17");

        settle(Bank.answer(february, "10"));
        settle(Bank.answer(january, "24"));

        assertThat(preview("2025-01", "2025-02-20").get("items").asInt()).isEqualTo(2);
        assertThat(balance(1)).isEqualTo(total);
    }

    @Test
    void aRequestCancelledTooLateIsStillSettledAndMoneyTakenTwiceIsCredit() {
        billJanuary(1);
        long first = request("2025-01", "2025-01-27", false);
        byte[] sent = fetch(first);
        cancel(first);
        long second = request("2025-01", "2025-01-28", false);
        byte[] resent = fetch(second);
        today("2025-01-30");

        byte[] both = Bank.together(Bank.answer(resent, "0"), Bank.answer(sent, "0"));
        assertThat(warnings(api.job("kind=debit-results&dryRun=true", both).get("report")))
                .containsExactly("debit-not-owed", "debit-not-stopped");
        assertThat(balance(0)).isEqualTo(total);

        assertThat(settle(Bank.answer(sent, "0")).get("warnings").toString())
                .contains("Request " + second + ", for 2025-01-28", "its request had been cancelled")
                .doesNotContain("a clerk has withdrawn");
        assertThat(api.get("/v1/debit-requests/" + first).get("status").asText())
                .isEqualTo("settled");
        assertThat(omissions(second, "warnings")).containsExactly("0 paid " + total);
        assertThat(warnings(settle(Bank.answer(resent, "0")))).containsExactly("debit-not-owed");
        assertThat(warnings(settle(both))).isEmpty();
        assertThat(balance(0)).isEqualTo(-total);
        assertThatThrownBy(() -> settle(Bank.answer(sent, "1"))).hasMessageContaining("another result");
    }

    @Test
    void aSecondResultForTheSameFileIsARepeatUnlessItsRequestIsNamed() {
        billJanuary(1);
        long first = request("2025-01", "2025-01-27", false);
        byte[] result = Bank.answer(fetch(first), "0");
        cancel(first);
        long second = request("2025-01", "2025-01-27", false);
        String path = "/v1/debit-requests/" + first + "/results";
        assertThat(api.sendBytes("POST", path, result, "Content-Type", "application/octet-stream")
                        .isRefused(422, "invalid-payment")
                        .toString())
                .contains("in the future");
        today("2025-01-29");

        assertThat(warnings(settle(result))).isEmpty();
        assertThat(api.get("/v1/debit-requests/" + second).get("status").asText())
                .isEqualTo("settled");
        assertThat(warnings(settle(result))).containsExactly("debit-not-stopped");
        assertThat(balance(0)).isZero();
        assertThat(warnings(api.sendBytes("POST", path, result, "Content-Type", "application/octet-stream")
                        .is(200)))
                .containsExactly("debit-not-owed", "debit-not-stopped");
        assertThat(balance(0)).isEqualTo(-total);
    }

    @Test
    void aMandateThatIsSetAgainBeforeTheFetchIsTheOneThatTheBankAnswers() {
        billJanuary(1);
        long id = request("2025-01", "2025-01-27", false);
        api.send("DELETE", "/v1/contracts/" + contract(0) + "/mandate", null).is(200);
        mandate(0, "1234567");

        settle(Bank.answer(fetch(id), "2"));

        assertThat(server.platform.mandates().isVoid(contract(0))).isTrue();
    }

    @Test
    void anAccountIsLeftOutWhileItsInvoiceOrACorrectionWaitsOrItPaysAnotherWay() {
        sign(3);
        api.post("/v1/accounts", "{\"id\": \"A-1\", \"name\": \"見本商店\", \"invoice\": \"combined\"}")
                .is(201);
        for (int i = 0; i < 3; i++) {
            put("/v1/contracts/" + contract(i), "/account", "\"accountId\": \"A-1\"");
        }
        JsonNode mandates = api.send("PUT", "/v1/accounts/A-1/mandate", ACCOUNT.formatted("7777777"))
                .is(200);
        assertThat(mandates.get("items").findValuesAsText("customerNumber"))
                .hasSize(3)
                .doesNotHaveDuplicates();
        deliver(0);
        deliver(1);
        bill("2025-01");
        assertThat(leftOut()).containsExactly("0 not-invoiced", "1 not-invoiced");

        server.platform.invoices().issueWaiting("A-1", null, AUTHOR);
        assertThat(preview("2025-01", "2025-01-27").get("items").asInt()).isEqualTo(2);

        server.deliver(customers.get(1), "2024-12-11", "2024-12-12", "0");
        assertThat(leftOut()).containsExactly("0 correction-waiting", "1 correction-waiting");

        put("/v1/accounts/A-1", "", "\"name\": \"見本商店\", \"invoice\": \"combined\", \"wayToPay\": \"transfer\"");
        assertThat(leftOut()).containsExactly("0 pays-another-way", "1 pays-another-way");
    }

    @Test
    void interestAfterALastBillIsCollectedAndItsResultStillReadsOnceTheAccountIsErased() {
        billJanuaryByTransfer(1);
        server.change(customers.get(0), "\"type\": \"end\", \"on\": \"2025-01-10\"")
                .is(200);
        bill("2025-01");
        today("2025-03-25");
        pay(0, balance(0), "2025-03-25");
        long interest = balance(0);
        mandate(0, "1234567");
        order("2025-03", "2025-03-27", true).isRefused(422, "nothing-to-debit");
        server.platform.invoices().issueCharges(contract(0), AUTHOR);

        byte[] file = fetch(request("2025-03", "2025-03-27", true));
        assertThat(Bank.amounts(file)).containsExactly(interest);
        today("2025-03-31");
        settle(Bank.answer(file, "0"));
        assertThat(balance(0)).isZero();

        api.post("/v1/accounts/" + contract(0) + "/erasure", "{\"reason\": \"asked\"}")
                .is(200);
        assertThat(settle(Bank.answer(file, "0"))
                        .at("/counts/paymentsUnchanged")
                        .asInt())
                .isEqualTo(1);
        assertThat(api.get("/v1/contracts/" + contract(0) + "/debits")
                        .at("/items/0/account")
                        .asText())
                .isEqualTo("****000");
    }

    @Test
    void theBankMayTakeAWithdrawnDebitOutOfItsResult() {
        billJanuary(3);
        long id = request("2025-01", "2025-01-27", false);
        byte[] file = fetch(id);
        withdraw(id, 0).is(200);
        api.post("/v1/debit-requests/" + id + "/withdrawals", "{\"contractId\": \"C-0\", \"reason\": \"asked\"}")
                .isRefused(404, "not-found");
        today("2025-01-29");

        assertThatThrownBy(() -> settle(Bank.answer(file, "0-1"))).hasMessageContaining("part of it is missing");
        assertThat(settle(Bank.answer(file, "-+1")).at("/counts/debitsFailed").asInt())
                .isEqualTo(1);
        for (String same : List.of("-01", "801")) {
            assertThat(settle(Bank.answer(file, same))
                            .at("/counts/paymentsUnchanged")
                            .asInt())
                    .isEqualTo(1);
        }

        assertThat(List.of(balance(0), balance(1), balance(2))).containsExactly(total, 0L, total);
        assertThat(failures()).containsExactly("2 " + total + " ");
    }

    @Test
    void interestFollowsTheFirstDebitAsItIsRequestedCancelledAndAnswered() {
        billJanuaryByTransfer(2);
        mandate(0, "1234567");
        mandate(1, "1234567");
        today("2025-03-25");
        pay(0, 5000, "2025-03-25");
        long owed = total - 5000;
        long interest = balance(0) - owed;
        assertThat(interest).isPositive();

        long id = request("2025-01", "2025-03-27", false);
        byte[] file = fetch(id);
        assertThat(balance(0)).isEqualTo(owed);
        cancel(id);
        assertThat(balance(0)).isEqualTo(owed + interest);
        today("2025-03-31");
        settle(Bank.answer(file, "10"));

        assertThat(List.of(balance(0), balance(1))).containsExactly(owed, 0L);
    }

    /** With no mandates yet, so that no invoice promises a debit. */
    private void billJanuaryByTransfer(int count) {
        sign(count);
        for (int i = 0; i < count; i++) {
            deliver(i);
        }
        bill("2025-01");
        total = server.live(customers.get(0), "2025-01").get("total").asLong();
    }

    private void billJanuary(int count) {
        sign(count);
        for (int i = 0; i < count; i++) {
            deliver(i);
            mandate(i, "1234567");
        }
        bill("2025-01");
        total = server.live(customers.get(0), "2025-01").get("total").asLong();
    }

    /** In this thread, since the server's workers wait on a clock that these tests move about. */
    private static void bill(String month) {
        BillingRuns runs = server.platform.runs();
        assertThat(runs.work()
                        .execute(runs.open(RunScope.of(YearMonth.parse(month)), false, AUTHOR), (run, items) -> {})
                        .status())
                .isEqualTo(Run.Status.FINISHED);
    }

    private void sign(int count) {
        today("2025-01-11");
        for (int i = 0; i < count; i++) {
            // From 101, so that ids sort as they were signed.
            int number = 100 + ++signed;
            customers.add(number);
            server.sign(number, "2024-12-10");
        }
    }

    /** February's readings too, on a day when they exist. */
    private void deliver(int customer) {
        today("2025-02-11");
        server.deliver(customers.get(customer), "2024-12-10", "2025-02-10", "0.25");
        today("2025-01-11");
    }

    private static void put(String resource, String part, String fields) {
        api.send(
                        "PUT",
                        resource + part,
                        "{\"reason\": \"asked\", " + fields + "}",
                        "If-Match",
                        api.send("GET", resource, null).header("ETag"))
                .is(200);
    }

    private List<String> leftOut() {
        return preview("2025-01", "2025-01-27")
                .get("leftOut")
                .valueStream()
                .map(one -> customer(one) + " " + one.get("code").asText())
                .toList();
    }

    private static void today(String day) {
        server.clock.set(Instant.parse(day + "T03:00:00Z"));
    }

    private String contract(int customer) {
        return "C-" + customers.get(customer);
    }

    private int customer(JsonNode item) {
        return customers.indexOf(Integer.valueOf(item.get("contractId").asText().substring(2)));
    }

    private void mandate(int customer, String account) {
        api.send("PUT", "/v1/accounts/" + contract(customer) + "/mandate", ACCOUNT.formatted(account))
                .is(200);
    }

    private void pay(int customer, long yen, String day) {
        api.post(
                        "/v1/payments",
                        "{\"contractId\": \"%s\", \"billMonth\": \"2025-01\", \"paidOn\": \"%s\", \"amount\": %s}"
                                .formatted(contract(customer), day, yen))
                .is(201);
    }

    private long balance(int customer) {
        return server.platform.receivables().ledger(contract(customer)).balance();
    }

    private static Api.Answer order(String month, String day, boolean arrears) {
        return api.post(
                "/v1/debit-requests",
                "{\"month\": \"%s\", \"debitDate\": \"%s\", \"arrears\": %s}".formatted(month, day, arrears));
    }

    private static long request(String month, String day, boolean arrears) {
        return order(month, day, arrears).is(201).get("id").asLong();
    }

    private static JsonNode preview(String month, String day) {
        return api.post(
                        "/v1/debit-request-previews",
                        "{\"month\": \"%s\", \"debitDate\": \"%s\"}".formatted(month, day))
                .is(200);
    }

    private static byte[] fetch(long id) {
        return server.platform.debits().file(id, new ZenginRequest());
    }

    private static void cancel(long id) {
        api.post("/v1/debit-requests/" + id + "/cancellation", "{\"reason\": \"asked\"}")
                .is(200);
    }

    private Api.Answer withdraw(long id, int customer) {
        return api.post(
                "/v1/debit-requests/" + id + "/withdrawals",
                "{\"contractId\": \"" + contract(customer) + "\", \"reason\": \"asked\"}");
    }

    private static JsonNode settle(byte[] result) {
        ImportReport report = server.platform.debits().settleAll(new ZenginRequest().read(result), false, AUTHOR);
        assertThat(report.faults()).isEmpty();
        return Api.json(server.platform.json().write(report.document(Language.EN)));
    }

    private static List<String> warnings(JsonNode report) {
        return report.get("warnings")
                .valueStream()
                .map(warning -> warning.get("code").asText())
                .toList();
    }

    private List<String> omissions(long id, String list) {
        return api.all("/v1/debit-requests/" + id + "/" + list, 2).stream()
                .map(one -> customer(one) + " " + one.get("code").asText() + " " + one.get("amount"))
                .toList();
    }

    /** This test's customers' failed debits: who, the yen unpaid, and the day of the next try. */
    private List<String> failures() {
        return api.all("/v1/failed-debits", 1).stream()
                .filter(one -> customer(one) >= 0)
                .map(one -> customer(one) + " " + one.get("unpaid") + " "
                        + one.path("retryDate").asText())
                .toList();
    }
}
