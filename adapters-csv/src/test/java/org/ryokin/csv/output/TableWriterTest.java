package org.ryokin.csv.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.files.TableFormat;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.supply.SupplyPoint;

class TableWriterTest {
    private static final SupplyPoint POINT = new SupplyPoint("0100000000000000000002");
    private static final Column ID = Column.of("id");

    @Property(seed = "1")
    void whatIsWrittenReadsBackWholeAndIsNeverAFormula(
            @ForAll TableFormat format,
            @ForAll @Chars({'=', '+', '-', '@', '\'', '"', ',', ' ', '髙', 'a', '1'}) @StringLength(min = 1, max = 6)
                    String name)
            throws IOException {
        List<Row> rows = new ArrayList<>();
        byte[] bytes = write(format, new TableWriter.Id("007"), POINT, name, -5L);
        Tables.read(
                new InputFile("table", () -> new ByteArrayInputStream(bytes)),
                Mapping.NONE,
                Layout.needing(List.of(ID), List.of(ID)),
                table -> table.forEach(1, rows::add, fault -> {}));
        Row row = rows.get(0);
        assertThat(List.of(
                        Cells.identifier(row.cell(0)),
                        SupplyPoint.parse(row.cell(1)),
                        row.fromSheet() ? row.cell(2) : Cells.unshielded(row.cell(2)),
                        row.cell(3)))
                .containsExactly("007", POINT, name, "-5");
        assertThat(row.fromSheet() || !row.cell(2).matches("\\s*[-=+@].*")).isTrue();
    }

    @Test
    void textThatLooksLikeAWorkbooksEscapeReadsBackWhole() throws IOException {
        whatIsWrittenReadsBackWholeAndIsNeverAFormula(TableFormat.XLSX, "a_x0041_x0042_");
    }

    @Test
    void excelGetsAMarkAndNumbersThatItCannotRound() throws IOException {
        assertThat(new String(write(TableFormat.EXCEL, new TableWriter.Id("007"), POINT, "=1+1", 5), UTF_8))
                .isEqualTo("\uFEFFid,point,name,yen\r\n'007,01-0000-0000-0000-0000-0002,'=1+1,5\r\n");
    }

    @Test
    void aCharacterThatCp932LacksIsNamedAndNothingIsLeft(@TempDir Path folder) {
        assertThatThrownBy(() -> TableWriter.write(
                        folder.resolve("out.csv"), TableFormat.CP932, List.of("name"), table -> table.row("𠮷田")))
                .hasMessageContaining("CP932 has no \"𠮷\"");
        assertThat(folder).isEmptyDirectory();
    }

    private static byte[] write(TableFormat format, Object... cells) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter.write(out, format, List.of("id", "point", "name", "yen"), table -> table.row(cells));
        return out.toByteArray();
    }
}
