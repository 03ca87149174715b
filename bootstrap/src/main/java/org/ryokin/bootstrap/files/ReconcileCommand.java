package org.ryokin.bootstrap.files;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.reconciliation.BillComparison;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.metering.Quality;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ryokin reconcile}. */
@Command(
        name = "reconcile",
        description = "Set another system's bills beside ours, and find why any differ. Issues nothing.",
        sortOptions = false)
public final class ReconcileCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    TaskFlags flags = new TaskFlags();

    ReconcileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FileTask.Result result = flags.run(
                flags.task(
                        FileTask.Kind.BILLS,
                        Quality.CONFIRMED,
                        null,
                        new ImportMode(true, false),
                        null,
                        null,
                        terminal),
                terminal);
        boolean whole = result.report().faultCount() == 0
                && requireNonNull(result.summary()).count(BillComparison.Verdict.NOT_COMPUTED) == 0;
        return whole ? Terminal.DONE : Terminal.REFUSED;
    }
}
