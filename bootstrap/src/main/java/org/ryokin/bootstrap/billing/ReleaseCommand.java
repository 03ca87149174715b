package org.ryokin.bootstrap.billing;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin release}. */
@Command(name = "release", description = "Issue a bill that was held as implausible.")
public final class ReleaseCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CONTRACT")
    String id = "";

    @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
    String month = "";

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            required = true,
            description = "Why it is right, for the audit log.")
    String reason = "";

    @Option(
            names = "--total",
            paramLabel = "YEN",
            description = "The total that you approve. Default: the one that 'pending' shows.")
    @Nullable
    Long total;

    @Mixin
    DataOptions data = new DataOptions();

    ReleaseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        YearMonth billMonth = Dates.month(month);
        Author author = terminal.author(reason);
        try (Session session = data.open(terminal)) {
            Bill bill = session.platform()
                    .releases()
                    .release(id, billMonth, total, author)
                    .bill();
            terminal.print(Text.of(
                    "請求 {0} を発行しました: {1}",
                    "Issued bill {0}: {1}",
                    bill.number(),
                    Figures.yen(Money.of(bill.amounts().total()))));
            return Terminal.DONE;
        }
    }
}
