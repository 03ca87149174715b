package org.ryokin.csv.table;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a sheet's row, with what the workbook says of them. */
final class SheetCells extends AbstractList<String> implements RandomAccess {
    private final List<String> texts;
    private final BitSet merged;
    private final BitSet dates;
    private final boolean hidden;
    private final LocalDate dayZero;

    /** {@code merged} has the columns in which a value from a row above reaches down into this one. */
    SheetCells(List<String> texts, BitSet merged, BitSet dates, boolean hidden, LocalDate dayZero) {
        this.texts = texts;
        this.merged = merged;
        this.dates = dates;
        this.hidden = hidden;
        this.dayZero = dayZero;
    }

    static boolean isMerged(Row row, int column) {
        return column >= 0 && row.cells() instanceof SheetCells cells && cells.merged.get(column);
    }

    static boolean isDate(Row row, int column) {
        return column >= 0 && row.cells() instanceof SheetCells cells && cells.dates.get(column);
    }

    static boolean isHidden(Row row) {
        return row.cells() instanceof SheetCells cells && cells.hidden;
    }

    /** The day from which a row's file counts serial dates. */
    static LocalDate dayZero(Row row) {
        return row.cells() instanceof SheetCells cells ? cells.dayZero : DateCells.SERIAL_ZERO;
    }

    @Override
    public String get(int column) {
        return texts.get(column);
    }

    @Override
    public int size() {
        return texts.size();
    }
}
