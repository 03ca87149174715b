package org.ryokin.rest.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.rest.receivables.Debtors.fields;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Page;
import org.ryokin.testing.Api;

/** Adjustments, payments for accounts, refunds and balances, on real ledgers. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LedgerRoutesTest {
    private final Debtors shop = new Debtors(
            early -> {
                early.adjust(2, "charge", "2025-02-03", 330, "").is(201);
                early.server
                        .change(8, "\"type\": \"end\", \"on\": \"2025-01-10\"")
                        .is(200);
                early.server
                        .change(12, "\"type\": \"end\", \"on\": \"2025-01-10\"")
                        .is(200);
            },
            "",
            "",
            "",
            "",
            "",
            "A-1",
            "A-1",
            "A-2",
            "A-2",
            "A/3",
            "A/3",
            "",
            "",
            "");
    private final Api api = shop.api;
    private final long january = shop.january;
    private final long both = shop.january + shop.february;

    @AfterAll
    void stop() {
        shop.close();
    }

    @Test
    void aWaiverIsPreviewedRecordedOnceAndReversed() {
        shop.pay(1, "2025-02-21", january).is(201);
        long interest = shop.interest(11);
        assertThat(shop.adjust(1, "waiver", "2025-03-01", interest + 1, "")
                        .isRefused(422, "invalid-adjustment")
                        .at("/problems/0/field")
                        .asText())
                .isEqualTo("amount");

        JsonNode preview = shop.post(
                        "/v1/adjustment-previews",
                        "{'contractId': 'C-1', 'kind': 'waiver', 'on': '2025-03-01', 'amount': %s, 'reason': 'agreed'}",
                        interest)
                .is(200);
        assertThat(fields(List.of(preview), "balanceBefore", "ledger/balance", "entry/id"))
                .containsExactly((shop.february + interest) + " " + shop.february);
        assertThat(shop.balance(1)).isEqualTo(shop.february + interest);

        JsonNode waiver = shop.adjust(1, "waiver", "2025-03-01", interest, "").is(201);
        assertThat(shop.adjust(1, "waiver", "2025-03-01", interest, "").is(200)).isEqualTo(waiver);
        assertThat(shop.ledger(1).get("dues")).isEqualTo(preview.at("/ledger/dues"));

        JsonNode reversal = shop.reverse(waiver).is(201);
        assertThat(shop.reverse(waiver).is(200)).isEqualTo(reversal);
        shop.reverse(reversal).isRefused(422, "invalid-adjustment");
        assertThat(shop.adjust(1, "waiver", "2025-03-01", interest, "")
                        .is(200)
                        .get("reversed")
                        .asBoolean())
                .isTrue();
        JsonNode ledger = shop.ledger(1);
        assertThat(fields(ledger.get("entries"), "kind", "reversed", "reason"))
                .endsWith("waiver true agreed", "reversal false in error");
        assertThat(fields(ledger.get("dues"), "kind", "amount", "overdue", "dueDate"))
                .containsExactly("charges " + shop.february + " true 2025-03-12", "interest " + interest + " false");
        assertThat(events(1, "*", "type", "data/kind", "data/amount"))
                .endsWith("adjustment.recorded waiver -" + interest, "adjustment.reversed waiver " + interest);
    }

    @Test
    void theNextBillClaimsAFeeAndItsReversalIsNoPaymentsEvent() {
        JsonNode bill = shop.server.live(2, "2025-02");
        assertThat(fields(List.of(bill), "fees", "toPay")).containsExactly("330 " + (shop.february + 330));
        assertThat(fields(bill.get("dues"), "dueDate", "amount"))
                .containsExactly("2025-02-10 " + january, "2025-03-12 " + shop.february, "2025-03-12 330");

        JsonNode fee = shop.ledger(2).at("/entries/1");
        shop.post("/v1/payments/" + fee.get("id") + "/reversal", "{'reason': 'x'}")
                .isRefused(404, "not-found");
        shop.reverse(fee).is(201);

        assertThat(shop.balance(2)).isEqualTo(both);
        assertThat(events(2, "payment.*,adjustment.*", "type", "data/kind"))
                .containsExactly("adjustment.recorded charge", "adjustment.reversed charge");
    }

    @Test
    void moneyAfterAWriteOffIsARecovery() {
        shop.adjust(3, "write-off", "2025-03-20", both + 1, "").isRefused(422, "invalid-adjustment");
        shop.adjust(3, "write-off", "2025-03-20", both, "").is(201);
        shop.pay(3, "2025-03-25", 1000).is(201);

        assertThat(shop.balance(3)).isZero();
        assertThat(events(3, "recovery.*", "data/amount")).containsExactly("1000");
    }

    @Test
    void oneTransferPaysTwoMonthsWholeOrNotAtAllAndIsReversedWhole() {
        String split = """
                {'contractId': 'C-4', 'paidOn': '2025-02-15', 'amount': %s, 'reference': 'T-1',
                 'months': [{'billMonth': '2025-01', 'amount': %s}, {'billMonth': '%s', 'amount': 700}]}""";
        shop.post("/v1/split-payments", split, january + 700, january, "2025-06")
                .isRefused(422, "invalid-payment");
        shop.post("/v1/split-payments", split, january, january, "2025-02").isRefused(422, "invalid-payment");
        assertThat(shop.balance(4)).isEqualTo(both);

        JsonNode paid = shop.post("/v1/split-payments", split, january + 700, january, "2025-02")
                .is(201);
        assertThat(shop.post("/v1/split-payments", split, january + 700, january, "2025-02")
                        .is(200))
                .isEqualTo(paid);
        shop.post("/v1/split-payments", split, january + 800, january, "2025-02")
                .isRefused(422, "invalid-payment");
        assertThat(fields(shop.ledger(4).get("months"), "paid")).containsExactly("" + january, "700");

        shop.reverse(paid.at("/entries/1")).is(201);
        assertThat(shop.balance(4)).isEqualTo(both);
    }

    @Test
    void moneyBeforeTheFirstBillIsCreditAndItsRefundCanBeUndone() {
        shop.server.sign(20, "2025-03-10");
        shop.pay(20, "2020-03-05", 3000).isRefused(422, "invalid-payment");
        shop.pay(20, "2025-03-05", 3000).is(201);
        assertThat(balances("only=credit")).contains("C-20 C-20 -3000");

        String refund = "{'contractId': 'C-20', 'paidOn': '%s', 'amount': 3000, 'reason': 'asked'}";
        shop.post("/v1/refunds", refund, "2020-03-20").isRefused(422, "invalid-payment");
        JsonNode refunded = shop.post("/v1/refunds", refund, "2025-03-20").is(201);
        assertThat(balances("only=credit")).noneMatch(row -> row.startsWith("C-20"));

        shop.reverse(refunded).is(201);
        assertThat(balances("only=credit")).contains("C-20 C-20 -3000");
        assertThat(events(20, "payment.*,refund.*", "type", "data/amount"))
                .containsExactly("payment.recorded 3000", "refund.recorded 3000", "refund.reversed 3000");
    }

    @Test
    void anAccountsPaymentRecordedLateTakesTheShareThatItWouldHaveHad() {
        String payment = "{'accountId': 'A-1', 'paidOn': '%s', 'amount': %s}";
        JsonNode second = shop.post("/v1/account-payments", payment, "2025-02-25", january)
                .is(201);
        assertThat(fields(second.get("entries"), "contractId")).containsExactly("C-6");
        assertThat(shop.balance(6)).isEqualTo(shop.february + shop.interest(15));

        shop.post("/v1/account-payments", payment, "2025-02-05", january).is(201);

        assertThat(shop.post("/v1/account-payments", payment, "2025-02-25", january)
                        .is(200))
                .isEqualTo(second);
        assertThat(balances("accountId=A-1"))
                .containsExactly("C-6 A-1 " + shop.february, "C-7 A-1 " + (shop.february + shop.interest(15)));
        JsonNode move = shop.ledger(7).at("/entries/2");
        assertThat(move.get("otherContract").asText()).isEqualTo("C-6");
        shop.reverse(move).isRefused(422, "invalid-adjustment");

        shop.reverse(second.at("/entries/0")).is(201);
        shop.reverse(second.at("/entries/0")).is(200);
        assertThat(balances("accountId=A-1")).containsExactly("C-6 A-1 " + shop.february, "C-7 A-1 " + both);
    }

    @Test
    void aRunningContractTakesWhatIsOverAndCreditMovesOnlyWithinTheAccount() {
        shop.post(
                        "/v1/account-payments",
                        "{'accountId': 'A-2', 'paidOn': '2025-02-15', 'amount': %s}",
                        january + both + 900)
                .is(201);
        assertThat(balances("accountId=A-2")).containsExactly("C-8 A-2 0", "C-9 A-2 -900");

        String move = "{'from': 'C-9', 'to': '%s', 'amount': %s, 'reason': 'asked'}";
        shop.post("/v1/credit-moves", move, "C-1", 400).isRefused(422, "invalid-adjustment");
        shop.post("/v1/credit-moves", move, "C-99", 400).isRefused(404, "not-found");
        shop.post("/v1/credit-moves", move, "C-8", 901).isRefused(422, "invalid-adjustment");
        JsonNode moved = shop.post("/v1/credit-moves", move, "C-8", 400).is(201);
        shop.post("/v1/credit-moves", move, "C-8", 400).is(200);
        assertThat(balances("only=credit")).as("C-8 has ended").contains("C-8 A-2 -400", "C-9 A-2 -500");

        shop.reverse(moved).is(201);
        assertThat(balances("accountId=A-2&only=credit")).containsExactly("C-9 A-2 -900");
        assertThat(events(8, "move.*", "type", "data/amount"))
                .containsExactly("move.recorded -400", "move.reversed 400");
    }

    @Test
    void anAccountsPaymentForSeveralMonthsIsOnePayment() {
        String payment = """
                {'accountId': '%s', 'paidOn': '%s', 'amount': %s, 'reference': 'T-2',
                 'months': [{'billMonth': '2025-01', 'amount': %s}, {'billMonth': '2025-02', 'amount': 100}]}""";
        shop.post("/v1/account-payments", payment, "A-9", "2025-02-15", 2 * january + 100, 2 * january)
                .isRefused(404, "not-found");
        JsonNode paid = shop.post("/v1/account-payments", payment, "A/3", "2025-02-15", 2 * january + 100, 2 * january)
                .is(201);
        assertThat(fields(paid.get("entries"), "contractId", "billMonth", "amount"))
                .containsExactly("C-10 2025-01 -" + january, "C-11 2025-01 -" + january, "C-10 2025-02 -100");
        shop.post("/v1/account-payments", payment, "A/3", "2025-02-16", 2 * january + 100, 2 * january)
                .isRefused(422, "invalid-payment");

        shop.reverse(paid.at("/entries/1")).is(201);
        assertThat(List.of(shop.balance(10), shop.balance(11))).containsOnly(both);
    }

    @Test
    void anErasedAccountCanStillPay() {
        shop.pay(12, "2025-02-01", january).is(201);
        shop.post("/v1/accounts/C-12/erasure", "{'reason': 'asked'}").is(200);

        shop.pay(12, "2025-03-01", 100).is(201);
        shop.post("/v1/account-payments", "{'accountId': 'C-12', 'paidOn': '2025-03-02', 'amount': 20}")
                .is(201);

        assertThat(balances("only=credit")).contains("C-12 C-12 -120");
    }

    @Test
    void theListsShowTheNameAsCorrected() {
        String seen = api.send("GET", "/v1/accounts/C-13", null).header("ETag");
        api.post(
                        "/v1/accounts/C-13/name-corrections",
                        "{\"name\": \"見本 孝子\", \"reason\": \"misspelt\"}",
                        "If-Match",
                        seen)
                .is(200);

        assertThat(fields(api.all("/v1/overdue-bills", 4), "contractId", "customerName", "dueDate"))
                .contains("C-13 見本 孝子 2025-02-10", "C-13 見本 孝子 2025-03-12");
        assertThat(fields(api.all("/v1/balances?only=overdue", 2), "contractId", "name", "overdue", "overdueSince"))
                .contains("C-13 見本 孝子 " + both + " 2025-02-10");
    }

    @Test
    void aBillIsNotOverdueDuringItsFirstDebitAndMoneyByThatDayBearsNoInterest() {
        api.send(
                        "PUT",
                        "/v1/settings/collector",
                        "{\"consignorCode\": \"42\", \"bank\": \"9999\", \"branch\": \"1\", \"account\": \"1\", \"holder\": \"A\", \"reason\": \"new\"}")
                .is(200);
        api.send(
                        "PUT",
                        "/v1/contracts/C-14/mandate",
                        "{\"bank\": \"1\", \"branch\": \"1\", \"account\": \"2\", \"holder\": \"B\"}")
                .is(200);
        shop.post("/v1/debit-requests", "{'month': '2025-01', 'debitDate': '2025-04-07'}")
                .is(201);
        assertThat(shop.ledger(14).get("overdue").asLong()).isEqualTo(shop.february);

        shop.pay(14, "2025-04-01", january).is(201);

        assertThat(shop.balance(14)).isEqualTo(shop.february);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tax_exempt     | null
            sold_on        | sold_on + 1
            due_date       | day
            bill           | 1
            other_contract | contract_id
            entry_group    | contract_id
            reason         | kind
            actor          | kind
            """)
    void verifyCatchesAChangeToAnyColumn(String column, String value) {
        JsonNode credit = shop.adjust(
                        5, "credit", "2025-03-01", 100, ", 'taxExempt': true, 'reference': '" + column + "'")
                .is(201);
        assertThat(fields(List.of(credit), "taxExempt", "soldOn")).containsExactly("true 2025-02-09");
        String row = " where id = " + credit.get("id");
        Object was = shop.server.sql().fetchValue("select " + column + "::text from ledger_entry" + row);

        tamper("update ledger_entry set " + column + " = " + value + row);
        List<String> faults = shop.faults();
        tamper("update ledger_entry set " + column + " = " + (was == null ? "null" : "'" + was + "'") + row);

        assertThat(faults).anyMatch(fault -> fault.contains("ledger_entry"));
    }

    @Test
    void aGlanceAtAListSaysWhenItStoppedEarly() {
        Balances balances = shop.server.platform.receivables().balances();
        LocalDate today = LocalDate.of(2025, 4, 1);

        Page<Balances.Balance> early = balances.glance(Balances.Which.ALL, today, 10, 2);

        assertThat(early.items()).extracting(Balances.Balance::contractId).containsExactly("C-1", "C-10");
        assertThat(early.next()).isEqualTo("C-10");
        assertThat(balances.glance(Balances.Which.OVERDUE, today, 100, 100))
                .isEqualTo(balances.list(Balances.Which.OVERDUE, today, "", 100));
    }

    @Test
    void theLeastTimeToPayIsASetting() {
        String change = "{\"leastDaysToPay\": %s, \"reason\": \"history\"}";
        assertThat(api.get("/v1/settings/due-dates").get("leastDaysToPay").asInt())
                .isEqualTo(20);
        api.send("PUT", "/v1/settings/due-dates", change.formatted(91)).isRefused(400, "invalid-request");
        api.send("PUT", "/v1/settings/due-dates", change.formatted(0)).is(200);
        assertThat(shop.server.platform.settings().leastDaysToPay()).isZero();
    }

    private void tamper(String change) {
        shop.server.sql().connection(connection -> {
            try (java.sql.Statement statement = connection.createStatement()) {
                statement.execute("set session_replication_role = replica; " + change);
            }
        });
    }

    private List<String> balances(String query) {
        return fields(api.all("/v1/balances?" + query, 1), "contractId", "accountId", "balance");
    }

    private List<String> events(int contract, String types, String... pointers) {
        return fields(
                api.all("/v1/events?type=" + types, 1000).stream()
                        .filter(event -> event.at("/data/contractId").asText().equals("C-" + contract))
                        .toList(),
                pointers);
    }
}
