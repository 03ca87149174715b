package org.ryokin.application.billing;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.release.ReleaseLog;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Opens billing runs, and shows them. */
public final class BillingRuns {
    private static final int MAX_SHARED_RUNS = 4;
    private static final Duration SILENT_TOO_LONG = Duration.ofMinutes(5);

    private final BillingPorts ports;
    private final Transactions transactions;
    private final RunStore runs;
    private final RunWork work;

    public BillingRuns(BillingPorts ports) {
        this.ports = ports;
        this.transactions = ports.transactions();
        this.runs = ports.runs();
        this.work = new RunWork(ports);
    }

    /** Records a new run, for {@link RunWork#execute}. It first reads the tariff files again, and refuses if they are faulty. */
    public Run open(RunScope scope, boolean dryRun, Author author) {
        return open(scope, dryRun, false, author);
    }

    /** As {@link #open}, and hands the run to the workers on the database. */
    public Run share(RunScope scope, boolean dryRun, Author author) {
        if (sharedAndRunning() >= MAX_SHARED_RUNS) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "請求処理がすでに {0} 件動いています。終わってからやり直してください。",
                    "{0} runs are already going. Try again when one has ended.",
                    MAX_SHARED_RUNS);
        }
        return open(scope, dryRun, true, author);
    }

    /** Stops a run that is going. The bills that it has issued stand. */
    public Run cancel(long id, Author author) {
        transactions.run(() -> {
            if (work.interrupted(get(id).id())) {
                ports.audit().record(author, "run.cancelled", "run:" + id, new Tree());
            }
        });
        return get(id);
    }

    public int sharedAndRunning() {
        return transactions.call(runs::sharedAndRunning).size();
    }

    /** What a run does, for one contract and at once. */
    @Internal
    public ContractBilling oneContract() {
        return new ContractBilling(ports);
    }

    @Internal
    public BillPreviews previews() {
        return new BillPreviews(ports);
    }

    /** Posts the entries by which this release mends earlier releases' interest. Once that is done, it does nothing. */
    @Internal
    public void upgradeLedgers() {
        work.upgradeLedgers(new Author("ryokin", "upgrade"));
    }

    public RunWork work() {
        return work;
    }

    public Run get(long id) {
        return transactions
                .call(() -> runs.find(id))
                .map(this::asSeen)
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "請求処理 {0} はありません。", "There is no run {0}.", id));
    }

    /** Runs, newest first. */
    public Page<Run> list(String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return transactions.call(() -> Page.of(
                limit,
                most -> runs.list(before, most).stream().map(this::asSeen).toList(),
                Run::id));
    }

    /** A dry run's every bill, and any run's contracts set aside or held. */
    public Page<RunStore.Numbered> items(long id, String after, int limit) {
        return transactions.call(() ->
                Page.of(limit, most -> runs.items(get(id).id(), Page.number(after), most), RunStore.Numbered::number));
    }

    private Run open(RunScope scope, boolean dryRun, boolean shared, Author author) {
        Tariffs.Snapshot tariffs = new Publisher(ports).reloadTariffs();

        if (dryRun) {
            new ReleaseLog(ports.release(), ports.audit()).requireNoLaterRelease();
        } else {
            ports.history().publish(tariffs, false, author);
        }
        Run.Order order = new Run.Order(scope, dryRun, shared, work.fingerprint(tariffs), author);
        Instant now = ports.audit().clock().machineTime();
        return transactions.call(() -> {
            Run run = runs.add(new Run(0, order, Run.Status.RUNNING, 0, 0, Map.of(), 0, now, now, null));
            ports.chunks().addFirst(run);
            return run;
        });
    }

    /** A command's run that has gone silent shows as interrupted. A shared run never does, since any worker can go on with it. */
    private Run asSeen(Run run) {
        boolean silent = !run.order().shared()
                && run.status() == Run.Status.RUNNING
                && run.updatedAt()
                        .plus(SILENT_TOO_LONG)
                        .isBefore(ports.audit().clock().machineTime());
        return silent ? run.ended(Run.Status.INTERRUPTED, null, run.updatedAt()) : run;
    }
}
