package org.ryokin.csv.table;

import java.util.List;
import org.ryokin.domain.common.Internal;

/**
 * One row of a table, and the line on which it starts.
 *
 * @param fromSheet whether it comes from a workbook, which omits a row's trailing empty cells
 */
public record Row(int line, List<String> cells, boolean fromSheet) {

    /** A cell as written, or empty where the row is short or the column is -1. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The fast path for a reading: a cell's kWh as Wh, or -1 if the cell needs the full parser. */
    public int plainWh(int column) {
        return cells instanceof PackedCells packed ? packed.plainWh(column) : -1;
    }

    /** Whether a cell is one of a workbook's dates, and not text that looks like one. */
    @Internal
    public boolean isDate(int column) {
        return SheetCells.isDate(this, column);
    }

    /** How many cells there are up to the last one with something in it. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }
}
