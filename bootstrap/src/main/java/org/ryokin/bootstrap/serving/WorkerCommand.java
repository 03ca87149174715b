package org.ryokin.bootstrap.serving;

import java.util.concurrent.Callable;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.files.BackgroundJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ryokin worker}. */
@Command(
        name = "worker",
        description = "Take a share of billing runs and jobs, with no API. Any number can use one database.",
        sortOptions = false)
public final class WorkerCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    WorkerOptions work = new WorkerOptions();

    @Mixin
    DataOptions data = new DataOptions();

    WorkerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Session session = data.open(terminal)) {
            Worker.start(session, work.heartbeat(), (run, items) -> {});
            session.context().getBean(BackgroundJobs.class).start(session.platform(), session.files());
            terminal.print(new Text("請求処理とジョブを待っています。", "Waiting for billing runs and jobs."));
            terminal.out().flush();
            Housekeeping.runUntilStopped(session);
            return Terminal.DONE;
        }
    }
}
