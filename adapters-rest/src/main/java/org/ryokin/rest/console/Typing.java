package org.ryokin.rest.console;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Reads amounts and dates as clerks type them, with the input method on or off. What could mean two things is refused. */
final class Typing {
    private static final Pattern YEN = Pattern.compile("(?i)([-▲△]?)[¥\\\\]?([\\d,]+)(?:円|yen)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+|[1-9]\\d{0,2}(?:,\\d{3})+)(?:\\.\\d+)?");
    private static final String YEAR = "(?i)(?:(\\d{4})|(?:令和|R)\\.?(元|\\d{1,2}))[-/.年]";
    private static final Pattern DAY = Pattern.compile(YEAR + "(\\d{1,2})[-/.月](\\d{1,2})日?");
    private static final Pattern MONTH = Pattern.compile(YEAR + "(\\d{1,2})(?:月分?)?");
    private static final int BEFORE_REIWA = 2018;
    private static final int MOST_DIGITS = 12;

    private Typing() {}

    /** Whole yen, such as {@code 12,000}, {@code ¥12000} or {@code ▲500円}. */
    static long yen(String typed) {
        Matcher yen = YEN.matcher(plain(typed).replace(" ", ""));
        if (!yen.matches()
                || !NUMBER.matcher(yen.group(2)).matches()
                || yen.group(2).replace(",", "").length() > MOST_DIGITS
                || plain(typed).matches(".*\\d +\\d.*")) {
            throw fault("typing.yen", typed);
        }
        long size = Long.parseLong(yen.group(2).replace(",", ""));
        return yen.group(1).isEmpty() ? size : -size;
    }

    static long yenAboveZero(String typed) {
        long yen = yen(typed);
        if (yen <= 0) {
            throw fault("typing.above-zero", typed);
        }
        return yen;
    }

    static Exact number(String typed) {
        String text = plain(typed).replaceFirst("^[▲△]", "-");
        if (!NUMBER.matcher(text).matches()) {
            throw fault("typing.number", typed);
        }
        return Exact.parse(text.replace(",", ""));
    }

    static Function<String, Integer> between(int least, int most) {
        return typed ->
                Node.between(least, most).apply(Node.ofScalar(number(typed).toString(), 0));
    }

    /** A day with its year, such as {@code 2025/1/5}, {@code 20250105} or {@code 令和7年1月5日}. */
    static LocalDate day(String typed) {
        Matcher day = DAY.matcher(calendar(typed).replaceFirst("^(\\d{4})(\\d{2})(\\d{2})$", "$1/$2/$3"));
        if (!day.matches()) {
            throw fault("typing.day", typed);
        }
        return Dates.day(typed, year(day), Integer.parseInt(day.group(3)), Integer.parseInt(day.group(4)));
    }

    static YearMonth month(String typed) {
        Matcher month = MONTH.matcher(calendar(typed).replaceFirst("^(\\d{4})(\\d{2})$", "$1/$2"));
        if (!month.matches()) {
            throw fault("typing.month", typed);
        }
        return YearMonth.from(Dates.day(typed, year(month), Integer.parseInt(month.group(3)), 1));
    }

    private static int year(Matcher date) {
        if (date.group(1) != null) {
            return Integer.parseInt(date.group(1));
        }
        int ofEra = date.group(2).equals("元") ? 1 : Integer.parseInt(date.group(2));
        return ofEra == 0 ? 0 : BEFORE_REIWA + ofEra;
    }

    private static String calendar(String typed) {
        return plain(typed).replaceAll("(?<!\\d) +| +(?!\\d)", "");
    }

    /** With the input method on, the keys for a minus, a slash, a comma and a point give these marks. */
    private static String plain(String typed) {
        return Typed.plain(typed)
                .replace('ー', '-')
                .replace('・', '/')
                .replace('、', ',')
                .replace('。', '.');
    }

    private static Refusal fault(String key, String typed) {
        return ConsoleMessages.refusal(ErrorCode.INVALID_VALUE, key, Typed.quote(typed));
    }
}
