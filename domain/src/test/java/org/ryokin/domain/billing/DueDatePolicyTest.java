package org.ryokin.domain.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.tariff.DueRule;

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

    @ParameterizedTest
    @CsvSource({
        "end-of-next-month, 20, 2025-01-11, 2025-02-28, named-day/2025-02-28/0",
        "day-30-of-next-month, 20, 2025-01-11, 2025-02-28, named-day/2025-02-28/0",
        "day-23-of-next-month, 20, 2025-01-11, 2025-02-21, named-day/2025-02-23/0",
        "day-23-of-next-month:forward, 20, 2025-01-11, 2025-02-24, named-day/2025-02-23/0",
        "day-23-of-next-month, 20, 2025-02-01, 2025-02-21, named-day/2025-02-23/0",
        "day-23-of-next-month, 20, 2025-02-02, 2025-02-24, issue/2025-02-02/20",
        "end-of-month-after-next, 20, 2025-01-11, 2025-03-31, named-day/2025-03-31/0",
        "day-10-of-bill-month, 0, 2025-01-11, 2025-02-10,",
        "45-days, 20, 2025-01-11, 2025-02-24, reading-date/2025-01-10/45",
        "10-days, 20, 2025-01-11, 2025-01-31, issue/2025-01-11/20"
    })
    void aRuleNamesTheDayButLeavesTimeToPay(String text, int least, LocalDate today, LocalDate due, String reached) {
        DueRule rule = DueRule.parse(text);
        UnaryOperator<LocalDate> back =
                day -> day.minusDays(Math.max(0, day.getDayOfWeek().getValue() - 5));

        assertThat(rule).hasToString(text);
        assertThat(policy(least).ofFirstBill(rule, ReadingPeriod.of(PERIOD.from(), PERIOD.to()), PERIOD, today, back))
                .isEqualTo(new DueDate(due, reached == null ? null : DueDate.Rule.parse(reached)));
    }

    @ParameterizedTest
    @CsvSource({"30", "0-days", "day-0-of-next-month", "day-32-of-next-month", "end-of-year", "30-days:back"})
    void aRuleThatNamesNoDayIsRefused(String text) {
        assertThatThrownBy(() -> DueRule.parse(text)).isInstanceOf(Refusal.class);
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
