package org.ryokin.csv.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** A table as an xlsx sheet, streamed. Text goes in text cells, which a spreadsheet neither converts nor runs. */
final class SheetWriter implements TableWriter {
    private static final int ROWS_IN_MEMORY = 2_000;

    /** A workbook reads {@code _x0041_} as A, unless its first underscore is itself escaped. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Worksheet sheet;
    private int row;

    private SheetWriter(Worksheet sheet) {
        this.sheet = sheet;
    }

    static void write(OutputStream out, List<String> header, Consumer<TableWriter> rows) throws IOException {
        Workbook book = new Workbook(out, "Ryokin", null);
        Worksheet sheet = book.newWorksheet("Sheet1");
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            sheet.width(column, header.get(column).matches("supply_point|plan|customer_name|remark|message") ? 28 : 14);
        }
        SheetWriter writer = new SheetWriter(sheet);
        writer.row(header.toArray());
        rows.accept(writer);
        book.finish();
    }

    @Override
    public void row(@Nullable Object... cells) {
        if (row >= Worksheet.MAX_ROWS) {
            throw Refusal.of(
                    ErrorCode.UNWRITABLE_FILE,
                    "1枚のシートは {0} 行までです。CSV を使ってください。",
                    "A sheet holds {0} rows. Use CSV.",
                    Worksheet.MAX_ROWS);
        }
        for (int column = 0; column < cells.length; column++) {
            Object cell = cells[column];
            if (cell instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cell instanceof Exact exact) {
                sheet.value(row, column, new BigDecimal(Figures.decimal(exact)));
            } else if (cell != null) {
                String text = cell instanceof Id id
                        ? id.text()
                        : cell instanceof Coded coded ? coded.code() : cell.toString();
                sheet.inlineString(row, column, LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_"));
            }
        }
        try {
            if (++row % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw TableWriter.unwritable(e);
        }
    }
}
