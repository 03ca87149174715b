package org.ryokin.testing;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ryokin.domain.metering.HalfHours;

/** Like contracts, and a month of readings for each, which bill to {@link #TOTAL} yen in 2024-12. */
public record SampleFiles(Path contracts, Path readings) {
    public static final int TOTAL = 9987;
    public static final String CONTRACT_HEADER =
            "contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,equipment";
    public static final String READINGS_HEADER = "supply_point,date,"
            + IntStream.range(0, 48).mapToObj(HalfHours::time).collect(joining(","));

    public static SampleFiles in(Path folder, int count) throws IOException {
        return in(folder, 1, count);
    }

    public static SampleFiles in(Path folder, int first, int last) throws IOException {
        List<String> contracts = new ArrayList<>(List.of(CONTRACT_HEADER));
        List<String> readings = new ArrayList<>(List.of(READINGS_HEADER));
        IntStream.rangeClosed(first, last).forEach(i -> contracts.add(contract(i)));
        // By day and then by meter, which is the harder order to take in.
        LocalDate.of(2024, 11, 10)
                .datesUntil(LocalDate.of(2024, 12, 10))
                .forEach(day -> IntStream.rangeClosed(first, last)
                        .forEach(i -> readings.add(Samples.point(i) + "," + day + ",0.2".repeat(48))));
        return new SampleFiles(
                Files.write(folder.resolve("contracts.csv"), contracts),
                Files.write(folder.resolve("readings.csv"), readings));
    }

    public static String contract(int number) {
        return "C-" + number + ",見本," + Samples.point(number) + ",echiten-home,40A,2024-11-10,10,";
    }
}
