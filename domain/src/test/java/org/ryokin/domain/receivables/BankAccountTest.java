package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BankAccountTest {
    @Test
    void codesAreZeroFilledAndARefusalDoesNotRepeatThem() {
        assertThat(BankAccount.digits("１２３", 7)).isEqualTo("0000123");
        assertThatThrownBy(() -> BankAccount.digits("12345678", 7)).hasMessage("This must be at most 7 digits.");
    }

    @Test
    void onlyTheLastDigitsOfANumberAreShown() {
        assertThat(new BankAccount("9999", "", "001", "", BankAccount.Type.ORDINARY, "1234567", "ﾐﾎﾝ"))
                .hasToString("9999-001-****567");
    }

    @Test
    void typesHaveTheBanksDigits() {
        assertThat(BankAccount.Type.values())
                .extracting(BankAccount.Type::digit)
                .containsExactly(1, 2, 3, 9);
    }

    @Test
    void aNameMayUseTheFirstAndLastOfEachAlphabetAndFillItsField() {
        assertThat(BankText.of("ぁゖaz", 4)).isEqualTo("ｱｹAZ");
    }
}
