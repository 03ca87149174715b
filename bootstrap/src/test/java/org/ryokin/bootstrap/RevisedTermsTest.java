package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Samples;

/**
 * A new tax rate, terms that extend others and a market adjustment, from the run to the invoice and its proof. At 0.2 kWh a
 * half hour, 30 days are 288 kWh. Expected values are model-labelled.
 */
class RevisedTermsTest {
    @TempDir
    Path catalog;

    @TempDir
    Path folder;

    @Test
    void billsFollowTheTransitionTheBaseTermsAndSpotPricesAndAreProved() throws IOException {
        for (String name : List.of("terms-2024", "terms-2026", "before-tax", "adjusted")) {
            Files.copy(Cli.ROOT.resolve("examples/catalog/mihon-" + name + ".yaml"), catalog.resolve(name + ".yaml"));
        }
        try (Retailer retailer = new Retailer("--catalog", catalog.toString())) {
            run(retailer, "account", "open", "A-1", "--name", "見本商店", "--invoice", "combined");
            sign(retailer, 1, "mihon-before-tax", "2026-09-10", "\"accountId\": \"A-1\",");
            sign(retailer, 2, "mihon-before-tax", "2026-10-02", "\"accountId\": \"A-1\",");
            sign(retailer, 3, "mihon-adjusted", "2026-09-10", "");
            for (String price : List.of("unit-price:tokyo-capped 0", "subsidy 0", "levy 4")) {
                retailer.api
                        .post("/v1/prices", """
                        {"prices": [{"series": "%s", "billMonth": "2026-10", "value": "%s", "status": "published", "source": "test"}]}
                        """.formatted((Object[]) price.split(" ", -1)))
                        .is(200);
            }

            retailer.bill("2026-10");
            assertThat(retailer.pending()).containsExactly("C-3 2026-10 missing-price");
            assertThat(retailer.api.get("/v1/invoices/1").get("taxes"))
                    .map(tax -> tax.get("percent").asText() + "% " + tax.get("amount") + " " + tax.get("tax"))
                    .containsExactly("10% 10775 979", "12% 2927 313");

            importSpot(retailer, "2026-07-01", "2026-09-21", 10);
            retailer.bill("2026-10");
            assertThat(retailer.live(3, "2026-10").get("total").asLong()).isEqualTo(10_032);

            // A mean of 15 by day adds 168 × 0.80 + 120 × 0.50. August's new days raise the other mean to 10.89: 288 ×
            // 0.10.
            importSpot(retailer, "2026-08-21", "2026-09-21", 15);
            retailer.bill("2026-10");
            assertThat(retailer.live(3, "2026-10").get("total").asLong()).isEqualTo(10_255);

            String draft = Files.readString(catalog.resolve("terms-2026.yaml"))
                    .replace("2026-10-", "2027-10-")
                    .replace("percent: 12", "percent: 15");
            assertThat(retailer.cli(
                                    "catalog",
                                    "impact",
                                    Files.writeString(folder.resolve("draft.yaml"), draft),
                                    "--from",
                                    "2026-10",
                                    "--through",
                                    "2026-10",
                                    "--catalog",
                                    catalog)
                            .out())
                    .contains("\"before\": 10950", "\"after\": 11213");

            String base = Files.readString(Cli.ROOT.resolve(
                    "tariff-catalog/src/main/resources/ryokin/catalog/general-terms/low-voltage/2023-06-01.yaml"));
            Files.writeString(
                    catalog.resolve("base.yaml"),
                    base.replaceFirst("percent: 10", "percent: 8") + "replaces-shipped: true\n");
            run(retailer, "catalog", "publish", "--correction", "mistyped", "--catalog", catalog);
            retailer.bill("2026-10");
            assertThat(retailer.live(1, "2026-10").get("total").asLong()).isEqualTo(10_601);
            assertThat(retailer.live(2, "2026-10").get("total").asLong()).isEqualTo(2_927);

            assertThat(retailer.api.post("/v1/verifications", "{}").is(200).get("faults"))
                    .isEmpty();
            for (int contract : List.of(1, 3)) {
                String number = retailer.live(contract, "2026-10").get("number").asText();
                String evidence =
                        retailer.api.get("/v1/bills/" + number + "/evidence").toString();
                run(retailer, "verify", Files.writeString(folder.resolve("evidence.json"), evidence));
            }
        }
    }

    private static void sign(Retailer retailer, int number, String plan, String start, String more) {
        String point = "\"supplyPoint\": \"03" + "0".repeat(19) + number + "\"";
        retailer.api
                .post("/v1/running-contracts", """
                {"id": "C-%s", "customerName": "見本", %s, "start": "%s", "readingDay": 10, %s
                 "terms": [{"plan": "%s", "capacity": "40A"}]}
                """.formatted(number, point, start, more, plan))
                .is(201);
        retailer.api
                .post("/v1/readings", "{" + point + ", \"readings\": " + Samples.days(start, "2026-10-10", "0.2") + "}")
                .is(200);
    }

    private void importSpot(Retailer retailer, String from, String to, int yen) throws IOException {
        StringBuilder csv = new StringBuilder("受渡日,時刻コード,エリアプライス東京(円/kWh)\n");
        for (LocalDate day :
                LocalDate.parse(from).datesUntil(LocalDate.parse(to)).toList()) {
            for (int code = 1; code <= 48; code++) {
                csv.append(day + "," + code + "," + yen + "\n");
            }
        }
        run(retailer, "import", "prices", Files.writeString(folder.resolve("spot.csv"), csv), "--catalog", catalog);
    }

    private static void run(Retailer retailer, Object... args) {
        Cli result = retailer.cli(args);
        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }
}
