package org.ryokin.bootstrap.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.files.Export;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Labels;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.domain.common.Dates;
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
        return flags.export(terminal, platform -> new Export.Bills(billMonth));
    }

    @Command(name = "contracts", description = "Every contract, with the terms that hold today.")
    int contracts(
            @Option(names = "--history", description = "A row for each entry of terms, which can be imported again.")
                    boolean history,
            @Mixin ExportFlags flags)
            throws IOException {

        return flags.export(terminal, platform -> new Export.Contracts(history));
    }

    @Command(name = "accounts", description = "Every account, with its contact details. It can be imported again.")
    int accounts(@Mixin ExportFlags flags) throws IOException {
        return flags.export(terminal, platform -> new Export.Accounts());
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
        return flags.export(terminal, platform -> new Export.Receivables(billMonth));
    }

    @Command(name = "invoices", description = "A month's live invoices.")
    int invoices(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Mixin ExportFlags flags)
            throws IOException {
        YearMonth billMonth = Dates.month(month);
        return flags.export(terminal, platform -> new Export.Invoices(billMonth));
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
                platform -> new Export.Overdue(day == null ? platform.audit().today() : day));
    }

    @Command(name = "balances", description = "Every contract's balance, which is negative for credit.")
    int balances(
            @Option(
                            names = "--only",
                            paramLabel = "WHICH",
                            defaultValue = "all",
                            description = "all (the default), credit, overdue or unclaimed.")
                    Balances.Which only,
            @Option(names = "--account", paramLabel = "ID", description = "Only this account's contracts.") @Nullable
                    String account,
            @Mixin ExportFlags flags)
            throws IOException {
        return flags.export(
                terminal, platform -> new Export.ContractBalances(only, account == null ? null : Labels.id(account)));
    }

    @Command(name = "write-offs", description = "What was written off and recovered in a month, with the tax in it.")
    int writeOffs(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The calendar month.")
                    String month,
            @Mixin ExportFlags flags)
            throws IOException {
        YearMonth calendarMonth = Dates.month(month);
        return flags.export(terminal, platform -> new Export.WriteOffs(calendarMonth));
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
        return flags.export(terminal, platform -> new Export.UnmetConditions());
    }
}
