package org.ryokin.documents.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.statement.StatementText.Bar;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.domain.common.Internal;

/**
 * An invoice or a breakdown put into words, as plain text that is not yet laid out or escaped. An empty list leaves its
 * section out.
 *
 * @param dues each unpaid sum with its date, where the headline does not say it all
 * @param lines what it charges
 * @param totals the sum of the lines, and the tax in it
 * @param balance the steps from the previous balance to the sum to pay
 */
@Internal
public record PaperText(
        Head head,
        List<Notice> notices,
        List<Headline> headlines,
        List<Row> dues,
        List<Row> waysToPay,
        List<String> paymentNotes,
        List<Row> lines,
        List<Row> totals,
        List<Row> balance,
        @Nullable Workings workings,
        List<String> footnotes) {

    /**
     * The top of the page.
     *
     * @param marks such as that it is a correction or a copy; may be empty
     * @param qualifier says that it is a qualified invoice; may be empty
     * @param footer names the paper on every page
     */
    public record Head(
            Window window,
            String marks,
            String title,
            String qualifier,
            List<String> references,
            List<String> issuer,
            String footer) {}

    /** What the envelope's window shows, and the size in points at which it fits. The name is a quarter larger. */
    public record Window(List<String> address, List<String> name, int points) {}

    /** What the reader must know first. */
    public record Notice(String text, boolean urgent) {}

    /** A box at the top: one large figure or phrase, or else several sums each with its date. */
    public record Headline(String label, String value, List<Row> parts) {
        Headline(String label, String value) {
            this(label, value, List.of());
        }
    }

    /** How one bill was worked out. {@code reference} is the line for 託送料金相当額, or empty. */
    public record Workings(
            List<Row> contract,
            List<Row> usage,
            List<Row> unitPrices,
            List<Row> charges,
            Row total,
            String reference,
            List<Bar> chart,
            List<MonthlyRow> power) {}

    /** A figure for each month of the chart. */
    public record MonthlyRow(String label, List<String> figures) {}
}
