package org.ryokin.application.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.receivables.Balances;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;

class JobOrderCodecTest {
    private static final YearMonth MONTH = YearMonth.of(2024, 12);

    @Test
    void anImportKeepsEveryOption() {
        JobOrderCodec.Terms terms = new JobOrderCodec.Terms(
                new JobOrder.Import(
                        FileTask.Kind.PRICES,
                        "単価.csv",
                        new ReadOptions("dates: day-first\n", "old", Map.of("sheet", "2")),
                        Quality.ESTIMATED,
                        Series.SUBSIDY,
                        new ImportMode(false, true),
                        TableFormat.CP932),
                Language.JA);
        String stored = """
                {"kind":"prices","fileName":"単価.csv","language":"ja","mapping":"dates: day-first\\n","mappingName":"old",\
                "settings":{"sheet":"2"},"quality":"estimated","series":"subsidy","dryRun":false,"skipInvalid":true,\
                "tableFormat":"cp932"}""";

        assertThat(JobOrderCodec.write(terms)).isEqualTo(stored);
        assertThat(JobOrderCodec.read(Golden.JSON, stored)).isEqualTo(terms);
    }

    @Test
    void everyOtherKindIsReadBackAsItWasWritten() {
        List<JobOrder> orders = Stream.concat(
                        Stream.<JobOrder>of(
                                new JobOrder.Verification(MONTH, "1:" + "0".repeat(64)),
                                new JobOrder.RevisionImpact(
                                        Map.of("draft.yaml", "\0\"text"), MONTH.minusMonths(1), MONTH),
                                new JobOrder.PlanComparison("home.csv", Map.of("area", "tohoku"))),
                        Stream.of(
                                        new Export.Bills(MONTH),
                                        new Export.Contracts(true),
                                        new Export.Receivables(MONTH),
                                        new Export.Invoices(MONTH),
                                        new Export.Overdue(MONTH.atDay(9)),
                                        new Export.UnmetConditions(),
                                        new Export.Evidence(5_000_000_000L),
                                        new Export.Accounts(),
                                        new Export.ContractBalances(Balances.Which.ALL, "A-1"),
                                        new Export.WriteOffs(MONTH))
                                .map(export -> new JobOrder.Exporting(export, TableFormat.XLSX)))
                .toList();

        assertThat(orders)
                .extracting(JobOrder::kind)
                .containsExactlyElementsOf(Arrays.stream(JobKind.values())
                        .filter(kind -> kind.lane() != JobKind.Lane.IMPORTS)
                        .toList());
        assertThat(orders)
                .allSatisfy(order -> assertThat(JobOrderCodec.read(
                                        Golden.JSON, JobOrderCodec.write(new JobOrderCodec.Terms(order, Language.EN)))
                                .order())
                        .isEqualTo(order));
    }
}
