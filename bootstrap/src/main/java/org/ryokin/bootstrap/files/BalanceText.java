package org.ryokin.bootstrap.files;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.reconciliation.BalanceComparison;
import org.ryokin.application.reconciliation.BalanceSummary;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;

/** A comparison of balances for a terminal. */
final class BalanceText {
    private BalanceText() {}

    static void print(BalanceSummary summary, Terminal terminal) {
        Language language = terminal.language();
        Columns counts = new Columns();
        for (BalanceComparison.Verdict verdict : BalanceComparison.Verdict.values()) {
            counts.row(verdict.text().in(language), number(summary.count(verdict)));
        }
        counts.row(new Text("先方の残高の合計（円）", "their balances, in yen").in(language), number(summary.theirs()))
                .row(new Text("当方の残高の合計（円）", "our balances, in yen").in(language), number(summary.ours()))
                .row(
                        new Text("差額の合計（当方 - 先方）", "ours less theirs, in all").in(language),
                        number(summary.ours() - summary.theirs()))
                .lines()
                .forEach(terminal::print);
        if (summary.examples().isEmpty()) {
            return;
        }
        Columns rows = new Columns()
                .row("")
                .row(new Text("契約,先方,当方,差額,備考", "contract,theirs,ours,difference,remark")
                        .in(language)
                        .split(",", -1));
        summary.examples()
                .forEach(one -> rows.row(
                        one.contractId(),
                        number(one.theirs()),
                        number(one.ourBalance()),
                        number(one.difference()),
                        one.remark().in(language)));
        rows.lines().forEach(terminal::print);
        ReportText.tellOfMore(summary.more(), terminal);
    }

    private static String number(@Nullable Long value) {
        return value == null ? "-" : Figures.number(Exact.of(value), 0);
    }
}
