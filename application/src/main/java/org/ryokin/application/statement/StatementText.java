package org.ryokin.application.statement;

import java.util.List;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/**
 * A statement put into words in one language, as plain text that is not yet laid out or escaped.
 *
 * @param qualified whether it is a qualified invoice (適格請求書)
 * @param notices what the reader must know first, such as that the bill has been replaced
 * @param totals the steps from the bill's total to the amount to pay
 */
@Internal
public record StatementText(
        Language language,
        boolean qualified,
        String title,
        String month,
        String customer,
        List<String> issuer,
        List<String> notices,
        String toPay,
        String dueDate,
        String kwh,
        List<Row> contract,
        List<Row> usage,
        List<Row> unitPrices,
        List<Row> charges,
        List<Row> totals,
        List<Bar> chart,
        List<String> footnotes) {

    /** A row of a table. Its detail may be empty. */
    public record Row(String label, String detail, String value) {
        public Row(String label, String value) {
            this(label, "", value);
        }
    }

    /** One month of the usage chart. A month without a bill has no height, and a dash for its kWh. */
    public record Bar(String month, String kwh, long height, boolean current) {}
}
