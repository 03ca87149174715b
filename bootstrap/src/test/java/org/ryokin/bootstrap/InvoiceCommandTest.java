package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class InvoiceCommandTest {
    @Test
    void anOperatorExportsShowsAndReissuesWhatBillHasIssued() {
        try (Retailer retailer = new Retailer()) {
            retailer.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
            retailer.sign(1, "2024-11-10");
            retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
            assertThat(retailer.cli("bill", "--month", "2024-12").status()).isZero();
            JsonNode bill = retailer.live(1, "2024-12");
            String row = "C-1,2024-12,%s,%s,2025-01-09,".formatted(bill.get("total"), bill.get("tax"));
            assertThat(retailer.cli("export", "invoices", "--month", "2024-12")
                            .out()
                            .lines())
                    .satisfiesExactly(
                            header -> assertThat(header).startsWith("account_id,bill_month,total,tax,due_date,"),
                            first -> assertThat(first).startsWith(row + "1,separate,2024-12-11,見本 髙子,"));

            assertThat(retailer.cli("invoice", "issue", "--contract", "C-1"))
                    .satisfies(refused -> assertThat(refused.status()).isEqualTo(1))
                    .satisfies(refused -> assertThat(refused.err()).contains("no interest or fee"));
            assertThat(retailer.cli("invoice", "issue", "--month", "2024-12").status())
                    .isEqualTo(2);
            assertThat(retailer.cli("invoice", "waiting").err()).contains("0 invoice(s) waiting");
            assertThat(retailer.cli("settings", "--payment-instructions", "見本銀行\n普通 1")
                            .out())
                    .contains("見本銀行 / 普通 1");
            assertThat(retailer.cli("invoice", "reissue", 1, "--readdress", "--reason", "bank account set")
                            .out())
                    .contains("Invoice 2 (separate", "In place of invoice 1", "by 2025-01-09");
            assertThat(retailer.cli("invoice", "list", "--account", "C-1", "--all", "--json")
                            .jsonLines())
                    .extracting(invoice -> invoice.get("status").asText())
                    .containsExactly("replaced", "live");
            assertThat(retailer.cli("export", "invoices", "--month", "2024-12")
                            .out()
                            .lines()
                            .skip(1))
                    .singleElement()
                    .asString()
                    .startsWith(row + "2,");
        }
    }
}
