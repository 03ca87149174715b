package org.ryokin.csv.statement;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.amount.Exact;

/** A statement's chart of kWh by month. */
public final class UsageChart {
    private static final int TALLEST_BAR = 55;

    /** A month of the chart. One without a bill has no height and no figure. */
    public record Bar(String month, String kwh, long height, boolean current) {}

    private UsageChart() {}

    static List<Bar> bars(Statement statement) {
        YearMonth last = statement.bill().month();
        long most = Math.max(
                1,
                statement.kwhByMonth().values().stream()
                        .mapToLong(Long::longValue)
                        .max()
                        .orElse(0));
        return Stream.iterate(last.minusMonths(Statement.CHART_MONTHS - 1), month -> month.plusMonths(1))
                .limit(Statement.CHART_MONTHS)
                .map(month -> {
                    Long kwh = statement.kwhByMonth().get(month);
                    return new Bar(
                            month.toString().substring(2).replace('-', '/'),
                            kwh == null ? "-" : Figures.number(Exact.of(kwh), 0),
                            kwh == null ? 0 : kwh * TALLEST_BAR / most,
                            month.equals(last));
                })
                .toList();
    }
}
