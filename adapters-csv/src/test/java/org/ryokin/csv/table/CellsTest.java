package org.ryokin.csv.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.document.DecodingReader;

class CellsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019-05-01",
                "2019/5/1",
                "2019.5.1",
                "20190501",
                "2019年5月1日",
                "２０１９年０５月０１日（水）",
                "令和元年5月1日",
                "R1.5.1",
                "r01/05/01",
                "43586",
                "1-May-2019",
                "May 1, 2019",
                "2019-05-01T00:00:00+09:00",
                "=\"20190501\""
            })
    void oneDayManyWays(String cell) {
        assertThat(new DateCells(null).day(cell)).isEqualTo("2019-05-01");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2024-12", "2024/12", "202412", "2024年12月分", "令和6年12月", "R6.12", "2024/12/1", "Dec-24", "45627"})
    void oneMonthManyWays(String cell) {
        assertThat(new DateCells(null).month(cell)).hasToString("2024-12");
    }

    @ParameterizedTest
    @CsvSource({"DAY_FIRST, 2003-02-01", "MONTH_FIRST, 2003-01-02", "YEAR_FIRST, 2001-02-03"})
    void aStatedOrderSettlesADate(DateOrder order, String expected) {
        assertThat(new DateCells(order).day("01/02/03")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "１２，３４５円 | 12345",
                "¥12,345 | 12345",
                "△330 | -330",
                "(330.5) | -330.5",
                "3440.8000000000002 | 3440.8"
            })
    void amountsAsAccountsPrintThem(String cell, String expected) {
        assertThat(Cells.amount(cell)).hasToString(expected);
    }

    @Test
    void eucJpIsNotTakenForHalfWidthKana() {
        assertThatThrownBy(() -> DecodingReader.readAll(
                        new ByteArrayInputStream("見本,一郎".getBytes(Charset.forName("EUC-JP"))), 100))
                .hasMessageContaining("--encoding euc-jp");
    }
}
