package org.ryokin.csv.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * A row's cells in one array of characters. A string is made only on request, since most readings are parsed in place.
 */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    static final int MAX_ROW_LENGTH = 65_536;
    static final int MAX_COLUMNS = 1_024;

    private final char[] text;

    /** Where each cell starts, and where the last one ends. */
    private final int[] bounds;

    private PackedCells(char[] text, int[] bounds) {
        this.text = text;
        this.bounds = bounds;
    }

    @Override
    public String get(int column) {
        return new String(text, bounds[column], bounds[column + 1] - bounds[column]);
    }

    @Override
    public int size() {
        return bounds.length - 1;
    }

    /** Roughly how much memory the row takes, in characters. */
    int weight() {
        return text.length + 2 * bounds.length + 50;
    }

    /** As {@link Cells#plainWh}. */
    int plainWh(int column) {
        return column < size() ? Cells.plainWh(text, bounds[column], bounds[column + 1]) : -1;
    }

    /** Builds rows from the CSV parser's callbacks. */
    static final class RowBuilder extends AbstractBaseCsvCallbackHandler<Row> {
        private final char[] text = new char[MAX_ROW_LENGTH];
        private final int[] bounds = new int[MAX_COLUMNS + 1];

        @Override
        protected void handleField(int column, char[] from, int offset, int length, boolean quoted) {
            if (column >= MAX_COLUMNS || bounds[column] + length > MAX_ROW_LENGTH) {
                throw new CsvParseException("The row is too long");
            }
            System.arraycopy(from, offset, text, bounds[column], length);
            bounds[column + 1] = bounds[column] + length;
        }

        @Override
        protected void handleEmpty() {
            bounds[1] = 0;
        }

        @Override
        protected Row buildRecord() {
            int count = getFieldCount();
            return new Row(
                    (int) getStartingLineNumber(),
                    new PackedCells(Arrays.copyOf(text, bounds[count]), Arrays.copyOf(bounds, count + 1)),
                    false);
        }
    }
}
