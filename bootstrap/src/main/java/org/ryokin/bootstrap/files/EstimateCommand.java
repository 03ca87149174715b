package org.ryokin.bootstrap.files;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.ryokin.application.audit.Author;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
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
            Days supplied = contract.periodIn(billMonth)
                    .flatMap(period -> contract.supply().within(period.days()))
                    .orElseThrow(() -> Refusal.of(
                            ErrorCode.INVALID_PERIOD,
                            "この契約には{0}分の供給がありません。",
                            "The contract has no supply in bill month {0}.",
                            billMonth));
            ReportText.print(
                    session.platform()
                            .metering()
                            .estimate(contract.supplyPoint(), contract.supply().metered(supplied), author),
                    terminal);
            return Terminal.DONE;
        }
    }
}
