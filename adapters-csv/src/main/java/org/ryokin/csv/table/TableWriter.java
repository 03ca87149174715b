package org.ryokin.csv.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV. Text that a spreadsheet would run as a formula is led by an apostrophe. */
public final class TableWriter {
    private final CsvWriter csv;

    public TableWriter(Writer out, List<String> header) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        csv.writeRecord(header);
    }

    /** Writes a row. Numbers go as they are, null as an empty cell, and anything else as text. */
    public void row(@Nullable Object... cells) {
        csv.writeRecord(Arrays.stream(cells)
                .map(cell ->
                        cell == null ? "" : cell instanceof Number ? cell.toString() : Cells.shielded(cell.toString()))
                .toList());
    }
}
