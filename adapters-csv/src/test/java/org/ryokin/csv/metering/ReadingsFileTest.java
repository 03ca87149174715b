package org.ryokin.csv.metering;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;

class ReadingsFileTest {
    private static final Days DAY = new Days(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 2));
    private static final String POINT = "0100000000000000000001";
    private static final String HEADER = "supply_point,date,"
            + IntStream.range(0, 48).mapToObj(HalfHours::time).collect(joining(","));
    private static final String ROW = POINT + ",2024-04-01,"
            + IntStream.range(101, 149).mapToObj(wh -> "0." + wh).collect(joining(","));
    private static final String WIDE = HEADER + "\n" + ROW + "\n";
    private static final int[] EXPECTED = IntStream.range(101, 149).toArray();

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        return Stream.of(
                WIDE,
                "\uFEFF" + WIDE.replace("\n", "\r\n"),
                WIDE.replace("\n", "\r").strip(),
                WIDE.replace(',', '\t'),
                WIDE.replace(',', ';').replace('.', ','),
                WIDE.replace(",", " , "),
                WIDE.replaceAll("[^,\n]+", "\"$0\""),
                WIDE.replaceAll("[^,\n]+", " \"$0\""),
                "30分電力量\n\n,,\n" + WIDE + ",,,\n合計,,1,2\n※ 参考値\n",
                WIDE + WIDE,
                WIDE.replace("supply_point,date", "Supply Point,ＤＡＴＥ")
                        .replace(",00:", ",0:")
                        .replace("0.101", "０．１０１"),
                WIDE.replace("0.101", "0.10099999999999999").replace("0.102", "1.02E-1"),
                WIDE.replace("2024-04-01", "2024/4/1"),
                WIDE.replace("2024-04-01", "20240401"),
                WIDE.replace("2024-04-01", "2024年4月1日(月)"),
                WIDE.replace("2024-04-01", "R6.4.1"),
                WIDE.replace("2024-04-01", "45383"),
                WIDE.replace("2024-04-01", "2024-04-01 00:00:00"),
                WIDE.replace("date,00:00", "date").replace("23:30", "23:30,24:00"),
                tall(i -> "2024-04-01T" + HalfHours.time(i)),
                tall(i -> "2024/4/1 " + HalfHours.time(i) + ":00+09:00"),
                tall(i -> Instant.parse("2024-03-31T15:00:00Z")
                        .plusSeconds(1800L * i)
                        .toString()),
                tall(i -> i == 0 ? "2024-03-31 24:00" : "令和6年4月1日 " + HalfHours.time(i)));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anOrdinaryFileGivesTheCleanFilesValues(String text) throws IOException {
        assertThat(read(text, null)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.105      | abc        | readings.csv:2: 02:00: "abc" is not a number
            0.105      | -0.105     | -0.105 kWh in a half hour is outside
            0.105      | 105        | not Wh
            0.105      | 0,105      | 51 cells under a header of 50
            ',0.148'   | ''         | 49 cells where 50 are needed
            2024-04-01 | 2024-02-30 | not in the calendar
            2024-04-01 | 01/04/2024 | which is the day, month and year
            ',12:00'   | ',noon'    | Lacking: [12:00]
            ',12:00'   | ',11:00'   | Two columns are named "11:00"
            date       | when       | No header row was found
            """)
    void aFaultIsNamedWithItsPlace(String from, String to, String words) {
        assertThatThrownBy(() -> read(WIDE.replace(from, to), null))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void columnsThatEndAtMidnightCouldMeanTwoThings() {
        assertThatThrownBy(() -> read(WIDE.replace("date,00:00", "date").replace("23:30", "23:30,00:00"), null))
                .hasMessageContaining("--times end");
    }

    @Test
    void anEmptyCellIsMissingNotZero() throws IOException {
        assertThat(read(WIDE.replace("0.101", "").replace("0.102", "---"), null))
                .startsWith(HalfHours.MISSING, HalfHours.MISSING, 103);
    }

    @Test
    void twoValuesForAHalfHourAreRefused() {
        assertThatThrownBy(() -> read(WIDE + ROW.replace("0.103", "0.2"), null))
                .hasMessageContaining(":3: 2024-04-01 01:00 has two different values, 0.103 kWh and 0.2 kWh");
    }

    @Test
    void oneOfSeveralMetersMustBeChosen() throws IOException {
        String two = HEADER + "\n" + ROW.replace("0001,", "0002,").replace("0.1", "0.2") + "\n" + ROW;
        assertThatThrownBy(() -> read(two, null)).hasMessageContaining("--supply-point");
        assertThat(read(two, "01-0000-0000-0000-0000-0001")).isEqualTo(EXPECTED);
    }

    @Test
    void anEndlessRowIsRefused() {
        assertThatThrownBy(() -> read(WIDE + "x".repeat(1_000_000), null))
                .hasMessageContaining("limit of 65536 characters");
    }

    private static String tall(IntFunction<String> start) {
        return "kwh,supply_point,start\n"
                + IntStream.range(0, 48)
                        .map(i -> 47 - i)
                        .mapToObj(i -> "0." + (101 + i) + "," + POINT + "," + start.apply(i) + "\n")
                        .collect(joining());
    }

    private int[] read(String text, String supplyPoint) throws IOException {
        HalfHours readings = (HalfHours) new ReadingsFile(
                        Files.writeString(folder.resolve("readings.csv"), text),
                        supplyPoint == null ? Mapping.NONE : Mapping.NONE.withFixed("supply_point", supplyPoint))
                .over(DAY);
        return IntStream.range(0, 48).map(readings::wh).toArray();
    }

    @Test
    void aLongFileIsReadToItsEndAndALateFaultKeepsItsLine() throws IOException {
        String start = HEADER + "\n" + (ROW.replace("04-01", "04-02") + "\n").repeat(15_000);
        assertThat(read(start + ROW, null)).isEqualTo(EXPECTED);
        assertThatThrownBy(() -> read(start + ROW.replace("0.105", "0.1o5"), null))
                .hasMessageContaining("readings.csv:15002")
                .hasMessageContaining("0.1o5");
        assertThatThrownBy(() -> read(start + ",".repeat(2000), null))
                .hasMessageContaining("readings.csv:15002")
                .hasMessageContaining("past the limit");
    }
}
