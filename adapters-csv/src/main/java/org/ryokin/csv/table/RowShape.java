package org.ryokin.csv.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Holds each row to the shape of its header, so that no value is read cut short or in another's column. */
final class RowShape {
    private static final Pattern SPLIT_NUMBER = Pattern.compile("\\D{0,2}\\d{1,3},\\d{3}(\\.\\d+)?\\D{0,3}");
    private static final Pattern CUT_NUMBER = Pattern.compile("-?\\d+\\.");

    private final int named;
    private final int headerCells;
    private final BitSet read;

    /** How many cells the first sound row had. Some programs end every row but the header with a separator. */
    private int usualCells;

    /** {@code columns} are those that are read. */
    RowShape(Header header, List<Column> columns) {
        named = header.row().width();
        headerCells = header.row().cells().size();
        read = header.placesOf(columns);
    }

    void check(Row row) {
        int size = row.cells().size();
        if (size > named && row.width() > named) {
            throw wider(row.width());
        }
        if (row.cells() instanceof PackedCells cells) {
            if (cells.linedSeparators() >= Math.max(2, named - 1)) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "この行の引用符（\"）が、後続の行を1つのセルに取り込んでいます。引用符を閉じるか、取り除いてください。",
                        "A quote (\") in this row takes the rows after it into one cell. Close the quote, or remove it.");
            }
            if (cells.lacksLineEnd()
                    && (size < named || CUT_NUMBER.matcher(row.cell(size - 1)).matches())) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "ファイルがこの行の途中（{1} 列中 {0} 列目）で切れています。取得し直してください。",
                        "The file is cut short in this row, at cell {0} of {1}. Fetch it again.",
                        size,
                        named);
            }
            if (size < read.length()) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "見出しは {0} 列ですが、この行は {1} 列しかありません。値のない列も空欄として残してください。",
                        "This row has only {1} cells under a header of {0}. Leave an empty cell where there is no value.",
                        named,
                        size);
            }
            if (size > headerCells && size != usualCells && (usualCells > 0 || hasSplitNumber(row))) {
                throw wider(size - headerCells + named);
            }
            if (usualCells == 0) {
                usualCells = size;
            }
        }
    }

    /** Whether a cell that is read, and the next, could be one number such as 12,345. */
    private boolean hasSplitNumber(Row row) {
        return read.stream().anyMatch(i -> isSplitAfter(row, i));
    }

    static boolean isSplitAfter(Row row, int column) {
        return SPLIT_NUMBER
                .matcher(Typed.plain(row.cell(column) + "," + row.cell(column + 1)))
                .matches();
    }

    private Refusal wider(int cells) {
        return Refusal.of(
                ErrorCode.INVALID_FILE,
                "見出しは {0} 列ですが、この行は {1} 列あります。区切り文字を含む値は引用符で囲んでください。",
                "This row has {1} cells under a header of {0}. Put quotes around a value that contains the separator.",
                named,
                cells);
    }
}
