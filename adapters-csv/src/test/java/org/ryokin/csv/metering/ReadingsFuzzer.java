package org.ryokin.csv.metering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.csv.table.Fuzzing;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;

/** Fuzzes the layouts of readings, as a delivery and as the usage of a quote. */
public final class ReadingsFuzzer {

    private ReadingsFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() throws IOException {
        String hours = IntStream.range(0, 24)
                .mapToObj(h -> "," + h + "-" + (h + 1) + "時")
                .collect(Collectors.joining());
        return Fuzzing.utf8(
                Fuzzing.example("readings.csv", 2),
                Fuzzing.example("migration/usage.csv", 3),
                "supply_point,start,kwh,meter\n0100000000000000009001,2024-04-01T00:00+09:00,0.5,A\n",
                "単位:Wh\n年月日,時刻,使用量\n2024/4/1,0:30,50\n2024/4/1,24:00,欠測\n",
                "供給地点特定番号,年月日,時刻コード,使用量(kWh)\n0100000000000000009001,20240401,48,1\n",
                "start,end,kwh,unit\n2024-04-01 00:00,2024-04-01 00:30,50,Wh\n",
                "期間：2024年4月1日 ～ 2024年4月2日\n" + hours + "\n04/01" + ",0.5".repeat(24) + "\n");
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        read(Fuzzing.file("readings.csv", bytes));
    }

    public static void read(InputFile file) {
        deliver(file, Mapping.NONE);
        Fuzzing.onlyRefuses(() -> {
            ReadingsFile readings = new ReadingsFile(file);
            readings.span()
                    .ifPresent(span ->
                            readings.over(new Days(span.from(), span.from().plusDays(1))));
        });
    }

    public static void deliver(InputFile file, Mapping mapping) {
        Fuzzing.onlyReports(report -> new DeliveredFiles(List.of(file), mapping, Quality.CONFIRMED, done -> {})
                .read((account, day, first, wh) -> requireWithinADay(first, wh), report));
    }

    private static void requireWithinADay(int first, int[] wh) {
        assertThat(first).isBetween(0, HalfHours.PER_DAY - wh.length);
        assertThat(Arrays.stream(wh)
                        .allMatch(value -> value == HalfHours.MISSING || (value >= 0 && value <= HalfHours.MOST_WH)))
                .isTrue();
    }
}
