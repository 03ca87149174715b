package org.ryokin.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of a made-up retailer. Every name, reading and price in them is fictitious. */
final class InputFiles {
    static final String HEAT = "0100000000000000000001";
    static final String HOME = "0200000000000000000002";
    static final String NIGHT = "0200000000000000000003";
    static final String GAP = "0200000000000000000004";
    static final String MARKET = "0300000000000000000005";
    static final String DEMAND = "0300000000000000000006";
    static final String POWER = "0300000000000000000007";
    static final String SWITCH = "0300000000000000000008";
    static final String MOVED = "0300000000000000000009";
    static final String SPIKE = "0600000000000000000010";
    private static final List<String> SUPPLY_POINTS =
            List.of(HEAT, HOME, NIGHT, GAP, MARKET, DEMAND, POWER, SWITCH, MOVED, SPIKE);

    /** The day whose readings and spot prices come first in one form, and later in another. */
    static final LocalDate CORRECTED = LocalDate.of(2024, 11, 1);

    private static final LocalDate FIRST = LocalDate.of(2024, 9, 10);
    private static final LocalDate LAST_PERIOD = LocalDate.of(2025, 1, 10);
    private static final LocalDate END = LocalDate.of(2025, 2, 10);
    private static final LocalDate PRELIMINARY = LocalDate.of(2024, 12, 20);
    private static final List<LocalDate> SILENT = List.of(LocalDate.of(2024, 11, 20), LocalDate.of(2025, 1, 20));

    private InputFiles() {}

    static void write(Program release, Path folder) throws IOException {
        writeCatalog(release, folder);
        // HEAT alone has a heating discount, and pays nothing, so that a change to that rule shows in one place.
        Files.writeString(
                folder.resolve("contracts.csv"), """
                contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day,equipment,options,power_factor
                HEAT,見本 髙志,%s,hepco-e-time-3-plus,8kVA,2024-09-10,10,heat-pump-heater:3.4,,
                NIGHT,"Mihon, ""Night"" & <Co>",%s,mihon-night,40A,2024-09-10,10,,,
                GAP,=見本 三郎,%s,tohoku-juryo-b,30A,2024-09-18,10,,,
                MARKET,見本 市子,%s,mihon-market,40A,2024-09-10,10,,green,
                DEMAND,見本商店,%s,mihon-demand,,2024-09-10,10,,,
                POWER,見本工房,%s,mihon-power,8kW,2024-09-10,10,,,90
                SWITCH,見本 八重,%s,tepco-juryo-b,40A,2024-09-10,10,,,
                MOVED,見本 九郎,%s,tepco-juryo-b,30A,2024-09-10,10,,,
                """.formatted(HEAT, NIGHT, GAP, MARKET, DEMAND, POWER, SWITCH, MOVED));
        writeReadings(folder.resolve("readings.csv"), true);
        writeReadings(folder.resolve("preliminary.csv"), false);
        Files.writeString(folder.resolve("prices.csv"), """
                bill_month,crude,lng,coal,status,source
                2024-10,87000,94000,24000,published,A made-up notice
                2025-01,77000,92000,23000,published,A made-up notice
                2025-02,75000,92500,22500,published,A made-up notice
                """);
        writeSpotPrices(folder.resolve("spot.csv"), day -> !day.equals(CORRECTED), 9);
        writeSpotPrices(folder.resolve("spot-first.csv"), CORRECTED::equals, 9);
        writeSpotPrices(folder.resolve("spot-corrected.csv"), CORRECTED::equals, 30);
        Files.writeString(folder.resolve("payments.csv"), """
                contract_id,bill_month,paid_on,amount,reference
                NIGHT,2024-10,2024-10-25,5000,
                NIGHT,2024-10,2024-12-05,9000,second-part
                MOVED,2024-10,2024-10-30,90000,
                """);
        Files.writeString(folder.resolve("legacy.csv"), "contract_id,bill_month,total\nHOME,2024-10,9000\n");
        Files.createDirectory(folder.resolve("examples"));
        for (String example : List.of("examples/readings.csv", "examples/requests.jsonl")) {
            Files.copy(release.root().resolve(example), folder.resolve(example));
        }
    }

