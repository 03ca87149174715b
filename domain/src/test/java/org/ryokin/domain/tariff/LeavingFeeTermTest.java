package org.ryokin.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;

/** Expected values are model-labelled. */
class LeavingFeeTermTest {
    private static final Text NAME = Text.of("sample");
    private static final LeavingFee SIX_MONTHS = new LeavingFee(
            NAME,
            Money.of(3_000),
            6,
            false,
            null,
            new Source(new Source.Document(NAME, null), NAME, Source.Status.PUBLISHED, null));

    @ParameterizedTest
    @CsvSource({"2024-08-10, 2025-02-10", "2024-08-28, 2025-02-28", "2024-08-31, 2025-03-01"})
    void supplyMustLastThroughTheTermsLastDay(LocalDate joined, LocalDate firstFreeEnd) {
        assertThat(SIX_MONTHS.isOwed(joined, firstFreeEnd.minusDays(1))).isTrue();
        assertThat(SIX_MONTHS.isOwed(joined, firstFreeEnd)).isFalse();
    }
}
