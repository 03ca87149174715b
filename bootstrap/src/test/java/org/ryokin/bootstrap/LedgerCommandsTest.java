package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Samples;

/** A clerk puts a ledger right from the command line. */
class LedgerCommandsTest {
    @Test
    void arrearsAreBroughtOverPaidMovedAndCompared(@TempDir Path folder) throws IOException {
        try (Retailer retailer = new Retailer()) {
            retailer.clock.set(Instant.parse("2025-01-20T03:00:00Z"));
            retailer.sign(1, "2024-12-10");
            retailer.api
                    .post(
                            "/v1/contracts",
                            "{\"accountId\": \"C-1\","
                                    + Samples.contract(2, "2024-12-10").substring(1))
                    .is(201);
            Path opening = Files.writeString(
                    folder.resolve("opening.csv"),
                    "contract_id,kind,on,amount,reason\nC-2,opening-balance,2024-12-10,5000,moved in\n");
            assertThat(retailer.cli("import", "adjustments", opening).status()).isZero();

            assertThat(retailer.cli(
                                    "adjust",
                                    "C-2",
                                    "--kind",
                                    "charge",
                                    "--amount",
                                    330,
                                    "--reason",
                                    "paper",
                                    "--dry-run")
                            .out())
                    .contains("Balance 5,330 (overdue 5,000, unclaimed 330, credit 0)");
            assertThat(retailer.cli("pay", "C-1", "--account", "--amount", "5,800", "--on", "2025-01-15")
                            .out())
                    .containsPattern("C-2 +\\d+ +5,000 +0")
                    .containsPattern("C-1 +\\d+ +800 +-800");
            assertThat(retailer.cli("pay", "C-1", "--account", "--amount", 5800, "--on", "2025-01-15")
                            .err())
                    .contains("already held");
            assertThat(retailer.cli(
                                    "pay",
                                    "C-1",
                                    "--amount",
                                    9,
                                    "--on",
                                    "2025-01-15",
                                    "--month",
                                    "2025-01",
                                    "--month",
                                    "2025-02")
                            .err())
                    .contains("give each its amount");
            assertThat(retailer.cli("ledger", "C-1", "--move", 300, "--to", "C-2", "--reason", "asked")
                            .out())
                    .contains("to C-2; asked");
            String credit = Cli.json(retailer.cli(
                                    "adjust",
                                    "C-1",
                                    "--kind",
                                    "opening-balance",
                                    "--amount",
                                    "-70",
                                    "--reason",
                                    "typo",
                                    "--json")
                            .out())
                    .at("/entry/id")
                    .asText();
            assertThat(retailer.cli("ledger", "C-1", "--reverse", credit, "--reason", "wrong")
                            .out())
                    .contains("reversed; typo", "undoes " + credit + "; wrong", "Balance -500");

            Path balances = folder.resolve("balances.csv");
            retailer.cli("export", "balances", "--only", "credit", "--output", balances);
            assertThat(balances).content().startsWith("contract_id,balance,").contains("C-1,-500,", "C-2,-300,");
            Cli same = retailer.cli("reconcile", balances);
            assertThat(same.out()).containsPattern("agree +2");
            assertThat(same.status()).isZero();
            Cli other = retailer.cli("reconcile", Files.writeString(balances, "contract_id,balance\nC-1,500\nC-3,1\n"));
            assertThat(other.out()).contains("the signs are opposite", "their list lacks it", "no such contract here");
            assertThat(other.status()).isOne();

            retailer.cli("adjust", "C-2", "--kind", "charge", "--amount", 1400, "--reason", "works");
            retailer.cli("adjust", "C-2", "--kind", "write-off", "--amount", 1100, "--reason", "gone");
            assertThat(retailer.cli("ledger", "C-2").out()).contains("given up: 1,100 taxed at 10%, with tax of 100");
            assertThat(retailer.cli("export", "write-offs", "--month", "2025-01")
                            .out())
                    .contains("C-2,2025-01-20,write-off,", ",taxed,10,1100,100,C-1,");

            assertThat(retailer.cli("settings", "--least-days-to-pay", 0).out())
                    .containsPattern("least-days-to-pay +0");
        }
    }
}
