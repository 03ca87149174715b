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
import org.ryokin.domain.common.Refusal;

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
                "R010501",
                "令和 1年 5月 1日",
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
            strings = {
                "2024-12",
                "2024/12",
                "202412",
                "2024年12月分",
                "令和6年12月",
                "R6.12",
                "R0612",
                "令和 6年12月分",
                "2024年12月度",
                "2024.12",
                "2024/12/1",
                "Dec-24",
                "45627"
            })
    void oneMonthManyWays(String cell) {
        assertThat(new DateCells(null).month(cell)).hasToString("2024-12");
    }

    @ParameterizedTest
    @CsvSource({
        "2025/2/10 午後 2:05, 14:05",
        "2025/2/10 午前 12:05:00, 00:05",
        "2025年2月10日(月)午後0時5分, 12:05",
        "2025年2月10日 午後2時, 14:00",
        "2025/2/10 PM 2:05, 14:05",
        "2025/2/10 2:05 午後, 14:05",
        "2025/2/10 2:05 AM, 02:05"
    })
    void aTimeMayNameItsHalfOfTheDay(String cell, String time) {
        assertThat(new DateCells(null).moment(cell)).hasToString("2025-02-10T" + time);
        assertThat(new DateCells(null).dayOfEvent(cell.replace(":00", ":59"))).isEqualTo("2025-02-10");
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
                "¥12,345- | 12345",
                "￥１２，３４５．－ | 12345",
                "-¥330 | -330",
                "JPY 330 | 330",
                "(330円) | -330",
                "△330 | -330",
                "(330.5) | -330.5",
                "3440.8000000000002 | 3440.8"
            })
    void amountsAsAccountsPrintThem(String cell, String expected) {
        assertThat(Cells.amount(cell)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"12,345-", "3円49", "1¥2"})
    void anAmountThatCouldBeAnotherIsRefused(String cell) {
        assertThatThrownBy(() -> Cells.amount(cell)).hasMessageContaining("is not a number");
    }

    @ParameterizedTest
    @CsvSource({"60510, R6.05.10, 2065-08-31", "41231, R4.12.31, 2012-11-18"})
    void anEraDateWithoutItsZeroCouldBeASerial(String cell, String era, String serial) {
        assertThatThrownBy(() -> new DateCells(null).day(cell)).hasMessageContainingAll(era, serial);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025/1/10 9:05",
                "2025-01-10 23:59:59.5",
                "2025年1月10日 13時05分7秒",
                "2025-01-09T15:00:01Z",
                "45667.99999"
            })
    void aPaymentsDayMayHaveATime(String cell) {
        assertThat(new DateCells(null).dayOfEvent(cell)).isEqualTo("2025-01-10");
    }

    /** These are long enough that a reader which looked at each character again and again would not finish. */
    @Test
    void aVeryLongCellIsRefused() {
        assertThatThrownBy(() -> Cells.halfHourWh("1" + " ".repeat(500_000) + "1"))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> new DateCells(null).month("1".repeat(500_000) + "\nx"))
                .isInstanceOf(Refusal.class);
        assertThat(Cells.halfHourWh("0.5  kWh")).isEqualTo(500);
    }

    @Test
    void eucJpIsNotTakenForHalfWidthKana() {
        assertThatThrownBy(() -> DecodingReader.readAll(
                        new ByteArrayInputStream("見本,一郎".getBytes(Charset.forName("EUC-JP"))), 100))
                .hasMessageContaining("--encoding euc-jp");
    }
}
