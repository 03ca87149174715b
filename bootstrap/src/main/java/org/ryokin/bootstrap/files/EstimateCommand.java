package org.ryokin.bootstrap.files;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.ryokin.application.audit.Author;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.contract.Contract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin estimate}. */
@Command(
        name = "estimate",
        description = "Fill a contract's missing half hours in a bill month with recorded estimates.")
public final class EstimateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CONTRACT")
    String id = "";

    @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
    String month = "";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
    String reason = "";

    @Mixin
    DataOptions data = new DataOptions();

    EstimateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        YearMonth billMonth = Dates.month(month);
        Author author = terminal.author(reason);
        try (Session session = data.open(terminal)) {
            Contract contract = session.platform().contracts().get(id).contract();
            ReportText.print(session.platform().metering().estimate(contract, billMonth, author), terminal);
            return Terminal.DONE;
        }
    }
}
