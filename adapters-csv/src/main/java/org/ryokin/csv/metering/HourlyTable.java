package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;

/**
 * Reads hourly usage downloaded from a customer portal. Its dates have no year, so that is taken from the period stated
 * above the table.
 */
final class HourlyTable {
    private static final Pattern DATE = Pattern.compile("\\d{4}[年/-] ?\\d{1,2}[月/-] ?\\d{1,2}日?");
    private static final Pattern MONTH_DAY = Pattern.compile("(\\d{1,2})[/月](\\d{1,2})日?(\\(.*\\))?");
    private static final int HOURS = 24;

    private HourlyTable() {}

    /** Passes on each hour's Wh in its first half hour, and 0 in its second. */
    static void read(Table table, ReadingSink values, Consumer<Problem> faults) {
        List<LocalDate> range = table.above().stream()
                .map(row -> Typed.plain(String.join(" ", row.cells())))
                .filter(note -> note.contains("期間"))
                .flatMap(note ->
                        DATE.matcher(note).results().map(date -> table.dates().day(date.group())))
                .toList();
        int[] columns = IntStream.range(0, HOURS)
                .map(hour -> table.header().keys().indexOf(hour + "-" + (hour + 1) + "時"))
                .toArray();
        if (range.size() != 2 || Arrays.stream(columns).anyMatch(column -> column < 0)) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "1時間値のファイルには、見出しの上の「データ抽出対象期間」の行と、0-1時〜23-24時の列が必要です。",
                    "An hourly file needs its line データ抽出対象期間 above the header, and all the columns from 0-1時 to 23-24時.");
        }
        EnergyCells cells = new EnergyCells(table, columns);
        cells.forEach(
                0,
                row -> {
                    table.checkWidth(row);
                    int[] hours = cells.wh(row, () -> values.limit("", range.get(0)));
                    int[] wh = new int[HalfHours.PER_DAY];
                    for (int hour = 0; hour < HOURS; hour++) {
                        wh[2 * hour] = hours[hour];
                        wh[2 * hour + 1] = Math.min(0, wh[2 * hour]);
                    }
                    values.accept("", day(row.cell(0), table, range.get(0), range.get(1)), 0, wh);
                },
                faults);
    }

    private static LocalDate day(String cell, Table table, LocalDate first, LocalDate last) {
        Matcher parts = MONTH_DAY.matcher(Cells.identifier(cell));
        // A spreadsheet adds the current year to a date that has none, so any year in the cell is ignored.
        LocalDate any = parts.matches()
                ? Dates.day(cell, 2024, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : table.dates().day(cell);
        MonthDay wanted = MonthDay.from(any);
        List<LocalDate> days = IntStream.rangeClosed(first.getYear(), last.getYear())
                .filter(wanted::isValidYear)
                .mapToObj(wanted::atYear)
                .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                .toList();
        if (days.size() != 1) {
            throw Node.fault(
                            "{0} に当たる日が、期間 {1}〜{2} に {3} 日あります。1年以内の期間で出力してください。",
                            "{0} fits {3} days in the range {1} to {2}. Download a range of at most a year.",
                            Typed.quote(cell),
                            first,
                            last,
                            days.size())
                    .refusal();
        }
        return days.get(0);
    }
}
