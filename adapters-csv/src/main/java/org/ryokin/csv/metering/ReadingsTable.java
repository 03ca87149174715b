package org.ryokin.csv.metering;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.SupplyPoint;

/** Streams readings from our two layouts: wide, with a day to a row, and long, with a half hour to a row. */
final class ReadingsTable {
    private static final List<String> SUPPLY_POINT = List.of("supply_point", "供給地点特定番号", "供給地点番号");
    private static final List<String> DATE = List.of("date", "年月日", "日付");
    private static final List<String> START = List.of("start", "開始日時");
    private static final List<String> KWH = List.of("kwh", "使用量", "ご使用量", "電力量", "使用電力量");
    private static final Pattern RANGE = Pattern.compile("[-~〜]");
    private static final int HALF_HOUR = 30;
    private static final Text EXPECTED = new Text(
            "supply_point,date,00:00,…,23:30（横持ち）または supply_point,start,kwh（縦持ち）",
            "supply_point,date,00:00,...,23:30 (wide) or supply_point,start,kwh (long)");

    /** Takes consecutive half hours of one day, in Wh. The supply point is empty where the table has none. */
    interface Sink {
        void accept(String supplyPoint, LocalDate day, int firstHalfHour, int[] wh, int line);
    }

    private final Table table;
    private final int supplyPoint;
    private String lastCell = "";
    private String lastSupplyPoint = "";

    private ReadingsTable(Table table) {
        this.table = table;
        this.supplyPoint = table.header().column(SUPPLY_POINT);
    }

    static void read(InputStream in, Sink sink, Consumer<Problem> faults) throws IOException {
        Table table = Table.open(in, header -> isLong(header) || isWide(header), EXPECTED);
        if (isLong(table.header())) {
            new ReadingsTable(table).readLong(sink, faults);
        } else {
            new ReadingsTable(table).readWide(sink, faults);
        }
    }

    private static boolean isLong(Header header) {
        return header.column(START) >= 0 && header.column(KWH) >= 0;
    }

    private static boolean isWide(Header header) {
        return header.column(DATE) >= 0 && header.keys().stream().anyMatch(key -> startOf(key) >= 0);
    }

    private void readLong(Sink sink, Consumer<Problem> faults) {
        int start = table.header().column(START);
        int kwh = table.header().column(KWH);
        table.forEach(
                start,
                row -> {
                    LocalDateTime moment = table.read(row, start, ReadingsTable::halfHourStart);
                    int[] wh = {table.read(row, kwh, Cells::halfHourWh)};
                    sink.accept(
                            supplyPoint(row),
                            moment.toLocalDate(),
                            moment.getHour() * 2 + moment.getMinute() / HALF_HOUR,
                            wh,
                            row.line());
                },
                faults);
    }

    private void readWide(Sink sink, Consumer<Problem> faults) {
        int date = table.header().column(DATE);
        int[] columns = halfHourColumns(table.header());
        int needed = Arrays.stream(columns).max().orElseThrow() + 1;
        table.forEach(
                date,
                row -> {
                    LocalDate day = table.read(row, date, DateCells::day);
                    if (row.cells().size() < needed) {
                        throw Refusal.of(
                                ErrorCode.INVALID_FILE,
                                "この行は {0} 列しかなく、{1} 列必要です。欠測は空欄のまま残してください。",
                                "This row has {0} cells where {1} are needed. Leave an empty cell for a missing value.",
                                row.cells().size(),
                                needed);
                    }
                    int[] wh = new int[HalfHours.PER_DAY];
                    for (int i = 0; i < wh.length; i++) {
                        wh[i] = table.read(row, columns[i], Cells::halfHourWh);
                    }
                    sink.accept(supplyPoint(row), day, 0, wh, row.line());
                },
                faults);
    }

    private String supplyPoint(Row row) {
        if (!row.cell(supplyPoint).equals(lastCell)) {
            lastCell = row.cell(supplyPoint);
            lastSupplyPoint = digits(lastCell);
        }
        return lastSupplyPoint;
    }

    /** A supply point without the hyphens and spaces that it is printed with. */
    static String digits(String cell) {
        return SupplyPoint.digitsOf(Cells.identifier(cell));
    }

    private static int[] halfHourColumns(Header header) {
        int[] byTime = new int[HalfHours.PER_DAY + 1];
        Arrays.fill(byTime, -1);
        for (int column = 0; column < header.keys().size(); column++) {
            int minutes = startOf(header.keys().get(column));
            if (minutes >= 0 && minutes % HALF_HOUR != 0) {
                throw offTheHalfHour(header.name(column));
            }
            if (minutes >= 0) {
                if (byTime[minutes / HALF_HOUR] >= 0) {
                    throw header.twice(column);
                }
                byTime[minutes / HALF_HOUR] = column;
            }
        }
        if (byTime[1] >= 0 && byTime[0] > byTime[HalfHours.PER_DAY - 1] && byTime[HalfHours.PER_DAY - 1] > byTime[1]) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "列が 00:30 から始まり 00:00 で終わっています。時刻が30分の終わりを表すなら最後の列を 24:00 に直し、始まりを表すなら 00:00 の列を先頭に移してください。",
                    "The columns run from 00:30 round to 00:00. If they name the ends of the half hours, rename the last to 24:00; if their starts, move 00:00 to the front.");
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
        return Arrays.copyOfRange(byTime, shift, HalfHours.PER_DAY + shift);
    }

    /** The minute at which a column such as {@code 0:30} or {@code 0:30~1:00} starts, or -1. */
    private static int startOf(String key) {
        return DateCells.minutes(RANGE.split(key, 2)[0]);
    }

    private static LocalDateTime halfHourStart(String cell) {
        LocalDateTime moment = DateCells.moment(cell);
        if (moment.getMinute() % HALF_HOUR != 0) {
            throw offTheHalfHour(cell);
        }
        return moment;
    }

    private static Refusal offTheHalfHour(String text) {
        return Refusal.of(
                ErrorCode.INVALID_FILE,
                "{0} は00分または30分ではありません。30分値が必要です。",
                "{0} is not on the hour or half hour. Half-hourly values are needed.",
                Typed.quote(text));
    }
}
