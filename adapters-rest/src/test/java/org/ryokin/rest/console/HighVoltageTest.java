package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.proof.Evidence;
import org.ryokin.application.proof.Proofs;
import org.ryokin.application.statement.Statement;
import org.ryokin.csv.metering.DeliveredFiles;
import org.ryokin.csv.metering.PowerFactorsFile;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** A high-voltage customer from readings to invoice. The totals are model-labelled, on made-up prices. */
class HighVoltageTest {
    /** Its third digit says low voltage, so only its contract admits large readings. */
    private static final String POINT = "0100000000000000000001";

    private static final String HEADER = "contract_id,bill_month,power_factor\n";

    private final TestServer server = new TestServer();

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void lateAndCorrectedInputsReachEveryBillThatRestsOnThem() {
        deliver("2026-05-01", "2026-05-02", "150").isRefused(422, "invalid-usage");
        server.api.post("/v1/contracts", """
                {"id": "HV-1", "customerName": "見本工業", "supplyPoint": "%s", "start": "2026-04-01", "readingDay": 1,
                 "readOnFirst": true, "firstBillMonth": "2026-05", "terms": [{"plan": "hepco-gyomu", "rates": {"energy": 20}}]}
                """.formatted(POINT)).is(201);
        deliver("2026-05-01", "2026-06-01", "150").is(200);
        recordPrices();

        assertThat(server.process.bill("2026-05")).isEqualTo("set-aside=1");
        Clerk clerk = new Clerk(server, "back-office");
        assertThat(clerk.open("home?lang=en").text()).contains("Earlier demand is missing");
        stateAprilsDemand(400);
        assertThat(server.process.bill("2026-05")).isEqualTo("set-aside=1");
        assertThat(clerk.open("home?lang=en").text()).contains("A power factor is missing");
        clerk.open("remedy?contract=HV-1&month=2026-05&lang=en")
                .follow("Record a power factor")
                .fill("powerFactor", "９５％", "reason", "From the meter")
                .review()
                .confirm();
        // 400 kW x 2,693.20 x 0.90, and 223,200 kWh x (20 + 4.18).
        assertThat(totals()).containsExactly(969_552L + 5_396_976);

        ImportReport message = server.platform
                .metering()
                .deliver(
                        new DeliveredFiles(
                                List.of(file("W51210202607010000000.xml", june())),
                                Mapping.NONE,
                                Quality.CONFIRMED,
                                done -> {}),
                        ImportMode.ALL_OR_NOTHING,
                        TestPlatform.AUTHOR);
        assertThat(message.warnings()).singleElement().asString().contains("999 kW");
        assertThat(server.process.bill("2026-06")).isEqualTo("issued=1");
        assertThat(totals()).endsWith(915_688L + 5_222_880);

        stateAprilsDemand(200);
        assertThat(server.process.bill("2026-06")).isEqualTo("superseded=2");
        deliver("2026-05-10", "2026-05-11", "210").is(200);
        assertThat(server.process.bill("2026-06")).isEqualTo("superseded=2");
        assertThat(totals()).endsWith(961_472L + 5_222_880);
        deliver("2026-05-10", "2026-05-11", "150").is(200);
        assertThat(server.process.bill("2026-06")).isEqualTo("superseded=2");

        server.api
                .post(
                        "/v1/power-factors",
                        "{\"contractId\": \"HV-1\", \"billMonth\": \"2026-06\", \"activeKwh\": 4000, \"reactiveKvarh\": 3000}")
                .is(200);
        assertThat(server.process.bill("2026-05")).isEqualTo("superseded=1");
        assertThat(totals()).containsExactly(727_164L + 5_396_976, 848_358L + 5_222_880);
        assertThat(server.api.get("/v1/power-factors?contractId=HV-1").findValuesAsText("powerFactor"))
                .containsExactly("95", "80");

        assertFilesAreChecked();
        assertPreviewTakesTheLastPowerFactor();
        assertStatementAndProof();
    }

