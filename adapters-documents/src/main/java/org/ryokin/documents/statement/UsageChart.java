package org.ryokin.documents.statement;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText.Bar;
import org.ryokin.domain.amount.Exact;

/** A statement's chart of kWh by month. */
final class UsageChart {
    /** The tallest bar on a statement that stands alone. */
    static final int ALONE_POINTS = 55;

    /** The tallest bar where the page also holds an invoice. */
    static final int ON_INVOICE_POINTS = 28;

    private UsageChart() {}

    static Stream<YearMonth> months(Statement statement) {
        return Stream.iterate(
                        statement.bill().month().minusMonths(Statement.CHART_MONTHS - 1), month -> month.plusMonths(1))
                .limit(Statement.CHART_MONTHS);
    }

    static List<Bar> bars(Statement statement, int tallest) {
        YearMonth last = statement.bill().month();
        long maxKwh = Math.max(
                1,
                statement.kwhByMonth().values().stream()
                        .mapToLong(Long::longValue)
                        .max()
                        .orElse(0));
        return months(statement)
                .map(month -> {
                    Long kwh = statement.kwhByMonth().get(month);
                    return new Bar(
                            month.toString().substring(2).replace('-', '/'),
                            kwh == null ? "-" : Figures.number(Exact.of(kwh), 0),
                            kwh == null ? 0 : kwh * tallest / maxKwh,
                            month.equals(last));
                })
                .toList();
    }
}
