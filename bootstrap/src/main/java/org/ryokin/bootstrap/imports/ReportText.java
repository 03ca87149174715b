package org.ryokin.bootstrap.imports;

import java.util.List;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/** An import's report for a terminal: the faults and warnings as messages, and the counts as the result. */
final class ReportText {

    private ReportText() {}

    static void print(ImportReport report, Terminal terminal) {
        report.warnings()
                .forEach(warning -> terminal.tell(Text.of(
                        "注意 [{0}] {1}", "warning [{0}] {1}", warning.code().code(), warning.located())));
        List<Problem> faults = report.faults();
        faults.forEach(terminal::tell);
        if (report.faultCount() > faults.size()) {
            terminal.tell(
                    Text.of("ほかに {0} 件のエラーがあります。", "There are {0} more faults.", report.faultCount() - faults.size()));
        }
        Columns counts = new Columns();
        report.counts()
                .forEach((count, value) ->
                        counts.row(count.text().in(terminal.language()), Figures.number(Exact.of(value), 0)));
        counts.lines().forEach(terminal::print);
        terminal.print(verdict(report));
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
