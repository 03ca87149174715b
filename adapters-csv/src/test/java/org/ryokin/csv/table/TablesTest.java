package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.csv.table.Books.row;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.contract.ContractsFile;
import org.ryokin.csv.files.MappingDraft;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.receivables.PaymentsFile;
import org.ryokin.csv.reconciliation.LegacyBillsFile;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.tariff.Catalog;

/** A cell is read as its author saw it, or its row is refused with its place and cause. */
class TablesTest {
    private static final Catalog CATALOG = YamlCatalog.shipped().load().catalog();
    private static final String BILLS = "契約番号,請求年月,請求額,備考\n";
    private static final String CONTRACTS = "契約番号,氏名,供給地点,プラン,開始日,契約容量,検針日\n";
    private static final String PAYMENT_HEADER = row("契約No.", "請求年月", "入金年月日", "入金金額", "入金番号");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,2024-12,100,\"要確認\nB,2024-12,200,\n",
                "A,2024-12,100,\"要確認\nB,2024-12,200,",
                "A,2024-12,100, \"要確認\nB,2024-12,200,\n",
                "A,2024-12,100,\"",
                "A,2024-12,100,\"要確認\nB,2024-12,200,\"済\"\n",
                "A,2024-12,100,\"要確認\nB,2024-12,200,済\"\n"
            })
    void aQuoteLeftOpenIsRefusedAtItsLine(String rows) {
        assertThat(bills(BILLS + "\n" + rows)).singleElement().asString().contains("t:3: A quote");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,2024-12,100,\"一行目, 続き\n二行目です。どうぞよろしく\"\n",
                "A,2024-12,100\n",
                "A,2024-12,100,,\n",
                "A,2024-12,100,\u001a",
                "A,2024-12,100,\"済\"\u001a\u001a",
                "A,2024-12,100,\r\n\u001a",
                "A, \"2024-12\" ,100,\n"
            })
    void ordinaryRowsAreRead(String rows) {
        assertThat(bills(BILLS + rows)).containsExactly("A 2024-12 100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'A,2024-12,22,847,\\n'                | t:2: This row has 5 cells under a header of 4
            'A,2024-12,¥1,022,847,\\n'            | t:2: This row has 5 cells under a header of 4
            'A,2024-12\\n'                        | t:2: This row has only 2 cells under a header of 4
            'A,2024-12,22'                       | t:2: The file is cut short in this row, at cell 3 of 4
            'A,2024-12,12345678901234567890,\\n'  | t:2: 請求額: 12345678901234567890 is past the limit of 1000000000
            '#N/A,2024-12,1,\\n'                  | t:2: 契約番号: "#N/A" is a spreadsheet's error
            'A,2024.1,1,\\n'                      | t:2: 請求年月: "2024.1" could be January, or October
            '合計,,0,\\n'                         | t:1: There are no rows of data
            """)
    void aRowThatCouldBeMisreadIsRefused(String rows, String words) {
        assertThat(bills(BILLS + rows.replace("\\n", "\n")))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aRowWiderThanThoseBeforeItIsRefusedThoughItsLastCellIsEmpty() {
        assertThat(bills("請求額,請求年月,契約番号,備考\n1,2024-12,A,\n2,2024-12,B,C,\n"))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("A 2024-12 1"),
                        second -> assertThat(second).contains("t:3: This row has 5 cells"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"22", "\"22\"", " \"22\" "})
    void aLastLineWithNoEndIsReadWithAWarning(String total) {
        assertThat(bills("契約番号,請求年月,請求額\nA,2024-12," + total))
                .satisfiesExactly(
                        bill -> assertThat(bill).isEqualTo("A 2024-12 22"),
                        warning -> assertThat(warning).startsWith("no-line-end t:2:"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "単位:千円",
                "（単位：百万円）",
                "請求一覧 [万円]",
                "単位,千円",
                ",,,(千円)",
                "金額は千円単位",
                "単位：1,000円",
                "単位:kWh、千円",
                "単位:銭/kWh",
                "In thousands of yen",
                "Unit: JPY '000"
            })
    void moneyOnAnotherScaleIsRefusedWhole(String words) {
        String statement = words.contains("000") ? '"' + words + '"' : words;
        assertThat(bills(statement + "\n" + BILLS + "A,2024-12,23,\n"))
                .last()
                .asString()
                .contains("t:1: It says", "only in yen");
        assertThat(bills(BILLS + statement + "\nA,2024-12,23,\n"))
                .last()
                .asString()
                .contains("t:2: It says");
    }

    @Test
    void aScaleInANoteAMappedHeaderOrAMappingIsRefused() {
        assertThat(bills(BILLS + "A,2024-12,23,\n※単位は千円です\n")).last().asString().contains("t:3: It says");
        assertThat(payments(Books.of(row("単位:千円") + PAYMENT_HEADER + row("A", "2024-12", "2025-01-10", "1"))))
                .last()
                .asString()
                .contains("t:1: It says");
        assertThat(bills("契約番号,請求年月,額(千円)\nA,2024-12,23\n", mapping("columns: {total: 額(千円)}")))
                .last()
                .asString()
                .contains("t:1: It says");
        assertThat(bills(BILLS + "A,2024-12,23,\n", mapping("units: {total: 千円}")))
                .last()
                .asString()
                .contains("It says");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "単位:円",
                "単位:円・銭",
                "1万円以上の請求",
                "合計,23,千円",
                "合計 23千円",
                "手数料(100円)",
                "銭単位で四捨五入",
                "合計は千円単位で切り捨て",
                ",,円,千円"
            })
    void otherWordsAboutMoneyAreNoScale(String title) {
        assertThat(bills(title + "\n契約番号,請求年月,請求額,年商(千円)\nA,2024-12,23,\n")).containsExactly("A 2024-12 23");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'A,2024-12,900\\nB,2024-12,22,847\\n'                      | fault t:3: "22,847" may be one number
            'A,2024-12,22,847\\nB,2024-12,900\\n'                      | fault t:2: "22,847" may be one number
            'A,2024-12,22,847\\nB,2024-12,1,005\\n'                    | ambiguous-input t:2: "22,847" may be one number
            'A,2024-12,900,\\nB,2024-12,22,847\\n'                     | ambiguous-input t:3: "22,847" may be one number
            'A,2024-12,900\\nB,2024-12,22,847\\nC,2024-12,5000,101\\n' | ambiguous-input t:3: "22,847" may be one number
            """)
    void aSplitNumberThatFillsAnOmittedCellIsRefusedOrWarnedOf(String rows, String words) {
        assertThat(bills(BILLS + rows.replace("\\n", "\n"))).last().asString().startsWith(words);
    }

    @Test
    void splitNumbersThatFillAColumnWhichIsReadAreWarnedOf() {
        assertThat(bills("契約番号,請求年月,請求額,割引\n" + "A,2024-12,22,847\n".repeat(3)))
                .last()
                .asString()
                .startsWith("ambiguous-input t:2:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "契約番号,請求年月,請求額,支店\nA,2024-12,900,101\nB,2024-12,22847,102\n",
                "契約番号,請求年月,使用量,請求額,備考\nA,2024-12,12,900,済\nB,2024-12,700,22847\n",
                "契約番号\t請求年月\t請求額\t備考\nA\t2024-12\t900\t101\nB\t2024-12\t22847\n"
            })
    void twoNumbersSideBySideAreNotTakenForOne(String text) {
        assertThat(bills(text)).containsExactly("A 2024-12 900", "B 2024-12 22847");
    }

    @Test
    void fiftyTitlesMayStandAboveTheHeader() {
        assertThat(bills("題\n".repeat(50) + BILLS + "A,2024-12,1,\n")).containsExactly("A 2024-12 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"契約番号,請求,,備考\n,請求年月,請求額,\n", "契約番号,請求年月,請求額,\n,,(円),備考\n", "契約,請求,,備考\n契約番号,請求年月,請求額,\n"})
    void aHeaderMayTakeTwoRows(String header) {
        assertThat(bills(header + "A,2024-12,1,\n")).containsExactly("A 2024-12 1");
    }

    @ParameterizedTest
    @ValueSource(chars = {0x7f, 0x85, 0x9f, 0x2028, 0xffff})
    void aDraftCanBeReadBackWhateverItsHeadersHold(char odd, @TempDir Path folder) throws IOException {
        String name = "a" + odd + "b";
        Path path = Files.writeString(
                folder.resolve("b.csv"), "契約番号," + name + ",x" + odd + "y\nA,0100000000000000009001,\n");
        List<String> draft = MappingDraft.of(FileTask.Kind.CONTRACTS, path, Mapping.NONE, CATALOG, Language.EN);
        assertThat(mapping(String.join("\n", draft)).columns()).containsEntry("supply_point", name);
    }

    @Test
    void aDraftGuessesNothingFromAVeryLongHeader(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("b.csv"), "客".repeat(60_000) + "番号,b,c\n1,2,3\n");
        assertThat(MappingDraft.of(FileTask.Kind.BILLS, path, Mapping.NONE, CATALOG, Language.EN))
                .contains("  # contract_id:");
    }

    @Test
    void aGroupsUnitHoldsForItsColumns() {
        Column day = Column.of("日付");
        List<String> columns = new ArrayList<>();
        Tables.read(
                file("日付,使用量(Wh),\n,0:00,0:30\n".getBytes(UTF_8)),
                Mapping.NONE,
                Layout.needing(List.of(day), List.of(day)),
                table -> {
                    columns.addAll(table.header().keys());
                    columns.add(table.header().unitAt(2));
                });
        assertThat(columns).containsExactly("日付", "0:00", "0:30", "wh");
    }

    @ParameterizedTest
    @ValueSource(strings = {",STAMP,VALUE\n0,2024-04-01 00:30,0.1\n", ",VALUE\n2024-04-01 00:30,0.1\n"})
    void aDraftFindsAHeaderWhoseFirstCellIsEmpty(String text, @TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("r.csv"), text);
        assertThat(MappingDraft.of(FileTask.Kind.READINGS, path, Mapping.NONE, CATALOG, Language.EN))
                .contains("  # Columns not used: \"VALUE\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "C-"0000                | <c s='1'><v>1</v></c>                          | C-0001
            \\C\\-General           | <c s='1'><v>12</v></c>                         | C-12
            000-0000                | <c s='1'><v>12345</v></c>                      | 001-2345
            [<=999]000;000-0000     | <c s='1'><v>12</v></c>                         | 012
            "C-"@                   | <c s='1' t='str'><v>7</v></c>                  | C-7
            @" 様"                  | <c s='1' t='s'><v>0</v></c>                    | 見本 花子
            0"A"                    | <c s='1'><v>40</v></c>                         | 40A
            0%                      | <c s='1'><v>0.85</v></c>                       | 85%
            General                 | <c s='2'><v>2024.1</v></c>                     | 2024.10
            General                 | <c s='2'><v>0.377</v></c>                      | 0.377
            "¥"#,##0;[Red]"▲"#,##0  | <c s='1'><v>-12345</v></c>                     | -12345
            _ * #,##0_ ;_ * "-"_ ;@ | <c s='1'><v>12345</v></c>                      | 12345
            0,"千円"                | <c s='1'><v>12345</v></c>                      | 12345
            0.000,                  | <c s='1'><v>50</v></c>                         | 0.050
            0.0,"kWh"               | <c s='1'><v>55</v></c>                         | 0.055kWh
            0.000,                  | <c s='1'><v>12000</v></c>                      | 12.000
            0,                      | <c s='1'><v>12000</v></c>                      | #SCALED!
            0,.0                    | <c s='1'><v>12000</v></c>                      | #SCALED!
            0.00E+00                | <c s='1'><v>12345</v></c>                      | 12345
            [$-411]ge.m.d           | <c s='1'><v>45422</v></c>                      | 2024-05-10
            yyyy/m/d h:mm:ss        | <c s='1'><v>45422.999988426</v></c>            | 2024-05-10T23:59:59
            General                 | <c t='d'><v>2024-05-10T00:00:00.000Z</v></c>   | 2024-05-10
            General                 | <c t='d'><v>2024-05-10T13:30:00</v></c>        | 2024-05-10T13:30
            General                 | <c t='d'><v>00:30:00</v></c>                   | 00:30
            General                 | <c t='str'><v>a_x0009_b_x005F_x000D_</v></c>   | `a\tb_x000D_`
            General | <c t='inlineStr'><is><t>見本</t><rPh><t>ミホン</t></rPh></is></c> | 見本
            General                 | <c t='str'><f>IF(1,"")</f><v></v></c>          | ``
            General                 | <c><f>1-1</f><v>0</v></c>                      | 0
            """)
    void aSheetsCellIsReadAsItIsShown(String format, String cell, String shown) throws IOException {
        try (Workbook book = new Workbook(new ByteArrayInputStream(Books.of(row("x", cell), "", "", format)))) {
            assertThat(book.rows("表").next().cell(1)).isEqualTo(shown);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>J2</f><v></v></c>             | t:2: 入金番号: This formula was saved without its result
            <c t='str'><f>J2</f></c>            | t:2: 入金番号: This formula was saved without its result
            <c><f>J2</f><v>0</v></c>            | t:2: 入金番号: This formula was saved without its result
            <c t='e'><f>J2</f><v>#N/A</v></c>   | t:2: 入金番号: "#N/A" is a spreadsheet's error
            <c t='e'><v>#REF!</v></c>           | t:2: 入金番号: "#REF!" is a spreadsheet's error
            <c r='ZZZZZZZZ2'><v>1</v></c>       | t:2: A cell lies past a sheet's limit of 1024 columns
            """)
    void aCellWithNoValueToReadIsRefused(String cell, String words) {
        String rows = PAYMENT_HEADER + row("A", "2024-12", "2025-01-10", "1", cell);
        assertThat(payments(Books.of(rows, "", "<calcPr fullCalcOnLoad='1'/>", "")))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aRowFarDownIsRefusedAndAnEmptyCellFarRightIsNot() {
        String payment = row("A", "2024-12", "2025-01-10", "1", "<c r='XFD2' s='1'/>");
        assertThat(payments(Books.of(PAYMENT_HEADER + payment))).containsExactly("A 2024-12 2025-01-10 1");
        assertThat(payments(Books.of(PAYMENT_HEADER + payment.replace("<row", "<row r='2000000000'"))))
                .singleElement()
                .asString()
                .contains("1048576 rows");
    }

    @Test
    void hiddenRowsAreReadWithAWarning() {
        String hidden = row("A", "2024-12", "2025/1/10 23:59:59", "¥12,345-").replace("<row", "<row hidden='1'");
        assertThat(payments(Books.of(PAYMENT_HEADER + hidden)))
                .satisfiesExactly(
                        payment -> assertThat(payment).isEqualTo("A 2024-12 2025-01-10 12345"),
                        warning -> assertThat(warning).startsWith("hidden-rows t:2:"));
    }

    @Test
    void aValueMergedOverTwoRowsIsNotLostFromTheSecond() {
        String rows =
                PAYMENT_HEADER + row("A", "2024-12", "2025-01-10", "1", "R1") + row("B", "2024-12", "2025-01-10", "2");
        assertThat(payments(Books.of(rows, "<mergeCells><mergeCell ref='E2:E3'/></mergeCells>", "", "")))
                .satisfiesExactly(
                        payment -> assertThat(payment).isEqualTo("A 2024-12 2025-01-10 1"),
                        fault -> assertThat(fault).contains("t:3: 入金番号: This cell is merged"));
    }

    @Test
    void aSerialCountsFromItsWorkbooksFirstYear() {
        String rows = PAYMENT_HEADER + row("A", "2024-04", "<c><v>43960</v></c>", "1");
        assertThat(payments(Books.of(rows, "", "<workbookPr date1904='1'/>", "")))
                .containsExactly("A 2024-04 2024-05-10 1");
    }

    @Test
    void pricesAreReadAsUtilitiesPrintThem() {
        assertThat(prices("""
                        bill_month,series,value,status
                        令和 7年 1月分,unit-price:tohoku,▲7.25円/kWh,published
                        2024年12月度,crude,"77,129円",published
                        """)).containsExactly("2025-01 -7.25", "2024-12 77129");
    }

    @Test
    void aFileThatYieldsNothingIsAFault() {
        assertThat(List.of(
                        prices("bill_month,levy,status\n"),
                        prices("受渡日,時刻コード,エリアプライス東京\n"),
                        prices("受渡日,時刻コード,エリアプライス東京\n2024/4/1,1,\n"),
                        payments(Books.of(PAYMENT_HEADER)),
                        outcome((values, report) -> new ContractsFile(
                                        file("契約番号,氏名,供給地点,プラン,開始日\n".getBytes(UTF_8)), Mapping.NONE, done -> {})
                                .read(CATALOG, (line, id, row) -> values.add(id), report))))
                .allSatisfy(outcome -> assertThat(outcome)
                        .singleElement()
                        .asString()
                        .startsWith("fault t:1: There are no rows of data"));
    }

    @Test
    void aSumShownInThousandsWithNoUnitIsRefused() {
        String rows = PAYMENT_HEADER + row("A", "2024-12", "2025-01-10", "<c s='1'><v>12000</v></c>");
        assertThat(payments(Books.of(rows, "", "", "#,##0,")))
                .singleElement()
                .asString()
                .contains("t:2: 入金金額: A comma");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '単位：銭/キロワット時\\nmonth,levy,status\\n2025-01,72,published'  | t:1: It says
            'month,levy,status,単位\\n2025-01,72,published,銭/kWh'            | t:2: 単位: It says "銭/kWh"
            'month,levy,status,Currency\\n2025-01,72,published,USD'           | t:2: Currency: It says "USD"
            'month,levy,status\\n,銭/kWh,\\n2025-01,72,published'             | t:2: It says
            '受渡日,時刻コード,エリアプライス東京,単位\\n2024/4/1,1,72,円/MWh'  | t:2: 単位: It says
            """)
    void pricesInAnotherUnitAreRefusedWhole(String text, String words) {
        assertThat(prices(text.replace("\\n", "\n") + "\n")).anyMatch(line -> line.startsWith("fault " + words));
    }

    @Test
    void aRowOfUnitsThatAreOursIsPassedOver() {
        assertThat(prices("month,levy,crude,status\n年月,円/kWh,(円/kl),-\n2025-01,3.49,77129,published\n"))
                .containsExactly("2025-01 77129", "2025-01 3.49");
        assertThat(prices("受渡日,時刻コード,エリアプライス東京\n,コマ,円/kWh\n2024/4/1,1,7\n")).isEmpty();
        assertThat(bills("契約番号,請求年月,請求額,使用量,単位\n単位,,円(税込),キロワット時,\nA,2024-12,23,1,円\n"))
                .containsExactly("A 2024-12 23");
    }

    @ParameterizedTest
    @ValueSource(strings = {"千円", "(千)", "ドル"})
    void aRowOfOtherUnitsCannotBeSkipped(String unit) {
        InputFile file = file(("契約番号,請求年月,入金日,入金額\n,,," + unit + "\nA,2025-01,2025/2/10,12\n").getBytes(UTF_8));
        assertThatThrownBy(() -> new PaymentsFile(List.of(file), Mapping.NONE)
                        .read((payment, faults) -> {}, new ImportReport(new ImportMode(false, true))))
                .hasMessageContaining("t:2: It says");
    }

    @ParameterizedTest
    @ValueSource(strings = {"契約番号,請求年月,請求額,使用量(Wh)\n", "契約番号,請求年月,請求額,使用量\n,,円,MWh\n", "単位：ワット時\n契約番号,請求年月,請求額,使用量\n"})
    void aBillsUsageInAnotherUnitIsRefused(String header) {
        assertThat(bills(header + "A,2024-12,23,5000\n")).last().asString().contains("only in kWh");
    }

    /** Each figure is a bill, and each word with a figure a row of totals. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 200 合計=300 件数=2                           |
            合計=300 100 200                                  |
            100 小計=100 200 -50 小計=150 合計=250            |
            小計=100 100 小計=200 200                         |
            1 小計=1 2 小計=2 計=3 4 小計=4 計=4 総計=7       |
            100 合計=100 200 合計=200                         |
            1 2 4 振込合計=5 振替合計=2 合計=7                |
            100 合計=                                         |
            100 合計=300                                      | t:3: This total of 300 yen disagrees with the rows, which come to 100.
            100 合計=0                                        | t:3: This total of 0 yen
            100 ご請求合計=300                                | t:3: This total of 300 yen
            100 小計=100 200 小計=250 合計=350                | t:5: This total of 250 yen disagrees with the rows, which come to 200.
            100 小計=100 200 小計=200 合計=200                | t:6: This total of 200 yen disagrees with the rows, which come to 300.
            """)
    void aTotalIsHeldAgainstItsRows(String rows, String words) {
        String text = BILLS
                + rows.replaceAll("(?<![^ ])(?=-?\\d)", "A,2024-12,")
                        .replace("=", ",,")
                        .replace(" ", ",\n") + ",\n";
        List<String> notices =
                bills(text).stream().filter(line -> !line.startsWith("A ")).toList();
        assertThat(notices)
                .hasSize(words == null ? 0 : 1)
                .allMatch(notice -> notice.startsWith("total-disagrees " + words));
    }

    @Test
    void aTotalOfPaymentsIsCheckedUnlessARowWasRefused() {
        String rows = "契約番号,請求年月,入金日,入金額\nA,2025-01,2025/2/10,100\n";
        assertThat(payments((rows + "合計,,,300\n").getBytes(UTF_8)))
                .last()
                .asString()
                .startsWith("total-disagrees t:3:");
        assertThat(payments((rows + "B,2025-01,,200\n合計,,,300\n").getBytes(UTF_8)))
                .last()
                .asString()
                .startsWith("fault t:3:");
    }

    @Test
    void aContractsRowOfUnitsIsHeeded() {
        assertThat(contracts(CONTRACTS + ",,,,,kVA,日\n" + contract("K", "5,10\n")))
                .containsExactly("K 5kVA");
        assertThat(contracts(CONTRACTS + "単位,,,,,(アンペア),\n" + contract("K", "40,10\n")))
                .containsExactly("K 40A");
        assertThat(contracts(CONTRACTS.replace("容量", "容量(A)") + ",,,,,kVA,\n" + contract("K", "5,10\n")))
                .singleElement()
                .asString()
                .contains("t:3: 契約容量(A): This column is said to be in both");
        assertThat(contracts(CONTRACTS.replace("検針日", "heat-pump-heater") + ",,,,,kVA,W\n" + contract("K", "5,3\n")))
                .singleElement()
                .asString()
                .contains("input in kVA");
    }

    @Test
    void rejectedContractsKeepTheirUnits(@TempDir Path folder) throws IOException {
        String text = CONTRACTS + ",,,,-,kVA,日\n" + contract("K", "5,99\n");
        ContractsFile file = new ContractsFile(file(text.getBytes(UTF_8)), Mapping.NONE, done -> {});
        ImportReport report = new ImportReport(new ImportMode(false, true));
        file.read(CATALOG, (line, id, row) -> assertThat(row.get()).isNotNull(), report);
        Path rejects = folder.resolve("rejects.csv");
        file.writeRejects(report, rejects, TableFormat.CSV, Language.EN);
        assertThat(contracts(Files.readString(rejects).replace(",99,", ",10,"))).containsExactly("K 5kVA");
    }

    @Test
    void aContractsLastFigureIsWarnedOfOnlyIfItCouldBeCut() {
        assertThat(contracts(CONTRACTS + contract("K", "40A,1")))
                .last()
                .asString()
                .startsWith("no-line-end t:2:");
        assertThat(contracts(CONTRACTS + contract("K", "40A,10"))).containsExactly("K 40A");
        String ending = CONTRACTS.replace("検針日", "検針日,消滅日");
        assertThat(contracts(ending + contract("K", "40A,10,2026/1/1")))
                .last()
                .asString()
                .startsWith("no-line-end");
        assertThat(contracts(ending + contract("K", "40A,10,2026/1/10"))).containsExactly("K 40A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1月2日", "2-Jan", "Jan-24"})
    void anIdThatBecameADateIsRefusedUnlessMarkedAsText(String id) {
        assertThat(contracts(CONTRACTS + contract(id, "40A,10\n")))
                .singleElement()
                .asString()
                .contains("t:2: 契約番号:", "into a date");
        assertThat(contracts(CONTRACTS + contract("=\"" + id + "\"", "40A,10\n")))
                .containsExactly(id + " 40A");
    }

    @Test
    void aWorkbooksDateIsNoIdAndItsTextIs() {
        String rows = row(CONTRACTS.strip().split(","))
                + row(contract("<c s='1'><v>45659</v></c>", "40A,10").split(","))
                + row(contract("2025-01-02", "40A,10").split(","));
        assertThat(contracts(Books.of(rows, "", "", "m\"月\"d\"日\"")))
                .satisfiesExactly(
                        text -> assertThat(text).isEqualTo("2025-01-02 40A"),
                        date -> assertThat(date).contains("t:2: 契約番号:", "into a date"));
    }

    private static String contract(String id, String lastCells) {
        return id + ",見本,0100000000000000000701,hepco-juryo-b,2024-05-10," + lastCells;
    }

    private static List<String> contracts(String text) {
        return contracts(text.getBytes(UTF_8));
    }

    private static List<String> contracts(byte[] bytes) {
        return outcome((values, report) -> new ContractsFile(file(bytes), Mapping.NONE, done -> {})
                .read(
                        CATALOG,
                        (line, id, row) -> values.add(id + " "
                                + row.get().contract().stages().get(0).terms().capacity()),
                        report));
    }

    private static Mapping mapping(String text) {
        return Mapping.of(new ReadOptions(text, "m", Map.of()), YamlCatalog.yaml());
    }

    private static List<String> bills(String text) {
        return bills(text, Mapping.NONE);
    }

    private static List<String> bills(String text, Mapping mapping) {
        InputFile file = file(text.getBytes(UTF_8));
        return outcome((values, report) -> LegacyBillsFile.read(
                file,
                mapping,
                bill -> values.add(bill.contractId() + " " + bill.month() + " " + bill.total()),
                file.faultsTo(report),
                file.warningsTo(report)));
    }

    private static List<String> payments(byte[] bytes) {
        return outcome((values, report) -> new PaymentsFile(List.of(file(bytes)), Mapping.NONE)
                .read(
                        (paid, faults) -> values.add(
                                paid.contractId() + " " + paid.month() + " " + paid.paidOn() + " " + paid.amount()),
                        report));
    }

    private static List<String> prices(String text) {
        return outcome((values, report) -> new PricesFile(List.of(file(text.getBytes(UTF_8))), Mapping.NONE, null)
                .read(price -> values.add(price.billMonth() + " " + price.value()), new SpotPrices(), report));
    }

    /** The values read, then the faults, then the warnings. */
    private static List<String> outcome(BiConsumer<List<String>, ImportReport> reader) {
        List<String> values = new ArrayList<>();
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        try {
            reader.accept(values, report);
        } catch (Refusal refusal) {
            refusal.problems().forEach(report::fault);
        }
        return Stream.of(
                        values.stream(),
                        report.faults().stream()
                                .map(fault -> "fault " + fault.located().en()),
                        report.warnings().stream()
                                .map(warning -> warning.code().code() + " "
                                        + warning.located().en()))
                .flatMap(lines -> lines)
                .toList();
    }

    private static InputFile file(byte[] bytes) {
        return new InputFile("t", () -> new ByteArrayInputStream(bytes));
    }
}
