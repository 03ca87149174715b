package org.ryokin.bootstrap.files;

import java.util.List;
import java.util.function.Function;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.reconciliation.BillComparison;
import org.ryokin.application.reconciliation.Summary;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;

/** An import's report for a terminal: the faults and warnings as messages, and the counts as the result. */
final class ReportText {

    private ReportText() {}

    static void tellProblems(ImportReport report, Terminal terminal) {
        report.warnings()
                .forEach(warning -> terminal.tell(Text.of(
                        "注意 [{0}] {1}", "warning [{0}] {1}", warning.code().code(), warning.located())));
        List<Problem> faults = report.faults();
        faults.forEach(terminal::tell);
        if (report.faultCount() > faults.size()) {
            terminal.tell(
                    Text.of("ほかに {0} 件のエラーがあります。", "There are {0} more faults.", report.faultCount() - faults.size()));
        }
    }

    static void print(ImportReport report, Terminal terminal) {
        Columns counts = new Columns();
        report.counts()
                .forEach((count, value) -> counts.row(
                        (report.isApplied() ? count.text() : count.textIfNotStored()).in(terminal.language()),
                        Figures.number(Exact.of(value), 0)));
        counts.lines().forEach(terminal::print);
        terminal.print(verdict(report));
    }

    static void print(Summary summary, Terminal terminal) {
        Language language = terminal.language();
        Function<Long, String> number = count -> Figures.number(Exact.of(count), 0);
        Columns counts = new Columns()
                .row(new Text("一致", "agree").in(language), number.apply(summary.count(BillComparison.Verdict.AGREES)))
                .row(
                        new Text("差異あり", "differ").in(language),
                        number.apply(summary.count(BillComparison.Verdict.DIFFERS)));
        summary.causes()
                .forEach((cause, count) -> counts.row("  " + cause.text().in(language), number.apply(count)));
        counts.row(
                        new Text("計算できない", "cannot be worked out").in(language),
                        number.apply(summary.count(BillComparison.Verdict.NOT_COMPUTED)))
                .row(
                        new Text("差額の合計（当方 - 先方）", "ours less theirs, in all").in(language),
                        Figures.yen(summary.net()).in(language))
                .lines()
                .forEach(terminal::print);
        if (summary.examples().isEmpty()) {
            return;
        }
        Columns rows = new Columns()
                .row("")
                .row(new Text("契約,料金月,先方,当方,差額,考えられる原因", "contract,month,theirs,ours,difference,likely cause")
                        .in(language)
                        .split(",", -1));
        for (BillComparison one : summary.examples()) {
            Calculation ours = one.ours();
            rows.row(
                    one.theirs().contractId(),
                    one.theirs().month().toString(),
                    Figures.number(one.theirs().total(), 0),
                    ours == null ? "-" : number.apply(ours.total()),
                    ours == null ? "-" : Figures.number(one.difference(), 0),
                    one.remark().in(language));
        }
        rows.lines().forEach(terminal::print);
        long more = summary.count(BillComparison.Verdict.DIFFERS)
                + summary.count(BillComparison.Verdict.NOT_COMPUTED)
                - summary.examples().size();
        tellOfMore(more, terminal);
    }

    static void tellOfMore(long more, Terminal terminal) {
        if (more > 0) {
            terminal.tell(Text.of(
                    "ほかに {0} 件あります。すべては --report FILE で出力できます。",
                    "There are {0} more. --report FILE writes them all.", more));
        }
    }

    private static Text verdict(ImportReport report) {
        if (report.mode().dryRun()) {
            return Text.of(
                    "確認のみ: エラー {0} 件。何も保存していません。", "Dry run: {0} fault(s). Nothing was stored.", report.faultCount());
        }
        if (!report.isApplied()) {
            return Text.of(
                    "エラーが {0} 件あるため、何も保存していません。", "Nothing was stored, because of {0} fault(s).", report.faultCount());
        }
        return report.faultCount() == 0
                ? new Text("完了しました。", "Done.")
                : Text.of("エラー {0} 件を除いて保存しました。", "Stored, apart from what has the {0} fault(s).", report.faultCount());
    }
}
