package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * The days that one bill covers (検針期間): from one reading date (検針日) up to the day before the next.
 *
 * <p>A meter read on 10 November and 10 December gives 10 November to 9 December, normally the bill month of December.
 *
 * @param billMonth the month whose unit prices and discounts apply
 */
public record ReadingPeriod(Days days, YearMonth billMonth) {
    private static final int MAX_DAYS = 366;

    public ReadingPeriod {
        if (days.count() > MAX_DAYS) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "期間 {0} は {1} 日あり、上限の {2} 日を超えています。検針期間ごとに計算してください。",
                    "The period {0} has {1} days, past the limit of {2}. Rate one reading period at a time.",
                    days.text(),
                    days.count(),
                    MAX_DAYS);
        }
        if (Math.abs(ChronoUnit.MONTHS.between(YearMonth.from(days.to()), billMonth)) > 1) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "料金月 {0} は検針日 {1} の月かその前後の月にしてください。",
                    "The bill month {0} must be the month of the reading date {1}, or the one before or after.",
                    billMonth,
                    days.to());
        }
    }

    /** A period that belongs to the month of its closing reading date. */
    public static ReadingPeriod of(LocalDate from, LocalDate to) {
        return new ReadingPeriod(new Days(from, to), YearMonth.from(to));
    }
}
