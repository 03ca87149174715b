package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.ryokin.csv.metering.ReadingsFuzzer;
import org.ryokin.csv.reconciliation.LegacyBillsFile;

/** Fuzzes workbooks. An input is the rows, what follows them, the settings and a format, between form feeds. */
public final class SheetFuzzer {

    private SheetFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() {
        return Fuzzing.utf8(
                Books.row("契約番号", "請求年月", "請求額", "入金日")
                        + "<row r='2' hidden='1'><c r='A2' t='s'><v>0</v></c><c s='1'><v>45627</v></c>"
                        + "<c s='2'><f>1+1</f><v>2.5E3</v></c><c t='d'><v>2025-01-06T00:00:00Z</v></c></row>"
                        + "<row><c r='B3' t='b'><v>1</v></c><c t='e'><v>#N/A</v></c></row>"
                        + "\f<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"
                        + "\f<workbookPr date1904='1'/><calcPr fullCalcOnLoad='1'/>\fyyyy\"年\"m\"月\"",
                Books.row("start", "kwh") + Books.row("<c s='1'><v>45383.020833</v></c>", "<c><v>0.5</v></c>")
                        + "\f\f\fm/d h:mm");
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        String[] parts = (new String(bytes, UTF_8) + "\f\f\f").split("\f", -1);
        InputFile book = Fuzzing.file("book.xlsx", Books.of(parts[0], parts[1], parts[2], parts[3]));
        Fuzzing.onlyReports(
                report -> LegacyBillsFile.read(book, Mapping.NONE, bill -> {}, report::fault, report::warn));
        ReadingsFuzzer.deliver(book, Mapping.NONE.withFixed("supply_point", "0100000000000000009001"));
    }
}
