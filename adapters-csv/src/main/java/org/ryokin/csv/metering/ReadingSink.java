package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.ryokin.application.metering.MeterReadings;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** Receives the readings in a file, as runs of consecutive half hours within one day, in Wh. */
interface ReadingSink {

    /**
     * Takes some half hours.
     *
     * @param supplyPoint its number as plain digits, or empty if the file names none
     * @param meter the number of the meter that measured them, or {@link MeterReadings#WHOLE}
     */
    void accept(String supplyPoint, String meter, LocalDate day, int firstHalfHour, int[] wh);

    /** Takes values that are the whole supply point's. */
    default void accept(String supplyPoint, LocalDate day, int firstHalfHour, int[] wh) {
        accept(supplyPoint, MeterReadings.WHOLE, day, firstHalfHour, wh);
    }

    /** Takes the power factor that a message gives for the days of its readings. */
    default void powerFactor(String supplyPoint, Days days, int percent) {}

    /** The limit on a supply point's values. {@code presumed} holds where no contract or plan says. */
    default ReadingLimit limit(String supplyPoint, LocalDate day, ReadingLimit presumed) {
        return presumed;
    }

    /** The limit on values in a table, which says nothing of their voltage. */
    default ReadingLimit limit(String supplyPoint, LocalDate day) {
        return limit(supplyPoint, day, ReadingLimit.presumedOf(supplyPoint));
    }

    /** Takes the next reading date that a message names. */
    default void nextReading(String supplyPoint, LocalDate readOn, LocalDate next) {}

    /** Gives each row's meter. */
    static Function<Row, String> meters(Table table) {
        return table.header().has(ReadingColumns.METER)
                ? row -> table.read(row, ReadingColumns.METER, ReadingColumns::meter)
                : row -> MeterReadings.WHOLE;
    }

    /** Gives each row's supply point, reading it again only when the cell changes. */
    static Function<Row, String> supplyPoints(Table table) {
        int column = table.header().indexOf(ReadingColumns.SUPPLY_POINT);
        Map<String, String> last = new HashMap<>();
        return row -> {
            String cell = row.cell(column);
            if (!last.containsKey(cell)) {
                last.clear();
            }
            return last.computeIfAbsent(
                    cell,
                    key -> table.read(
                            row, ReadingColumns.SUPPLY_POINT, text -> SupplyPoint.digitsOf(Cells.identifier(text))));
        };
    }
}
