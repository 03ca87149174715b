package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.amounts;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;

/** {@code when}, {@code per} and {@code bounds} across splits of a period, and their faults. Totals are model-labelled. */
class ScopedChargesTest {
    private static final String REWARD = "mihon-reward";

    @TempDir
    Path folder;

    @Test
    void aRevisionSplitsNoTestOfTheBillAndDoublesNothing() {
        String plan = sample(REWARD)
                .replace("{kwh: {above: 400}}", "{amount: {of: [energy], from: 16000}}, name: Large")
                .replace("up-to: 400", "up-to: 600");
        Calculation bill = april(plan, plan.replace("effective: 2024-04-01", "effective: 2025-04-20"))
                .on(REWARD, "40A")
                .supplied("2025-04-10", "2025-05-10")
                .usingKwh("600");
        // 200 and 400 kWh: each part gets 2% and 5%, which neither would reach alone.
        assertThat(amounts(bill, Line.Kind.DISCOUNT)).containsExactly("-128", "-320", "-256", "-640", "-500");
        assertThat(amounts(bill, Line.Kind.UNTAXED_LEAVING_FEE)).containsExactly("3000");
        assertThat(bill.points()).contains(612L);
        assertThat(bill.total()).isEqualTo(1_200 + 19_200 - 1_344 - 500 + 3_000);
    }

    @Test
    void timeOnAPlanCountsFromTheChangeToIt() {
        Calculation joining = april(sample(REWARD))
                .on("tepco-juryo-b", "40A")
                .from("2025-05-01", REWARD, "40A", "")
                .supplied("2020-01-01", "2025-05-10")
                .usingKwh("30");
        assertThat(amounts(joining, Line.Kind.DISCOUNT)).containsExactly("-500");
        assertThat(joining.leavingFee()).isEqualTo(3_000);
        Calculation resized = april(sample(REWARD))
                .on(REWARD, "30A")
                .from("2025-05-01", REWARD, "40A", "")
                .supplied("2020-01-01", "2025-05-10")
                .usingKwh("30");
        assertThat(amounts(resized, Line.Kind.DISCOUNT)).isEmpty();
        assertThat(resized.leavingFee()).isZero();
    }

    @Test
    void aPercentageForSomeAmperesTakesJustTheirDays() {
        String plan = sample(REWARD).replace("{kwh: {above: 400}}", "{capacities: [50A]}, name: Large");
        Calculation bill = april(plan)
                .on(REWARD, "40A")
                .from("2025-04-30", REWARD, "50A", "")
                .usingKwh("150");
        assertThat(amounts(bill, Line.Kind.DISCOUNT)).containsExactly("-80");
    }

    @Test
    void demandSetsBoundsPerKw() {
        String plan = sample("mihon-winter")
                .replaceAll(
                        "(?s)capacities:.*?\nregisters:",
                        "demand: {periods: 1, rounding: up, least-kw: 1, source: *terms}\nregisters:");
        // 720 kWh at a steady 1 kW.
        assertThat(amounts(april(plan).on("mihon-winter", null).usingEveryHalfHour(500), Line.Kind.ENERGY))
                .containsExactly("3000", "18445");
    }

    @Test
    void theWorkingAndTheJsonSayWhatApplied() {
        Calculation bill = april(sample(REWARD)).on(REWARD, "40A").usingKwh("401");
        assertThat(bill.lines())
                .map(line -> line.label().ja() + " " + Figures.amount(line).ja())
                .contains("使用量割引（使用量400 kWh超） -641.00", "見本ポイント（基本料金 + 電力量料金が8000円以上） 420ポイント");
        assertThat(CalculationDocument.of(bill, Language.EN).fields()).containsEntry("points", 420L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mihon-reward | {kwh: {above: 400}}        | {kwh: {from: 400}}               | charges[2] both hold for usage exactly 400 kWh
            mihon-reward | {kwh: {above: 400}}        | {kwh: {above: 300}}              | for usage above 300 kWh and up to 400 kWh
            mihon-reward | above: 200, up-to: 400     | below: 400                       | nor charges[2] holds for usage exactly 400 kWh. Change below to up-to
            mihon-reward | from: 8000                 | above: 8000                      | exactly 8000 yen. Change below
            mihon-reward | tax-exempt: true           | ''                               | Write true for a penalty
            mihon-reward | above: 200, up-to: 400     | above: 400, up-to: 400           | No value is in this range
            mihon-reward | above: 200, up-to: 400     | above: 200, from: 201            | not both
            mihon-reward | {first-bills: 3}           | {}                               | when needs
            mihon-reward | {first-bills: 3}           | {first-bills: 0}                 | from 1 to 120
            mihon-reward | yen: 500, per: bill        | yen: 500, per: month             | proration is missing. Write per: bill
            mihon-reward | rate: 32.00                | rate: 32, when: {kwh: {from: 1}} | only on bill-months and capacities
            mihon-reward | rate: 32.00                | rate: 32, bounds: per-kw         | bounds needs tiers
            mihon-reward | waived-by: moving-house    | waived-by: moving                | does not list "moving"
            mihon-reward | waived-by: moving-house    | when: {first-bills: 2}           | takes no when
            mihon-daily  | [20A, 30A]}                | [20A]}                           | priced by 0 charges for 30A
            mihon-daily  | [20A, 30A]}                | [20A, 30A, 40A]}                 | priced by 2 charges for 40A
            mihon-daily  | [20A, 30A]}                | [15A, 20A, 30A]}                 | names 15A
            mihon-daily  | per: day                   | per: bill                        | cannot be per bill
            mihon-daily  | per: day                   | when: {capacities: [20A]}        | in its steps
            mihon-daily  | per: day                   | when: {amount: {of: [basic], from: 1}} | itself a part of the amount
            mihon-winter | splits: everything         | splits: basic-charge             | must split it
            mihon-winter | [12, 1, 2, 3]              | [12, 1, 2, 3, 4]                 | both hold for bill months 4
            """)
    void aFaultIsNamedWithItsLine(String plan, String from, String to, String message) {
        assertThat(sample(plan)).contains(from);
        OwnFiles files = new OwnFiles(folder).write("plan.yaml", sample(plan).replace(from, to));
        assertThat(Scenario.refusal(files::load).text().en())
                .containsPattern("plan.yaml:\\d+: charges")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kwh: {above: 401}}                   |
            {kwh: {above: 400}}, name: Other      |
            {kwh: {above: 400}}, percent: 5}\\n  - {<<: *volume, when: {kwh: {from: 400, up-to: 400}} | -640
            """)
    void aWiderGapAnotherNameOrARowForThePointIsAllowed(String row, String discount) {
        String plan = sample(REWARD)
                .replace("above: 200, up-to: 400", "below: 400")
                .replace("{kwh: {above: 400}}", row.replace("\\n", "\n"));
        assertThat(amounts(april(plan).on(REWARD, "40A").usingKwh("400"), Line.Kind.DISCOUNT))
                .isEqualTo(discount == null ? List.of() : List.of(discount));
    }

    private Scenario april(String... versions) {
        OwnFiles files = new OwnFiles(folder);
        for (int i = 0; i < versions.length; i++) {
            files.write(i + ".yaml", versions[i]);
        }
        return Scenario.period("2025-04-10", "2025-05-10").in(files.load());
    }

    private static String sample(String id) {
        return CatalogFile.under(List.of(Path.of("../examples/catalog"))).stream()
                .map(file -> file.text().get())
                .filter(text -> text.contains("\nid: " + id + "\n"))
                .findFirst()
                .orElseThrow();
    }
}
