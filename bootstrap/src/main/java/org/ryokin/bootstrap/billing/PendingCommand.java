package org.ryokin.bootstrap.billing;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin pending}. */
@Command(name = "pending", description = "List the bills that are set aside or held, each with its reason.")
public final class PendingCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--month", paramLabel = "YYYY-MM", description = "Only this bill month.")
    @Nullable
    String month;

    @Mixin
    DataOptions data = new DataOptions();

    PendingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        YearMonth only = month == null ? null : Dates.month(month);
        AtomicLong count = new AtomicLong();
        try (Session session = data.open(terminal)) {
            Page.forEach(after -> session.platform().bills().pending(only, after, 1000), state -> {
                MonthState.Pending pending = requireNonNull(state.pending());
                count.incrementAndGet();
                terminal.print(Text.of(
                        "{0} {1}分 {2} [{3}] {4}",
                        "{0} {1} {2} [{3}] {4}",
                        state.contractId(),
                        state.month(),
                        pending.outcome().text(),
                        pending.code().code(),
                        pending.message()));
            });
        }
        terminal.tell(Text.of("未発行の請求は {0} 件です。", "{0} bill(s) pending.", count));
        return Terminal.DONE;
    }
}
