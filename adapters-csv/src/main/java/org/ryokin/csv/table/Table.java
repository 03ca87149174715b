package org.ryokin.csv.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** A table being streamed. It finds the header under any title, and passes over blank rows, notes and totals. */
public final class Table {
    private static final int HEADER_WITHIN = 50;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub ?)?totals?:?|sum|.{0,6}合\\s*計|[小総]?計");

    private final Iterator<Row> rows;
    private final Header header;

    private Table(Iterator<Row> rows, Header header) {
        this.rows = rows;
        this.header = header;
    }

    /**
     * Opens a table at the first row that is a header.
     *
     * @param expected the columns wanted, in words, for when there is no such row
     */
    public static Table open(InputStream in, Predicate<Header> isHeader, Text expected) throws IOException {
        Iterator<Row> rows = new DelimitedRows(in);
        Row likeliest = null;
        for (int seen = 0; seen < HEADER_WITHIN && rows.hasNext(); seen++) {
            Row row = rows.next();
            Header header = new Header(row);
            if (isHeader.test(header)) {
                return new Table(rows, header);
            }
            likeliest = row.width() > (likeliest == null ? 0 : likeliest.width()) ? row : likeliest;
        }
        if (likeliest == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "ファイルが空です。必要な列: {0}。",
                    "The file is empty. It needs the columns {0}.",
                    expected);
        }
        throw Problem.of(
                        ErrorCode.INVALID_FILE,
                        "見出し行が見つかりません。必要な列: {0}。この行は {1} です。",
                        "No header row was found. It needs the columns {0}, but this row is {1}.",
                        expected,
                        Typed.quote(String.join(",", likeliest.cells())))
                .with("line", likeliest.line())
                .refusal();
    }

    public Header header() {
        return header;
    }

    /**
     * Hands each row of data to a reader. What the reader refuses goes to {@code faults} with its line, and the rest
     * of the table is still read.
     *
     * @param keyColumn a column that starts with a digit in nearly every row of data, which spares those rows the checks
     */
    public void forEach(int keyColumn, Consumer<Row> reader, Consumer<Problem> faults) {
        int columns = header.row().width();
        while (rows.hasNext()) {
            Row row = rows.next();
            if (!isData(row, keyColumn)) {
                continue;
            }
            try {
                if (row.width() > columns) {
                    throw Refusal.of(
                            ErrorCode.INVALID_FILE,
                            "見出しは {0} 列ですが、この行は {1} 列あります。区切り文字を含む値は引用符で囲んでください。",
                            "This row has {1} cells under a header of {0}. Put quotes around a value that contains the separator.",
                            columns,
                            row.width());
                }
                reader.accept(row);
            } catch (Refusal refusal) {
                if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                    throw refusal;
                }
                refusal.problems().forEach(problem -> faults.accept(problem.with("line", row.line())));
            }
        }
    }

    /** Reads a cell. A fault in it is given the column's name. */
    public <T> T read(Row row, int column, Function<String, T> reader) {
        try {
            return reader.apply(row.cell(column));
        } catch (Refusal refusal) {
            throw refusal.map(problem -> problem.with("field", header.name(column))
                    .with("column", column + 1)
                    .with("value", Typed.shortened(row.cell(column))));
        }
    }

    private boolean isData(Row row, int keyColumn) {
        String key = row.cell(keyColumn);
        if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
            return true;
        }
        String first = row.cells().stream()
                .map(Typed::plain)
                .filter(cell -> !cell.isEmpty() && !cell.equals("\u001a"))
                .findFirst()
                .orElse("");
        boolean note = row.width() == 1 && (first.startsWith("#") || first.startsWith("※") || first.equals("以上"));
        boolean total = TOTAL.matcher(first).matches()
                || TOTAL.matcher(Typed.plain(key)).matches();
        // Files joined end to end repeat their header.
        boolean repeated = Header.key(key).equals(header.keys().get(keyColumn))
                && new Header(row).keys().equals(header.keys());
        return !first.isEmpty() && !note && !total && !repeated;
    }
}
