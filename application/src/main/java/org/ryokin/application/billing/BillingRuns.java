package org.ryokin.application.billing;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.document.Tree;
import org.ryokin.application.history.Publication;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Opens billing runs and shows them, and does the billing that a person asks for outside a run. */
public final class BillingRuns {
    private static final int MOST_SHARED = 4;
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
        if (sharedAndRunning() >= MOST_SHARED) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "請求処理がすでに {0} 件動いています。終わってからやり直してください。",
                    "{0} runs are already going. Try again when one has ended.",
                    MOST_SHARED);
        }
        return open(scope, dryRun, true, author);
    }

    public int sharedAndRunning() {
        return transactions.call(runs::sharedAndRunning).size();
    }

    public RunWork work() {
        return work;
    }

    /** Reads the tariff files again, records what is new in them, and marks the bills that it affects for the next run. */
    public List<Publication> publish(boolean asCorrection, Author author) {
        Tariffs.Snapshot tariffs = reloadTariffs();
        List<Publication> added = ports.history().publish(tariffs, asCorrection, author);
        new Biller(ports, tariffs).findOutdated();
        return added;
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

    /**
     * Issues a held bill. It is worked out again first, and is issued only at the total that a person has seen.
     *
     * @param seen that total; null means the one on the pending list
     */
    public IssuedBill release(String contractId, YearMonth month, @Nullable Long seen, Author author) {
        Tariffs.Snapshot tariffs = reloadTariffs();
        ports.history().publish(tariffs, false, author);
        Biller biller = new Biller(ports, tariffs);
        return transactions.call(() -> {
            StoredContract contract =
                    Contracts.only(contractId, ports.contracts().lock(List.of(contractId)));
            Supplier<Refusal> notHeld = () -> Refusal.of(
                    ErrorCode.NOT_HELD,
                    "契約 {0} の{1}分に保留中の請求はありません。",
                    "Contract {0} has no held bill for {1}.",
                    Typed.quote(contractId),
                    month);
            long held = ports.months().states(List.of(contractId), month).stream()
                    .filter(state -> state.month().equals(month))
                    .flatMap(state -> Optional.ofNullable(state.pending()).map(MonthState.Pending::heldTotal).stream())
                    .findFirst()
                    .orElseThrow(notHeld);
            Predicate<Decision> ours = decision -> decision.before().month().equals(month);
            List<Decision> decisions = biller.assess(List.of(contract), RunScope.of(month), ours);
            Decision decision = decisions.stream().filter(ours).findFirst().orElseThrow(notHeld);
            Refusal.ifAny(Stream.ofNullable(decision.problem()).toList());
            if (!decision.issues()) {
                throw notHeld.get();
            }
            if (decision.total() != Objects.requireNonNullElse(seen, held)) {
                throw Problem.of(
                                ErrorCode.IMPLAUSIBLE_BILL,
                                "請求額は現在 {0} 円で、確認された額と違うため発行しませんでした。この額でよければ total に指定してください。",
                                "The bill now comes to {0} yen, not the total that was seen, so it was not issued. If that is right, give it as the total.",
                                decision.total())
                        .with("total", decision.total())
                        .refusal();
            }
            IssuedBill issued = biller.carryOut(decisions, null, author).stream()
                    .filter(bill -> bill.bill().month().equals(month))
                    .findFirst()
                    .orElseThrow();
            ports.audit()
                    .record(
                            author,
                            "bill.released",
                            "contract:" + contractId,
                            Tree.of("bill", issued.bill().number()));
            return issued;
        });
    }

    /** A forgotten option must not bill everyone again at the shipped rates. */
    private Tariffs.Snapshot reloadTariffs() {
        Tariffs.Snapshot tariffs = ports.tariffs().reload();
        List<String> lacking = ports.settings().ownCatalog().stream()
                .filter(used -> !tariffs.loaded().own().contains(used))
                .toList();
        if (!lacking.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "前回の請求処理が使った独自の料金ファイル（{0}）が読み込まれていません。--catalog で指定してください。意図して外したのなら settings --forget-catalog を実行してください。",
                    "The last run had tariff files of your own for {0}, which are not loaded now. Give --catalog; or, if you mean to drop them, run settings --forget-catalog.",
                    lacking);
        }
        return tariffs;
    }

    private Run open(RunScope scope, boolean dryRun, boolean shared, Author author) {
        Tariffs.Snapshot tariffs = reloadTariffs();
        if (!dryRun) {
            ports.history().publish(tariffs, false, author);
            ports.settings().setOwnCatalog(tariffs.loaded().own(), author);
        }
        Run.Order order = new Run.Order(scope, dryRun, shared, tariffs.fingerprintWithPrices(), author);
        Instant now = ports.audit().now();
        return transactions.call(() -> {
            Run run = runs.add(new Run(0, order, Run.Status.RUNNING, 0, 0, Map.of(), 0, now, now, null));
            ports.chunks().addFirst(run);
            return run;
        });
    }

    /** A shared run is never given up: any worker that comes goes on with it. */
    private Run asSeen(Run run) {
        boolean silent = !run.order().shared()
                && run.status() == Run.Status.RUNNING
                && run.updatedAt().plus(SILENT_TOO_LONG).isBefore(ports.audit().now());
        return silent ? run.ended(Run.Status.INTERRUPTED, null, run.updatedAt()) : run;
    }
}
