package org.ryokin.bootstrap.billing;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunDocument;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Progress;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin bill}. */
@Command(
        name = "bill",
        description = "Issue a month's bills and invoices, and every correction that is due. Safe to run again.",
        sortOptions = false)
public final class BillCommand implements Callable<Integer> {
    private static final int PROBLEMS_SHOWN = 50;
    private static final int ITEMS_AT_ONCE = 1_000;

    private final Terminal terminal;
    private int problems;

    @CommandLine.ArgGroup(multiplicity = "1")
    Scope scope = new Scope();

    @Option(names = "--dry-run", description = "Show what would be issued, and issue nothing.")
    boolean dryRun;

    @Option(
            names = "--workers",
            description = "Hand the run to the serve and worker processes on this database, and wait for them.")
    boolean workers;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    String reason = "billing run";

    @Option(names = "--json", description = "Print the run as JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    static final class Scope {
        @Option(names = "--month", paramLabel = "YYYY-MM", description = "The bill month.")
        @Nullable
        String month;

        @Option(
                names = "--reading-date",
                paramLabel = "DATE",
                description = "Only the contracts that are read on this day.")
        @Nullable
        String readingDate;
    }

    BillCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        RunScope wanted = new RunScope(
                scope.month == null ? null : Dates.month(scope.month),
                scope.readingDate == null ? null : Dates.day(scope.readingDate));
        Author author = terminal.author(reason);
        Run run;
        boolean invoicesWait;
        try (Session session = data.open(terminal);
                Progress progress = new Progress(terminal, new Text("請求", "Billing"))) {
            BillingRuns runs = session.platform().runs();
            if (workers) {
                run = follow(runs, runs.share(wanted, dryRun, author), progress);
            } else {
                session.beforeClosing(runs.work()::stop);
                run = runs.work().execute(runs.open(wanted, dryRun, author), (soFar, items) -> {
                    items.forEach(this::show);
                    progress.at(soFar.done(), soFar.contracts());
                });
            }
            invoicesWait = !dryRun
                    && run.status() == Run.Status.FINISHED
                    && !session.platform()
                            .invoices()
                            .waiting(null, "", 1)
                            .items()
                            .isEmpty();
        }
        if (run.status() != Run.Status.FINISHED) {
            terminal.tell(Text.of(
                    "請求処理 {0} は途中で止まりました。もう一度実行すれば残りを発行します。{1}",
                    "Run {0} stopped before its end. Run it again to issue the rest. {1}",
                    run.id(),
                    Objects.requireNonNullElse(run.failure(), "")));
            return Terminal.REFUSED;
        }
        if (problems > PROBLEMS_SHOWN) {
            terminal.tell(Text.of("ほかに {0} 件あります。", "There are {0} more.", problems - PROBLEMS_SHOWN));
        }
        if (json) {
            terminal.print(new JacksonJson().writePretty(RunDocument.of(run, terminal.language())));
        } else {
            summarise(run);
        }
        if (invoicesWait) {
            terminal.tell(new Text(
                    "ほかの契約の請求を待っている合算請求書があります。ryokin invoice waiting で確認できます。",
                    "Some combined invoices wait for other contracts' bills. ryokin invoice waiting lists them."));
        }
        return problems == 0 ? Terminal.DONE : Terminal.REFUSED;
    }

    private Run follow(BillingRuns runs, Run opened, Progress progress) {
        terminal.tell(Text.of(
                "請求処理 {0} を serve と worker に渡しました。このコマンドを止めても続きます。",
                "Run {0} waits for serve or worker processes. It goes on if this command is stopped.", opened.id()));
        Run run = opened;
        while (run.status() == Run.Status.RUNNING) {
            LockSupport.parkNanos(200_000_000);
            run = runs.get(run.id());
            progress.at(run.done(), run.contracts());
        }
        Page.<RunStore.Numbered>forEach(
                after -> runs.items(opened.id(), after, ITEMS_AT_ONCE), numbered -> show(numbered.item()));
        return run;
    }

    private void show(Run.Item item) {
        Problem problem = item.problem();
        Text which = Text.of("{0} {1}分", "{0} {1}", item.contractId(), item.month());
        if (problem != null) {
            if (++problems <= PROBLEMS_SHOWN) {
                terminal.tell(Text.of(
                        "{0} [{1}] {2}: {3}",
                        "{0} [{1}] {2}: {3}",
                        item.outcome().text(),
                        problem.code().code(),
                        which,
                        problem.message()));
            }
        } else if (!json
                && item.total() != null
                && item.difference() != null
                && (dryRun || item.outcome() != Outcome.ISSUED)) {
            Text difference = item.outcome() == Outcome.ISSUED
                    ? Text.of("")
                    : Text.of("（差額 {0}）", " (difference {0})", Figures.yen(Money.of(item.difference())));
            String release = item.correctedByRelease();
            terminal.print(Text.of(
                    "{0}: {1} {2}{3}{4}",
                    "{0}: {1}, {2}{3}{4}",
                    which,
                    item.outcome().text(),
                    Figures.yen(Money.of(item.total())),
                    difference,
                    release == null ? "" : Text.of("、Ryokin {0} による訂正", ", corrected by Ryokin {0}", release)));
        }
    }

    private void summarise(Run run) {
        terminal.print(
                dryRun
                        ? Text.of("{0} の試行（何も発行していません）", "Dry run for {0}: nothing was issued", run.scope())
                        : Text.of("{0} の請求処理 {1}", "Run {1} for {0}", run.scope(), run.id()));
        Columns counts = new Columns();
        for (Outcome outcome : Outcome.values()) {
            if (outcome == Outcome.ISSUED || run.count(outcome) > 0) {
                counts.row(
                        "  " + outcome.text().in(terminal.language()), Figures.number(Exact.of(run.count(outcome)), 0));
            }
        }
        counts.row(
                        "  " + new Text("請求額の増減", "net amount").in(terminal.language()),
                        Figures.yen(Money.of(run.yen())).in(terminal.language()))
                .lines()
                .forEach(terminal::print);
        if (problems > 0 && !dryRun) {
            terminal.tell(new Text(
                    "発行できなかった請求は ryokin pending で確認できます。", "ryokin pending lists the bills that could not be issued."));
        }
    }
}
