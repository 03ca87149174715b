package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans against outside files (published bills, JEPX's prices and the list of holidays), through the command line. */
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
    void theSamplePlansPassTheCheck() {
        assertThat(Cli.run("catalog", "check", SAMPLES).out()).startsWith("No faults");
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
}
