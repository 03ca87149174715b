package org.ryokin.csv.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import javax.xml.stream.XMLStreamException;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** A sheet's cells that are merged over several rows. Only the first row holds the value that all of them show. */
final class MergedCells {
    private static final int MAX_RANGES = 1_000_000;

    private record Range(int column, int top, int bottom) {}

    private final Queue<Range> ahead = new PriorityQueue<>(Comparator.comparingInt(Range::top));

    /** For each column, the last line that a merged value reaches. */
    private final int[] reach = new int[PackedCells.MAX_COLUMNS];

    private int columns;

    MergedCells() {}

    MergedCells(WorkbookPart sheet) throws XMLStreamException {
        while (sheet.nextWithin(0)) {
            if (sheet.name().equals("mergeCell")) {
                String[] corners = sheet.attribute("ref").split(":", -1);
                Range range = new Range(
                        SheetRows.columnOf(corners[0]), lineOf(corners[0]), lineOf(corners[corners.length - 1]));
                if (range.bottom() > range.top()) {
                    ahead.add(range);
                }
                if (ahead.size() > MAX_RANGES) {
                    throw Refusal.of(
                            ErrorCode.LIMIT_EXCEEDED,
                            "結合セルが上限の {0} 個を超えています。結合を解除してください。",
                            "The sheet is past the limit of {0} merged cells. Unmerge them.",
                            MAX_RANGES);
                }
            }
        }
    }

    /** The columns in which a value from above reaches a row. Rows must be given in order. */
    BitSet reaching(int line, List<String> cells) {
        BitSet reached = new BitSet(0);
        for (int column = 0; column < columns; column++) {
            reached.set(column, reach[column] >= line);
        }
        while (!ahead.isEmpty() && ahead.element().top() <= line) {
            Range range = ahead.remove();
            if (range.top() == line
                    && range.column() < cells.size()
                    && !cells.get(range.column()).isBlank()) {
                reach[range.column()] = range.bottom();
                columns = Math.max(columns, range.column() + 1);
            }
        }
        return reached;
    }

    private static int lineOf(String place) {
        return Integer.parseInt(place.replaceFirst("^[A-Za-z]+", ""));
    }
}
