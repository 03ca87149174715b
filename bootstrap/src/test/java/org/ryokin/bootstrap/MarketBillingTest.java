package org.ryokin.bootstrap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Samples;

/** The mechanisms that reach outside a bill's own readings, in billing runs. */
class MarketBillingTest {
    private static final String POINT = "03" + "0".repeat(19) + "1";

    @TempDir
    Path folder;

    private final Retailer retailer = new Retailer("--catalog", TariffLanguageTest.SAMPLES);

    @AfterEach
    void stop() {
        retailer.close();
    }

    @Test
    void aMarketBillWaitsForItsSpotPricesAndFollowsTheirCorrection() throws IOException {
        sign("\"plan\": \"mihon-market\", \"capacity\": \"40A\"", "2025-04-10");
        deliver("2025-04-10", "2025-05-10", "0.25");
        assertThat(retailer.bill("2025-05")).isEqualTo("setAside=1");
        assertThat(retailer.pending()).containsExactly("C-1 2025-05 missing-price");
        importSpot("2025-04-10", "2025-05-10", "9.31");
        assertThat(retailer.bill("2025-05")).isEqualTo("issued=1");
        // 360 kWh at 11 + 8 + 5.5 + 0.8 yen, the basic charge, and the levy.
        JsonNode first = retailer.live(1, "2025-05");
        assertThat(first.get("total").asLong()).isEqualTo(9108 + 800 + 1432);
        assertThat(first.get("explanation").toString()).contains("2025-04-10 00:00", "over 1440 half hours");
        importSpot("2025-04-10", "2025-05-10", "9.31");
        importSpot("2025-06-01", "2025-06-02", "50");
        assertThat(retailer.bill("2025-05")).isEmpty();
        importSpot("2025-04-11", "2025-04-12", "18.62");
        assertThat(retailer.bill("2025-05")).isEqualTo("superseded=1");
        assertThat(retailer.live(1, "2025-05").get("total").asLong())
                .isEqualTo(first.get("total").asLong() + 12 * 11);
        retailer.change(1, "\"type\": \"options\", \"on\": \"2025-04-25\", \"options\": [\"direct-debit\"]")
                .is(200);
        assertThat(retailer.bill("2025-05")).isEqualTo("superseded=1");
        assertThat(retailer.live(1, "2025-05").at("/sums/discounts").asText()).contains("27.5");
        assertThat(retailer.cli("verify").out()).contains("Verified", "3 of them worked out again");
    }

    @Test
    void aCorrectedPeakInAnEarlierMonthCorrectsTheLaterDemandBill() {
        sign("\"plan\": \"mihon-demand\"", "2025-03-10");
        deliver("2025-03-10", "2025-05-10", "0.5");
        assertThat(retailer.bill("2025-05")).isEqualTo("issued=1");
        long before = retailer.live(1, "2025-05").get("total").asLong();
        deliver("2025-03-15", "2025-03-16", "1.5");
        assertThat(retailer.bill("2025-05")).isEqualTo("superseded=1");
        // From 1 kW to 3, at 290 yen and an add-on of 60.
        assertThat(retailer.live(1, "2025-05").get("total").asLong()).isEqualTo(before + 2 * 350);
        assertThat(retailer.live(1, "2025-05").get("explanation").toString())
                .contains("2025-03-15 00:00 largest half hour");
        assertThat(retailer.cli("verify").out()).contains("Verified", "2 of them worked out again");
    }

    @Test
    void aPowerFactorIsKeptOnTheContractAndTheBill() {
        sign("\"plan\": \"mihon-power\", \"capacity\": \"8kW\", \"powerFactor\": 90", "2025-04-10");
        deliver("2025-04-10", "2025-05-10", "0.5");
        assertThat(retailer.bill("2025-05")).isEqualTo("issued=1");
        JsonNode bill = retailer.live(1, "2025-05");
        assertThat(bill.at("/terms/0/powerFactor").asInt()).isEqualTo(90);
        assertThat(bill.at("/sums/basic").asText()).isEqualTo("8360");
    }

    @Test
    void plansAreComparedOverRest() {
        JsonNode ranking = retailer.api
                .post(
                        "/v1/comparisons",
                        "{\"area\": \"tokyo\", \"capacity\": \"40A\", \"readings\": "
                                + Samples.days("2025-04-01", "2025-05-01", "0.25") + "}")
                .is(200);
        assertThat(ranking.get("plans"))
                .extracting(plan -> plan.get("plan").asText())
                .contains("mihon-demand", "mihon-holiday", "tepco-juryo-b");
        assertThat(ranking.get("leftOut"))
                .extracting(plan -> plan.get("plan").asText() + " "
                        + plan.at("/reasons/0/code").asText())
                .contains("mihon-power not-eligible", "mihon-market missing-price");
    }

    private void sign(String terms, String start) {
        retailer.api
                .post(
                        "/v1/contracts",
                        "{\"id\": \"C-1\", \"customerName\": \"見本 太郎\", \"supplyPoint\": \"%s\", \"start\": \"%s\", \"readingDay\": 10, \"terms\": [{%s}]}"
                                .formatted(POINT, start, terms))
                .is(201);
    }

    private void deliver(String from, String to, String kwh) {
        retailer.api
                .post(
                        "/v1/readings",
                        "{\"supplyPoint\": \"" + POINT + "\", \"readings\": " + Samples.days(from, to, kwh) + "}")
                .is(200);
    }

    private void importSpot(String from, String to, String yen) throws IOException {
        String rows = LocalDate.parse(from)
                .datesUntil(LocalDate.parse(to))
                .flatMap(day -> IntStream.rangeClosed(1, 48)
                        .mapToObj(slot -> day.toString().replace('-', '/') + "," + slot + ",1.00," + yen + "\r\n"))
                .collect(joining());
        Path file = Files.writeString(
                folder.resolve("spot.csv"),
                "受渡日,時刻コード,システムプライス(円/kWh),エリアプライス東京(円/kWh)\r\n" + rows,
                Charset.forName("windows-31j"));
        assertThat(retailer.cli("import", "prices", file, "--catalog", TariffLanguageTest.SAMPLES)
                        .status())
                .isZero();
    }
}
