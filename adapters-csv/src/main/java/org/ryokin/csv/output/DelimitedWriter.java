package org.ryokin.csv.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.files.TableFormat;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.SupplyPoint;

/** A table as CSV. */
final class DelimitedWriter implements TableWriter {
    /** Text that Excel would convert to a number or a date, losing leading zeros or digits. */
    private static final Pattern CONVERTED_BY_EXCEL = Pattern.compile(
            "0\\d+|\\d{12,}|[\\d.,]+[eE][-+]?\\d+|\\d+[-/:.,][-/:.,\\d]+|(?i:(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*-?\\d+|[mtshr]\\d+[-./]\\d+[-./]\\d+)");

    private final CsvWriter csv;
    private final TableFormat format;
    private final CharsetEncoder encoder;

    private DelimitedWriter(Writer out, TableFormat format, Charset charset) {
        this.csv = CsvWriter.builder()
                .lineDelimiter(format == TableFormat.CSV ? LineDelimiter.LF : LineDelimiter.CRLF)
                .bufferSize(0)
                .build(out);
        this.format = format;
        this.encoder = charset.newEncoder();
    }

    static void write(OutputStream out, TableFormat format, List<String> header, Consumer<TableWriter> rows)
            throws IOException {
        Charset charset = format == TableFormat.CP932 ? Charset.forName("windows-31j") : UTF_8;
        Writer text = new BufferedWriter(new OutputStreamWriter(out, charset));
        if (format == TableFormat.EXCEL) {
            text.write('\uFEFF');
        }
        DelimitedWriter writer = new DelimitedWriter(text, format, charset);
        writer.row(header.toArray());
        rows.accept(writer);
        text.flush();
    }

    @Override
    public void row(@Nullable Object... cells) {
        try {
            csv.writeRecord(
                    Arrays.stream(cells).map(this::text).map(this::encodable).toList());
        } catch (UncheckedIOException e) {
            throw TableWriter.unwritable(requireNonNull(e.getCause()));
        }
    }

    private String text(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof Number || cell instanceof Exact) {
            return cell instanceof Exact exact ? Figures.decimal(exact) : cell.toString();
        }
        boolean forExcel = format != TableFormat.CSV;
        if (forExcel && cell instanceof SupplyPoint point) {
            // With hyphens, as on a bill, Excel keeps the 22 digits as text and does not round them.
            return point.number().substring(0, 2) + point.number().substring(2).replaceAll("\\d{4}", "-$0");
        }
        if (cell instanceof Id id) {
            return forExcel && CONVERTED_BY_EXCEL.matcher(id.text()).matches()
                    ? "'" + id.text()
                    : Cells.shielded(id.text());
        }
        return Cells.shielded(cell instanceof Coded coded ? coded.code() : cell.toString());
    }

    private String encodable(String text) {
        if (format != TableFormat.CP932) {
            return text;
        }
        // CP932 has these two signs under other code points.
        String same = text.replace('〜', '～').replace('−', '－');
        same.codePoints()
                .mapToObj(Character::toString)
                .filter(character -> !encoder.canEncode(character))
                .findFirst()
                .ifPresent(character -> {
                    throw Refusal.of(
                            ErrorCode.UNWRITABLE_FILE,
                            "{0} の {1} は CP932 にない文字です。excel か xlsx の形式を使ってください。",
                            "CP932 has no {1}, which is in {0}. Use the excel or xlsx format.",
                            Typed.quote(text),
                            Typed.quote(character));
                });
        return same;
    }
}
