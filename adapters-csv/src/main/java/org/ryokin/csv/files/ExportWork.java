package org.ryokin.csv.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ryokin.application.Platform;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.Progress;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.csv.account.AccountsExport;
import org.ryokin.csv.billing.BillsExport;
import org.ryokin.csv.contract.ContractsExport;
import org.ryokin.csv.contract.UnmetConditionsExport;
import org.ryokin.csv.invoice.InvoicesExport;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.csv.receivables.BalancesExport;
import org.ryokin.csv.receivables.ReceivablesExport;
import org.ryokin.csv.receivables.WriteOffsExport;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.receivables.Ledger;

/** Writes one export, for the command line and for a job alike. */
final class ExportWork {
    private final Platform platform;
    private final Path file;
    private final TableFormat format;
    private final Language language;
    private final Progress progress;
    private long rows;
    private long visited;
    private long oldestDays;

    ExportWork(Platform platform, Path file, TableFormat format, Language language, Progress progress) {
        this.platform = platform;
        this.file = file;
        this.format = format;
        this.language = language;
        this.progress = progress;
    }

    /** Gives the number of rows under the header. A bill's evidence counts as one. */
    long write(Export export) {
        if (export instanceof Export.Bills asked) {
            bills(asked.month());
        } else if (export instanceof Export.Contracts asked) {
            contracts(asked.history());
        } else if (export instanceof Export.Accounts) {
            table(AccountsExport.HEADER, table -> platform.accounts().forEach(counted(new AccountsExport(table))));
        } else if (export instanceof Export.Receivables asked) {
            receivables(asked.month());
        } else if (export instanceof Export.Invoices asked) {
            invoices(asked.month());
        } else if (export instanceof Export.Overdue asked) {
            overdue(asked.day());
        } else if (export instanceof Export.ContractBalances asked) {
            balances(asked);
        } else if (export instanceof Export.WriteOffs asked) {
            writeOffs(asked.month());
        } else if (export instanceof Export.Evidence asked) {
            evidence(asked.bill());
        } else {
            unmetConditions();
        }
        return rows;
    }

    private void bills(YearMonth month) {
        Receivables receivables = platform.receivables();
        BillStore.Filter live = new BillStore.Filter(month, null, true);
        table(
                BillsExport.HEADER,
                table -> receivables.forEach(
                        (after, limit) -> receivables.claims(live, after, limit), counted(new BillsExport(table))));
    }

    private void contracts(boolean history) {
        table(ContractsExport.PLACED_HEADER, table -> {
            ContractsExport export =
                    new ContractsExport(table, history ? null : platform.audit().today());
            platform.contracts().forEachPage(contracts -> {
                Map<String, Placement> placements = platform.accounts()
                        .placements(contracts.stream().map(Contract::id).toList());
                contracts.forEach(counted(one -> export.accept(one, requireNonNull(placements.get(one.id())))));
            });
        });
    }

    private void receivables(YearMonth month) {
        Receivables receivables = platform.receivables();
        table(
                ReceivablesExport.HEADER,
                table -> receivables.<Ledger.Month>forEach(
                        (after, limit) -> receivables.list(month, after, limit),
                        counted(new ReceivablesExport(table)::write)));
    }

    private void invoices(YearMonth month) {
        table(
                InvoicesExport.HEADER,
                table -> platform.invoices()
                        .forEach(InvoiceFilter.of(month), counted(new InvoicesExport(table)::write)));
    }

    /** The oldest come first, and their number is not known beforehand, so progress goes by the due date reached. */
    private void overdue(LocalDate day) {
        Receivables receivables = platform.receivables();
        table(
                ReceivablesExport.OVERDUE_HEADER,
                table -> receivables.<Receivables.Overdue>forEach(
                        (after, limit) -> receivables.overdue(day, after, limit), overdue -> {
                            new ReceivablesExport(table).write(overdue);
                            oldestDays = Math.max(oldestDays, overdue.days());
                            progress.outOf(oldestDays).reached(oldestDays - overdue.days());
                        }));
    }

    private void balances(Export.ContractBalances asked) {
        Receivables receivables = platform.receivables();
        LocalDate today = platform.audit().today();
        table(
                BalancesExport.HEADER,
                table -> receivables.forEach(
                        (after, limit) ->
                                receivables.balances().list(asked.only(), asked.account(), today, after, limit),
                        counted(new BalancesExport(table))));
    }

    private void writeOffs(YearMonth month) {
        Receivables receivables = platform.receivables();
        table(
                WriteOffsExport.HEADER,
                table -> receivables.forEach(
                        (after, limit) -> receivables.badDebts().list(month, after, limit),
                        counted(new WriteOffsExport(table))));
    }

    private void unmetConditions() {
        table(
                UnmetConditionsExport.HEADER,
                table -> platform.contracts()
                        .forEachUnmet(
                                counted(unmet -> unmet.forEach(new UnmetConditionsExport(table, language)::write))));
    }

    private void evidence(long bill) {
        byte[] text = platform.json().writeLine(platform.proofs().evidence(bill).document());
        WholeFile.write(file, out -> out.write(text));
        rows = 1;
    }

    private void table(List<String> header, Consumer<TableWriter> content) {
        TableWriter.write(
                file,
                format,
                header,
                table -> content.accept(cells -> {
                    table.row(cells);
                    rows++;
                }));
    }

    private <T> Consumer<T> counted(Consumer<T> writer) {
        return writer.andThen(item -> progress.reached(++visited));
    }
}
