package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.TestClock;

/** From bill to cash: payments, direct debit and what is overdue. */
class CashTest {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    @TempDir
    Path folder;

    private final Retailer retailer = new Retailer();
    private final Api api = retailer.api;
    private long total;

    @BeforeEach
    void billJanuary() {
        for (int number = 1; number <= 2; number++) {
            retailer.sign(number, "2024-12-10");
            retailer.deliver(number, "2024-12-10", "2025-02-10", "0.25");
        }
        retailer.publish("2025-01", "-7");
        retailer.publish("2025-02", "-7");
        retailer.clock.set(Instant.parse("2025-01-11T03:00:00Z"));
        assertThat(retailer.bill("2025-01")).isEqualTo("issued=2");
        retailer.clock.set(TestClock.START);
        total = retailer.live(1, "2025-01").get("total").asLong();
    }

    @AfterEach
    void stop() {
        retailer.close();
    }

    @Test
    void paymentsAreSafeToRepeatAndLateOnesEarnInterestOnTheNextBill() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"),
                "contract_id,bill_month,paid_on,amount\nC-1,2025-01,2025-02-20,%s\nC-2,2025-01,2025-02-21,%s\n"
                        .formatted(total, total));
        assertThat(retailer.cli("import", "payments", file, "--dry-run").status())
                .isZero();
        assertThat(api.all("/v1/overdue-bills?on=2025-03-13", 1))
                .extracting(bill -> bill.get("age").asText())
                .containsExactly("31-60", "31-60");
        assertThat(retailer.cli("import", "payments", file).status()).isZero();
        assertThat(Cli.json(retailer.cli("import", "payments", file, "--json").out())
                        .at("/counts/paymentsUnchanged")
                        .asInt())
                .isEqualTo(2);
        long levy = retailer.live(2, "2025-01").get("levy").asLong();
        long interest = (total - levy - (total / 11 - levy / 11)) * 11 / 3650;
        assertThat(retailer.cli("export", "receivables", "--month", "2025-01").out())
                .startsWith("contract_id,bill_month,due_date,total,paid,interest")
                .contains(
                        "C-1,2025-01,2025-02-10,%s,%s,0,".formatted(total, total),
                        "C-2,2025-01,2025-02-10,%s,%s,%s,".formatted(total, total, interest));
        assertThat(retailer.cli("export", "overdue").out().lines()).hasSize(1);
        assertThat(retailer.cli("ledger", "C-2").out())
                .contains("2025-01-10 + 30 days = 2025-02-09, a bank holiday", "× 10% × 11 days ÷ 365 days");
        retailer.bill("2025-02");
        JsonNode next = retailer.live(2, "2025-02");
        assertThat(next.get("total")).isEqualTo(retailer.live(1, "2025-02").get("total"));
        assertThat(next.get("toPay").asLong()).isEqualTo(next.get("total").asLong() + interest);
        assertThat(api.all("/v1/bills?month=2025-02", 5))
                .extracting(bill -> bill.get("lateInterest").asLong())
                .containsExactly(0L, interest);
    }

    @Test
    void aBillIssuedAlongWithACorrectionClaimsTheCorrectedInterest() {
        api.post(
                        "/v1/payments",
                        "{\"contractId\": \"C-1\", \"billMonth\": \"2025-01\", \"paidOn\": \"2025-12-01\", \"amount\": "
                                + total + "}")
                .is(201);
        retailer.deliver(1, "2024-12-11", "2024-12-12", "0");
        assertThat(retailer.bill("2025-02")).isEqualTo("issued=2 superseded=1");
        assertThat(retailer.live(1, "2025-02").get("toPay"))
                .isEqualTo(api.get("/v1/contracts/C-1/ledger").get("balance"));
        assertThat(retailer.cli("verify").out()).contains("Verified");
    }

    @Test
    void aFaultyFileOfPaymentsStoresNothingAndNamesEachRow() throws IOException {
        Cli run = retailer.cli("import", "payments", Files.writeString(folder.resolve("p.csv"), """
                contract_id,bill_month,paid_on,amount
                C-1,2025-01,2025-02-01,"1,000"
                C-1,2025-01,2025-02-01,1000
                C-9,2025-01,2025-02-01,1000
                C-2,2025-01,2099-02-01,1000
                C-2,2025-01,2025-02-01,1.000
                """));
        assertThat(retailer.cli(
                                "import",
                                "payments",
                                Files.writeString(folder.resolve("e.csv"), "contract_id,bill_month,paid_on,amount\n"))
                        .err())
                .contains("no rows of data");
        assertThat(run.err())
                .contains(
                        "p.csv:3",
                        "same payment",
                        "p.csv:4",
                        "no contract \"C-9\"",
                        "p.csv:5",
                        "in the future",
                        "p.csv:6",
                        "point between thousands");
        assertThat(api.get("/v1/contracts/C-1/ledger").get("balance").asLong()).isEqualTo(total);
    }

    @Test
    void aPaidBillCorrectedDownIsRefundedAndAReversalReopensIt() {
        String payment =
                "{\"contractId\": \"C-1\", \"billMonth\": \"2025-01\", \"paidOn\": \"2025-02-01\", \"amount\": " + total
                        + "}";
        JsonNode paid = api.post("/v1/payments", payment).is(201);
        assertThat(api.post("/v1/payments", payment).is(200)).isEqualTo(paid);
        retailer.deliver(1, "2024-12-11", "2024-12-12", "0");
        retailer.bill("2025-01");
        long back = total - retailer.live(1, "2025-01").get("total").asLong();
        String refund = "{\"contractId\": \"C-1\", \"paidOn\": \"2025-03-01\", \"reason\": \"asked\", \"amount\": %s}";
        api.post("/v1/refunds", refund.replace("%s", String.valueOf(back + 1))).isRefused(422, "invalid-payment");
        api.post("/v1/refunds", refund.replace("%s", String.valueOf(back))).is(201);
        assertThat(api.get("/v1/contracts/C-1/ledger").get("balance").asLong()).isZero();
        api.post("/v1/payments/" + paid.get("id") + "/reversal", "{\"reason\": \"bounced\"}")
                .is(201);
        api.post("/v1/payments/" + paid.get("id") + "/reversal", "{\"reason\": \"bounced\"}")
                .is(200);
        JsonNode ledger = api.get("/v1/contracts/C-1/ledger");
        assertThat(ledger.get("entries"))
                .extracting(entry -> entry.get("kind").asText())
                .containsExactly("bill", "payment", "superseding-bill", "refund", "reversal");
        assertThat(ledger.get("balance").asLong()).isEqualTo(total);
        assertThat(api.all("/v1/overdue-bills", 5).get(0).get("outstanding").asLong())
                .isEqualTo(total - back);
        assertThatThrownBy(() -> retailer.sql().execute("delete from ledger_entry"))
                .hasMessageContaining("append-only");
    }

    @Test
    void aDebitGoesOutByteForByteAndItsResultLeavesTheFailureOpen() throws IOException {
        assertThat(retailer.cli(
                                "debit",
                                "collector",
                                "--consignor-code",
                                "42",
                                "--bank",
                                "9999",
                                "--bank-name",
                                "みほん",
                                "--branch",
                                "1",
                                "--account",
                                "7654321",
                                "--holder",
                                "ミホンデンリョク")
                        .status())
                .isZero();
        String mandate =
                "{\"bank\": \"9998\", \"branch\": \"123\", \"branchName\": \"エキマエ\", \"account\": \"1234567\", \"holder\": \"%s\"}";
        api.send("PUT", "/v1/contracts/C-1/mandate", mandate.replace("%s", "見本"))
                .isRefused(400, "invalid-request");
        assertThat(api.send("PUT", "/v1/contracts/C-1/mandate", mandate.replace("%s", "みほん じゅん"))
                        .is(200)
                        .get("account")
                        .asText())
                .isEqualTo("****567");
        api.send("PUT", "/v1/contracts/C-2/mandate", mandate.replace("%s", "MIHON"))
                .is(200);
        Path file = folder.resolve("request.txt");
        assertThat(retailer.cli("debit", "request", "--month", "2025-01", "--on", "2025-01-13", "--output", file)
                        .err())
                .contains("Banks are closed");
        assertThat(retailer.cli("debit", "request", "--month", "2025-01", "--on", "2025-01-27", "--output", file)
                        .status())
                .isZero();

        String header = "1" + "91" + "0" + "0000000042" + pad("ﾐﾎﾝﾃﾞﾝﾘﾖｸ", 40) + "0127" + "9999" + pad("ﾐﾎﾝ", 15)
                + "001" + pad("", 15) + "1" + "7654321" + pad("", 17);
        String sent = "8" + "000002" + zeros(2 * total, 12);
        List<String> records = List.of(
                header,
                data("ﾐﾎﾝ ｼﾞﾕﾝ", 1, 0),
                data("MIHON", 2, 0),
                sent + "0".repeat(36) + pad("", 65),
                pad("9", 120));
        assertThat(records)
                .allSatisfy(record -> assertThat(record.getBytes(SHIFT_JIS)).hasSize(120));
        assertThat(Files.readAllBytes(file)).isEqualTo((String.join("\r\n", records) + "\r\n").getBytes(SHIFT_JIS));
        api.post("/v1/debit-requests", "{\"month\": \"2025-01\", \"debitDate\": \"2025-01-28\"}")
                .isRefused(422, "nothing-to-debit");
        assertThat(retailer.cli("import", "debit-results", file).err()).contains("This is a request file");

        String one = "000001" + zeros(total, 12);
        String result =
                header + data("ﾐﾎﾝ ｼﾞﾕﾝ", 1, 0) + data("MIHON", 2, 1) + sent + one + one + pad("", 65) + pad("9", 120);
        assertThat(retailer.cli(
                                "import",
                                "debit-results",
                                Files.writeString(file, result.replace(one + one, one + "0".repeat(18)), SHIFT_JIS))
                        .err())
                .contains("not the sums");
        assertThat(retailer.cli("import", "debit-results", Files.writeString(file, result.substring(0, 500), SHIFT_JIS))
                        .err())
                .contains("not 120 bytes");
        assertThat(retailer.cli("import", "debit-results", Files.writeString(file, result, SHIFT_JIS))
                        .err())
                .contains("\"C-2\": insufficient funds");
        assertThat(api.job("kind=debit-results", result.getBytes(SHIFT_JIS))
                        .at("/report/counts/paymentsUnchanged")
                        .asInt())
                .isEqualTo(1);
        assertThat(api.all("/v1/receivables?month=2025-01", 1))
                .extracting(bill -> bill.get("outstanding").asLong())
                .containsExactly(0L, total);
        assertThat(api.get("/v1/debit-requests/1/items?failed=true")
                        .at("/items/0/result")
                        .asText())
                .isEqualTo("insufficient-funds");

        List<JsonNode> events = api.all("/v1/events?type=debit.*,payment.*", 2);
        assertThat(events)
                .extracting(event -> event.get("type").asText())
                .containsExactly("debit.requested", "debit.failed", "debit.settled", "payment.recorded");
        assertThat(events.get(1).at("/data/contractId").asText() + " "
                        + events.get(1).at("/data/result").asText())
                .isEqualTo("C-2 insufficient-funds");
        String again = "{\"month\": \"2025-01\", \"debitDate\": \"2025-02-05\"}";
        assertThat(api.post("/v1/debit-requests", again).is(201).get("amount").asLong())
                .isEqualTo(total);
        api.post("/v1/debit-requests/2/cancellation", "{\"reason\": \"not sent\"}")
                .is(200);
        api.send("GET", "/v1/debit-requests/2/file", null).isRefused(422, "invalid-debit");
        api.post("/v1/debit-requests", again).is(201);
        assertThat(api.get("/v1/audit?limit=1000").toString()
                        + api.get("/v1/debit-requests/1/items")
                        + api.get("/v1/settings/collector"))
                .contains("****567")
                .doesNotContain("1234567", "7654321");
    }

    @Test
    void aResultMayListOnlyFailuresOrComeInGroups() {
        api.send(
                        "PUT",
                        "/v1/settings/collector",
                        "{\"consignorCode\": \"42\", \"bank\": \"9999\", \"branch\": \"1\", \"account\": \"1\", \"holder\": \"A\", \"reason\": \"new\"}")
                .is(200);
        for (String contract : List.of("C-1", "C-2")) {
            api.send(
                            "PUT",
                            "/v1/contracts/" + contract + "/mandate",
                            "{\"bank\": \"9998\", \"branch\": \"123\", \"account\": \"1234567\", \"holder\": \"B\"}")
                    .is(200);
        }
        String request = "{\"month\": \"2025-01\", \"debitDate\": \"2025-01-%d\"}";
        api.post("/v1/debit-requests", request.formatted(27)).is(201);
        String failure = data("B", 2, 1);
        String end = pad("9", 120);
        assertThat(settle(group(27, failure, 1, 0, 1) + end).at("/error/code").asText())
                .as("nothing says that the other debit was collected")
                .isEqualTo("invalid-debit");
        String failuresOnly = group(27, failure, 2, 1, 1);
        assertThat(settle(failuresOnly + end).at("/report/counts/paymentsNew").asInt())
                .isEqualTo(1);

        api.post("/v1/debit-requests", request.formatted(28)).is(201);
        String noFailures = group(28, "", 1, 1, 0);
        assertThat(settle(noFailures + group(29, "", 1, 1, 0) + end)
                        .at("/error/code")
                        .asText())
                .isEqualTo("invalid-debit");
        assertThat(api.all("/v1/receivables?month=2025-01", 10))
                .extracting(bill -> bill.get("outstanding").asLong())
                .containsExactly(0L, total);
        String inParts = group(27, data("B", 1, 0), 1, 1, 0) + group(27, failure, 1, 0, 1);
        JsonNode counts = settle(inParts + end + noFailures + end).at("/report/counts");
        assertThat(Stream.of("paymentsNew", "paymentsUnchanged", "debitsFailed")
                        .map(name -> counts.get(name).asInt()))
                .containsExactly(1, 1, 1);
    }

    private JsonNode settle(String result) {
        return api.job("kind=debit-results", result.getBytes(SHIFT_JIS));
    }

    /** A header, records and a trailer that counts all the debits, those collected and those that failed. */
    private String group(int day, String records, int... counts) {
        StringBuilder trailer = new StringBuilder("8");
        for (int count : counts) {
            trailer.append(zeros(count, 6)).append(zeros(count * total, 12));
        }
        return pad("19100000000042" + pad("A", 40) + "01" + day, 120) + records + pad(trailer.toString(), 120);
    }

    private String data(String holder, int customer, int result) {
        return "2" + "9998" + pad("", 15) + "123" + pad("ｴｷﾏｴ", 15) + pad("", 4) + "1" + "1234567" + pad(holder, 30)
                + zeros(total, 10) + "1" + zeros(customer, 20) + result + pad("", 8);
    }

    private static String pad(String text, int length) {
        return text + " ".repeat(length - text.length());
    }

    private static String zeros(long number, int length) {
        return "0".repeat(length - String.valueOf(number).length()) + number;
    }

    @Test
    void theOrderOfALongFilesRowsDoesNotDecideWhichMoneyWasLate(@TempDir Path folder) throws IOException {
        List<String> rows = new ArrayList<>(List.of(
                "contract_id,bill_month,paid_on,amount,reference", "C-1,2025-01,2025-12-01," + total + ",late"));
        IntStream.range(0, 1000).forEach(i -> rows.add("C-2,2025-01,2025-01-15,1,r" + i));
        rows.add("C-1,2025-01,2025-01-15," + total + ",early");
        assertThat(retailer.cli("import", "payments", Files.write(folder.resolve("p.csv"), rows))
                        .status())
                .isZero();
        assertThat(api.get("/v1/contracts/C-1/ledger").get("balance").asLong())
                .as("paid twice, and no interest")
                .isEqualTo(-total);

        Object[] refund = {"ledger", "C-1", "--refund", 100, "--reason", "asked"};
        assertThat(retailer.cli(refund).status()).isZero();
        assertThat(retailer.cli(refund).err()).contains("already held");
        assertThat(retailer.cli("ledger", "C-1", "--refund", 100, "--reason", "asked", "--reference", "second")
                        .status())
                .isZero();
        assertThat(api.get("/v1/contracts/C-1/ledger").get("balance").asLong()).isEqualTo(200 - total);
    }
}
