package org.ryokin.csv.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Reads dates and times from cells. A form that could mean two things is refused, never guessed. */
public final class DateCells {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4}) ?[-/.年] ?(\\d{1,2}) ?[-/.月] ?(\\d{1,2}) ?日?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})(?:\\.0+)?");
    private static final Pattern MONTH = Pattern.compile("(\\d{4})(?: ?[-/.年] ?(\\d{1,2}) ?月?|(\\d{2}))");
    private static final String ERA_NAME = "(?i)(令和?|平成?|昭和?|[RHS])\\.? {0,2}";
    private static final Pattern ERA =
            Pattern.compile(ERA_NAME + "(元|\\d{1,2}) ?[-/.年] {0,2}(\\d{1,2}) ?[-/.月] {0,2}(\\d{1,2}) ?日?");
    private static final Pattern COMPACT_ERA = Pattern.compile(ERA_NAME + "(\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern COMPACT_ERA_MONTH = Pattern.compile(ERA_NAME + "\\d{4}");

    /** What a spreadsheet leaves of a 令和 date such as 060510. */
    private static final Pattern ERA_WITHOUT_ZERO = Pattern.compile("([1-9])(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    /** What a spreadsheet leaves of both 2024.1 and 2024.10. */
    private static final Pattern JANUARY_OR_OCTOBER = Pattern.compile("(\\d{4})\\.1");

    private static final Pattern SECONDS = Pattern.compile("(\\d:\\d{2}):[0-5]\\d(?:\\.\\d+)?|(\\d分)[0-5]?\\d秒");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{1,2}|\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");
    private static final Pattern WEEKDAY = Pattern.compile(" ?\\([日月火水木金土祝・]{1,3}\\)");
    private static final Pattern TIME =
            Pattern.compile("(?i)(\\d{1,2})[:時](\\d{2})分?(?::(\\d{2})(?:\\.0+)?)? ?([ap]m)?");
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)(.+?)(?:[ T]+|(?<=日))(\\d{1,2}[:時]\\d{2}[\\d:.分]*(?: ?[ap]m)?) ?(Z|UTC|JST|[-+]\\d{2}(?::?\\d{2})?)?");
    private static final Pattern HALF_DAY_FIRST =
            Pattern.compile("(?i)(午前|午後|(?<![a-z])[ap]m) ?(\\d{1,2}[:時][\\d:.分]*)");
    private static final Pattern SHORT_MINUTES = Pattern.compile("(?<=\\d時)(?:(\\d)分|(?![\\d半]))");
    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final List<String> MONTH_NAMES =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern NAMED =
            Pattern.compile("(?i)(?:(\\d{1,2})[- ]([a-z]{3})[a-z]*|([a-z]{3})[a-z]* (\\d{1,2})),?[- ](\\d{4})");
    private static final Pattern NAMED_MONTH = Pattern.compile("(?i)([a-z]{3})[a-z]*[- ](\\d{2}|\\d{4})");

    private static final int MAX_CACHED_DAYS = 1_000;

    private final @Nullable DateOrder order;
    private final LocalDate dayZero;
    private final Map<String, LocalDate> days = new HashMap<>();

    /** {@code order} says how to read an ambiguous date such as 01/04/2024. If it is null, such dates are refused. */
    public DateCells(@Nullable DateOrder order) {
        this(order, SERIAL_ZERO);
    }

    /** {@code dayZero} is the day from which the file counts serial dates. */
    DateCells(@Nullable DateOrder order, LocalDate dayZero) {
        this.order = order;
        this.dayZero = dayZero;
    }

    /** The day in Japan on which something happened, from a date with or without a time. */
    @Internal
    public LocalDate dayOfEvent(String cell) {
        String text = Cells.identifier(cell);
        if (SERIAL.matcher(text).matches() && text.contains(".")) {
            return serialDay(cell, Long.parseLong(text.substring(0, text.indexOf('.'))));
        }
        return text.contains(":") || text.contains("時")
                ? moment(SECONDS.matcher(text).replaceFirst("$1$2")).toLocalDate()
                : day(cell);
    }

    /** A date cell as it must be written to mean the same in another file, which may count days from another year. */
    @Internal
    public String portable(String cell) {
        return !dayZero.equals(SERIAL_ZERO)
                        && SERIAL.matcher(cell).matches()
                        && !ERA_WITHOUT_ZERO.matcher(cell).matches()
                ? NumberFormat.moment(new BigDecimal(cell), true, dayZero)
                : cell;
    }

    /** A day. A time of midnight after it, as spreadsheets add, is allowed. */
    public LocalDate day(String cell) {
        // A large file repeats a few dates many times, so parsed days are cached.
        if (days.size() > MAX_CACHED_DAYS) {
            days.clear();
        }
        return days.computeIfAbsent(cell, this::dayAnew);
    }

    private LocalDate dayAnew(String cell) {
        LocalDateTime moment = moment(cell, false);
        if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw Node.fault(
                            "{0} には時刻が付いています。日付だけにしてください。",
                            "{0} has a time of day. Give the date alone.", Typed.quote(cell))
                    .refusal();
        }
        return moment.toLocalDate();
    }

    /** A month. Its first day is accepted too, because spreadsheets turn a month into that date. */
    public YearMonth month(String cell) {
        Matcher doubtful = JANUARY_OR_OCTOBER.matcher(Typed.plain(cell));
        if (doubtful.matches()) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "{0} は1月か、末尾の 0 が落ちた10月か分かりません。{1}-01 か {1}-10 と書いてください。",
                    "{0} could be January, or October without its last zero. Write {1}-01 or {1}-10.",
                    Typed.quote(cell),
                    doubtful.group(1));
        }
        String text = Cells.identifier(cell).replaceFirst(" ?[分度]$", "");
        if (COMPACT_ERA_MONTH.matcher(text).matches()) {
            return YearMonth.from(date(cell, text + "01"));
        }
        Matcher month = MONTH.matcher(text);
        if (month.matches()) {
            return YearMonth.from(Dates.day(
                    cell,
                    Integer.parseInt(month.group(1)),
                    Integer.parseInt(month.group(2) != null ? month.group(2) : month.group(3)),
                    1));
        }
        // Excel saves a typed 2024-12 as Dec-24.
        Matcher named = NAMED_MONTH.matcher(text);
        if (named.matches()) {
            return YearMonth.from(
                    Dates.day(cell, fullYear(Integer.parseInt(named.group(2))), monthNamed(named.group(1)), 1));
        }
        Matcher era = ERA.matcher(text.endsWith("月") ? text + "1日" : text + ".1");
        LocalDate day = era.matches() ? date(cell, era.group()) : text.matches("(?s).*\\d{4}.*") ? day(cell) : null;
        return day != null && day.getDayOfMonth() == 1 ? YearMonth.from(day) : Dates.month(cell);
    }

    /** A date and time, in Japan's time. {@code 24:00} is the next day's start. */
    public LocalDateTime moment(String cell) {
        // Spreadsheets drop a time of midnight, so a bare date means that.
        return moment(cell, true);
    }

    /** Minutes from midnight, up to 24:00, or -1 if this is no time of day. */
    public static int minutes(String text) {
        Matcher time = TIME.matcher(halfDayLast(text));
        if (!time.matches() || (time.group(3) != null && !time.group(3).equals("00"))) {
            return -1;
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        if (time.group(4) != null) {
            hour = hour > 12 ? 99 : hour % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        return minute < 60 && hour * 60 + minute <= 24 * 60 ? hour * 60 + minute : -1;
    }

    /** Rewrites 午後 2:05 as 2:05 pm. */
    private static String halfDayLast(String text) {
        if (text.length() > 64 || text.chars().noneMatch(c -> c == '午' || c == 'M' || c == 'm')) {
            return text;
        }
        String padded = SHORT_MINUTES.matcher(text).replaceFirst(found -> found.group(1) == null ? "00" : "0$1分");
        return HALF_DAY_FIRST
                .matcher(padded)
                .replaceFirst(" $2 $1")
                .replace("午前", "am")
                .replace("午後", "pm")
                .strip();
    }

    private LocalDateTime moment(String cell, boolean convert) {
        String text = WEEKDAY.matcher(Cells.identifier(cell)).replaceAll(" ").strip();
        Matcher era = ERA_WITHOUT_ZERO.matcher(text);
        if (era.matches()) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "{0} は先頭の 0 が落ちた和暦（R{1}）か、表計算ソフトの日付の連番（{2}）か分かりません。そのどちらかの形で書いてください。",
                    "{0} could be an era date without its first zero (R{1}), or a spreadsheet's serial date ({2}). Write it in one of those forms.",
                    Typed.quote(cell),
                    era.group(1) + "." + era.group(2) + "." + era.group(3),
                    dayZero.plusDays(Long.parseLong(text)).toString());
        }
        if (SERIAL.matcher(text).matches()) {
            long minutes = Exact.parse(text)
                    .times(Exact.of(24 * 60))
                    .whole(RoundingMode.HALF_UP)
                    .toLong();
            return serialDay(cell, minutes / (24 * 60)).atStartOfDay().plusMinutes(minutes % (24 * 60));
        }
        Matcher parts = text.length() > 64 ? null : MOMENT.matcher(halfDayLast(text));
        if (parts == null || !parts.matches()) {
            return date(cell, text).atStartOfDay();
        }
        int minutes = minutes(parts.group(2));
        if (minutes < 0) {
            throw Node.fault(
                            "{0} の時刻が読めません。13:30 のように書いてください。",
                            "The time in {0} cannot be read. Write it like 13:30.", Typed.quote(cell))
                    .refusal();
        }
        LocalDateTime local = date(cell, parts.group(1)).atStartOfDay().plusMinutes(minutes);
        String zone = parts.group(3);
        if (zone == null || zone.equalsIgnoreCase("JST") || (!convert && minutes == 0)) {
            return local;
        }
        try {
            ZoneOffset offset = Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            return local.atOffset(offset).withOffsetSameInstant(Dates.JST).toLocalDateTime();
        } catch (DateTimeException e) {
            throw Node.fault(
                            "{0} の時差が読めません。+09:00 のように書いてください。",
                            "The offset in {0} cannot be read. Write it like +09:00.", Typed.quote(cell))
                    .refusal();
        }
    }

    private LocalDate serialDay(String cell, long serial) {
        LocalDate day = dayZero.plusDays(serial);
        return Dates.day(cell, day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    }

    private LocalDate date(String cell, String text) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher m = form.matcher(text);
            if (m.matches()) {
                return day(cell, m);
            }
        }
        Matcher era = (COMPACT_ERA.matcher(text).matches() ? COMPACT_ERA : ERA).matcher(text);
        if (era.matches()) {
            int before = switch (era.group(1).toUpperCase(Locale.ROOT)) {
                case "令和", "令", "R" -> 2018;
                case "平成", "平", "H" -> 1988;
                default -> 1925;
            };
            int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
            // No era has a year 0.
            return Dates.day(
                    cell,
                    year == 0 ? 0 : before + year,
                    Integer.parseInt(era.group(3)),
                    Integer.parseInt(era.group(4)));
        }
        Matcher named = NAMED.matcher(text);
        if (named.matches()) {
            boolean dayFirst = named.group(1) != null;
            return Dates.day(
                    cell,
                    Integer.parseInt(named.group(5)),
                    monthNamed(named.group(dayFirst ? 2 : 3)),
                    Integer.parseInt(named.group(dayFirst ? 1 : 4)));
        }
        Matcher unordered = YEAR_LAST.matcher(text);
        return unordered.matches() ? ordered(cell, unordered) : Dates.day(cell);
    }

    private LocalDate ordered(String cell, Matcher parts) {
        if (order == null) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "{0} は年・月・日の順序が分かりません。--dates に day-first、month-first、year-first のどれかを指定してください。",
                    "{0} does not show which is the day, month and year. Give --dates day-first, month-first or year-first.",
                    Typed.quote(cell));
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(2));
        int third = Integer.parseInt(parts.group(3));
        return switch (order) {
            case DAY_FIRST -> Dates.day(cell, fullYear(third), second, first);
            case MONTH_FIRST -> Dates.day(cell, fullYear(third), first, second);
            case YEAR_FIRST -> Dates.day(cell, fullYear(first), second, third);
        };
    }

    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static int monthNamed(String name) {
        return MONTH_NAMES.indexOf(name.toLowerCase(Locale.ROOT)) + 1;
    }

    private static LocalDate day(String cell, Matcher m) {
        return Dates.day(
                cell, Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)), Integer.parseInt(m.group(3)));
    }
}
