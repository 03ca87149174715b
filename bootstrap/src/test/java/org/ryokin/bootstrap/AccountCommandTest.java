package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountCommandTest {
    @Test
    void aClerkKeepsAnAccountFromTheCommandLine(@TempDir Path folder) throws IOException {
        try (Retailer retailer = new Retailer()) {
            retailer.sign(1, "2024-11-10");
            Path file = Files.writeString(
                    folder.resolve("accounts.csv"), "account_id,name,phone,email\nA-1,見本商店,312345678,a@example.jp\n");
            assertThat(retailer.cli("import", "accounts", file).err()).contains("A leading 0");
            assertThat(retailer.cli("account", "add", "A-1", "C-1", "--site-address", "見本町1", "--reason", "shop")
                            .out())
                    .contains("Contract: C-1  見本町1");
            assertThat(retailer.cli("account", "set", "A-1", "--postcode", "1000001", "--email", "", "--reason", "form")
                            .out())
                    .contains("Postcode: 100-0001", "Phone: 0312345678")
                    .doesNotContain("Email");
            assertThat(retailer.cli(
                                    "account",
                                    "change-name",
                                    "A-1",
                                    "--name",
                                    "例示商店",
                                    "--on",
                                    "2026-06-01",
                                    "--reason",
                                    "renamed")
                            .out())
                    .contains("Name: 見本商店", "Name from 2026-06-01: 例示商店");
            assertThat(retailer.cli("account", "find", "03-1234-5678").out())
                    .isEqualToIgnoringNewLines("A-1  例示商店  C-1");
            assertThat(retailer.cli("export", "accounts").out().lines())
                    .containsExactly(
                            "account_id,name,kana,postcode,address,email,phone,invoice,payer_code,way_to_pay",
                            "A-1,例示商店,,100-0001,,,0312345678,separate,,");

            Cli preview = retailer.cli("account", "erase", "A-1", "--dry-run");
            assertThat(preview.status()).isEqualTo(1);
            assertThat(preview.out())
                    .contains("3 set(s) of contact details, 1 site address(es)", "\"C-1\" has not ended");
        }
    }
}
