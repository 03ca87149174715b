package org.ryokin.csv.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;

/**
 * A row's cells in one array of characters. A string is made only on request, since most readings are parsed in place.
 */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    static final int MAX_ROW_LENGTH = 65_536;
    static final int MAX_COLUMNS = 1_024;

    private final char[] text;

    /** Where each cell starts, and where the last one ends. */
    private final int[] bounds;

    private final int linedSeparators;
    private final boolean lacksLineEnd;
    private final char separator;

    private PackedCells(char[] text, int[] bounds, int linedSeparators, boolean lacksLineEnd, char separator) {
        this.text = text;
        this.bounds = bounds;
        this.linedSeparators = linedSeparators;
        this.lacksLineEnd = lacksLineEnd;
        this.separator = separator;
    }

    /** The most separators inside a cell of several lines. A row's worth of them means that a quote has swallowed one. */
    int linedSeparators() {
        return linedSeparators;
    }

    /** Whether the file ends in this row, with no line end. */
    boolean lacksLineEnd() {
        return lacksLineEnd;
    }

    /** Whether commas part its cells, as they also part thousands. */
    boolean hasCommas() {
        return separator == ',';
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
        private static final int SHORTER_THAN_A_ROW = 10;

        // Each has room for the end mark as well.
        private final char[] text = new char[MAX_ROW_LENGTH + 1];
        private final int[] bounds = new int[MAX_COLUMNS + 2];
        private final char separator;
        private int linedSeparators;

        RowBuilder(char separator) {
            this.separator = separator;
        }

        @Override
        protected void handleField(int column, char[] from, int offset, int length, boolean quoted) {
            if (quoted && length > SHORTER_THAN_A_ROW) {
                countSeparators(from, offset, length);
            }
            if (column > MAX_COLUMNS || bounds[column] + length > text.length) {
                throw new CsvParseException("The row is too long");
            }
            System.arraycopy(from, offset, text, bounds[column], length);
            bounds[column + 1] = bounds[column] + length;
        }

        private void countSeparators(char[] from, int offset, int length) {
            int separators = 0;
            boolean lined = false;
            for (int i = offset; i < offset + length; i++) {
                separators += from[i] == separator ? 1 : 0;
                lined |= from[i] == '\n' || from[i] == '\r';
            }
            linedSeparators = Math.max(linedSeparators, lined ? separators : 0);
        }

        @Override
        protected void handleEmpty() {
            bounds[1] = 0;
        }

        @Override
        protected Row buildRecord() {
            int count = getFieldCount();
            boolean marked = bounds[count] > 0 && text[bounds[count] - 1] == EndMarkReader.MARK;
            if (marked && bounds[count] - bounds[count - 1] > 1) {
                throw Problem.of(
                                ErrorCode.INVALID_FILE,
                                "この行で開いた引用符（\"）が閉じられていません。閉じるか、取り除いてください。",
                                "A quote (\") that opens in this row is never closed. Close it, or remove it.")
                        .with("line", line())
                        .with("column", count)
                        .refusal();
            }
            count -= marked ? 1 : 0;
            if (count > MAX_COLUMNS || bounds[count] > MAX_ROW_LENGTH) {
                throw new CsvParseException("The row is too long");
            }
            PackedCells cells = new PackedCells(
                    Arrays.copyOf(text, bounds[count]),
                    Arrays.copyOf(bounds, count + 1),
                    linedSeparators,
                    marked && count > 0,
                    separator);
            linedSeparators = 0;
            return new Row(line(), cells, false);
        }

        /** The line on which the row at hand starts. */
        int line() {
            return (int) getStartingLineNumber();
        }
    }
}
