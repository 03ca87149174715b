package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/**
 * How a bill's due date (支払期日) is found: so many days after the reading date, or a day of a month.
 *
 * <p>It is written like {@code 30-days}, {@code end-of-next-month} or {@code day-25-of-next-month:forward}.
 */
@Internal
public sealed interface DueRule {

    /** Reads the form that {@link #code} gives, in any case or width. */
    static DueRule parse(String text) {
        String plain = Typed.plain(text).toLowerCase(Locale.ROOT);
        Matcher days = AfterDays.FORM.matcher(plain);
        if (days.matches()) {
            return new AfterDays(Integer.parseInt(days.group(1)));
        }
        Matcher month = InMonth.FORM.matcher(plain);
        if (month.matches()) {
            return new InMonth(
                    InMonth.MONTHS.indexOf(month.group(2)),
                    month.group(1) == null ? InMonth.LAST_DAY : Integer.parseInt(month.group(1)),
                    "forward".equals(month.group(3)));
        }
        throw Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は支払期日の規則として読めません。30-days、end-of-next-month、day-25-of-next-month のように書いてください。月は bill-month、next-month、month-after-next のいずれかで、休業日に翌営業日とするなら :forward を付けます。",
                "{0} is not a rule for due dates. Write it like 30-days, end-of-next-month or day-25-of-next-month. The month is bill-month, next-month or month-after-next. Add :forward to move a closed day on, and not back.",
                Typed.quote(text));
    }

    /** As it is written and stored. */
    String code();

    Text text();

    /** So many days after the reading date, and then on to a business day. */
    record AfterDays(int days) implements DueRule {
        private static final Pattern FORM = Pattern.compile("(\\d{1,3})-days?");

        public AfterDays {
            if (days < 1 || days > 365) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "支払期日までの日数は 1〜365 です（指定: {0}）。",
                        "The days to pay are from 1 to 365, not {0}.",
                        days);
            }
        }

        @Override
        public Text text() {
            return Text.of("検針日の翌日から {0} 日目", "{0} days after the reading date", days);
        }

        @Override
        public String toString() {
            return code();
        }

        @Override
        public String code() {
            return days + "-days";
        }
    }

    /**
     * A day of the bill month, or of one of the next two.
     *
     * @param day a month that is too short takes its last day
     * @param forward whether a day on which banks are closed moves on to the next business day, and not back
     */
    record InMonth(int monthsLater, int day, boolean forward) implements DueRule {
        private static final int LAST_DAY = 31;
        private static final List<String> MONTHS = List.of("bill-month", "next-month", "month-after-next");
        private static final List<Text> MONTH_NAMES = List.of(
                new Text("料金月の", "the bill month"),
                new Text("料金月の翌月", "the month after the bill month"),
                new Text("料金月の翌々月", "the second month after the bill month"));
        private static final Pattern FORM =
                Pattern.compile("(?:end|day-(\\d{1,2}))-of-(" + String.join("|", MONTHS) + ")(?::(back|forward))?");

        public InMonth {
            if (day < 1 || day > LAST_DAY || monthsLater < 0 || monthsLater >= MONTHS.size()) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "支払期日は、料金月から翌々月までの 1〜31 日にしてください。",
                        "A due date is a day from 1 to 31, of the bill month or one of the next two.");
            }
        }

        /** Refuses a rule that counts days. */
        public static InMonth parse(String text) {
            if (DueRule.parse(text) instanceof InMonth rule) {
                return rule;
            }
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "日数は days に書きます。rule には end-of-next-month のような、月の中の日を書いてください。",
                    "A number of days goes in days. A rule names a day of a month, like end-of-next-month.");
        }

        /** The day, before any move to a business day. */
        public LocalDate dayFor(YearMonth billMonth) {
            YearMonth month = billMonth.plusMonths(monthsLater);
            return month.atDay(Math.min(day, month.lengthOfMonth()));
        }

        @Override
        public Text text() {
            return Text.of(
                    "{1}{0}（休業日なら{2}）",
                    "{0} of {1}, moved {2} to a business day",
                    day == LAST_DAY ? new Text("末日", "the end") : Text.of("{0}日", "day {0}", day),
                    MONTH_NAMES.get(monthsLater),
                    forward ? new Text("翌営業日", "on") : new Text("前営業日", "back"));
        }

        @Override
        public String toString() {
            return code();
        }

        @Override
        public String code() {
            return (day == LAST_DAY ? "end" : "day-" + day) + "-of-" + MONTHS.get(monthsLater)
                    + (forward ? ":forward" : "");
        }
    }
}
