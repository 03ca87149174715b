package org.ryokin.csv.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** An xlsx file, whose sheets are streamed as rows of the text that a person would see or type. */
final class Workbook implements Closeable {
    /** The limit on the parts that are kept whole, such as the table of shared strings. */
    private static final long MAX_IN_MEMORY_BYTES = 160L << 20;

    private static final LocalDate ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    /** More formats, parts or sheets than a spreadsheet would ever list. */
    private static final int MAX_LISTED = 1 << 16;

    private record Sheet(String name, boolean visible, String relation) {}

    private final Path copy;
    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();

    /** The name of each part in the archive, by its relation's id and by its type. */
    private final Map<String, String> parts = new HashMap<>();

    /** A sheet lists its merged cells after its rows, so one that has any is read twice. */
    private final Set<String> partsWithMerges = new HashSet<>();

    private final SharedText strings = new SharedText(SharedText.BYTES_IN_MEMORY);
    private final SheetRows.Shared shared;

    Workbook(InputStream in) throws IOException {
        copy = Files.createTempFile("ryokin", ".part");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            checkParts();
            zip = Inputs.openZip(copy);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e instanceof Refusal refusal ? refusal : InputFile.damaged();
        }
        try {
            shared = guarded(this::readShared);
        } catch (Refusal refusal) {
            close();
            throw refusal;
        }
    }

    List<String> visibleSheets() {
        return sheets.stream().filter(Sheet::visible).map(Sheet::name).toList();
    }

    Iterator<Row> rows(String name) {
        Sheet sheet = Stream.concat(
                        sheets.stream().filter(one -> one.name().equals(name)),
                        sheets.stream().filter(one -> Header.key(one.name()).equals(Header.key(name))))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "シート {0} はありません。あるのは {1} です。",
                        "There is no sheet {0}. There are {1}.",
                        Typed.quote(name),
                        visibleSheets().stream().map(Typed::quote).toList()));
        String part = parts.getOrDefault(sheet.relation(), "");
        return guarded(() -> new SheetRows(
                open(part), shared, partsWithMerges.contains(part) ? new MergedCells(open(part)) : new MergedCells()));
    }

    @Override
    public void close() throws IOException {
        try (strings) {
            zip.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /**
     * Checks each part of the xlsx archive before it is parsed: its size, its checksum and the length of its
     * cells.
     */
    private void checkParts() throws IOException {
        try (ZipFile archive = Inputs.openZip(copy)) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                CRC32 sum = new CRC32();
                long most = entry.getName().contains("/worksheets/")
                                || !entry.getName().endsWith(".xml")
                        ? CountingInputStream.MAX_FILE_BYTES
                        : MAX_IN_MEMORY_BYTES;
                try (InputStream part =
                        CountingInputStream.unpacked(archive.getInputStream(entry), entry.getCompressedSize())) {
                    byte[] buffer = new byte[1 << 16];
                    long size = 0;
                    int withoutTag = 0;
                    for (int n = part.readNBytes(buffer, 0, buffer.length);
                            n > 0;
                            n = part.readNBytes(buffer, 0, buffer.length)) {
                        sum.update(buffer, 0, n);
                        size += n;
                        if (new String(buffer, 0, n, StandardCharsets.ISO_8859_1).contains("mergeCell")) {
                            partsWithMerges.add(entry.getName());
                        }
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

    private SheetRows.Shared readShared() throws IOException, XMLStreamException {
        WorkbookPart relations = open("xl/_rels/workbook.xml.rels");
        while (relations.nextWithin(0)) {
            String target = relations.attribute("Target");
            String type = relations.attribute("Type");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target.replaceFirst("^\\./", "");
            parts.put(relations.attribute("Id"), part);
            parts.put(type.substring(Math.max(0, type.lastIndexOf('/'))), part);
            checkListed(parts.size());
        }
        boolean from1904 = false;
        boolean uncalculated = false;
        WorkbookPart book = open("xl/workbook.xml");
        while (book.nextWithin(0)) {
            switch (book.name()) {
                case "workbookPr" -> from1904 |= book.flag("date1904");
                case "calcPr" -> uncalculated = book.flag("fullCalcOnLoad");
                case "sheet" ->
                    sheets.add(new Sheet(
                            book.attribute("name"), !book.attribute("state").endsWith("idden"), book.attribute("id")));
                default -> {}
            }
            checkListed(sheets.size());
        }
        return new SheetRows.Shared(
                strings(), formats(), from1904 ? ZERO_OF_1904 : DateCells.SERIAL_ZERO, uncalculated);
    }

    private List<String> strings() throws IOException, XMLStreamException {
        String name = parts.getOrDefault("/sharedStrings", "xl/sharedStrings.xml");
        if (zip.getEntry(name) != null) {
            for (WorkbookPart part = open(name); part.nextWithin(0); ) {
                if (part.name().equals("si")) {
                    strings.append(part.runs());
                }
            }
        }
        return strings;
    }

    /** The format of each style that a cell can name. */
    private List<NumberFormat> formats() throws IOException, XMLStreamException {
        List<NumberFormat> formats = new ArrayList<>();
        Map<String, NumberFormat> byId = new HashMap<>();
        String name = parts.getOrDefault("/styles", "xl/styles.xml");
        if (zip.getEntry(name) != null) {
            String list = "";
            for (WorkbookPart part = open(name); part.nextWithin(0); ) {
                String id = part.attribute("numFmtId");
                if (part.depth() == 2) {
                    list = part.name();
                } else if (list.equals("numFmts")) {
                    byId.put(id, new NumberFormat(part.attribute("formatCode")));
                } else if (list.equals("cellXfs") && part.name().equals("xf")) {
                    formats.add(byId.computeIfAbsent(
                            id, absent -> NumberFormat.builtIn(absent.isEmpty() ? 0 : Integer.parseInt(absent))));
                }
                checkListed(Math.max(byId.size(), formats.size()));
            }
        }
        return formats;
    }

    private static void checkListed(int count) {
        if (count > MAX_LISTED) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "ブックのシートか表示形式の数が上限の {0} を超えています。CSV で保存してください。",
                    "The workbook is past the limit of {0} sheets or formats. Save it as CSV.",
                    MAX_LISTED);
        }
    }

    /** The part's stream is closed with the archive. */
    private WorkbookPart open(String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw InputFile.damaged();
        }
        return new WorkbookPart(zip.getInputStream(entry));
    }

    /** Turns the assorted exceptions that a damaged file causes into a refusal. */
    static <T> T guarded(Callable<T> read) {
        try {
            return read.call();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Exception e) {
            throw InputFile.damaged();
        }
    }
}
