package org.ryokin.persistence.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ryokin.application.account.Accounts;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.contract.Contract;
import org.ryokin.testing.TestPlatform;

class AccountsTest {
    @Test
    void aContractWithNoAccountIsItsOwn() {
        try (TestPlatform test = new TestPlatform()) {
            test.sign(1, "2024-11-10");
            Contract contract = test.platform.contracts().get("C-1").contract();
            Account own = Account.named("C-1", contract.customerName());
            Accounts accounts = test.platform.accounts();

            assertThat(accounts.ofContracts(List.of("C-1", "C-2"))).isEqualTo(Map.of("C-1", own));
            assertThat(accounts.of(List.of(contract))).isEqualTo(Map.of("C-1", own));
            assertThat(accounts.at("C-1", 0)).isEqualTo(own);
            assertThat(accounts.contractsOf("C-1")).containsExactly("C-1");
        }
    }
}
