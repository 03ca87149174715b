package org.ryokin.csv.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The rows of one sheet, as the text that a person would see or type. */
final class SheetRows implements Iterator<Row> {
    private static final int MAX_ROWS = 1_048_576;
    private static final int MAX_NUMBER_LENGTH = 100;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    /**
     * What a workbook's sheets share.
     *
     * @param dayZero the day from which dates are counted
     * @param uncalculated whether the program that wrote it left the formulas for a spreadsheet to work out
     */
    record Shared(List<String> strings, List<NumberFormat> formats, LocalDate dayZero, boolean uncalculated) {}

    private final WorkbookPart sheet;
    private final Shared shared;
    private final MergedCells merged;
    private @Nullable Row next;
    private int line;

    SheetRows(WorkbookPart sheet, Shared shared, MergedCells merged) {
        this.merged = merged;
        this.sheet = sheet;
        this.shared = shared;
    }

    @Override
    public boolean hasNext() {
        try {
            return Workbook.guarded(() -> {
                while (next == null && sheet.nextWithin(0)) {
                    if (sheet.name().equals("row") && sheet.depth() == 3) {
                        next = row();
                    }
                }
                return next != null;
            });
        } catch (Refusal refusal) {
            throw refusal.map(problem -> problem.with("line", Math.max(1, line)));
        }
    }

    @Override
    public Row next() {
        Row row = hasNext() ? next : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return row;
    }

    /** The row at hand, or null if it has nothing in it. */
    private @Nullable Row row() throws XMLStreamException {
        String stated = sheet.attribute("r");
        long number = stated.isEmpty() ? line + 1L : Math.max(1, Long.parseLong(stated));
        if (number > MAX_ROWS) {
            throw pastTheEdge();
        }
        line = (int) number;
        boolean hidden = sheet.flag("hidden") || sheet.attribute("ht").equals("0");
        List<String> cells = new ArrayList<>();
        BitSet dates = new BitSet();
        int column = -1;
        int length = 0;
        for (int depth = sheet.depth(); sheet.nextWithin(depth); ) {
            if (!sheet.name().equals("c")) {
                continue;
            }
            String place = sheet.attribute("r");
            column = Math.min(PackedCells.MAX_COLUMNS, place.isEmpty() ? column + 1 : columnOf(place));
            String type = sheet.attribute("t");
            String text = cell(type);
            if (!text.isEmpty()) {
                if (column == PackedCells.MAX_COLUMNS) {
                    throw pastTheEdge();
                }
                length += text.length();
                WorkbookPart.checkLength(length);
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, text);
                dates.set(
                        column,
                        type.length() <= 1
                                && !type.equals("s")
                                && DATE.matcher(text).matches());
            }
        }
        return cells.isEmpty()
                ? null
                : new Row(
                        line,
                        new SheetCells(cells, merged.reaching(line, cells), dates, hidden, shared.dayZero()),
                        true);
    }

    /** The index of the column in a place such as B7. One that is too far gives some index past the limit. */
    static int columnOf(String place) {
        int column = 0;
        for (int i = 0; i < place.length() && place.charAt(i) >= 'A' && column <= PackedCells.MAX_COLUMNS; i++) {
            column = column * 26 + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private String cell(String type) throws XMLStreamException {
        String style = sheet.attribute("s");
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        NumberFormat format = index < shared.formats().size() ? shared.formats().get(index) : NumberFormat.GENERAL;
        boolean formula = false;
        String value = null;
        for (int depth = sheet.depth(); sheet.nextWithin(depth); ) {
            switch (sheet.name()) {
                case "f" -> formula = true;
                case "v" -> value = sheet.text();
                case "is" -> value = sheet.runs();
                default -> {}
            }
        }
        boolean text = type.equals("str") || type.equals("inlineStr");
        // Programs that cannot calculate save a formula with no result, or with 0 in its place.
        if (formula && (value == null || (value.isEmpty() && !text) || (value.equals("0") && shared.uncalculated()))) {
            return Cells.UNCALCULATED;
        }
        if (value == null || value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> format.show(shared.strings().get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> format.show(value);
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "e" -> Cells.isError(value) ? value : "#VALUE!";
            case "d" -> isoMoment(value);
            default -> {
                if (value.length() > MAX_NUMBER_LENGTH) {
                    throw InputFile.damaged();
                }
                yield format.show(new BigDecimal(value.strip()), shared.dayZero());
            }
        };
    }

    /** A cell's date has no time zone, whatever mark follows it. A time alone may be saved on the calendar's day 0. */
    private static String isoMoment(String value) {
        return value.replaceFirst("Z$", "")
                .replaceFirst("^(1899-12-3[01]|1904-01-01)?T", "")
                .replaceFirst("(\\d\\d:\\d\\d):00(\\.0+)?$", "$1")
                .replaceFirst("T00:00$", "");
    }

    private static Refusal pastTheEdge() {
        return Refusal.of(
                ErrorCode.LIMIT_EXCEEDED,
                "シートの上限（{0} 列、{1} 行）の外にセルがあります。そのセルを削除してください。",
                "A cell lies past a sheet's limit of {0} columns and {1} rows. Delete it.",
                PackedCells.MAX_COLUMNS,
                MAX_ROWS);
    }
}