    /**
     * The release's sample plans, under general terms of their own whose banks keep no national holidays. A bill that is
     * corrected upwards falls due some days after today, and no release knows the holidays of every year to come.
     */
    private static void writeCatalog(Program release, Path folder) throws IOException {
        Path catalog = copySamplePlans(release, folder, text -> text.replace("id: low-voltage", "id: mihon-terms"));
        Path terms = catalog.resolve("mihon-terms.yaml");
        Files.copy(
                release.root()
                        .resolve("tariff-catalog/src/main/resources/ryokin/catalog")
                        .resolve("general-terms/low-voltage/2023-06-01.yaml"),
                terms);
        edit(terms, "id: low-voltage", "id: mihon-terms");
        edit(terms, "national: true", "national: false");
    }

    static Path copySamplePlans(Program release, Path folder, UnaryOperator<String> change) throws IOException {
        Path catalog = Files.createDirectory(folder.resolve("catalog"));
        try (Stream<Path> samples = Files.list(release.root().resolve("examples/catalog"))) {
            for (Path sample : samples.toList()) {
                Files.writeString(catalog.resolve(sample.getFileName()), change.apply(Files.readString(sample)));
            }
        }
        return catalog;
    }

    static void edit(Path file, String before, String after) throws IOException {
        String text = Files.readString(file);
        if (!text.contains(before)) {
            throw new IllegalStateException(file + " does not have " + before);
        }
        Files.writeString(file, text.replace(before, after));
    }

    private static void writeReadings(Path file, boolean confirmed) throws IOException {
        StringBuilder csv = new StringBuilder("supply_point,date,")
                .append(halfHours(slot -> "%02d:%02d".formatted(slot / 2, slot % 2 * 30)))
                .append('\n');
        for (String point : SUPPLY_POINTS) {
            for (LocalDate day : FIRST.datesUntil(END).toList()) {
                boolean preliminary = (day.equals(CORRECTED) && (point.equals(NIGHT) || point.equals(HOME)))
                        || (day.equals(PRELIMINARY) && point.equals(POWER));
                boolean implausible = !day.isBefore(LAST_PERIOD) && (point.equals(SPIKE) || point.equals(SWITCH));
                int seed = day.getDayOfYear() + 5 * SUPPLY_POINTS.indexOf(point);
                if (preliminary != confirmed && !(point.equals(GAP) && SILENT.contains(day))) {
                    csv.append(point + "," + day + ",")
                            .append(halfHours(slot -> (implausible ? "2." : "0.") + (10 + (seed + 7 * slot) % 23)))
                            .append('\n');
                }
            }
        }
        Files.writeString(file, csv);
    }

    private static void writeSpotPrices(Path file, Predicate<LocalDate> days, int leastYen) throws IOException {
        StringBuilder csv = new StringBuilder("受渡日,時刻コード,エリアプライス東京(円/kWh)\n");
        FIRST.datesUntil(END)
                .filter(days)
                .forEach(day -> IntStream.rangeClosed(1, 48)
                        .forEach(slot -> csv.append(day + "," + slot + "," + (leastYen + slot % 7) + ".25\n")));
        Files.writeString(file, csv);
    }

    /** A day's readings for the API, all of one value. */
    static Request readings(String supplyPoint, LocalDate day, String kwh) {
        return Request.of("POST /v1/readings")
                .json(
                        "{'supplyPoint': '%s', 'reason': 'Confirmed', 'readings': [{'date': '%s', 'kwh': [%s]}]}",
                        supplyPoint, day, halfHours(slot -> kwh));
    }

    static String halfHours(IntFunction<String> value) {
        return IntStream.range(0, 48).mapToObj(value).collect(Collectors.joining(","));
    }

    /** Plays the bank: it collects every debit of a 全銀 request but the first, for which funds are short. */
    static void writeBankResult(String request, Path file) throws IOException {
        List<String> records = request.lines().collect(Collectors.toList());
        int trailer = records.size() - 2;
        String first = records.get(1);
        String totals = records.get(trailer);
        long failed = Long.parseLong(first.substring(80, 90));
        long collected = Long.parseLong(totals.substring(7, 19)) - failed;
        records.set(1, first.substring(0, 111) + "1" + first.substring(112));
        records.set(
                trailer,
                totals.substring(0, 19)
                        + "%06d%012d%06d%012d".formatted(trailer - 2, collected, 1, failed)
                        + totals.substring(55));
        Files.writeString(file, String.join("\r\n", records) + "\r\n", ISO_8859_1);
    }
}
