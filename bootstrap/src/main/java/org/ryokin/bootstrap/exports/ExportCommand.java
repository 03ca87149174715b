package org.ryokin.bootstrap.exports;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.billing.BillsExport;
import org.ryokin.csv.contract.ContractsExport;
import org.ryokin.csv.table.TableWriter;
import org.ryokin.domain.common.Dates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin export}. */
@Command(name = "export", description = "Write live bills or contracts as CSV.", synopsisSubcommandLabel = "COMMAND")
public final class ExportCommand {
    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "bills", description = "A month's live bills.")
    int bills(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Mixin DataOptions data) {
        YearMonth billMonth = Dates.month(month);
        try (Session session = data.open(terminal)) {
            session.platform()
                    .bills()
                    .forEachLive(billMonth, new BillsExport(new TableWriter(terminal.out(), BillsExport.HEADER)));
            return Terminal.DONE;
        }
    }

    @Command(name = "contracts", description = "Every contract, with the terms that hold today.")
    int contracts(@Mixin DataOptions data) {
        try (Session session = data.open(terminal)) {
            session.platform()
                    .contracts()
                    .forEach(new ContractsExport(
                            new TableWriter(terminal.out(), ContractsExport.HEADER), LocalDate.now(Dates.JST)));
            return Terminal.DONE;
        }
    }
}
