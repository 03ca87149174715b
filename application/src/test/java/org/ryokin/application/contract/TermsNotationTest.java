package org.ryokin.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.SpecialTerms;

class TermsNotationTest {
    @ParameterizedTest
    @ValueSource(strings = {"basic:2500;energy:21.5", "energy=21.50, basic=2,500", "ｂａｓｉｃ：２，５００円；energy：21.5；"})
    void ratesAreReadAsPeopleWriteThem(String text) {
        assertThat(TermsNotation.text(
                        SpecialTerms.NONE.withRates(TermsNotation.rates(text)).ratesInYen()))
                .isEqualTo("basic:2500;energy:21.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2025-12:210;1,266;2026-03:0", "2025/12=210kW\r\n1266\r\n2026/3=0", "2026-03:0、2025-12:210、1266"
            })
    void aFigureWithNoMonthIsForTheNext(String text) {
        assertThat(TermsNotation.text(TermsNotation.demand(text))).isEqualTo("2025-12:210;2026-01:1266;2026-03:0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basic                | cannot be read
            basic:1;basic:2      | given twice
            energy:-1.5          | 0 yen or more
            energy:21,5          | cannot be read
            basic:2500 energy:21 | cannot be read
            """)
    void doubtfulRatesAreRefused(String text, String why) {
        assertThatThrownBy(() -> TermsNotation.rates(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            210;198                   | cannot be read
            2025-05:150,198           | cannot be read
            2025-05:210;;230          | cannot be read
            2025-05:210;1;2025-06:198 | given twice
            2025-05:230000            | from 0 to
            """)
    void doubtfulDemandIsRefused(String text, String why) {
        assertThatThrownBy(() -> TermsNotation.demand(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }
}
