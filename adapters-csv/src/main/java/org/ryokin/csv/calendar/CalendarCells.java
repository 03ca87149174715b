package org.ryokin.csv.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.DateOrder;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Reads a calendar's months and dates, which are often written with no year.
 *
 * @param fiscalYear the year whose April begins the table, if it is stated
 */
record CalendarCells(DateCells dates, @Nullable Integer fiscalYear) {
    private static final Pattern BARE_MONTH = Pattern.compile("(0?[1-9]|1[0-2]) ?月[分度]?");
    private static final Pattern MONTH_AND_DAY =
            Pattern.compile("(?:(\\d{1,2}) ?[/月] ?)?(\\d{1,2}) ?日?(?: ?\\([日月火水木金土祝・]{1,3}\\))?");
    private static final Pattern FISCAL_YEAR =
            Pattern.compile("(?i)(?:(20\\d\\d)|(?:令和|R) ?(\\d{1,2})) ?年度|FY ?(20\\d\\d)");
    private static final int BEFORE_REIWA = 2018;

    static String code(String cell) {
        return Labels.id(Cells.identifier(cell).replaceFirst("^(\\d+)(\\.0+| ?日程?)$", "$1"));
    }

    /** Whether a header names a month. */
    static boolean isMonth(String header) {
        if (header.isBlank() || header.length() > 30) {
            return false;
        }
        try {
            if (!BARE_MONTH.matcher(Cells.identifier(header)).matches()) {
                new DateCells(DateOrder.YEAR_FIRST).month(header);
            }
            return true;
        } catch (Refusal refusal) {
            return refusal.code() == ErrorCode.AMBIGUOUS_INPUT;
        }
    }

    static int fiscalYear(String cell) {
        return fiscalYearIn(Cells.identifier(cell).replaceFirst("年?度?$", "年度"))
                .orElseThrow(() -> Node.fault(
                                "{0} は年度ではありません。2025 のように書いてください。",
                                "{0} is not a fiscal year. Write it like 2025.", Typed.quote(cell))
                        .refusal());
    }

    /** The fiscal year that a title names, if it names just one. */
    static Optional<Integer> fiscalYearIn(String title) {
        List<Integer> years = fiscalYearsIn(title);
        return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
    }

    static List<Integer> fiscalYearsIn(String title) {
        return FISCAL_YEAR
                .matcher(title)
                .results()
                .map(year -> year.group(2) != null
                        ? BEFORE_REIWA + Integer.parseInt(year.group(2))
                        : Integer.parseInt(year.group(year.group(1) != null ? 1 : 3)))
                .distinct()
                .toList();
    }

    /** A bill month. One with no year takes the fiscal year's, or else its date's. */
    YearMonth month(String name, String date) {
        Matcher bare = BARE_MONTH.matcher(Cells.identifier(name).replaceFirst("^\\d{1,2}$", "$0月"));
        if (!bare.matches()) {
            return dates.month(name);
        }
        int month = Integer.parseInt(bare.group(1));
        if (fiscalYear != null) {
            return YearMonth.of(fiscalYear + (month < 4 ? 1 : 0), month);
        }
        if (MONTH_AND_DAY.matcher(Cells.identifier(date)).matches()) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "{0} が何年か分かりません。--fiscal-year で年度を指定するか、2025年4月 のように書いてください。",
                    "The table does not say which year {0} is in. Give --fiscal-year, or write it like 2025-04.",
                    Typed.quote(name));
        }
        return nearest(month, YearMonth.from(dates.day(date)));
    }

    /** A whole date; a month and day, in the year nearest to the bill month; or a day of the bill month. */
    LocalDate date(String cell, YearMonth billMonth) {
        Matcher partial = MONTH_AND_DAY.matcher(Cells.identifier(cell));
        if (!partial.matches()) {
            return dates.day(cell);
        }
        int month = partial.group(1) == null ? billMonth.getMonthValue() : Integer.parseInt(partial.group(1));
        return Dates.day(cell, nearest(month, billMonth).getYear(), month, Integer.parseInt(partial.group(2)));
    }

    private static YearMonth nearest(int month, YearMonth to) {
        return to.plusMonths(Math.floorMod(month - to.getMonthValue() + 6, 12) - 6);
    }
}
