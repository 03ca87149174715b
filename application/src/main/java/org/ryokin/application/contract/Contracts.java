package org.ryokin.application.contract;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.RateWarnings;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.eligibility.Finding;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Makes, changes, corrects and finds contracts. */
public final class Contracts {
    private static final int SCANNED_AT_ONCE = 5_000;

    private final ContractStore store;
    private final Watcher watcher;
    private final ContractAccounts accounts;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Audit audit;

    /** A contract as stored, and what was let pass. */
    public record Saved(StoredContract stored, List<Problem> warnings) {}

    /** Who asks for a change and why, and the reason for each rule that they set aside. */
    public record Request(
            Author author,
            Map<String, String> overrides,
            @Internal PlacementOrder placement) {
        /** A request that leaves the contract's account and site as they are. */
        public Request(Author author, Map<String, String> overrides) {
            this(author, overrides, PlacementOrder.NONE);
        }
    }

    /** Hears of a contract that is made here or revised, in the same transaction. */
    public interface Watcher {
        void saved(@Nullable Contract before, Contract after, Instant at);

        @Internal
        default void saved(@Nullable Contract before, Contract after, Instant at, Author author) {
            saved(before, after, at);
        }

        /** The months before one in which a contract has a live bill. */
        @Internal
        default List<YearMonth> billedBefore(String contract, YearMonth month) {
            return List.of();
        }
    }

    public Contracts(ContractStore store, Watcher watcher, Tariffs tariffs, Transactions transactions, Audit audit) {
        this(store, watcher, ContractAccounts.NONE, tariffs, transactions, audit);
    }

