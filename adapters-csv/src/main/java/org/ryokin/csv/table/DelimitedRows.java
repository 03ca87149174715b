package org.ryokin.csv.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** The rows of CSV or TSV text, in any encoding and with any line ends. */
final class DelimitedRows implements Iterator<Row> {
    private static final int SAMPLE_LENGTH = 32_768;

    /** Spaces outside quotes need a slower parser, so it is used only where the start of the file has them. */
    private static final Pattern SPACED_QUOTE = Pattern.compile("[,;\\t] +\"|\" +[,;\\t\\r\\n]");

    private final Iterator<Row> records;
    private final PackedCells.RowBuilder builder;

    DelimitedRows(InputStream in, @Nullable Charset encoding) throws IOException {
        BufferedReader text = new BufferedReader(new DecodingReader(in, encoding), SAMPLE_LENGTH);
        text.mark(SAMPLE_LENGTH + 1);
        CharBuffer sample = CharBuffer.allocate(SAMPLE_LENGTH);
        while (sample.hasRemaining() && text.read(sample) >= 0) {
            // Reads until the sample is full.
        }
        text.reset();
        String head = sample.flip().toString();
        char separator = separator(head);
        builder = new PackedCells.RowBuilder(separator);
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(SPACED_QUOTE.matcher(head).find())
                .maxBufferSize(4 * PackedCells.MAX_ROW_LENGTH)
                .build(builder, new EndMarkReader(text, separator))
                .iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof IOException cause) {
                throw new UncheckedIOException(cause);
            }
            throw Problem.of(
                            ErrorCode.INVALID_FILE,
                            "引用符の対応が崩れているか、1行の上限（{0} 文字、{1} 列）を超えています。",
                            "A quote is out of place or not closed, or the row is past the limit of {0} characters or {1} columns.",
                            PackedCells.MAX_ROW_LENGTH,
                            PackedCells.MAX_COLUMNS)
                    .with("line", Math.max(1, builder.line()))
                    .refusal();
        }
    }

    @Override
    public Row next() {
        return records.next();
    }

    /**
     * Guesses the separator: the candidate found on most lines. A comma loses a tie, because tab-separated files often
     * have commas in their numbers.
     */
    private static char separator(String sample) {
        List<String> lines = sample.lines().limit(100).toList();
        char best = ',';
        long most = 0;
        for (char candidate : new char[] {'\t', ';', '|', ','}) {
            long count =
                    lines.stream().filter(text -> text.indexOf(candidate) >= 0).count();
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }
}
