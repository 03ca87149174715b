package org.ryokin.csv.metering;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;

/** Units, midnight, meters and the kinds of message: where a file could be read as other values than it holds. */
class DeliveredValuesTest {
    private static final Days DAY = new Days(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 2));
    private static final String POINT = "0100000000000000000001";
    private static final String WIDE = "date" + each(i -> "," + HalfHours.time(i)) + "\n";
    private static final String DAY_OF_50 = "2024-04-01" + ",50".repeat(48) + "\n";
    private static final String AT = "2024-04-01 00:00,";

    @TempDir
    Path folder;

    static Stream<String> fiftyWh() {
        return Stream.of(
                WIDE + ",Wh".repeat(48) + "\n" + DAY_OF_50,
                WIDE + "単位" + ",(Ｗｈ)".repeat(48) + "\n" + DAY_OF_50,
                WIDE + ",Wh\n" + DAY_OF_50,
                "単位：Wh\n" + WIDE + DAY_OF_50,
                "単位：ワット時\n" + WIDE + DAY_OF_50,
                "start,使用量(ﾜｯﾄｱﾜｰ)\n" + AT + "50\n",
                "単位：キロワット時\nstart,kwh\n" + AT + "0.05\n",
                "start,使用量(Wh),単位\n" + AT + "0.05,キロワットアワー\n",
                "乗率:1\nstart,kwh,乗率\n" + AT + "0.05,1.0\n" + AT + "0.05,\n",
                "単位,Wh\n合計(kWh),2.4\n" + WIDE + DAY_OF_50,
                "30分電力量（Wh）\n月間 2.4 kWh、30円/kWh\n" + WIDE + DAY_OF_50,
                WIDE + "※単位はWhです\n" + DAY_OF_50,
                WIDE.replace("23:30", "23:30(Wh)") + DAY_OF_50,
                "供給地点特定番号,年月日,使用量(Wh)\n" + WIDE.replace("date", ",") + POINT + "," + DAY_OF_50,
                "単位," + WIDE + "Wh," + DAY_OF_50,
                WIDE + DAY_OF_50.replace("50", "50 Wh"),
                "start,使用量(Wh)\n" + AT + "50\n",
                "start,使用量Wh\n" + AT + "50\n",
                "start,usage_wh\n" + AT + "50\n",
                "start,使用量（単位：Wh）\n" + AT + "50\n",
                "start,kwh\n,Wh\n" + AT + "50\n",
                "start,kwh,unit\n" + AT + "50,Wh\n",
                "start,使用量\n" + AT + "50Wh\n",
                "start,使用量(Wh)\n" + AT + "0.05kWh\n",
                "start,使用量,売電量(Wh)\n" + AT + "0.05,7\n",
                "合計,2400,Wh\n" + WIDE + DAY_OF_50.replace("50", "0.05"));
    }

    @ParameterizedTest
    @MethodSource("fiftyWh")
    void theUnitIsHeededWhereverItIsStated(String text) throws IOException {
        assertThat(read(text).wh(0)).isEqualTo(50);
    }

    @Test
    void hourlyValuesMayBeInWh() throws IOException {
        String hours = IntStream.range(0, 24)
                .mapToObj(h -> "," + h + "-" + (h + 1) + "時")
                .collect(joining());
        Path file = write("h.csv", "期間：2024年4月1日 ～ 2024年4月2日\n単位：Wh\n" + hours + "\n04/01" + ",50".repeat(24) + "\n");
        assertThat(((Usage.Hourly) new ReadingsFile(file, Mapping.NONE).over(DAY))
                        .values()
                        .totalWh())
                .isEqualTo(1200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"単位:0.1kWh", "（単位：０．０１ｋＷｈ）", "単位,100Wh", "単位:千kWh"})
    void aMultipleOfAUnitIsNotTakenForTheUnit(String title) {
        assertThatThrownBy(() -> read(title + "\n" + WIDE + DAY_OF_50)).hasMessageContaining("a scale or a precision");
    }

    @Test
    void aMultipleInAHeaderIsRefusedAndAStatedPrecisionIsNot() throws IOException {
        assertThatThrownBy(() -> read(WIDE.replace("23:30", "23:30(0.1kWh)") + DAY_OF_50))
                .isInstanceOf(Refusal.class);
        assertThat(read("0.01kWh単位で表示\nstart,kwh\n" + AT + "0.05\n").wh(0)).isEqualTo(50);
    }

    @Test
    void aMultiplierOtherThanOneStopsTheFile() {
        assertThatThrownBy(() -> read("start,kwh,乗率\n" + AT + "0.1,10\n"))
                .hasMessageContainingAll(":2: 乗率:", "multiplier \"10\"");
        assertThatThrownBy(() -> read("倍率," + WIDE + "10," + DAY_OF_50)).hasMessageContaining("multiplier \"10\"");
        assertThatThrownBy(() -> read("計器乗率,20\n" + WIDE + DAY_OF_50))
                .hasMessageContainingAll(":1:", "multiplier \"20\"");
    }

    @Test
    void onlyUnreadColumnsThatBearOnTheValuesAreNamed() throws IOException {
        String row = POINT + "," + AT + "0.1,月,0,2,0.3\n";
        assertThat(warnings("supply_point,start,kwh,曜日,売電電力量,補正係数,夜間使用量\n" + row))
                .singleElement()
                .asString()
                .contains("not read: \"補正係数\", \"夜間使用量\".");
        assertThat(warnings("supply_point,start,kwh,曜日,売電電力量,備考,合計\n" + row)).isEmpty();
    }

    @Test
    void aLastValueThatMayBeCutIsWarnedOf() throws IOException {
        String start = "supply_point,start,kwh\n" + POINT + "," + AT;
        assertThat(warnings(start + "0.1")).singleElement().asString().contains("no line end");
        assertThat(warnings(start + "0.125")).isEmpty();
    }

    private List<String> warnings(String text) throws IOException {
        try (Inputs inputs = Inputs.of(write("readings", text))) {
            ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
            new DeliveredFiles(inputs.files(), Mapping.NONE, Quality.CONFIRMED, done -> {})
                    .read((account, day, first, wh) -> {}, report);
            assertThat(report.faults()).isEmpty();
            return report.warnings().stream()
                    .map(warning -> warning.message().en())
                    .toList();
        }
    }

    @Test
    void unitsThatDisagreeOrAreNotEnergyAreRefused() {
        assertThatThrownBy(() -> read("単位:Wh\nstart,使用量(kWh)\n" + AT + "50\n")).hasMessageContaining("units.kwh");
        assertThatThrownBy(() -> read(WIDE + DAY_OF_50 + "※単位:Wh\n")).hasMessageContaining("units.kwh");
        assertThatThrownBy(() -> read("start,使用量,単位\n" + AT + "50,kW\n")).hasMessageContaining("kWh or Wh");
        assertThatThrownBy(() -> read("単位:MWh\n" + WIDE + DAY_OF_50)).hasMessageContaining("kWh or Wh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024/4/1,0:00", "2024/4/2,0:00", "2024/4/1,24:00"})
    void theRowsBeforeAnEndAtMidnightShowItsDay(String midnight) throws IOException {
        HalfHours values = read("年月日,終了時刻,使用量\n"
                + each(i -> (i == 47 ? midnight : "2024/4/1," + HalfHours.time(i + 1)) + ",0." + (101 + i) + "\n"));
        assertThat(IntStream.range(0, 48).map(values::wh).toArray())
                .isEqualTo(IntStream.range(101, 149).toArray());
    }

    @Test
    void anEndAtMidnightWhoseDayIsInDoubtIsRefused() {
        assertThatThrownBy(() -> read("年月日,終了時刻,使用量\n2024/4/1,0:00,1\n2024/4/1,0:30,1\n"))
                .hasMessageContaining("Write 24:00");
        assertThatThrownBy(() -> read("end,kwh\n2024/4/1 23:00,1\n2024/4/1 23:30,1\n2024/4/1 0:00,1\n"))
                .hasMessageContaining("Write 24:00");
    }

    @Test
    void twoMetersAreAddedUpAndOneMetersRepeatIsNot() throws IOException {
        String rows = "start,kwh,計器番号\n" + AT + "0.1,007\n" + AT + "0.1,B\n" + AT + "0.1,7\n";
        assertThat(read(rows).wh(0)).isEqualTo(200);
        assertThatThrownBy(() -> read(rows + AT + "0.3,B\n")).hasMessageContaining("two different values");
    }

    @Test
    void anExchangedMeterAddsNothingButAGapInAFittedOneIsMissing() throws IOException {
        HalfHours values = read("計器番号," + WIDE + "A,2024-04-01" + each(i -> i <= 20 ? ",0.1" : ",") + "\nB,2024-04-01"
                + each(i -> i >= 18 && i != 19 ? ",0.2" : ",") + "\n");
        assertThat(IntStream.rangeClosed(17, 21).map(values::wh))
                .containsExactly(100, 300, HalfHours.MISSING, 300, 200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JP06123", "JP06125"})
    void messagesOfAHalfHourAndOfADayAreReadAtBothVoltages(String element) throws IOException {
        String meters = meter("A", element, "1.5") + meter("B", element, "2");
        String flat = "<JPM00010>" + meters.replace("JPMR", "JPMR00010") + "</JPM00010>";
        String time = "<JP06219>03</JP06219>";
        String nested = "<JPMR00010>" + time + meters.replace("JPMR", "JPMR00011") + "</JPMR00010>";
        for (String body : new String[] {time + flat, flat + time, nested}) {
            assertThat(read(message(body + "<JP06116>20240401</JP06116>")).wh(2))
                    .isEqualTo(3500);
        }
    }

    @Test
    void aMessageMayEndWithTheEndOfFileByteButNotHoldIt() throws IOException {
        String message = monthly("<JP06424>1.5</JP06424>");
        assertThat(read(message + "\r\n\u001a").wh(0)).isEqualTo(1500);
        assertThatThrownBy(() -> read(message.replace("1.5", "1.5\u001a"))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(message + "\u001a" + message)).hasMessageContaining("damaged");
    }

    @Test
    void aHighVoltageMessagesRevisionComesFromItsName() throws IOException {
        write("W51210202404100200000.xml", monthly("<JP06424>2</JP06424>"));
        write("W51210202404100100000.xml", monthly("<JP06424>1</JP06424>"));
        assertThat(((HalfHours) new ReadingsFile(folder, Mapping.NONE).over(DAY)).wh(0))
                .isEqualTo(2000);
    }

    @Test
    void aMessageThatCannotBeBilledFromSaysWhy() throws IOException {
        assertThat(read(monthly("<JP06424>1.0</JP06424><JP06425>1</JP06425>")).wh(0))
                .isEqualTo(1000);
        assertThatThrownBy(() -> read(monthly("<JP06425>0.4</JP06425><JP06424>1</JP06424>")))
                .hasMessageContaining("partial supply");
        assertThatThrownBy(() -> read(monthly("<JP06424>101</JP06424>"))).hasMessageContaining("limit of 100 kWh");
        assertThatThrownBy(() ->
                        read(monthly("<JP06424>1</JP06424>").replace("</JPTRM>", "<JP00002>3110</JP00002></JPTRM>")))
                .hasMessageContaining("kind \"3110\"");
    }

    @Test
    void aCommaPartsThousandsOnlyAtHighVoltage() throws IOException {
        String high = "0110000000000000000001";
        String table = "supply_point,start,kwh\n%s," + AT + "%s\n";
        assertThat(read(table.formatted(high, "\"1,234\"")).wh(0)).isEqualTo(1_234_000);
        assertThat(read(table.formatted(POINT, "\"1,234\"")).wh(0)).isEqualTo(1_234);
        assertThat(read(table.formatted(high, "100000")).wh(0)).isEqualTo(100_000_000);
        assertThatThrownBy(() -> read(table.formatted(high, "100000.001"))).hasMessageContaining("0 to 100000 kWh");
        assertThatThrownBy(() -> read(table.formatted(POINT, "101"))).hasMessageContaining("0 to 100 kWh");
        assertThatThrownBy(() -> read(table.formatted(high, "\"1,234\"") + high + ",2024-04-01 00:30,\"12,5\"\n"))
                .hasMessageContaining("decimal comma");
    }

    @Test
    void aPlansVoltageOutranksTheSupplyPointsNumber() throws IOException {
        ReadingsFile file =
                new ReadingsFile(write("wide", WIDE + "2024-04-01" + ",100000".repeat(48) + "\n"), Mapping.NONE);
        long[] sum = {0};
        ((HalfHours) file.within(ReadingLimit.HIGH_VOLTAGE).over(DAY)).addRuns(0, new int[] {0, 48, 0}, sum);
        assertThat(sum).containsExactly(4_800_000_000L);
        assertThatThrownBy(() -> file.within(ReadingLimit.LOW_VOLTAGE).over(DAY))
                .hasMessageContaining("not Wh");
    }

    @Test
    void aHighVoltageMessageTellsItsSupplyPointsVoltage() throws IOException {
        assertThat(read(monthly("<JP06424>150</JP06424>").replace("<JPTRM>", "<JPTRM><JP00002>1210</JP00002>"))
                        .wh(0))
                .isEqualTo(150_000);
        String meters = (meter("A", "JP06123", "900") + meter("B", "JP06123", "600")).replace("JPMR>", "JPMR00010>");
        assertThat(read(message("<JP00002>0110</JP00002><JP06116>20240401</JP06116><JP06219>1</JP06219>" + meters))
                        .wh(0))
                .isEqualTo(1_500_000);
    }

    static Stream<String> noValues() {
        return Stream.of(
                "supply_point," + WIDE + POINT + ",2024-04-01" + ",---".repeat(48) + "\n",
                monthly(""),
                message("<JP06116>20240401</JP06116>"));
    }

    @ParameterizedTest
    @MethodSource("noValues")
    void aFileWithNoValuesIsNeverASuccess(String text) throws IOException {
        try (Inputs inputs = Inputs.of(write("empty", text))) {
            DeliveredFiles files = new DeliveredFiles(inputs.files(), Mapping.NONE, Quality.CONFIRMED, done -> {});
            ImportReport report = new ImportReport(new ImportMode(false, false));
            files.read((account, day, first, wh) -> {}, report);
            assertThat(report.isApplied()).isFalse();
            assertThatThrownBy(() ->
                            files.read((account, day, first, wh) -> {}, new ImportReport(new ImportMode(false, true))))
                    .hasMessageContaining("no half-hour values");
        }
    }

    private static String meter(String number, String element, String kwh) {
        return "<JPMR><JP06400>%s</JP06400><JP06121>%s</JP06121><%s>%s</%s></JPMR>"
                .formatted(POINT, number, element, kwh, element);
    }

    private static String monthly(String values) {
        return message("<JP06401>202404</JP06401><JPMR00010><JP06400>" + POINT
                + "</JP06400><JPMR00013><JP06423>20240401</JP06423><JPMR00014><JP06219>1</JP06219>" + values
                + "</JPMR00014></JPMR00013></JPMR00010>");
    }

    private static String message(String body) {
        return "<SBD-MSG><JPMGRP><JPTRM>" + body + "</JPTRM></JPMGRP></SBD-MSG>";
    }

    private static String each(IntFunction<String> halfHour) {
        return IntStream.range(0, 48).mapToObj(halfHour).collect(joining());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private HalfHours read(String text) throws IOException {
        return (HalfHours) new ReadingsFile(write("readings", text), Mapping.NONE).over(DAY);
    }
}
