package org.ryokin.application.contract;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.RateWarnings;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/**
 * Some contracts that are locked to be revised together, in the caller's transaction. Each change is judged, hashed and
 * audited as it would be alone.
 */
@Internal
public final class RevisionBatch {
    /** How many contracts a batch should have. */
    public static final int SIZE = 500;

    private final Contracts rules;
    private final ContractStore store;
    private final Contracts.Watcher watcher;
    private final Audit audit;
    private final Catalog catalog;
    private final CalendarDates calendars;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Map<SupplyPoint, List<Contract>> onPoint = new HashMap<>();

    RevisionBatch(
            Collection<String> ids,
            Contracts rules,
            ContractStore store,
            Contracts.Watcher watcher,
            Audit audit,
            Catalog catalog) {
        this.rules = rules;
        this.store = store;
        this.watcher = watcher;
        this.audit = audit;
        this.catalog = catalog;
        this.calendars = new CalendarDates(store, catalog);
        store.lock(ids).forEach(one -> drafts.put(one.contract().id(), new Draft(one)));
        store.onSupplyPoints(drafts.values().stream()
                        .map(one -> one.contract().supplyPoint())
                        .distinct()
                        .toList())
                .forEach(one -> onPoint.computeIfAbsent(one.contract().supplyPoint(), point -> new ArrayList<>())
                        .add(one.contract()));
    }

    /** Those of the contracts that exist, in order of id. */
    public Collection<Draft> drafts() {
        return drafts.values();
    }

    /** Refuses a contract that does not exist. */
    public Draft draft(String id) {
        Draft draft = drafts.get(id);
        if (draft == null) {
            throw Refusal.of(ErrorCode.NOT_FOUND, "契約 {0} はありません。", "There is no contract {0}.", Typed.quote(id));
        }
        return draft;
    }

    /** What a change makes of a contract, whether or not its plan's rules allow that. */
    public Contract result(Contract contract, Change change) {
        return calendars.revised(contract, change.applyTo(contract, catalog), watcher);
    }

    /** Stores the revisions. Call it once. */
    public void store() {
        List<ContractRevision> revisions =
                drafts.values().stream().flatMap(one -> one.revisions.stream()).toList();
        if (revisions.isEmpty()) {
            return;
        }
        audit.recordFetched(
                store.reviseEach(
                        revisions,
                        (revision, hash) -> ContractEvents.of(
                                ContractEvents.CHANGED,
                                draft(revision.stored().contract().id()).before(revision),
                                revision,
                                hash)),
                entry -> entry);
        for (Draft draft : drafts.values()) {
            Contract old = draft.held.contract();
            Contract next = draft.contract();
            // Only these can bring supply into a month whose run has gone by.
            if (!old.supply().equals(next.supply()) || !old.schedule().equals(next.schedule())) {
                ContractRevision last = draft.revisions.get(draft.revisions.size() - 1);
                watcher.saved(old, next, last.at(), last.author());
            }
        }
    }

    /** One contract, and the revisions that it is to get. */
    public final class Draft {
        private final StoredContract held;
        private final List<ContractRevision> revisions = new ArrayList<>();

        private Draft(StoredContract held) {
            this.held = held;
        }

        /** As its revisions so far leave it. */
        public Contract contract() {
            return revisions.isEmpty()
                    ? held.contract()
                    : revisions.get(revisions.size() - 1).stored().contract();
        }

        public int changes() {
            return revisions.size();
        }

        /** Applies a change, and gives what was let pass. Refuses one that breaks a rule. */
        public List<Problem> apply(Change change, Contracts.Request request) {
            Contract old = contract();
            Contract next = result(old, change);
            List<Problem> ofRates = RateWarnings.of(change, old, next);
            if (next.equals(old)) {
                return ofRates;
            }
            List<Contract> others = onPoint.getOrDefault(old.supplyPoint(), List.of()).stream()
                    .filter(other -> !other.id().equals(old.id()))
                    .map(other ->
                            drafts.containsKey(other.id()) ? draft(other.id()).contract() : other)
                    .toList();
            Admission admission = rules.judge(old, next, others, request.overrides(), change.isFact());
            Refusal.ifAny(admission.refusals());
            add(next, request.author(), admission.overrides());
            return Stream.of(
                            admission.warnings().stream(), Contracts.ratesDropped(old, next).stream(), ofRates.stream())
                    .flatMap(warnings -> warnings)
                    .toList();
        }

        /** Takes the grid operator's reading dates, which no plan's rule can refuse. */
        public void reschedule(Contract next, Author author) {
            if (!next.equals(contract())) {
                add(next, author, Map.of());
            }
        }

        /** Leaves the contract as it is stored. */
        public void discard() {
            revisions.clear();
        }

        private Contract before(ContractRevision revision) {
            int index = revision.stored().revision() - held.revision() - 1;
            return index == 0
                    ? held.contract()
                    : revisions.get(index - 1).stored().contract();
        }

        private void add(Contract next, Author author, Map<String, String> overrides) {
            revisions.add(new ContractRevision(
                    new StoredContract(next, held.revision() + revisions.size() + 1), audit.now(), author, overrides));
        }
    }
}
