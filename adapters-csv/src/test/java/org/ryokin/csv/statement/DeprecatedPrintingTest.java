package org.ryokin.csv.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.supply.SupplyPoint;

/** A program written for release 0.1.0, which depends on this module and names no other adapter, can still print. */
@SuppressWarnings("deprecation")
class DeprecatedPrintingTest {
    private static final YearMonth MONTH = YearMonth.of(2025, 1);
    private static final Bill BILL = new Bill(
            2,
            "C-1",
            "見本",
            new SupplyPoint("0300000000000000000001"),
            MONTH,
            2,
            1L,
            null,
            null,
            Bill.Amounts.NOTHING,
            -100,
            Instant.EPOCH,
            null);
    private static final Statement CANCELLATION = new Statement(
            null,
            new Bills.Detail(
                    new BillStore.Listed(new IssuedBill(BILL, 1, null, null), null), null, null, List.of(), null),
            new Ledger.Claim(0, 0, 0, 0, 0, null),
            new TreeMap<>(Map.of(MONTH.minusMonths(1), 250L)),
            false,
            false);

    @Test
    void aStatementIsPrinted() {
        byte[] html = new StatementPrinter(List.of()).print(CANCELLATION, Statement.Form.HTML, Language.JA);
        assertThat(new String(html, UTF_8)).contains("【取消】", "見本 様");
    }

    @Test
    void aPdfUsesTheFontsGiven(@TempDir Path folder) {
        StatementPrinter printer = new StatementPrinter(List.of(folder.resolve("own.ttf")));
        assertThatThrownBy(() -> printer.print(CANCELLATION, Statement.Form.PDF, Language.JA))
                .hasMessageContaining("own.ttf cannot be read as a TrueType font");
    }

    @Test
    void aViewGivesAStatementsWords() {
        StatementView view = new StatementView(CANCELLATION, Language.EN);
        assertThat(view.title()).startsWith("Cancellation: ");
        assertThat(view.contract()).startsWith(new StatementView.Item("Contract", "", "C-1"));
        assertThat(view.chart()).contains(new UsageChart.Bar("24/12", "250", 55, false));
    }

    @Test
    void anOldAndNewTableIsPrinted() {
        VersionDiff diff = VersionDiff.of(
                YamlCatalog.shipped().load().catalog(),
                "echiten-home",
                LocalDate.of(2024, 4, 1),
                LocalDate.of(2024, 10, 1));
        assertThat(DiffPage.of(diff, Language.EN))
                .contains("<h1>" + diff.title().en() + "</h1>");
    }
}
