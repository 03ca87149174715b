package org.ryokin.documents.statement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.statement.PowerMonth;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.MonthlyRow;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.PowerFigures;

/** What a high-voltage statement says of power: this month's figures, and thirteen months of them. */
record PowerDetails(Statement statement, Wording words) {

    /** Rows for the table of the contract. None at low voltage. */
    List<Row> thisMonth() {
        Calculation calculation = statement.detail().calculation();
        PowerFigures power = calculation == null ? null : calculation.power();
        if (power == null) {
            return List.of();
        }
        return List.of(
                new Row(
                        words.say("statement.power.contract"),
                        words.say(
                                power.agreed() ? "statement.power.agreed" : "statement.power.by-demand",
                                number(power.contractKw()))),
                new Row(
                        words.say("statement.power.demand"),
                        words.say("statement.power.demand-and-factor", number(power.demandKw()), power.powerFactor())));
    }

    /** Rows for under the chart, with a figure for each of its months. None at low voltage. */
    List<MonthlyRow> history() {
        return statement.circumstances().power().isEmpty()
                ? List.of()
                : List.of(
                        row("statement.power.contract-kw", month -> number(month.contractKw())),
                        row("statement.power.demand-kw", month -> number(month.demandKw())),
                        row("statement.power.factor", month -> Objects.toString(month.powerFactor(), "-")));
    }

    private MonthlyRow row(String key, Function<PowerMonth, String> figure) {
        return new MonthlyRow(
                words.say(key),
                UsageChart.months(statement)
                        .map(month -> Optional.ofNullable(
                                        statement.circumstances().power().get(month))
                                .map(figure)
                                .orElse("-"))
                        .toList());
    }

    private static String number(@Nullable Exact kw) {
        return kw == null ? "-" : Figures.number(kw, 0);
    }
}
