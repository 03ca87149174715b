package org.ryokin.domain.common;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ISO dates and months. A year outside 1950 to 2099 is refused as a likely typing mistake. */
public final class Dates {
    public static final ZoneOffset JST = ZoneOffset.ofHours(9);

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2099;
    private static final Pattern DAY = Pattern.compile("(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})");
    private static final Pattern MONTH = Pattern.compile("(\\d{4})[-/](\\d{1,2})");

    private Dates() {}

    public static LocalDate day(String text) {
        Matcher m = DAY.matcher(Typed.plain(text));
        if (!m.matches()) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} は日付ではありません。2024-11-10 の形で書いてください。",
                    "{0} is not a date. Write it like 2024-11-10.",
                    Typed.quote(text));
        }
        return day(text, Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)), Integer.parseInt(m.group(3)));
    }

    /** The day with these numbers, which were read from {@code text}. */
    public static LocalDate day(String text, int year, int month, int day) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} の年は {1}〜{2} の範囲外です。",
                    "The year of {0} is outside {1} to {2}.",
                    Typed.quote(text),
                    FIRST_YEAR,
                    LAST_YEAR);
        }
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE, "{0} は暦にありません。", "{0} is not in the calendar.", Typed.quote(text));
        }
    }

    public static YearMonth month(String text) {
        Matcher m = MONTH.matcher(Typed.plain(text));
        if (!m.matches()) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} は年月ではありません。2024-12 の形で書いてください。",
                    "{0} is not a month. Write it like 2024-12.",
                    Typed.quote(text));
        }
        return YearMonth.from(day(text, Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)), 1));
    }
}
