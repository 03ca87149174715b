package org.ryokin.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.metering.HalfHours;

/**
 * Writes the files of a made-up retailer: three plans in turn, twenty reading days, and random readings. One contract in
 * twenty moves in or changes capacity inside its first period, and another moves out or changes inside its thirteenth.
 */
final class Portfolio {
    static final YearMonth FIRST = YearMonth.of(2024, 12);
    static final YearMonth LAST = FIRST.plusMonths(12);

    private Portfolio() {}

    static String id(int index) {
        return "C-" + (10_000_000 + index);
    }

    static Path contracts(Path folder, int count) throws IOException {
        Path file = folder.resolve("contracts.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,equipment,end_date,valid_from\n");
            for (int i = 0; i < count; i++) {
                boolean moves = i / 20 % 2 == 0;
                LocalDate event = period(i, i % 20 == 0 ? FIRST : LAST).from().plusDays(1 + i / 800 % 27);
                String start = i % 20 == 0 && moves ? event.toString() : "2024-05-01";
                String end = i % 20 == 1 && moves ? event.toString() : "";
                out.write(row(i, 0, start, end, ""));
                if (i % 20 <= 1 && !moves) {
                    out.write(row(i, 1, start, end, event.toString()));
                }
            }
        }
        return file;
    }

    /** A bill month's readings for a range of contracts, a day to a row. */
    static Path readings(Path folder, int from, int to, YearMonth month, long seed) throws IOException {
        Path file = folder.resolve("readings.csv");
        SplittableRandom random = new SplittableRandom(seed + from + 31L * month.hashCode());
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            out.write(ascii("supply_point,date,"
                    + IntStream.range(0, HalfHours.PER_DAY)
                            .mapToObj(HalfHours::time)
                            .collect(joining(",")) + "\n"));
            byte[] cells = ascii(",0.000".repeat(HalfHours.PER_DAY) + "\n");
            for (int meter = from; meter < to; meter++) {
                Days days = period(meter, month);
                for (LocalDate day = days.from(); day.isBefore(days.to()); day = day.plusDays(1)) {
                    for (int at = 3; at < cells.length; at += 6) {
                        int wh = 50 + random.nextInt(200 + meter % 300);
                        cells[at] = (byte) ('0' + wh / 100);
                        cells[at + 1] = (byte) ('0' + wh / 10 % 10);
                        cells[at + 2] = (byte) ('0' + wh % 10);
                    }
                    out.write(ascii(point(meter) + "," + day));
                    out.write(cells);
                }
            }
        }
        return file;
    }

    /** Made-up trade prices for the months after the first, most of which the catalog only estimates. */
    static Path prices(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve("prices.csv"),
                "bill_month,last_bill_month,crude,lng,coal,status,source\n" + FIRST.plusMonths(1) + "," + LAST
                        + ",80000,90000,23000,published,made up\n");
    }

    private static String row(int i, int larger, String start, String end, String validFrom) {
        String terms = i % 3 == 0
                ? "hepco-e-time-3-plus," + (6 + i % 7 + larger) + "kVA"
                : (i % 3 == 1 ? "echiten-home," : "tepco-juryo-b,") + (40 + (i / 3 % 2 + larger) * 10) + "A";
        return String.join(
                        ",",
                        id(i),
                        "見本 " + i,
                        point(i),
                        terms,
                        start,
                        String.valueOf(readingDay(i)),
                        i % 3 == 0 ? "heat-pump-heater:" + (1 + i / 3 % 5) : "",
                        end,
                        validFrom)
                + "\n";
    }

    private static int readingDay(int index) {
        return 1 + index / 40 % 20;
    }

    private static Days period(int index, YearMonth month) {
        return ReadingSchedule.onDay(readingDay(index)).period(month).days();
    }

    private static String point(int index) {
        return "0" + (1 + index % 3) + "0000000000" + (1_000_000_000L + index);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
