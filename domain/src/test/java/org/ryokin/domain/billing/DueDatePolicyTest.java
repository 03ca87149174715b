package org.ryokin.domain.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.Days;

/** Expected values are model-labelled. Here only weekends are closed. */
class DueDatePolicyTest {
    private static final Days PERIOD = new Days(LocalDate.of(2024, 12, 10), LocalDate.of(2025, 1, 10));

    @ParameterizedTest
    @CsvSource({
        "20, 2025-01-10, 2025-01-11, 2025-02-10,",
        "20, 2025-01-10, 2025-01-21, 2025-02-10,",
        "20, 2025-01-10, 2025-01-22, 2025-02-11, issue/2025-01-22/20",
        "20, 2025-01-10, 2025-03-08, 2025-03-28, issue/2025-03-08/20",
        "0, 2025-01-10, 2025-03-08, 2025-02-10,",
        "20, 2024-12-25, 2024-12-26, 2025-01-24, end-day/2024-12-25/30",
        "20, 2024-12-25, 2025-01-11, 2025-01-31, issue/2025-01-11/20"
    })
    void aFirstBillCountsFromItsLastDayButLeavesTimeToPay(
            int least, LocalDate end, LocalDate today, LocalDate due, String rule) {
        assertThat(policy(least).ofFirstBill(PERIOD, new Days(PERIOD.from(), end), today))
                .isEqualTo(new DueDate(due, rule == null ? null : DueDate.Rule.parse(rule)));
    }

    @Test
    void whatACorrectionAddsGetsTheWholeTerm() {
        assertThat(policy(20).ofIncrease(LocalDate.of(2025, 3, 8)).day()).isEqualTo(LocalDate.of(2025, 4, 7));
    }

    private static DueDatePolicy policy(int least) {
        return new DueDatePolicy(
                30,
                least,
                day -> day.getDayOfWeek().getValue() > 5
                        ? day.plusDays(8 - day.getDayOfWeek().getValue())
                        : day);
    }
}
