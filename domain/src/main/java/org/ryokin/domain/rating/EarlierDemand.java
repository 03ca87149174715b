package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.tariff.HighVoltage;

/**
 * The demand (最大需要電力) of a period whose readings another system holds, such as one before a migration. It counts
 * towards contract power until all of the period's readings are held.
 */
@Internal
public record EarlierDemand(YearMonth billMonth, Days days, Exact kw) {

    public EarlierDemand {
        if (kw.signum() < 0 || kw.compareTo(Exact.of(HighVoltage.MOST_KW)) > 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0}分の最大需要電力は 0〜{2} kW にしてください（指定: {1}）。",
                    "The demand of {0} must be from 0 to {2} kW, not {1}.",
                    billMonth,
                    kw,
                    HighVoltage.MOST_KW);
        }
    }

    /** A bill month's days where its reading dates are not known: whole months back from a later period's. */
    public static Days usualDays(YearMonth billMonth, ReadingPeriod later) {
        long back = ChronoUnit.MONTHS.between(billMonth, later.billMonth());
        LocalDate from = later.days().from();
        return back == 0 ? later.days() : new Days(from.minusMonths(back), from.minusMonths(back - 1));
    }
}
