package org.ryokin.csv.statement;

import java.util.List;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;

/**
 * A statement's words and figures in one language.
 *
 * @deprecated print with {@code org.ryokin.documents.statement.StatementPrinter}
 */
@Deprecated(since = "0.2.0")
public final class StatementView {
    private final StatementText text;

    /** A row of a table. Its detail may be empty. */
    public record Item(String label, String detail, String value) {}

    StatementView(Statement statement, Language language) {
        this.text = InstalledPrinters.find().statementText(statement, language);
    }

    public String say(String ja, String en, Object... values) {
        return Text.of(ja, en, values).in(text.language()).replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
    }

    public String language() {
        return text.language().code();
    }

    public boolean isQualified() {
        return text.qualified();
    }

    public String title() {
        return text.title();
    }

    public String month() {
        return text.month();
    }

    public String customer() {
        return text.customer();
    }

    public String toPay() {
        return text.toPay();
    }

    public String dueDate() {
        return text.dueDate();
    }

    public String kwh() {
        return text.kwh();
    }

    public List<String> issuer() {
        return text.issuer();
    }

    public List<String> notices() {
        return text.notices();
    }

    public List<String> footnotes() {
        return text.footnotes();
    }

    public List<Item> contract() {
        return items(text.contract());
    }

    public List<Item> usage() {
        return items(text.usage());
    }

    public List<Item> charges() {
        return items(text.charges());
    }

    public List<Item> unitPrices() {
        return items(text.unitPrices());
    }

    public List<Item> totals() {
        return items(text.totals());
    }

    public List<UsageChart.Bar> chart() {
        return text.chart().stream()
                .map(bar -> new UsageChart.Bar(bar.month(), bar.kwh(), bar.height(), bar.current()))
                .toList();
    }

    private static List<Item> items(List<StatementText.Row> rows) {
        return rows.stream()
                .map(row -> new Item(row.label(), row.detail(), row.value()))
                .toList();
    }
}
