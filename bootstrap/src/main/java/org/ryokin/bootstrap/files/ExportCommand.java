package org.ryokin.bootstrap.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.contract.UnmetCondition;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.billing.BillsExport;
import org.ryokin.csv.contract.ContractsExport;
import org.ryokin.csv.contract.UnmetConditionsExport;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.csv.receivables.ReceivablesExport;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.receivables.Ledger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin export}. */
@Command(
        name = "export",
        description = "Write live bills, receivables or contracts as CSV or xlsx.",
        synopsisSubcommandLabel = "COMMAND")
public final class ExportCommand {
    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "bills", description = "A month's live bills.")
    int bills(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Mixin ExportFlags flags)
            throws IOException {
        YearMonth billMonth = Dates.month(month);
        return flags.export(
                terminal,
                BillsExport.HEADER,
                (platform, table) -> platform.receivables()
                        .forEach(
                                (after, limit) -> platform.receivables()
                                        .claims(new BillStore.Filter(billMonth, null, true), after, limit),
                                new BillsExport(table)));
    }

    @Command(name = "contracts", description = "Every contract, with the terms that hold today.")
    int contracts(
            @Option(names = "--history", description = "A row for each entry of terms, which can be imported again.")
                    boolean history,
            @Mixin ExportFlags flags)
            throws IOException {

        return flags.export(
                terminal,
                ContractsExport.HEADER,
                (platform, table) -> platform.contracts()
                        .forEach(new ContractsExport(
                                table, history ? null : platform.audit().today())));
    }

    @Command(
            name = "receivables",
            description = "How each of a month's live bills stands: due date, paid, and late interest.")
    int receivables(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Mixin ExportFlags flags)
            throws IOException {
        YearMonth billMonth = Dates.month(month);
        return flags.export(
                terminal,
                ReceivablesExport.HEADER,
                (platform, table) -> platform.receivables()
                        .<Ledger.Month>forEach(
                                (after, limit) -> platform.receivables().list(billMonth, after, limit),
                                new ReceivablesExport(table)::write));
    }

    @Command(name = "overdue", description = "Unpaid bills past their due date, the oldest first.")
    int overdue(
            @Option(
                            names = "--on",
                            paramLabel = "DATE",
                            description = "The day to which ages are counted. Default: today.")
                    @Nullable
                    String on,
            @Mixin ExportFlags flags)
            throws IOException {
        LocalDate day = on == null ? null : Dates.day(on);
        return flags.export(
                terminal,
                ReceivablesExport.OVERDUE_HEADER,
                (platform, table) -> platform.receivables()
                        .<Receivables.Overdue>forEach(
                                (after, limit) -> platform.receivables()
                                        .overdue(day == null ? platform.audit().today() : day, after, limit),
                                new ReceivablesExport(table)::write));
    }

    @Command(
            name = "evidence",
            description = "One bill with all its inputs, as a file that 'verify' checks with no database.")
    int evidence(
            @Parameters(paramLabel = "NUMBER", description = "The bill's number.") long number,
            @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.") @Nullable
                    Path output,
            @Mixin DataOptions data) {
        try (Session session = data.open(terminal)) {
            ExportFlags.warnOfRehearsal(session, terminal);
            String text = session.platform()
                    .json()
                    .write(session.platform().proofs().evidence(number).document());
            if (output == null) {
                terminal.print(text);
            } else {
                WholeFile.write(output, out -> out.write((text + "\n").getBytes(UTF_8)));
            }
            return Terminal.DONE;
        }
    }

    @Command(name = "unmet-conditions", description = "The contracts that no longer meet a condition of their plan.")
    int unmetConditions(@Mixin ExportFlags flags) throws IOException {
        return flags.export(
                terminal,
                UnmetConditionsExport.HEADER,
                (platform, table) -> Page.<UnmetCondition>forEach(
                        after -> platform.contracts().unmetConditions(after, 1_000),
                        new UnmetConditionsExport(table, terminal.language())::write));
    }
}
