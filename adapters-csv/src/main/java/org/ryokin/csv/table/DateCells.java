package org.ryokin.csv.table;

import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Typed;

/** Reads dates and times from cells. A form that could mean two things is refused, never guessed. */
public final class DateCells {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})日?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern MONTH = Pattern.compile("(\\d{4})(?:[-/.年] ?(\\d{1,2})月?|(\\d{2}))");
    private static final Pattern ERA =
            Pattern.compile("(?i)(令和|平成|昭和|[RHS]) ?(元|\\d{1,2})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?");
    private static final Pattern YEAR_LAST = Pattern.compile("\\d{1,2}[-/.]\\d{1,2}[-/.](\\d{2}|\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");
    private static final Pattern WEEKDAY = Pattern.compile(" ?\\([日月火水木金土祝・]{1,3}\\)");
    private static final Pattern TIME =
            Pattern.compile("(?i)(\\d{1,2})[:時](\\d{2})分?(?::(\\d{2})(?:\\.0+)?)? ?([ap]m)?");
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)(.+?)(?:[ T]+|(?<=日))(\\d{1,2}[:時]\\d{2}[\\d:.分]*(?: ?[ap]m)?) ?(Z|UTC|JST|[-+]\\d{2}(?::?\\d{2})?)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private DateCells() {}

    /** A day. A time of midnight after it, as spreadsheets add, is allowed. */
    public static LocalDate day(String cell) {
        Matcher iso = YEAR_FIRST.matcher(cell);
        if (iso.matches()) {
            return day(cell, iso);
        }
        LocalDateTime moment = moment(cell, false);
        if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw Node.fault(
                            "{0} には時刻が付いています。日付だけにしてください。",
                            "{0} has a time of day. Give the date alone.", Typed.quote(cell))
                    .refusal();
        }
        return moment.toLocalDate();
    }

    /** A month. A spreadsheet may have made it the month's first day. */
    public static YearMonth month(String cell) {
        String text = Cells.identifier(cell).replaceFirst("分$", "");
        Matcher month = MONTH.matcher(text);
        if (month.matches()) {
            return YearMonth.from(Dates.day(
                    cell,
                    Integer.parseInt(month.group(1)),
                    Integer.parseInt(month.group(2) != null ? month.group(2) : month.group(3)),
                    1));
        }
        Matcher era = ERA.matcher(text.endsWith("月") ? text + "1日" : text + ".1");
        LocalDate day = era.matches() ? date(cell, era.group()) : text.matches(".*\\d{4}.*") ? day(cell) : null;
        return day != null && day.getDayOfMonth() == 1 ? YearMonth.from(day) : Dates.month(cell);
    }

    /** A date and time, in Japan's time. {@code 24:00} is the next day's start. */
    public static LocalDateTime moment(String cell) {
        // Spreadsheets drop a time of midnight, so a bare date means that.
        return moment(cell, true);
    }

    /** Minutes from midnight, up to 24:00, or -1 if this is no time of day. */
    public static int minutes(String text) {
        Matcher time = TIME.matcher(text);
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

    private static LocalDateTime moment(String cell, boolean convert) {
        String text = WEEKDAY.matcher(Cells.identifier(cell)).replaceAll(" ").strip();
        if (SERIAL.matcher(text).matches()) {
            long minutes = Exact.parse(text)
                    .times(Exact.of(24 * 60))
                    .whole(RoundingMode.HALF_UP)
                    .toLong();
            LocalDateTime moment = SERIAL_ZERO.atStartOfDay().plusMinutes(minutes);
            return Dates.day(cell, moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth())
                    .atTime(moment.toLocalTime());
        }
        Matcher parts = text.length() > 64 ? null : MOMENT.matcher(text);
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

    private static LocalDate date(String cell, String text) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher m = form.matcher(text);
            if (m.matches()) {
                return day(cell, m);
            }
        }
        Matcher era = ERA.matcher(text);
        if (era.matches()) {
            int before = switch (era.group(1).toUpperCase(Locale.ROOT)) {
                case "令和", "R" -> 2018;
                case "平成", "H" -> 1988;
                default -> 1925;
            };
            int year = era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2));
            return Dates.day(cell, before + year, Integer.parseInt(era.group(3)), Integer.parseInt(era.group(4)));
        }
        if (YEAR_LAST.matcher(text).matches()) {
            throw Node.fault(
                            "{0} は年・月・日の順序が分かりません。2024-11-10 のように4桁の年から書いてください。",
                            "{0} does not show which is the day, month and year. Write the four-digit year first, like 2024-11-10.",
                            Typed.quote(cell))
                    .refusal();
        }
        return Dates.day(cell);
    }

    private static LocalDate day(String cell, Matcher m) {
        return Dates.day(
                cell, Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)), Integer.parseInt(m.group(3)));
    }
}
