package org.ryokin.application.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Text;

class MessageBundleTest {
    private final MessageBundle bundle = MessageBundle.load(MessageBundleTest.class, "sample");

    @Test
    void apostrophesAndNumbersAreLeftAsTheyAre() {
        assertThat(bundle.text("bill", 12345L, YearMonth.of(2025, 1)))
                .isEqualTo(new Text("請求 12345（2025年1月分）", "The customer's bill 12345 for 2025-01"));
    }

    @Test
    void aValueThatLooksLikeAPlaceholderStaysText() {
        assertThat(bundle.text("bill", "{1}", "x").en()).isEqualTo("The customer's bill {1} for x");
    }

    @Test
    void aKeyInOnlyOneLanguageStopsTheBundleLoading() {
        assertThatThrownBy(() -> MessageBundle.load(MessageBundleTest.class, "uneven"))
                .hasMessageContaining("[english, japanese]");
    }

    @Test
    void anUnknownKeyIsNamed() {
        assertThatThrownBy(() -> bundle.text("absent")).hasMessageContaining("absent");
    }

    @Test
    void differentPlaceholdersAreFound() {
        assertThat(bundle.keysWithDifferentPlaceholders()).containsExactly("lopsided");
    }
}
