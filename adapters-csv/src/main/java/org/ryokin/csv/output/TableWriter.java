package org.ryokin.csv.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.files.TableFormat;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Writes a table's rows. No text that it writes can become a formula. */
public interface TableWriter {

    /** An identifier, which a spreadsheet must not take for a number or a date. */
    record Id(String text) {}

    /** Writes a row: numbers as numbers, null as an empty cell, and anything else as text. */
    void row(@Nullable Object... cells);

    /** Writes a whole table to a stream, which stays open. */
    static void write(OutputStream out, TableFormat format, List<String> header, Consumer<TableWriter> rows)
            throws IOException {
        if (format == TableFormat.XLSX) {
            SheetWriter.write(out, header, rows);
        } else {
            DelimitedWriter.write(out, format, header, rows);
        }
    }

    /** Writes a whole table to a file that only its owner can read. The file appears complete or not at all. */
    static void write(Path file, TableFormat format, List<String> header, Consumer<TableWriter> rows) {
        WholeFile.write(file, out -> write(out, format, header, rows));
    }

    static Refusal unwritable(IOException cause) {
        Text why = cause instanceof NoSuchFileException
                ? new Text("フォルダがありません", "its folder does not exist")
                : Text.of(Typed.printable(String.valueOf(cause.getMessage())));
        return Refusal.of(ErrorCode.UNWRITABLE_FILE, "書き込めません: {0}。", "It cannot be written: {0}.", why);
    }
}