    @Test
    void anEstimateLeavesAStatedPeakStandingUntilRealReadingsCome() {
        sign("\"2026-04\": 200, \"2026-05\": 300").is(201);
        recordPrices();
        deliver("2026-05-01", "2026-05-30", "101").is(200);
        deliver("2026-05-31", "2026-07-01", "101").is(200);
        assertThat(load(HEADER + "HV-1,2026-06,85\n").warnings()).isEmpty();
        assertThat(server.process.bill("2026-06")).isEqualTo("issued=1");
        List<Long> stated = totals();

        server.api.post("/v1/reading-estimates", """
                        {"supplyPoint": "%s", "from": "2026-05-30", "to": "2026-05-31", "reason": "Silent"}
                        """.formatted(POINT)).is(200);
        assertThat(server.process.bill("2026-06")).isEqualTo("unchanged=1");
        assertThat(load(HEADER + "HV-1,2026-06,9\n").warnings())
                .singleElement()
                .asString()
                .contains("9% is below 30%");
        assertThat(server.process.bill("2026-06")).isEqualTo("superseded=1");
        assertThat(server.api.get("/v1/bills/" + bills().get(0).get("number")).toString())
                .contains("low-power-factor");
        load(HEADER + "HV-1,2026-06,85\n");
        server.process.bill("2026-06");
        assertThat(totals()).isEqualTo(stated);

        deliver("2026-05-30", "2026-05-31", "101").is(200);
        assertThat(server.process.bill("2026-06")).isEqualTo("superseded=1");
        // 300 kW and then 202 kW, at 2,693.20.
        assertThat(totals()).containsExactly(stated.get(0) - 807_960 + 544_026);
        assertThat(server.platform.proofs().verify(null, null).faults()).isEmpty();
    }

    @Test
    void aDemandFarAboveTheOtherMonthsNeedsAnOverride() {
        sign("\"2026-03\": 149, \"2026-05\": 226").is(201);
        stateAprilsDemand(678);

        assertThatThrownBy(() -> stateAprilsDemand(2300)).hasMessageContaining("2300 kW");
        assertThat(change(
                        new Change.OfEarlierDemand(Map.of(YearMonth.of(2026, 4), Exact.of(2300))),
                        Map.of("demand-level-2026-04", "A test run of the furnace")))
                .singleElement()
                .asString()
                .contains("226 kW");
    }

    @Test
    void aChangeOfRatesSaysHowFarItReachesAndHowToRestoreTheRate() {
        sign("\"2026-04\": 200").is(201);
        Change withdrawal = new Change.OfRates(LocalDate.of(2026, 5, 1), Map.of(), Set.of("energy"));

        assertThat(change(withdrawal, Map.of())).singleElement().asString().contains("not negotiated on 2026-05-01");
        assertThat(setEnergy("2026-06-01", 21)).isEmpty();
        assertThat(setEnergy("2026-05-01", 21)).isEmpty();
        assertThat(change(withdrawal, Map.of()))
                .singleElement()
                .asString()
                .contains("from 2026-06-01 until the contract ends", "set energy=21 from 2026-06-01");

        setEnergy("2026-06-01", 21);
        setEnergy("2026-09-01", 22);
        assertThat(setEnergy("2026-08-10", 19)).isEmpty();
        assertThat(setEnergy("2026-06-15", 20))
                .singleElement()
                .asString()
                .contains("from 2026-07-01 through 2026-08-09");
    }

    private Api.Answer sign(String earlierDemand) {
        return server.api.post("/v1/contracts", """
                {"id": "HV-1", "customerName": "見本工業", "supplyPoint": "%s", "start": "2026-04-01", "readingDay": 1,
                 "readOnFirst": true, "firstBillMonth": "2026-06", "earlierDemand": {%s}, "terms": [{"plan": "hepco-gyomu"}]}
                """.formatted(POINT, earlierDemand));
    }

    private List<String> setEnergy(String from, long yen) {
        return change(new Change.OfRates(LocalDate.parse(from), Map.of("energy", Money.of(yen)), Set.of()), Map.of());
    }

    /** Gives its warnings. */
    private List<String> change(Change change, Map<String, String> overrides) {
        return server
                .platform
                .contracts()
                .change("HV-1", revision -> true, change, new Contracts.Request(TestPlatform.AUTHOR, overrides))
                .warnings()
                .stream()
                .map(warning -> warning.message().in(Language.EN))
                .toList();
    }

    private void recordPrices() {
        for (int month = 5; month <= 7; month++) {
            server.platform
                    .prices()
                    .record(
                            List.of(new Price(
                                    Series.parse("unit-price:hokkaido-high-voltage"),
                                    YearMonth.of(2026, month),
                                    Exact.ZERO,
                                    Price.Status.PUBLISHED,
                                    Text.of("Made up"))),
                            TestPlatform.AUTHOR);
        }
    }

