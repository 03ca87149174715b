package org.ryokin.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.domain.common.Refusal;

class ContactFormsTest {
    @ParameterizedTest
    @ValueSource(strings = {"060-0001", "0600001", "〒060-0001", "〒 ０６０ー０００１", "060 0001", "060−0001"})
    void aPostcodeHasOneForm(String typed) {
        assertThat(ContactForms.postcode(typed)).isEqualTo("060-0001");
    }

    @ParameterizedTest
    @CsvSource({
        "03-1234-5678, 03-1234-5678",
        "０３（１２３４）５６７８, 03-1234-5678",
        "(03) 1234 5678, 03-1234-5678",
        "09012345678, 09012345678",
        "+81-90-1234-5678, 090-1234-5678",
        "+81 (0)3 1234 5678, 03-1234-5678",
        "0120ー123ー456, 0120-123-456",
        "+1 202 555 0100, +1-202-555-0100"
    })
    void aPhoneNumberKeepsItsGroups(String typed, String kept) {
        assertThat(ContactForms.phone(typed)).isEqualTo(kept);
        assertThat(SearchKeys.phone(typed)).isEqualTo(SearchKeys.phone(kept)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234-5678", "090-1234-567", "03-1234-56789", "03-1234-5678 / 090-1234-5678", "9012345678"})
    void whatCannotBeDialledIsRefused(String typed) {
        assertThatThrownBy(() -> ContactForms.phone(typed))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("area code");
    }

    @ParameterizedTest
    @ValueSource(strings = {"taro", "taro@example", "a@example.jp,b@example.jp", "ta ro@example.jp"})
    void anEmailIsOneAddress(String typed) {
        assertThatThrownBy(() -> ContactForms.email(typed)).isInstanceOf(Refusal.class);
    }
}
