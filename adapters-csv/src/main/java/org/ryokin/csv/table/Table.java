package org.ryokin.csv.table;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** A table being streamed. It passes over blank rows, notes and totals, and applies the mapping to its cells. */
public final class Table {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub ?)?totals?:?|sum|.{0,6}合\\s*計|[小総]?計|件数");
    private static final Pattern NOTE = Pattern.compile("(?s)(#|※|```|以上).*|全?[\\d,]+ ?件");
    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]?(|k?wh|kva|a|円|yen|units?|-+|y+[-/]?m+[-/]?d*)[)\\]]?");

    /** The refusals that are about the whole file or the database, and not about the row at hand. */
    private static final Set<ErrorCode> FATAL =
            EnumSet.of(ErrorCode.AMBIGUOUS_INPUT, ErrorCode.DATABASE_UNAVAILABLE, ErrorCode.UNWRITABLE_FILE);

    private final Iterator<Row> rows;
    private final Header header;
    private final List<Row> above;
    private final DateCells dates;
    private final RowShape shape;
    private final StatedScale scale;
    private final SplitNumbers splits;
    private final ColumnUnits units;
    private Consumer<Row> passedOver = row -> {};

    /** The row under the header, which was read to see whether the header goes on. */
    private @Nullable Row first;

    private boolean hadData;
    private int hiddenRows;
    private int firstHiddenLine;
    private boolean hadRefusedRows;

    /** The last row, if it was read and has no line end. */
    private @Nullable Row unended;

    Table(@Nullable Row first, Iterator<Row> rows, Header header, List<Row> above, Layout layout) {
        this.first = first;
        this.rows = rows;
        this.header = header;
        this.above = above;
        this.shape = new RowShape(header, layout.columns());
        this.scale = new StatedScale(header, layout.columns());
        this.splits = new SplitNumbers(header, layout.columns());
        this.units = new ColumnUnits(header);
        this.dates = new DateCells(header.mapping().dates(), SheetCells.dayZero(header.row()));
    }

    public Header header() {
        return header;
    }

    /** The rows above the header, such as titles and notes. */
    public List<Row> above() {
        return above;
    }

    public DateCells dates() {
        return dates;
    }

    /** The unit of a column's bare numbers, in lower case: the mapping's, the header's or a row of units', or none. */
    @Internal
    public String unit(Column column) {
        return units.of(column);
    }

    /** Names who is shown the rows that hold no data, such as notes and units, as {@link #forEach} meets them. */
    @Internal
    public void onPassedOver(Consumer<Row> listener) {
        passedOver = listener;
    }

    /**
     * Hands each row of data to a reader. What the reader refuses goes to {@code faults} with its line, and the rest
     * of the table is still read.
     *
     * @param key a column that holds a date or a long number in data rows. A row that has one skips the slower checks
     *     for notes and totals.
     */
    public void forEach(int key, Consumer<Row> reader, Consumer<Problem> faults) {
        while (first != null || rows.hasNext()) {
            Row row = first != null ? first : rows.next();
            first = null;
            try {
                if (isData(row, key)) {
                    note(row);
                    reader.accept(row);
                } else {
                    noteUnits(row);
                    passedOver.accept(row);
                }
            } catch (Refusal refusal) {
                if (isFatal(refusal)) {
                    throw refusal.code() == ErrorCode.AMBIGUOUS_INPUT
                            ? refusal.map(problem -> problem.with("line", row.line()))
                            : refusal;
                }
                unended = null;
                hadRefusedRows = true;
                scale.noteRefused(row);
                refusal.problems().forEach(problem -> faults.accept(problem.with("line", row.line())));
            }
        }
    }

    private void noteUnits(Row row) {
        scale.note(row);
        if (Units.fill(row)) {
            units.note(row::cell);
        } else if (repeatsHeader(row)) {
            Header again = new Header(row, Mapping.NONE);
            units.note(again::unitAt);
        }
    }

    boolean hadRefusedRows() {
        return hadRefusedRows;
    }

    private void note(Row row) {
        hadData = true;
        if (row.cells() instanceof PackedCells cells) {
            unended = cells.lacksLineEnd() ? row : null;
        } else if (SheetCells.isHidden(row) && hiddenRows++ == 0) {
            firstHiddenLine = row.line();
        }
    }

    /** Once the rows are read: a fault if there were none. */
    @Internal
    public Optional<Problem> noRows() {
        return hadData ? Optional.empty() : Optional.of(noValues());
    }

    /** The fault of a table that yields nothing. */
    @Internal
    public Problem noValues() {
        return Problem.of(
                        ErrorCode.NOT_PROVIDED,
                        "データの行がありません。ファイルとシートを確認してください。",
                        "There are no rows of data. Check that this is the right file and sheet.")
                .with("line", header.row().line());
    }

    /** Once the rows are read: a warning if some were hidden, since whoever sent the workbook may not know of them. */
    @Internal
    public Optional<Problem> hiddenRows() {
        return hiddenRows == 0
                ? Optional.empty()
                : Optional.of(Problem.of(
                                ErrorCode.HIDDEN_ROWS,
                                "非表示の行 {0} 行（最初はこの行）も読みました。不要なら行を削除してください。",
                                "Hidden rows were read too: {0}, of which this is the first. Delete any that are not meant.",
                                hiddenRows)
                        .with("line", firstHiddenLine));
    }

    /**
     * Once the rows are read: a warning if the last has no line end, since its last figure may have lost digits.
     *
     * @param mayBeCut whether a cell, given with its column's index, could be the start of a longer value
     */
    @Internal
    public Optional<Problem> noLineEnd(BiPredicate<Integer, String> mayBeCut) {
        Row row = unended;
        int last = row == null ? -1 : row.cells().size() - 1;
        return row == null || !mayBeCut.test(last, Typed.plain(row.cell(last)))
                ? Optional.empty()
                : Optional.of(Problem.of(
                                ErrorCode.NO_LINE_END,
                                "最後の行に改行がありません。ファイルが途中で切れていないか、この行の最後の値を確認してください。",
                                "The last row has no line end. Check its last value, in case the file was cut short.")
                        .with("line", row.line()));
    }

    /**
     * Once a table of money is read, reports that it had no rows, hidden ones, or no last line end. Refuses it whole if
     * its figures are not in yen, or are split at their commas.
     */
    @Internal
    public void reportDoubts(Consumer<Problem> faults, Consumer<Problem> warnings) {
        scale.requireYen(above);
        splits.report(warnings);
        noRows().ifPresent(faults);
        hiddenRows().ifPresent(warnings);
        noLineEnd((column, cell) -> true).ifPresent(warnings);
    }

    /** Refuses a row that is cut short, or wider or shorter than the header, since its values may have shifted. */
    public void checkWidth(Row row) {
        shape.check(row);
    }

    /** Counts a row towards what {@link #reportDoubts} says of split numbers and of units. */
    void weigh(Row row) {
        scale.noteData(row);
        splits.note(row);
    }

    /** A column's text in a row: the cell, or what its code stands for, or the mapping's fixed value. */
    public String text(Row row, Column column) {
        Mapping mapping = header.mapping();
        String cell = row.cell(header.indexOf(column));
        if (cell.isBlank()) {
            // A merged sum could belong to each row or be shared among them, so it is not copied down.
            if (SheetCells.isMerged(row, header.indexOf(column))) {
                throw Node.fault(
                                "このセルは上の行と結合されています。結合を解除し、各行に値を入れてください。",
                                "This cell is merged with the row above. Unmerge it, and give each row its own value.")
                        .refusal();
            }
            return mapping.fixed().getOrDefault(column.name(), "");
        }
        Map<String, Optional<String>> codes = mapping.codes().get(column.name());
        return codes == null
                ? cell
                : codes.getOrDefault(Cells.identifier(cell), Optional.empty())
                        .orElseThrow(() -> Node.fault(
                                        "コード {0} の意味がマッピングの codes.{1} にありません。追加してください。",
                                        "The mapping's codes.{1} gives no meaning for {0}. Add one.",
                                        Typed.quote(cell),
                                        column.name())
                                .refusal());
    }

    /** Reads a column's text. A fault is given the column's name, place and value. */
    public <T> T read(Row row, Column column, Function<String, T> reader) {
        try {
            return reader.apply(text(row, column));
        } catch (Refusal refusal) {
            int index = header.indexOf(column);
            throw index < 0
                    ? refusal.map(problem -> problem.with("field", column.name()))
                    : placed(refusal, row, index);
        }
    }

    /** Adds a cell's column name, column number and value to a refusal. */
    public Refusal placed(Refusal refusal, Row row, int index) {
        return refusal.map(problem -> problem.with("field", header.name(index))
                .with("column", index + 1)
                .with("value", Typed.shortened(row.cell(index))));
    }

    /** A warning that lists the file's columns which are not read, so that a misnamed column is noticed. */
    public Optional<Problem> unused(List<Column> columns) {
        return unused(columns, key -> true);
    }

    /** As {@link #unused(List)}, for only the columns whose {@link Header#keys key} suggests that they matter. */
    @Internal
    public Optional<Problem> unused(List<Column> columns, Predicate<String> matters) {
        Set<Integer> used = columns.stream().map(header::indexOf).collect(Collectors.toSet());
        List<String> names = IntStream.range(0, header.keys().size())
                .filter(i -> !used.contains(i) && !header.name(i).isEmpty())
                .filter(i -> matters.test(header.keys().get(i)))
                .mapToObj(i -> Typed.quote(header.name(i)))
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.of(
                        ErrorCode.UNUSED_COLUMNS,
                        "次の列は読みません: {0}。必要なら --mapping で対応づけてください。",
                        "These columns are not read: {0}. If one matters, name it in a --mapping.",
                        names));
    }

    /**
     * Whether a refusal stops the whole file. An exceeded limit does, unless it names a field and so concerns only one
     * cell.
     */
    private static boolean isFatal(Refusal refusal) {
        return FATAL.contains(refusal.code())
                || (refusal.code() == ErrorCode.LIMIT_EXCEEDED
                        && !refusal.problems().get(0).attributes().containsKey("field"));
    }

    private boolean isData(Row row, int keyColumn) {
        String key = row.cell(keyColumn);
        if (key.length() >= 5 && Character.isDigit(key.charAt(0)) && key.charAt(key.length() - 1) < 0x80) {
            return true;
        }
        List<String> cells = row.cells().stream()
                .map(Typed::plain)
                .filter(cell -> !cell.isEmpty() && !cell.equals("\u001a"))
                .toList();
        if (cells.stream().allMatch(cell -> UNIT.matcher(cell).matches()) || Units.fill(row)) {
            return false;
        }
        boolean note = cells.size() == 1 && NOTE.matcher(cells.get(0)).matches();
        boolean total = !Cells.identifier(key).matches("\\d.{4,}")
                && (namesTotal(cells.get(0)) || namesTotal(Typed.plain(key)));
        return !note && !total && !repeatsHeader(row);
    }

    static boolean namesTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** Files joined end to end repeat their header. */
    private boolean repeatsHeader(Row row) {
        return Header.key(row.cell(0)).equals(Header.key(header.name(0)))
                && new Header(row, Mapping.NONE).keys().equals(header.keys());
    }
}
