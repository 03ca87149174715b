package org.ryokin.bootstrap.files;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.billing.BillsExport;
import org.ryokin.csv.contract.ContractsExport;
import org.ryokin.domain.common.Dates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin export}. */
@Command(
        name = "export",
        description = "Write live bills or contracts as CSV or xlsx.",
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
                (platform, table) -> platform.bills().forEachLive(billMonth, new BillsExport(table)));
    }

    @Command(name = "contracts", description = "Every contract, with the terms that hold today.")
    int contracts(
            @Option(names = "--history", description = "A row for each entry of terms, which can be imported again.")
                    boolean history,
            @Mixin ExportFlags flags)
            throws IOException {
        LocalDate day = history ? null : LocalDate.now(Dates.JST);
        return flags.export(
                terminal,
                ContractsExport.HEADER,
                (platform, table) -> platform.contracts().forEach(new ContractsExport(table, day)));
    }
}
