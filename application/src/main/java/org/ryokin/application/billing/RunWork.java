package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * Does the work of billing runs. Each chunk is one transaction with its contracts locked, so chunks and runs may
 * overlap, be killed and be repeated, in any number of processes, and each bill is still issued once.
 */
public final class RunWork {
    private static final int CHUNK = 1_000;
    private static final int MAX_THREADS = 4;

    /** Enough for a chunk whose plans look back over a year of readings. */
    private static final long HEAP_PER_THREAD = 160L << 20;

    private static final Duration ITEMS_KEPT = Duration.ofDays(30);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final BillingPorts ports;
    private final Transactions transactions;
    private final RunStore runs;
    private final ChunkStore chunks;
    private final Map<Long, BillingPass> passes = new HashMap<>();
    private final Lock executing = new ReentrantLock();
    private volatile boolean stopping;
    private volatile boolean ledgersUpgraded;

    /** Hears of a run's progress after each chunk. */
    public interface Listener {
        void progressed(Run run, List<Run.Item> items);
    }

    /** A chunk that is done: how it left its run, what it found, and the chunks that it added. */
    public record Step(Run run, List<Run.Item> items, List<ChunkStore.Chunk> added) {}

    RunWork(BillingPorts ports) {
        this.ports = ports;
        this.transactions = ports.transactions();
        this.runs = ports.runs();
        this.chunks = ports.chunks();
    }

