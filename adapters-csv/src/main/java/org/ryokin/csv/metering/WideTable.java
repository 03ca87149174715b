package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;

/**
 * Reads tables with one day to a row: our wide layout, similar downloads from customer portals, or any other through a
 * mapping.
 */
final class WideTable {
    private static final int HALF_HOUR_MINUTES = 30;

    private WideTable() {}

    static void read(Table table, ReadingSink values, Consumer<Problem> faults) {
        Header header = table.header();
        int first = header.indexOf(ReadingColumns.FIRST_VALUE);
        int[] columns =
                first >= 0 ? IntStream.range(first, first + HalfHours.PER_DAY).toArray() : byTime(header);
        int needed = Arrays.stream(columns).max().orElseThrow() + 1;
        if (needed > header.keys().size()) {
            throw Refusal.of(
                    ErrorCode.INVALID_MAPPING,
                    "first_value の列から数えて 48 列ありません。",
                    "There are not 48 columns from the one that first_value names.");
        }
        EnergyCells cells = new EnergyCells(table, columns);
        Function<Row, String> meters = ReadingSink.meters(table);
        Function<Row, String> points = ReadingSink.supplyPoints(table);
        cells.forEach(
                header.indexOf(ReadingColumns.DATE),
                row -> {
                    table.checkWidth(row);
                    LocalDate day = table.read(row, ReadingColumns.DATE, table.dates()::day);
                    if (row.cells().size() < needed && !row.fromSheet()) {
                        throw Refusal.of(
                                ErrorCode.INVALID_FILE,
                                "この行は {0} 列しかなく、{1} 列必要です。欠測は空欄のまま残してください。",
                                "This row has {0} cells where {1} are needed. Leave an empty cell for a missing value.",
                                row.cells().size(),
                                needed);
                    }
                    String point = points.apply(row);
                    values.accept(point, meters.apply(row), day, 0, cells.wh(row, () -> values.limit(point, day)));
                },
                faults);
    }

    private static int[] byTime(Header header) {
        int[] byTime = new int[HalfHours.PER_DAY + 1];
        Arrays.fill(byTime, -1);
        for (int column = 0; column < header.keys().size(); column++) {
            int minutes = ReadingColumns.startOf(header.keys().get(column));
            if (minutes >= 0 && minutes % HALF_HOUR_MINUTES != 0) {
                throw ReadingColumns.offTheHalfHour(header.name(column));
            }
            if (minutes >= 0) {
                if (byTime[minutes / HALF_HOUR_MINUTES] >= 0) {
                    throw header.twice(column);
                }
                byTime[minutes / HALF_HOUR_MINUTES] = column;
            }
        }
        Mapping.Times times = header.mapping().times();
        boolean wraps = byTime[1] >= 0
                && byTime[0] > byTime[HalfHours.PER_DAY - 1]
                && byTime[HalfHours.PER_DAY - 1] > byTime[1];
        if (wraps && times == null) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "列が 00:30 から始まり 00:00 で終わっています。時刻が30分の終わりを表すなら --times end、始まりを表すなら --times start を指定してください。",
                    "The columns run from 00:30 round to 00:00. Give --times end if they name the ends of the half hours, or --times start.");
        }
        if (wraps && times == Mapping.Times.END) {
            byTime[HalfHours.PER_DAY] = byTime[0];
            byTime[0] = -1;
        }
        // Columns from 00:30 to 24:00 can only name the ends of the half hours.
        int shift = byTime[0] < 0 && byTime[HalfHours.PER_DAY] >= 0 ? 1 : 0;
        List<String> lacking = IntStream.range(shift, HalfHours.PER_DAY + shift)
                .filter(i -> byTime[i] < 0)
                .mapToObj(HalfHours::time)
                .toList();
        if (!lacking.isEmpty() || (byTime[0] >= 0 && byTime[HalfHours.PER_DAY] >= 0)) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "見出しには 00:00〜23:30 の 48 列が必要です。足りない列: [{0}]。",
                    "The header needs exactly the 48 columns 00:00 to 23:30. Lacking: [{0}].",
                    lacking);
        }
        if (times == Mapping.Times.END
                && shift == 0
                && !ReadingColumns.isRange(header.keys().get(byTime[0]))) {
            throw Refusal.of(
                    ErrorCode.INVALID_MAPPING,
                    "00:00〜23:30 の列は30分の始まりを表します。times の指定を外してください。",
                    "Columns from 00:00 to 23:30 name the starts of the half hours. Leave out the times setting.");
        }
        return Arrays.copyOfRange(byTime, shift, HalfHours.PER_DAY + shift);
    }
}
