package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContractCommandTest {
    @Test
    void aClerkPreviewsHoldsReleasesAndBills() {
        try (Retailer retailer = new Retailer()) {
            retailer.sign(1, "2024-11-10");
            retailer.deliver(1, "2024-11-10", "2024-12-10", "0.1");
            assertThat(retailer.cli("contract", "preview", "C-1", "--end", "2024-11-20")
                            .out())
                    .contains("as if supply ended on 2024-11-20", "48 kWh");

            assertThat(retailer.cli("contract", "hold", "C-1", "--reason", "disputed")
                            .status())
                    .isZero();
            assertThat(retailer.cli("contract", "holds").out()).isEqualToIgnoringWhitespace("C-1 2026-12-15 disputed");
            assertThat(retailer.cli("bill", "--month", "2024-12").err()).contains("[billing-held]", "disputed");
            assertThat(retailer.cli("contract", "release", "C-1", "--reason", "settled")
                            .out())
                    .startsWith("2024-12: issued. Bill 1");

            Cli setAside = retailer.cli("contract", "bill", "C-1", "--month", "2025-01");
            assertThat(setAside.status()).isOne();
            assertThat(setAside.out()).startsWith("2025-01: set aside.");
        }
    }
}
