package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The market's plans, the sample plans and the catalog's own proofs, through the command line. */
class TariffLanguageTest {
    static final String SAMPLES = Cli.ROOT.resolve("examples/catalog").toString();

    @TempDir
    Path folder;

    @Test
    void publishedBillsAreExact() throws IOException {
        Path cases = Cli.shared("cases/published-bills.jsonl");
        assertThat(Cli.run("quote", "--requests", cases.toString()).jsonLines())
                .isNotEmpty()
                .extracting(bill -> bill.get("total"))
                .isEqualTo(Files.readAllLines(cases).stream()
                        .map(line -> Cli.json(line).at("/expect/total"))
                        .toList());
    }

    @Test
    void everyShippedVersionAndSampleHasExamplesThatComeOut() {
        assertThat(Cli.run("catalog", "check", SAMPLES).out()).startsWith("No faults");
        for (Path root :
                List.of(Cli.ROOT.resolve("tariff-catalog/src/main/resources/ryokin/catalog/plans"), Path.of(SAMPLES))) {
            assertThat(yaml(root))
                    .isNotEmpty()
                    .allSatisfy(text -> assertThat(text).containsPattern("(?m)^(examples:|kind: prices)"));
        }
    }

    @Test
    void theWalkThroughsFilePassesAndAWrongRateIsCaughtWithItsLine() throws IOException {
        String file = Files.readString(Cli.ROOT.resolve("docs/new-plan.md")).split("```yaml\n|```\n", -1)[1];
        assertThat(check(file).status()).isZero();
        assertThat(check(file.replace("rate: 36", "rate: 37")).out())
                .containsPattern("plan.yaml:\\d+: examples\\[0]")
                .contains("total is 9844, not 9744");
        assertThat(check(file.replace(
                                "plan: mihon-simple, capacity: 40A, options: [direct-debit]",
                                "plan: tepco-juryo-b, capacity: 40A"))
                        .out())
                .contains("does not use this version");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mihon-holiday | {type: fixed-fee, name: {ja: 請求書発行手数料, en: Paper bill fee}, option: paper-bill, | {type: minimum-monthly, name: least, | has no single meaning
            mihon-holiday | {type: energy, name: {ja: ピーク料金, en: Peak energy}, | {type: flat, name: flat, yen: 1, allowance: 1, allowance-proration: {rounding: up, source: *terms}, | no single number of days
            mihon-holiday | - {days: holidays} | - {days: holidays, hours: ["00:00-23:00"]} | 23:00-24:00 on 01-01 (holidays) is in none
            mihon-holiday | option: paper-bill | option: paper | options does not list "paper"
            mihon-power | capacity-change: | demand: {periods: 12, rounding: up, least-kw: 1, source: *terms}\\ncapacity-change: | cannot also offer capacities
            mihon-demand | {type: energy, | {type: minimum, yen: 1, energy-name: e, covers: {kwh: 1, source: *terms}, tier-proration: {rounding: up, source: *terms}, | needs a covered-base-unit
            """)
    void aCombinationWithNoSingleMeaningIsRefused(String plan, String from, String to, String message)
            throws IOException {
        assertThat(check(Files.readString(Path.of(SAMPLES, plan + ".yaml")).replace(from, to.replace("\\n", "\n")))
                        .out())
                .contains(message);
    }

    @Test
    void aMarketBillOnJepxPricesEqualsAPlainCalculation() throws IOException {
        Path jepx = Cli.shared("files/jepx-2025.csv");
        StringBuilder readings = new StringBuilder("start,kwh\n");
        BigDecimal market = BigDecimal.ZERO;
        BigDecimal used = BigDecimal.ZERO;
        Random random = new Random(5);
        for (String line : new String(Files.readAllBytes(jepx), StandardCharsets.ISO_8859_1)
                .lines()
                .filter(row -> row.startsWith("2025/08/"))
                .toList()) {
            String[] cells = line.split(",", -1);
            BigDecimal kwh = BigDecimal.valueOf(random.nextInt(900), 3);
            readings.append(LocalDate.parse(cells[0].replace('/', '-'))
                            .atStartOfDay()
                            .plusMinutes(30L * (Integer.parseInt(cells[1]) - 1)))
                    .append(',')
                    .append(kwh)
                    .append('\n');
            BigDecimal tokyo = new BigDecimal(cells[8]).min(new BigDecimal(80));
            market = market.add(kwh.multiply(
                    tokyo.multiply(new BigDecimal("1.1")).divide(new BigDecimal("0.931"), 2, RoundingMode.DOWN)));
            used = used.add(kwh);
        }
        BigDecimal kwh = used.setScale(0, RoundingMode.HALF_UP);
        // Wheeling 8, service 5.5 and the add-on 0.8, less a subsidy of 2.4.
        long charges = market.add(new BigDecimal(800))
                .add(kwh.multiply(new BigDecimal("11.9")))
                .longValue();
        Cli quote = Cli.run(
                "quote",
                "--catalog",
                SAMPLES,
                "--plan",
                "mihon-market",
                "--capacity",
                "40A",
                "--from",
                "2025-08-01",
                "--to",
                "2025-09-01",
                "--json",
                "--price",
                "subsidy=2.4",
                "--price",
                "levy=3.98",
                "--prices",
                jepx.toString(),
                "--readings",
                Files.writeString(folder.resolve("r.csv"), readings).toString());
        assertThat(Cli.json(quote.out()).get("total").asLong())
                .isEqualTo(charges + kwh.multiply(new BigDecimal("3.98")).longValue());
    }

    @Test
    void theShippedHolidaysAgreeWithTheCabinetOffices() {
        Path list = Cli.shared("files/syukujitsu.csv");
        assertThat(Cli.run("catalog", "holidays", list.toString(), "--into", folder.toString())
                        .out())
                .contains("already agree");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aYearPastTheKnownHolidaysIsRefusedUntilItIsAdded() throws IOException {
        Path own = folder.resolve("own");
        String[] quote = {
            "quote",
            "--catalog",
            SAMPLES,
            "--catalog",
            own.toString(),
            "--plan",
            "mihon-holiday",
            "--capacity",
            "40A",
            "--from",
            "2040-01-10",
            "--to",
            "2040-02-10",
            "--band",
            "peak=0",
            "--band",
            "day=100",
            "--band",
            "off-peak=100",
            "--price",
            "fuel=0",
            "--price",
            "subsidy=0",
            "--price",
            "levy=0"
        };
        Path list = Files.writeString(
                folder.resolve("h.csv"), "国民の祝日・休日月日,国民の祝日・休日名称\n2039/1/1,\"元\n日\"\n2039/11/23,勤労感謝の日\n");
        assertThat(Cli.run("catalog", "holidays", list.toString(), "--into", own.toString())
                        .status())
                .isZero();
        assertThat(Cli.run(quote).err()).contains("unknown-holidays", "2040");
        Files.writeString(list, "2040/1/1,元日\n", StandardOpenOption.APPEND);
        assertThat(Cli.run("catalog", "holidays", list.toString(), "--into", own.toString())
                        .err())
                .contains("only part of 2040");
        Files.writeString(list, "2040/11/23,勤労感謝の日\n", StandardOpenOption.APPEND);
        assertThat(Cli.run("catalog", "holidays", list.toString(), "--into", own.toString())
                        .status())
                .isZero();
        assertThat(Cli.run(quote).out()).contains("7,100 yen");
    }

    @Test
    void aProratedMinimumChargeShowsItsArithmetic() {
        assertThat(Cli.run(
                                "quote",
                                "--plan",
                                "kepco-juryo-a",
                                "--from",
                                "2025-07-10",
                                "--to",
                                "2025-08-10",
                                "--supply-start",
                                "2025-07-20",
                                "--kwh",
                                "5")
                        .out())
                .contains(
                        "522.58 yen × 21 days ÷ 31 days",
                        "15 kWh × 21 days ÷ 31 days",
                        "(5 kWh + 5 kWh) × 3.98 yen/kWh");
    }

    private Cli check(String text) throws IOException {
        return Cli.run(
                "catalog",
                "check",
                Files.writeString(folder.resolve("plan.yaml"), text).toString());
    }

    private static List<String> yaml(Path root) {
        try (Stream<Path> files = Files.walk(root)) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file));
            }
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
