package org.ryokin.csv.metering;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;

/**
 * Reads tables with one half hour to a row: our long layout, a customer portal's download, or any other through a
 * mapping.
 */
final class LongTable {
    private static final int HALF_HOUR_MINUTES = 30;

    private final Table table;
    private final Header header;

    /** The column that has the time of day. It has the date too, unless there is a column for that. */
    private final Column timeColumn;

    private final EndTimes endTimes = new EndTimes();
    private boolean first = true;

    private LongTable(Table table) {
        this.table = table;
        this.header = table.header();
        this.timeColumn = Stream.of(
                        ReadingColumns.START,
                        ReadingColumns.END,
                        ReadingColumns.SLOT,
                        ReadingColumns.TIME,
                        ReadingColumns.DATE)
                .filter(header::has)
                .findFirst()
                .orElseThrow();
    }

    static void read(Table table, ReadingSink values, Consumer<Problem> faults) {
        LongTable rows = new LongTable(table);
        Header header = table.header();
        EnergyCells cells = new EnergyCells(table, header.indexOf(ReadingColumns.KWH));
        Function<Row, String> meters = ReadingSink.meters(table);
        Function<Row, String> points = ReadingSink.supplyPoints(table);
        cells.forEach(
                header.indexOf(header.has(ReadingColumns.DATE) ? ReadingColumns.DATE : rows.timeColumn),
                row -> {
                    table.checkWidth(row);
                    LocalDateTime start = rows.start(row);
                    String point = points.apply(row);
                    int[] wh = {cells.onlyWh(row, () -> values.limit(point, start.toLocalDate()))};
                    values.accept(
                            point,
                            meters.apply(row),
                            start.toLocalDate(),
                            start.getHour() * 2 + start.getMinute() / HALF_HOUR_MINUTES,
                            wh);
                },
                faults);
    }

    private LocalDateTime start(Row row) {
        Supplier<LocalDateTime> midnight =
                () -> table.read(row, ReadingColumns.DATE, table.dates()::day).atStartOfDay();
        if (timeColumn.equals(ReadingColumns.SLOT)) {
            return midnight.get()
                    .plusMinutes(HALF_HOUR_MINUTES
                            * (table.read(
                                            row,
                                            timeColumn,
                                            cell -> Node.between(1, HalfHours.PER_DAY)
                                                    .apply(Node.ofScalar(cell, 0)))
                                    - 1L));
        }
        String text = Typed.plain(table.text(row, timeColumn));
        int minutes = header.has(ReadingColumns.DATE) ? ReadingColumns.startOf(text) : -1;
        LocalDateTime moment =
                minutes >= 0 ? midnight.get().plusMinutes(minutes) : table.read(row, timeColumn, table.dates()::moment);
        if (moment.getMinute() % HALF_HOUR_MINUTES != 0) {
            throw table.placed(ReadingColumns.offTheHalfHour(text), row, header.indexOf(timeColumn));
        }
        boolean ends = !(minutes >= 0 && ReadingColumns.isRange(text))
                && times(moment.toLocalTime().equals(LocalTime.MIDNIGHT) && !text.contains("24:00"))
                        == Mapping.Times.END;
        if (!ends) {
            return moment;
        }
        LocalDateTime end = minutes >= 0
                ? endTimes.besideDate(moment, minutes == 0)
                : endTimes.stamped(moment, text.contains("24:00"));
        return end.minusMinutes(HALF_HOUR_MINUTES);
    }

    private Mapping.Times times(boolean zeroHours) {
        boolean atStart = first;
        first = false;
        if (header.mapping().times() != null) {
            return header.mapping().times();
        }
        if (timeColumn.equals(ReadingColumns.START) || timeColumn.equals(ReadingColumns.END)) {
            return timeColumn.equals(ReadingColumns.START) ? Mapping.Times.START : Mapping.Times.END;
        }
        // The portal labels each half hour by its end, so a file that begins at 00:00 is not the portal's.
        boolean portal = header.keys().containsAll(List.of("年月日", "ご使用量")) && timeColumn.equals(ReadingColumns.DATE);
        if (portal && !(atStart && zeroHours)) {
            return Mapping.Times.END;
        }
        throw Refusal.of(
                ErrorCode.AMBIGUOUS_INPUT,
                "列 {0} の時刻が30分の始まりか終わりか分かりません。--times start か --times end を指定してください。",
                "The column {0} does not say whether its times name the start or the end of a half hour. Give --times start or --times end.",
                Typed.quote(header.name(header.indexOf(timeColumn))));
    }
}
