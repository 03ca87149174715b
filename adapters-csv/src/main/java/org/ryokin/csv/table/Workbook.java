package org.ryokin.csv.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** An xlsx file, whose sheets are streamed as rows of the text that a person would see or type. */
final class Workbook implements Closeable {
    /** The limit on the parts that are held whole in memory, such as the table of shared strings. */
    private static final long MAX_IN_MEMORY_BYTES = 160L << 20;

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|_.|\\[(?![hH]+])[^]]*]|(?i:general|G/標準)");
    private static final int MINUTES_A_DAY = 24 * 60;

    private final Path copy;
    private final ReadableWorkbook book;
    private final Map<String, String> bareFormats = new HashMap<>();

    Workbook(InputStream in) throws IOException {
        copy = Files.createTempFile("ryokin", ".part");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            checkParts();
            book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e instanceof Refusal refusal ? refusal : InputFile.damaged();
        }
    }

    List<String> visibleSheets() {
        return book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
    }

    Iterator<Row> rows(String name) {
        Sheet sheet = book.getSheets()
                .filter(one -> Header.key(one.getName()).equals(Header.key(name)))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "シート {0} はありません。あるのは {1} です。",
                        "There is no sheet {0}. There are {1}.",
                        Typed.quote(name),
                        visibleSheets().stream().map(Typed::quote).toList()));
        Iterator<org.dhatim.fastexcel.reader.Row> rows =
                guarded(() -> sheet.openStream().iterator());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return guarded(rows::hasNext);
            }

            @Override
            public Row next() {
                return guarded(() -> {
                    org.dhatim.fastexcel.reader.Row row = rows.next();
                    return new Row(
                            Math.max(1, row.getRowNum()),
                            row.stream().map(Workbook.this::text).toList(),
                            true);
                });
            }
        };
    }

    @Override
    public void close() throws IOException {
        try {
            book.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /**
     * Checks each part of the xlsx archive before the library opens it: its size, its checksum and the length of its
     * cells.
     */
    private void checkParts() throws IOException {
        try (ZipFile zip = Inputs.openZip(copy)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                CRC32 sum = new CRC32();
                long most = entry.getName().contains("/worksheets/")
                                || !entry.getName().endsWith(".xml")
                        ? CountingInputStream.MAX_FILE_BYTES
                        : MAX_IN_MEMORY_BYTES;
                try (InputStream part =
                        CountingInputStream.unpacked(zip.getInputStream(entry), entry.getCompressedSize())) {
                    byte[] buffer = new byte[1 << 16];
                    long size = 0;
                    int withoutTag = 0;
                    for (int n = part.readNBytes(buffer, 0, buffer.length);
                            n > 0;
                            n = part.readNBytes(buffer, 0, buffer.length)) {
                        sum.update(buffer, 0, n);
                        size += n;
                        withoutTag = entry.getName().endsWith(".xml")
                                        && IntStream.range(0, n).noneMatch(i -> buffer[i] == '<')
                                ? withoutTag + 1
                                : 0;
                        if (size > most || withoutTag > 4) {
                            throw Refusal.of(
                                    ErrorCode.LIMIT_EXCEEDED,
                                    "ブックの文字列が上限（全体で {0} MiB）を超えています。CSV で保存してください。",
                                    "The workbook's text is past the limit, {0} MiB in all. Save it as CSV.",
                                    MAX_IN_MEMORY_BYTES >> 20);
                        }
                    }
                }
                if (sum.getValue() != entry.getCrc()) {
                    throw InputFile.damaged();
                }
            }
        }
    }

    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA && (cell.getRawValue() == null || cell.getValue() == null)) {
            // The formula has no saved result, so its text is all that there is.
            return "=" + cell.getFormula();
        }
        if (!(cell.getValue() instanceof BigDecimal raw)) {
            return String.valueOf(cell.getValue() != null ? cell.getValue() : cell.getRawValue());
        }
        BigDecimal number = raw.round(EXCEL_DIGITS).stripTrailingZeros();
        if (number.precision() - number.scale() > EXCEL_DIGITS.getPrecision() || number.scale() > 30) {
            return String.format(Locale.ROOT, "%E", number);
        }
        String format = bareFormats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                code -> LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT));
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        // Formats 27 to 36 and 50 to 58 are Japanese Excel's built-in dates, whose codes a file does not carry.
        if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || format.matches(".*[ydhg].*|m+")) {
            return moment(number, format.matches(".*[ydg].*") || !format.contains("h"));
        }
        String digits = number.toPlainString();
        return format.matches("0{2,}") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }

    private String moment(BigDecimal serial, boolean dated) {
        long minutes = serial.multiply(BigDecimal.valueOf(MINUTES_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        if (minutes >= 0 && (minutes < MINUTES_A_DAY || (!dated && minutes == MINUTES_A_DAY))) {
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDateTime moment = (book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusMinutes(minutes);
        return minutes % MINUTES_A_DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }

    /** Turns the assorted exceptions that the library throws on a damaged file into a refusal. */
    private static <T> T guarded(Callable<T> read) {
        try {
            return read.call();
        } catch (Exception e) {
            throw InputFile.damaged();
        }
    }
}
