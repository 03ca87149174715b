package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.rating.Calculation;

/** The shipped plans, the sample plans and the manual's walk-through, with their worked examples. */
class SamplePlansTest {
    private static final Path SAMPLES = Path.of("../examples/catalog");

    @TempDir
    Path folder;

    @Test
    void everyShippedVersionAndSampleHasExamplesThatComeOut() {
        List<String> plans = Stream.concat(
                        CatalogFile.shippedFiles().stream(), CatalogFile.under(List.of(SAMPLES)).stream())
                .map(file -> file.text().get())
                .filter(text -> text.contains("\nkind: plan\n"))
                .toList();
        assertThat(plans).isNotEmpty().allSatisfy(text -> assertThat(text).contains("\nexamples:"));
        assertThat(YamlCatalog.shippedAnd(List.of(SAMPLES)).check().examples()).isGreaterThanOrEqualTo(plans.size());
    }

    @Test
    void theWalkThroughsFilePassesAndAWrongRateIsCaughtWithItsLine() throws IOException {
        String file = Files.readString(Path.of("../docs/new-plan.md")).split("```yaml\n|```\n", -1)[1];
        assertThat(catalogWith(file).check().loaded().catalog().planIds()).contains("mihon-simple");
        assertThat(faults(file.replace("rate: 36", "rate: 37")))
                .containsPattern("plan.yaml:\\d+: examples\\[0]")
                .contains("total is 9844, not 9744", "(300 kWh - 200 kWh) × 37.00 yen/kWh");
        assertThat(faults(file.replace(
                        "plan: mihon-simple, capacity: 40A, options: [direct-debit]",
                        "plan: tepco-juryo-b, capacity: 40A")))
                .contains("does not use this version");
    }

    @Test
    void theWalkThroughsOtherBlocksFitItsFile() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/new-plan.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        String head = blocks.get(0)
                .replaceFirst("(?s)\ncharges:.*?\nadjustments:", "\nadjustments:")
                .replaceFirst("(?s)\nexamples:.*", "\n");
        String energy = "  - {type: energy, name: plain, register: all, rate: 30, source: *table}\n";
        OwnFiles files = new OwnFiles(folder);
        for (int i = 1; i < blocks.size(); i++) {
            String block = blocks.get(i);
            String plan = head
                    + (block.startsWith("charges:")
                            ? block
                            : block.startsWith("  - ")
                                    ? "charges:\n" + block + (block.contains("type: energy") ? "" : energy)
                                    : block + "charges:\n" + energy);
            files.write(i + ".yaml", block.startsWith("format:") ? block : plan.replace("mihon-simple", "block-" + i));
        }
        assertThat(YamlCatalog.shippedAnd(List.of(folder))
                        .check()
                        .loaded()
                        .catalog()
                        .planIds())
                .contains("block-1", "block-" + (blocks.size() - 1));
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
        assertThat(faults(Files.readString(SAMPLES.resolve(plan + ".yaml")).replace(from, to.replace("\\n", "\n"))))
                .contains(message);
    }

    @Test
    void aProratedMinimumChargeShowsItsArithmetic() {
        Calculation bill = Scenario.period("2025-07-10", "2025-08-10")
                .on("kepco-juryo-a", null)
                .supplied("2025-07-20", null)
                .shippedPrices()
                .usingKwh("5");
        assertThat(bill.lines().stream()
                        .map(line -> WorkingSteps.of(line.working(), Language.EN))
                        .toList()
                        .toString())
                .contains(
                        "522.58 yen × 21 days ÷ 31 days",
                        "15 kWh × 21 days ÷ 31 days",
                        "(5 kWh + 5 kWh) × 3.98 yen/kWh");
    }

    private YamlCatalog catalogWith(String plan) {
        new OwnFiles(folder).write("plan.yaml", plan);
        return YamlCatalog.shippedAnd(List.of(folder));
    }

    private String faults(String plan) {
        return Scenario.refusal(catalogWith(plan)::check).text().en();
    }
}