    /** How many chunks this process has the cores and the memory to do at once. */
    public static int threads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(
                1,
                Math.min(Math.min(MAX_THREADS, runtime.availableProcessors()), runtime.maxMemory() / HEAP_PER_THREAD));
    }

    /** Takes a run that is not shared to its end. A contract that cannot be billed is set aside; any other failure stops the run. */
    public Run execute(Run run, Listener listener) {
        ExecutorService threads = Executors.newFixedThreadPool(threads());
        executing.lock();
        try {
            CompletionService<Optional<Step>> steps = new ExecutorCompletionService<>(threads);
            Consumer<ChunkStore.Chunk> offer = chunk -> {
                var unused = steps.submit(() -> stopping || threads.isShutdown() ? Optional.empty() : perform(chunk));
            };
            offer.accept(ChunkStore.Chunk.first(run.id()));
            for (int left = 1; left > 0; left--) {
                Step step = steps.take().get().orElse(null);
                if (step != null) {
                    step.added.forEach(offer);
                    left += step.added.size();
                    listener.progressed(step.run, step.items);
                }
            }
            // If the last chunk has finished the run, this changes nothing. Otherwise it was stopped, and ends here.
            return interrupt(run.id());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return interrupt(run.id());
        } catch (ExecutionException e) {
            threads.shutdown();
            Throwable failure = requireNonNull(e.getCause());
            try {
                fail(run.id(), failure);
            } catch (RuntimeException again) {
                failure.addSuppressed(again);
            }
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        } finally {
            threads.shutdown();
            executing.unlock();
        }
    }

    /** Lets the chunks at hand in {@link #execute} end, starts no more, and waits a little for that. */
    public void stop() {
        stopping = true;
        try {
            if (executing.tryLock(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)) {
                executing.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Does a chunk, unless it is done already or its run is over. */
    public Optional<Step> perform(ChunkStore.Chunk chunk) {
        Run run = transactions.call(() -> runs.find(chunk.run())).orElseThrow();
        if (run.status() != Run.Status.RUNNING) {
            transactions.run(() -> chunks.drop(run.id()));
            return Optional.empty();
        }
        if (chunk.equals(ChunkStore.Chunk.last(run.id()))) {
            return completeInvoices(run, chunk);
        }
        BillingPass pass = pass(run);
        boolean first = chunk.equals(ChunkStore.Chunk.first(run.id()));
        if (first) {
            transactions.run(() -> runs.forgetItemsBefore(run.startedAt().minus(ITEMS_KEPT)));
        }
        if (run.dryRun()) {
            pass.supposeOutdated();
        } else if (first) {
            ports.settings().setOwnCatalog(tariffsOf(run).loaded().own(), run.author());
            upgradeLedgers(run.author());
            pass.findOutdated();
        }
        Optional<Step> step =
                transactions.call(() -> chunks.take(chunk).map(ids -> first ? split(run, pass) : bill(run, ids, pass)));
        step.filter(done -> done.run.status() != Run.Status.RUNNING).ifPresent(done -> forget(run.id()));
        return step;
    }

    /** A complete upgrade stays so. The command line does it on starting, and a library's user at the first run. */
    void upgradeLedgers(Author author) {
        if (!ledgersUpgraded) {
            ports.ledgerUpgrade().complete(author);
            ledgersUpgraded = true;
        }
    }

    /** Ends a run after the chunks at hand, whichever processes have them. Its bills stand. */
    Run interrupt(long run) {
        return end(run, Run.Status.INTERRUPTED, null);
    }

    /** As {@link #interrupt}, and tells whether the run was still going. */
    boolean interrupted(long run) {
        boolean running = runs.lock(run).status() == Run.Status.RUNNING;
        interrupt(run);
        return running;
    }

    /** What every process that shares a run must have alike: the tariff files, their prices, and the rating rules. */
    String fingerprint(Tariffs.Snapshot tariffs) {
        return tariffs.fingerprintWithPrices() + "/" + ports.release().rating().revision();
    }

    /** Ends a run for a failure that trying again would not mend. */
    public Run fail(long run, Throwable failure) {
        return end(
                run,
                Run.Status.FAILED,
                failure instanceof Refusal refusal
                        ? refusal.text()
                        : Text.of(failure.getClass().getName()));
    }

    private Step split(Run run, BillingPass pass) {
        ChunkStore.Split split =
                chunks.split(run, run.scope().months(), CHUNK, run.dryRun() ? pass.supposeOutdated() : Set.of());
        runs.fixPrices(run.id(), pass.priceMark());
        return step(
                runs.lock(run.id())
                        .expecting(split.contracts(), ports.audit().clock().machineTime()),
                List.of(),
                split.chunks());
    }

    private Step bill(Run run, List<String> ids, BillingPass pass) {
        List<MonthDecision> decisions = run.dryRun()
                ? pass.preview(ports.contracts().find(ids), run.scope())
                : pass.assess(ports.contracts().lock(ids), run.scope(), decision -> false);
        List<Run.Item> items = decisions.stream()
                .filter(decision -> isNews(decision, run))
                .map(MonthDecision::item)
                .toList();
        if (!run.dryRun()) {
            pass.carryOut(decisions, run.id(), run.author());
        }
        Run further = runs.lock(run.id())
                .after(ids.size(), items, ports.audit().clock().machineTime());
        // Added under the run's lock, so that a reader who pages through them meanwhile misses none.
        runs.addItems(
                run.id(),
                items.stream()
                        .filter(item -> item.problem() != null
                                || (run.dryRun() && item.outcome().issues()))
                        .toList());
        return step(further, items, List.of());
    }

    /** Whoever does the last of a real run's contracts adds the chunk that completes its invoices. */
    private Step step(Run locked, List<Run.Item> items, List<ChunkStore.Chunk> added) {
        boolean last = locked.status() == Run.Status.RUNNING
                && !locked.dryRun()
                && !chunks.hasAny(locked.id())
                && chunks.addLast(locked);
        return new Step(save(locked), items, last ? List.of(ChunkStore.Chunk.last(locked.id())) : added);
    }

    /** The invoices are issued in transactions of their own, so what a killed run leaves is found by the next. */
    private Optional<Step> completeInvoices(Run run, ChunkStore.Chunk chunk) {
        BooleanSupplier stopped = () -> stopping && !run.order().shared();
        List<Run.Item> left =
                ports.invoicer().completeAll(run.author(), () -> !stopped.getAsBoolean() && showsLife(run.id()));
        if (stopped.getAsBoolean()) {
            return Optional.empty();
        }
        forget(run.id());
        return transactions.call(() -> chunks.take(chunk).map(none -> {
            Run further =
                    runs.lock(run.id()).after(0, left, ports.audit().clock().machineTime());
            runs.addItems(run.id(), left);
            return new Step(save(further), left, List.of());
        }));
    }

    /** Tells whether a run is still going, and keeps it from being taken for a silent one. */
    private boolean showsLife(long id) {
        return transactions.call(() -> {
            Run run = runs.lock(id);
            boolean running = run.status() == Run.Status.RUNNING;
            if (running) {
                runs.update(run.after(0, List.of(), ports.audit().clock().machineTime()));
            }
            return running;
        });
    }

    /** Whoever does the last chunk finishes the run. */
    private Run save(Run locked) {
        Run run = locked.status() == Run.Status.RUNNING && !chunks.hasAny(locked.id())
                ? locked.ended(Run.Status.FINISHED, null, locked.updatedAt())
                : locked;
        runs.update(run);
        if (run.status() != locked.status()) {
            recordEnd(run);
        }
        return run;
    }

    /** A dry run leaves nothing in the record. */
    private void recordEnd(Run run) {
        if (!run.dryRun()) {
            ports.audit().record(RunEvents.ended(run));
        }
    }

    /** Ends a run, unless it has ended already. */
    private Run end(long id, Run.Status status, @Nullable Text why) {
        forget(id);
        return transactions.call(() -> {
            chunks.drop(id);
            Run run = runs.lock(id);
            if (run.status() != Run.Status.RUNNING) {
                return run;
            }
            Run ended = run.ended(status, why, ports.audit().clock().machineTime());
            runs.update(ended);
            recordEnd(ended);
            return ended;
        });
    }

    /** Whether a run reports a decision. It leaves out another month's correction that is still blocked for the same reason. */
    private static boolean isNews(MonthDecision decision, Run run) {
        MonthState.Pending pending = decision.pending(run.startedAt());
        boolean stuck =
                pending != null && pending.saysTheSameAs(decision.before().pending());
        return decision.outcome() != null
                && (!stuck
                        || run.scope()
                                .includes(
                                        decision.contract().contract(),
                                        decision.before().month()));
    }

    /** The first chunk takes the prices in force, and fixes them for the rest. A price recorded later is for the next run. */
    private synchronized BillingPass pass(Run run) {
        if (!passes.containsKey(run.id())) {
            // Another process may have finished the runs that this one helped with.
            passes.keySet().retainAll(transactions.call(runs::sharedAndRunning));
        }
        Optional<Prices.Mark> fixed = transactions.call(() -> runs.fixedPrices(run.id()));
        BillingPass pass = passes.get(run.id());
        if (pass == null || !fixed.equals(Optional.of(pass.priceMark()))) {
            Tariffs.Snapshot tariffs = tariffsOf(run);
            pass = new BillingPass(
                    ports,
                    tariffs,
                    fixed.map(mark -> ports.prices().at(mark, tariffs)).orElseGet(ports.prices()::inForce));
            passes.put(run.id(), pass);
        }
        return pass;
    }

    private synchronized void forget(long run) {
        passes.remove(run);
    }

    /** Each process reads its own tariff files, and one run must not bill on two sets of them. */
    private Tariffs.Snapshot tariffsOf(Run run) {
        Tariffs.Snapshot held = ports.tariffs().current();
        Tariffs.Snapshot tariffs = fingerprint(held).equals(run.order().catalog())
                ? held
                : ports.tariffs().reload();
        if (!fingerprint(tariffs).equals(run.order().catalog())) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "この請求処理を始めたときと違う料金ファイルを持つプロセスがあります。すべての serve と worker に同じ版の Ryokin と同じ --catalog を与えて、やり直してください。",
                    "A process has other tariff files than this run began with. Give every serve and worker the same release and the same --catalog, and run it again.");
        }
        return tariffs;
    }
}
