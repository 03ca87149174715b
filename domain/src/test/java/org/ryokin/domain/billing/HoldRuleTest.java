package org.ryokin.domain.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldRuleTest {

    @ParameterizedTest
    @CsvSource({
        "30000, 30, 3, 10000, false",
        "30001, 30, 3, 10000, true",
        "90000, 30, 2, 10000, false",
        "9000, 30, 3, 1000, false",
        "5000, 30, 3, 20000, true",
        "5000, 8, 3, 20000, false"
    })
    void holdsOnlyWhatIsFarFromEnoughHistory(long total, int days, int bills, long earlier, boolean held) {
        assertThat(HoldRule.DEFAULT
                        .objection(
                                new HoldRule.Charged(total, days),
                                Collections.nCopies(bills, new HoldRule.Charged(earlier, 30)))
                        .isPresent())
                .isEqualTo(held);
    }
}
