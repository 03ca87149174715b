package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** The days over which a {@link MarketAdjustment} takes its mean (平均市場価格算定期間). */
@Internal
public sealed interface MarketWindow {
    Days days(YearMonth billMonth, Days billed);

    Text text();

    /** The days that the bill is for. */
    record BilledDays() implements MarketWindow {
        @Override
        public Days days(YearMonth billMonth, Days billed) {
            return billed;
        }

        @Override
        public Text text() {
            return new Text("請求する期間", "the days billed");
        }
    }

    /** From one day through another, each counted back from the bill month. */
    record Lagged(Day from, Day through) implements MarketWindow {
        public Lagged {
            if (from.monthsBefore < through.monthsBefore
                    || (from.monthsBefore == through.monthsBefore && from.day > through.day)) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "from が through より後です。months-before は、大きいほど前の月です。",
                        "from is after through. A larger months-before is an earlier month.");
            }
        }

        @Override
        public Days days(YearMonth billMonth, Days billed) {
            return new Days(from.before(billMonth), through.before(billMonth).plusDays(1));
        }

        @Override
        public Text text() {
            return Text.of("{0}から{1}まで", "{0} through {1}", from.text(), through.text());
        }
    }

    /** A day of a month before the bill month. One past the month's end is its last. */
    record Day(int monthsBefore, int day) {
        public static final int LAST = 31;

        LocalDate before(YearMonth billMonth) {
            YearMonth month = billMonth.minusMonths(monthsBefore);
            return month.atDay(Math.min(day, month.lengthOfMonth()));
        }

        Text text() {
            return Text.of(
                    "{0}の{1}",
                    "{1} of {0}",
                    monthsBefore == 0
                            ? new Text("料金月", "the bill month")
                            : Text.of("料金月の{0}か月前", "bill month − {0}", monthsBefore),
                    day == LAST ? new Text("末日", "the last day") : Text.of("{0}日", "day {0}", day));
        }
    }
}
