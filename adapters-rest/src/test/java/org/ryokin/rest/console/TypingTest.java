package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.domain.common.Refusal;

/** Amounts and dates as clerks type them. */
class TypingTest {
    @ParameterizedTest
    @ValueSource(strings = {"12000", "12,000", "１２，０００", "１２、０００円", "¥12,000", "￥ １２０００", "12,000 yen"})
    void yenAreReadHoweverTheyAreWritten(String typed) {
        assertThat(Typing.yen(typed)).isEqualTo(12_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-500", "ー５００", "▲500円", "−¥500"})
    void aMinusIsKept(String typed) {
        assertThat(Typing.yen(typed)).isEqualTo(-500);
        assertThatThrownBy(() -> Typing.yenAboveZero(typed)).hasMessageContaining("at least 1 yen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12,00", "1,2000", "12.000", "12 00", "1万", "500-", "円", ",", "99999999999999999999"})
    void aDoubtfulAmountIsRefused(String typed) {
        assertThatThrownBy(() -> Typing.yen(typed)).hasMessageContaining("is not an amount");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2025/1/5", "2025-01-05", "２０２５・１・５", "2025.1.5", "2025年 1月 5日", "20250105", "令和7年1月5日", "r7.1.5"
            })
    void aDayIsReadHoweverItIsWritten(String typed) {
        assertThat(Typing.day(typed)).isEqualTo(LocalDate.of(2025, 1, 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/5", "25/1/5", "5/1/2025", "2025/2/30", "2025115", "2025/1/1 5", "R0.1.5", "0205/1/5"})
    void aDoubtfulDayIsRefused(String typed) {
        assertThatThrownBy(() -> Typing.day(typed)).isInstanceOf(Refusal.class).hasMessageContaining(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025/1", "2025-01", "２０２５年１月分", "202501", "R7.1"})
    void aMonthIsReadHoweverItIsWritten(String typed) {
        assertThat(Typing.month(typed)).isEqualTo(YearMonth.of(2025, 1));
    }
}