    private void assertFilesAreChecked() {
        assertThat(load("供給地点特定番号,請求年月,力率(%)\n" + POINT + ",2026年5月,95%\n")
                        .count(ImportReport.Count.POWER_FACTORS_UNCHANGED))
                .isOne();
        ImportReport faulty = load(
                HEADER
                        + "HV-1,2026-05,1\nHV-1,2026-05,101\nHV-9,2026-05,90\nHV-1,2025-05,90\nHV-1,2026-06,90\nHV-1,2026-06,91\n");
        assertThat(faulty.faults())
                .extracting(fault ->
                        fault.attributes().get("line") + " " + fault.code().code())
                .containsExactly(
                        "2 invalid-value", "3 invalid-value", "4 not-found", "5 invalid-period", "7 conflicting-rows");
        assertThat(server.sql().fetchCount(DSL.table("power_factor"))).isEqualTo(3);
    }

    private void assertPreviewTakesTheLastPowerFactor() {
        deliver("2026-07-01", "2026-07-11", "150").is(200);
        assertThat(server.api.get("/v1/contracts/HV-1/next-bill?end=2026-07-11").toString())
                .contains("80%");
    }

    private void assertStatementAndProof() {
        long june = bills().get(1).get("number").asLong();
        String page = new String(
                        new StatementPrinter(List.of())
                                .print(server.platform.statements().of(june), Statement.Form.HTML, Language.EN),
                        StandardCharsets.UTF_8)
                .replaceAll("(<[^>]*>|\\s)+", " ");
        assertThat(page)
                .contains(
                        "Energy (negotiated)",
                        "300 kW, set by demand",
                        "- 300 300 Demand (kW)",
                        "- 200 300 300 Power factor (%)",
                        "- 95 80")
                .doesNotContain("Basic charge (negotiated)", "[basic]", "use of the grid");

        Proofs proofs = server.platform.proofs();
        String evidence = server.platform.json().write(proofs.evidence(june).document());
        assertThat(evidence).startsWith("{\"format\":2");
        assertThat(proofs.check(Evidence.read(server.platform.json().read(evidence)))
                        .faults())
                .isEmpty();
        assertThat(proofs.verify(null, null).faults()).isEmpty();
        assertThatThrownBy(() -> server.sql().execute("delete from power_factor"))
                .hasMessageContaining("power_factor");
        server.sql()
                .execute(
                        "alter table power_factor disable trigger append_only; update power_factor set percent = 99 where percent = 95");
        assertThat(proofs.verify(null, null).faults())
                .singleElement()
                .asString()
                .contains("power_factor");
    }

    private Api.Answer deliver(String from, String to, String kwh) {
        return server.api.post(
                "/v1/readings",
                "{\"supplyPoint\": \"%s\", \"readings\": %s}".formatted(POINT, Samples.days(from, to, kwh)));
    }

    private void stateAprilsDemand(int kw) {
        server.platform
                .contracts()
                .change(
                        "HV-1",
                        revision -> true,
                        new Change.OfEarlierDemand(new TreeMap<>(Map.of(YearMonth.of(2026, 4), Exact.of(kw)))),
                        new Contracts.Request(TestPlatform.AUTHOR, Map.of()));
    }

    private List<JsonNode> bills() {
        return server.api.all("/v1/bills", 10).stream()
                .sorted(Comparator.comparing(bill -> bill.get("billMonth").asText()))
                .toList();
    }

    private List<Long> totals() {
        return bills().stream().map(bill -> bill.get("total").asLong()).toList();
    }

    private ImportReport load(String table) {
        return server.platform
                .metering()
                .powerFactors()
                .record(
                        new PowerFactorsFile(List.of(file("factors.csv", table)), Mapping.NONE),
                        ImportMode.ALL_OR_NOTHING,
                        TestPlatform.AUTHOR);
    }

    private static InputFile file(String name, String text) {
        return new InputFile(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String june() {
        String halfHours = IntStream.rangeClosed(1, 48)
                .mapToObj("<JPMR00014><JP06219>%s</JP06219><JP06424>150</JP06424></JPMR00014>"::formatted)
                .collect(Collectors.joining());
        String days = IntStream.rangeClosed(20260601, 20260630)
                .mapToObj(day -> "<JPMR00013><JP06423>" + day + "</JP06423>" + halfHours + "</JPMR00013>")
                .collect(Collectors.joining());
        return "<JPTRM><JP06401>202607</JP06401><JPMR00010>" + days + "<JP06400>" + POINT
                + "</JP06400><JP06406>100</JP06406><JP06445>999</JP06445></JPMR00010></JPTRM>";
    }
}
