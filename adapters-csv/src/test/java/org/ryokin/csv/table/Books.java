package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks written by hand, to hold what no library would write on request. */
final class Books {
    private Books() {}

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** A row of cells, each given as XML or as its text. */
    static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.startsWith("<") ? cell : text(cell))
                .collect(joining("", "<row>", "</row>"));
    }

    static byte[] of(String rows) {
        return of(rows, "", "", "General");
    }

    /** Style 1 has the {@code format}, and style 2 the built-in 0.00. The one shared string has furigana. */
    static byte[] of(String rows, String afterRows, String settings, String format) {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'>" + settings + "<sheets><sheet name='表' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='worksheets/1.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><r><t>見本</t></r><r><t> 花子</t></r><rPh><t>ミホン</t></rPh></si></sst>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format.replace("<", "&lt;")
                        + "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='2'/></cellXfs></styleSheet>",
                "xl/worksheets/1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
