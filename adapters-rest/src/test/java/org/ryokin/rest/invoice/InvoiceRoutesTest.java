package org.ryokin.rest.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.testing.Api;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

class InvoiceRoutesTest {
    private static final String REASON = "{\"reason\": \"test\"}";

    @Test
    void aBackOfficeIssuesFindsAndReissuesInvoices() {
        try (TestServer server = new TestServer()) {
            Api api = server.api;
            server.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
            server.platform
                    .accounts()
                    .changes()
                    .open(
                            "A-1",
                            new AccountDetails(
                                    "見本商事",
                                    new Contact(null, "000-0000", "見本市1", null, null),
                                    InvoiceMode.COMBINED,
                                    null,
                                    null),
                            TestPlatform.AUTHOR);
            for (int number = 1; number <= 3; number++) {
                server.sign(number, "2024-11-10");
                server.deliver(number, "2024-11-10", number == 2 ? "2024-12-09" : "2024-12-10", "0." + number);
            }
            for (String id : List.of("C-1", "C-2")) {
                server.platform
                        .contracts()
                        .place(id, revision -> true, new PlacementOrder("A-1", null), TestPlatform.AUTHOR);
            }
            server.bill("2024-12");
            JsonNode bill = server.live(1, "2024-12");

            assertThat(api.all("/v1/waiting-invoices", 1))
                    .extracting(one -> one.get("accountId").asText() + " "
                            + one.at("/awaited/0/contractId").asText())
                    .containsExactly("A-1 C-2");
            api.send("GET", "/v1/bills/" + bill.get("number") + "/invoice", null)
                    .isRefused(404, "not-found");
            api.post("/v1/accounts/A-1/invoices", "{\"reason\": \"test\", \"dryRun\": true}")
                    .is(200);
            api.post("/v1/accounts/A-9/invoices", REASON).isRefused(404, "not-found");
            server.clock.advance(Duration.ofDays(1));
            JsonNode issued = api.post("/v1/accounts/A-1/invoices", REASON, "Idempotency-Key", "k")
                    .is(201);
            assertThat(api.post("/v1/accounts/A-1/invoices", REASON, "Idempotency-Key", "k")
                            .is(201))
                    .isEqualTo(issued);
            assertThat(issued.at("/items/0/number").asLong()).isEqualTo(2);
            assertThat(issued.toString()).doesNotContain("見本市");
            assertThat(api.get("/v1/bills/" + bill.get("number") + "/invoice")
                            .get("address")
                            .asText())
                    .isEqualTo("見本市1");
            api.post("/v1/accounts/A-1/invoices", REASON).isRefused(409, "nothing-to-invoice");
            api.post("/v1/contracts/C-3/invoices", REASON).isRefused(409, "nothing-to-invoice");

            assertThat(api.post("/v1/invoices/2/copies", REASON)
                            .is(201)
                            .get("copiedOn")
                            .asText())
                    .isEqualTo("2024-12-12");
            api.send(
                            "PUT",
                            "/v1/settings/payment-instructions",
                            "{\"text\": \"1\\n2\\n3\\n4\\n5\\n6\", \"reason\": \"test\"}")
                    .is(400);
            api.send("PUT", "/v1/settings/payment-instructions", "{\"text\": \"見本銀行\", \"reason\": \"test\"}")
                    .is(200);
            assertThat(api.post("/v1/invoices/2/replacements", REASON)
                            .is(201)
                            .get("paymentInstructions")
                            .asText())
                    .isEqualTo("見本銀行");
            api.post("/v1/invoices/2/replacements", REASON).isRefused(409, "invoice-replaced");

            long total = bill.get("total").asLong();
            assertThat(numbers(api, "month=2024-12")).containsExactly(1L, 3L);
            assertThat(numbers(api, "status=all&contractId=C-1")).containsExactly(2L, 3L);
            assertThat(numbers(api, "issuedTo=2024-12-12")).containsExactly(1L);
            assertThat(numbers(api, "totalFrom=" + (total + 1))).containsExactly(1L);
            assertThat(numbers(
                            api, "accountId=A-1&issuedFrom=2024-12-12&totalFrom=" + total + "&totalTo=" + (total + 1)))
                    .containsExactly(3L);
            assertThat(numbers(api, "accountId=A-1&totalTo=" + total)).isEmpty();
            assertThat(api.all("/v1/events?type=invoice.*", 10))
                    .extracting(event -> event.at("/data/invoice") + " " + event.at("/data/replaces"))
                    .containsExactly("1 ", "2 ", "3 2");
        }
    }

    private static List<Long> numbers(Api api, String query) {
        return api.all("/v1/invoices?" + query, 1).stream()
                .map(one -> one.get("number").asLong())
                .toList();
    }
}
