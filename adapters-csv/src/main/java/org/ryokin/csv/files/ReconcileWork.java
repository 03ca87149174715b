package org.ryokin.csv.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ryokin.application.Platform;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.reconciliation.BalanceSummary;
import org.ryokin.application.reconciliation.Summary;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.reconciliation.BalanceTable;
import org.ryokin.csv.reconciliation.ComparisonTable;
import org.ryokin.csv.reconciliation.LegacyBalancesFile;
import org.ryokin.csv.reconciliation.LegacyBillsFile;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Compares another system's bills or balances with ours. */
record ReconcileWork(Platform platform, FileTask task, List<InputFile> files, Mapping mapping) {
    FileTask.Result bills() {
        ImportReport report = new ImportReport(new ImportMode(true, false));
        Summary summary = new Summary();
        compare(
                sink -> platform.reconciler()
                        .reconcile(
                                bills -> files.forEach(file -> LegacyBillsFile.read(
                                        file, mapping, bills, file.faultsTo(report), file.warningsTo(report))),
                                sink),
                summary,
                ComparisonTable.HEADER,
                table -> new ComparisonTable(table, task.language()));
        return new FileTask.Result(report, summary);
    }

    FileTask.Result balances() {
        ImportReport report = new ImportReport(new ImportMode(true, false));
        BalanceSummary summary = new BalanceSummary();
        compare(
                sink -> platform.reconciler()
                        .balances()
                        .reconcile(
                                rows -> files.forEach(file -> LegacyBalancesFile.read(
                                        file, mapping, rows, file.faultsTo(report), file.warningsTo(report))),
                                platform.audit().today(),
                                sink,
                                report::fault),
                summary,
                BalanceTable.HEADER,
                table -> new BalanceTable(table, task.language()));
        return new FileTask.Result(report, null, summary);
    }

    /** @param mayShowBalances false for a job of bills, which roles that read no ledger can see */
    FileTask.Result asTheFilesAre(boolean mayShowBalances) {
        if (!LegacyBalancesFile.holdsBalances(files.get(0), mapping)) {
            return bills();
        }
        if (!mayShowBalances) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "このファイルには残高があり、料金月がありません。残高を照合するには kind=balances を指定してください。",
                    "This file has balances, and no bill month. To compare balances, hand it in with kind=balances.");
        }
        return balances();
    }

    private <T> void compare(
            Consumer<Consumer<T>> into,
            Consumer<T> summary,
            List<String> header,
            Function<TableWriter, Consumer<T>> rows) {
        Path detail = task.report();
        if (detail == null) {
            into.accept(summary);
        } else {
            TableWriter.write(detail, task.format(), header, table -> into.accept(summary.andThen(rows.apply(table))));
        }
    }
}