    @Internal
    public Contracts(
            ContractStore store,
            Watcher watcher,
            ContractAccounts accounts,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit) {
        this.accounts = accounts;
        this.store = store;
        this.watcher = watcher;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** What would be said of a new contract. Nothing is stored. */
    public Admission check(Contract written, Map<String, String> overrides) {
        Contract contract = transactions.call(() -> calendars().added(written));
        List<Contract> others = transactions.call(() -> others(contract));
        return Admission.of(findings(contract, others), List.of(), overrides).beside(contract, others);
    }

    /** Makes a new contract, which must keep every rule. */
    public Saved create(Contract written, Request request) {
        return transactions.call(() -> {
            Contract contract = calendars().added(written);
            return add(
                    contract,
                    check(written, request.overrides),
                    request,
                    ContractEvents.CREATED,
                    at -> watcher.saved(null, contract, at, request.author));
        });
    }

    /** Takes over a contract that is already running elsewhere. */
    public Saved adopt(Contract contract, Author author) {
        return adopt(contract, new Request(author, Map.of()));
    }

    /** As above, with its account and site. */
    @Internal
    public Saved adopt(Contract written, Request request) {
        return transactions.call(() -> {
            Contract contract = calendars().added(written);
            List<Contract> others = others(contract);
            return add(
                    contract,
                    Admission.ofRunning(findings(contract, others)).beside(contract, others),
                    request,
                    ContractEvents.ADOPTED,
                    at -> {});
        });
    }

    /** Applies a change, if the contract is still at the revision that the caller saw. */
    public Saved change(String id, int seen, Change change, Request request) {
        return change(id, revision -> revision == seen, change, request);
    }

    /** Applies a change, if the contract is at any revision that the caller accepts. */
    @Internal
    public Saved change(String id, IntPredicate seen, Change change, Request request) {
        return revise(
                id,
                seen,
                old -> change.applyTo(old, tariffs.current().catalog()),
                request,
                ContractEvents.CHANGED,
                change);
    }

    /** Puts right what was recorded wrongly, by giving the whole contract anew. */
    public Saved correct(Contract corrected, int seen, Request request) {
        return correct(corrected, revision -> revision == seen, request);
    }

    @Internal
    public Saved correct(Contract corrected, IntPredicate seen, Request request) {
        return revise(
                corrected.id(),
                seen,
                old -> old.correctedTo(corrected, tariffs.current().catalog()),
                request,
                ContractEvents.CORRECTED,
                null);
    }

    /** Puts a contract in an account, or gives it a site address. What it owes goes with it. */
    @Internal
    public Saved place(String id, IntPredicate seen, PlacementOrder order, Author author) {
        return revise(id, seen, old -> old, new Request(author, Map.of(), order), ContractEvents.CORRECTED, null);
    }

    /** Locks some contracts, to be changed together. It needs a transaction. */
    @Internal
    public RevisionBatch batch(Collection<String> ids) {
        return new RevisionBatch(
                ids, this, store, watcher, audit, tariffs.current().catalog());
    }

    /** Those that exist, in order of id. */
    @Internal
    public List<StoredContract> find(Collection<String> ids) {
        return transactions.call(() -> store.find(ids));
    }

    public StoredContract get(String id) {
        return only(id, transactions.call(() -> store.find(List.of(id))));
    }

    public List<ContractRevision> history(String id) {
        return transactions.call(() -> store.history(List.of(get(id).contract().id())));
    }

    public Page<StoredContract> list(@Nullable SupplyPoint point, String after, int limit) {
        return transactions.call(() -> Page.of(
                limit,
                most -> store.list(after, point, most),
                stored -> stored.contract().id()));
    }

    /** The contracts that a filter keeps on business time's today, in order of id. */
    @Internal
    public Page<FoundContract> find(ContractFilter filter, String after, int limit) {
        return new ContractSearch(store, transactions).page(filter, audit.today(), after, limit);
    }

    /** Visits every contract as it stands at one moment. */
    public void forEach(Consumer<Contract> visitor) {
        forEachPage(contracts -> contracts.forEach(visitor));
    }

    /** As {@link #forEach}, some thousands at a time. */
    @Internal
    public void forEachPage(Consumer<List<Contract>> visitor) {
        transactions.inSnapshot(() -> {
            for (String after = ""; after != null; ) {
                Page<StoredContract> page = list(null, after, SCANNED_AT_ONCE);
                visitor.accept(
                        page.items().stream().map(StoredContract::contract).toList());
                after = page.next();
            }
        });
    }

    /**
     * The conditions of their plans that contracts do not meet today, by contract, less those that were overridden. It
     * looks through the contracts in order until it has found {@code limit} such contracts.
     */
    @Internal
    public Page<UnmetCondition> unmetConditions(String after, int limit) {
        LocalDate today = audit.today();
        Catalog catalog = tariffs.current().catalog();
        List<UnmetCondition> found = new ArrayList<>();
        int contracts = 0;
        for (String from = after; from != null; ) {
            Page<StoredContract> page = list(null, from, SCANNED_AT_ONCE);
            for (StoredContract stored : page.items()) {
                List<UnmetCondition> unmet = unmet(stored.contract(), today, catalog);
                if (!unmet.isEmpty() && contracts++ == limit) {
                    return new Page<>(
                            found, found.get(found.size() - 1).contract().id());
                }
                found.addAll(unmet);
            }
            from = page.next();
        }
        return new Page<>(found, null);
    }

    /** Visits every contract's {@linkplain #unmetConditions unmet conditions}, though most have none. */
    @Internal
    public void forEachUnmet(Consumer<List<UnmetCondition>> visitor) {
        LocalDate today = audit.today();
        Catalog catalog = tariffs.current().catalog();
        forEach(contract -> visitor.accept(unmet(contract, today, catalog)));
    }

    private List<UnmetCondition> unmet(Contract contract, LocalDate today, Catalog catalog) {
        return Eligibility.unmetOn(today, contract, catalog).stream()
                .filter(finding -> !finding.overridable()
                        || history(contract.id()).stream()
                                .noneMatch(revision -> revision.overrides().containsKey(finding.rule())))
                .map(finding -> new UnmetCondition(contract, finding))
                .toList();
    }

    /** A later first bill month cancels the bills before it, paid or not, so a person must confirm that. */
    private Optional<Finding> billsDropped(Contract old, Contract next) {
        YearMonth first = next.firstBillMonth();
        List<YearMonth> billed = first == null || first.equals(old.firstBillMonth())
                ? List.of()
                : watcher.billedBefore(next.id(), first);
        return billed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "billed-months",
                        Finding.Kind.FAILED,
                        next.stages().get(0).terms().plan(),
                        next.start(),
                        true,
                        true,
                        Text.of(
                                "firstBillMonth より前の {0}分は請求済みで、次の請求処理で取り消されます。それでよければ overrides の billed-months に理由を書いてください。",
                                "{0} come before firstBillMonth and have been billed, so the next run would cancel those bills. If you mean that, give a reason under billed-months in overrides.",
                                billed),
                        null));
    }

    /** Turning reading on the 1st on or off gives every bill another month's days, so a person must confirm that. */
    private Optional<Finding> billsRenamed(Contract old, Contract next) {
        List<YearMonth> billed = old.readOnFirst() == next.readOnFirst()
                ? List.of()
                : watcher.billedBefore(next.id(), YearMonth.of(9999, 1));
        return billed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        "billed-periods",
                        Finding.Kind.FAILED,
                        next.stages().get(0).terms().plan(),
                        next.start(),
                        true,
                        true,
                        Text.of(
                                "繰上検針かどうかを変えると、請求済みの {0}分の期間が1か月ずれ、次の請求処理で訂正されます。登録の誤りを直すのなら overrides の billed-periods に理由を書いてください。途中から変わるのなら、契約を終了して新しい契約を結んでください。",
                                "Changing readOnFirst moves the periods of {0}, which have been billed, by a month, and the next run would correct them all. To put a mistake right, give a reason under billed-periods in overrides. If it changes from a day, end this contract and sign a new one.",
                                billed),
                        null));
    }

    /** The one contract found, or a refusal. */
    public static StoredContract only(String id, List<StoredContract> found) {
        return found.stream()
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND, "契約 {0} はありません。", "There is no contract {0}.", Typed.quote(id)));
    }

    private Saved add(Contract contract, Admission admission, Request request, String action, Consumer<Instant> then) {
        if (!store.find(List.of(contract.id())).isEmpty()) {
            throw Refusal.of(
                    ErrorCode.CONTRACT_EXISTS,
                    "契約 {0} はすでにあります。",
                    "Contract {0} already exists.",
                    Typed.quote(contract.id()));
        }
        Placement own = Placement.own(contract.id());
        Placement placement = request.placement.applyTo(own);
        Saved saved = save(
                null,
                new StoredContract(accounts.admitted(contract, null, placement), 1),
                admission,
                request.author,
                action,
                revision -> store.addHashed(List.of(revision)),
                then);
        accounts.saved(null, saved.stored, own, placement, request.author);
        return saved;
    }

    private Saved revise(
            String id,
            IntPredicate seen,
            UnaryOperator<Contract> edit,
            Request request,
            String action,
            @Nullable Change change) {
        return transactions.call(() -> {
            // An account may be another contract's own, which is then locked with this one.
            List<String> ids = new ArrayList<>(List.of(id));
            String account = request.placement.accountId();
            if (account != null) {
                ids.add(account);
                ids.addAll(accounts.affectedByMove(id, account));
            }
            StoredContract old = only(
                    id,
                    store.lock(ids).stream()
                            .filter(one -> one.contract().id().equals(id))
                            .toList());
            if (!seen.test(old.revision())) {
                throw Refusal.of(
                        ErrorCode.STALE_REVISION,
                        "契約は第 {0} 版に変わっています。読み直してからやり直してください。",
                        "The contract has changed, and is now at revision {0}. Read it again, and retry.",
                        old.revision());
            }
            Placement was = accounts.placement(id);
            Placement placement = request.placement.applyTo(was);
            Contract edited = calendars().revised(old.contract(), edit.apply(old.contract()), watcher);
            Contract next = accounts.admitted(edited, was, placement);
            List<Problem> ofRates = change == null ? List.of() : RateWarnings.of(change, old.contract(), next);
            if (edited.equals(old.contract())) {
                if (placement.equals(was)) {
                    return new Saved(old, ofRates);
                }
                StoredContract restated = new Restatements(store, audit)
                        .restate(List.of(id), Map.of(id, next.customerName()), request.author)
                        .get(0);
                accounts.saved(old.contract(), restated, was, placement, request.author);
                return new Saved(restated, ofRates);
            }
            Admission admission =
                    judge(old.contract(), next, others(next), request.overrides, change != null && change.isFact());
            Saved saved = save(
                    old.contract(),
                    new StoredContract(next, old.revision() + 1),
                    admission,
                    request.author,
                    action,
                    store::reviseHashed,
                    at -> watcher.saved(old.contract(), next, at, request.author));
            accounts.saved(old.contract(), saved.stored, was, placement, request.author);
            return new Saved(
                    saved.stored,
                    Stream.concat(saved.warnings.stream(), ofRates.stream()).toList());
        });
    }

    Admission judge(Contract old, Contract next, List<Contract> others, Map<String, String> overrides, boolean fact) {
        List<Finding> findings = new ArrayList<>(findings(next, others));
        billsDropped(old, next).ifPresent(findings::add);
        billsRenamed(old, next).ifPresent(findings::add);
        return Admission.of(findings, findingsSoFar(old, others), overrides, fact)
                .beside(next, others);
    }

    private CalendarDates calendars() {
        return new CalendarDates(store, tariffs.current().catalog());
    }

    private Saved save(
            @Nullable Contract before,
            StoredContract stored,
            Admission admission,
            Author author,
            String action,
            Function<ContractRevision, Optional<String>> write,
            Consumer<Instant> then) {
        Refusal.ifAny(admission.refusals());
        ContractRevision revision = new ContractRevision(stored, audit.now(), author, admission.overrides());
        audit.record(ContractEvents.of(action, before, revision, write.apply(revision)));
        then.accept(revision.at());
        return new Saved(
                stored,
                Stream.concat(admission.warnings().stream(), ratesDropped(before, stored.contract()).stream())
                        .toList());
    }

    /** Negotiated rates end with their plan, which whoever changes the plan may not know. */
    static Optional<Problem> ratesDropped(@Nullable Contract before, Contract after) {
        return before == null
                ? Optional.empty()
                : after.stages().stream()
                        .filter(stage -> {
                            Terms old = before.stageOn(stage.from()).terms();
                            return !old.rates().isEmpty()
                                    && !old.plan().equals(stage.terms().plan())
                                    && stage.terms().rates().isEmpty();
                        })
                        .findFirst()
                        .map(stage -> Problem.of(
                                ErrorCode.RATES_DROPPED,
                                "個別単価は元のプランのものなので引き継がれず、{0} からは {1} の標準の単価になります。",
                                "Negotiated rates belong to the old plan. From {0} the contract pays the listed rates of {1}.",
                                stage.from(),
                                stage.terms().plan()));
    }

    private List<Finding> findings(Contract contract, List<Contract> others) {
        return Eligibility.of(contract, others, tariffs.current().catalog());
    }

    private List<Finding> findingsSoFar(Contract contract, List<Contract> others) {
        try {
            return findings(contract, others);
        } catch (Refusal planGone) {
            // A contract whose plan has left the catalog must still be correctable.
            return List.of();
        }
    }

    private List<Contract> others(Contract contract) {
        return store.onSupplyPoints(List.of(contract.supplyPoint())).stream()
                .map(StoredContract::contract)
                .filter(other -> !other.id().equals(contract.id()))
                .toList();
    }

    public Page<StoredContract> search(String text, String after, int limit) {
        return transactions.call(() -> Page.of(
                limit,
                most -> store.search(text, after, most),
                stored -> stored.contract().id()));
    }
}
