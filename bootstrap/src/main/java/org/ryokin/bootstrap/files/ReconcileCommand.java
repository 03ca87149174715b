package org.ryokin.bootstrap.files;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.reconciliation.BalanceComparison;
import org.ryokin.application.reconciliation.BalanceSummary;
import org.ryokin.application.reconciliation.BillComparison;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.metering.Quality;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin reconcile}. */
@Command(
        name = "reconcile",
        description = "Set another system's bills or balances beside ours, and find why any differ. Issues nothing.",
        sortOptions = false)
public final class ReconcileCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--balances",
            description = "The files hold balances. Default: so if the first has a balance column and no bill month.")
    boolean balances;

    @Mixin
    TaskFlags flags = new TaskFlags();

    ReconcileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FileTask.Result result = flags.run(
                flags.task(
                        balances ? FileTask.Kind.BALANCES : FileTask.Kind.BILLS,
                        Quality.CONFIRMED,
                        null,
                        new ImportMode(true, false),
                        null,
                        null,
                        terminal),
                terminal);
        BalanceSummary compared = result.balances();
        long notCompared = compared != null
                ? compared.count(BalanceComparison.Verdict.ONLY_THEIRS)
                : requireNonNull(result.summary()).count(BillComparison.Verdict.NOT_COMPUTED);
        boolean whole = result.report().faultCount() == 0 && notCompared == 0;
        return whole ? Terminal.DONE : Terminal.REFUSED;
    }
}
