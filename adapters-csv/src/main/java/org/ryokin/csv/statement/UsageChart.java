package org.ryokin.csv.statement;

/**
 * A statement's chart of kWh by month.
 *
 * @deprecated {@code org.ryokin.documents.statement.StatementPrinter} draws the chart
 */
@Deprecated(since = "0.2.0")
public final class UsageChart {
    /** A month of the chart. One without a bill has no height and no figure. */
    public record Bar(String month, String kwh, long height, boolean current) {}

    private UsageChart() {}
}
