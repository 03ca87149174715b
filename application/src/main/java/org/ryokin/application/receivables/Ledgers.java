package org.ryokin.application.receivables;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.BillWatcher;
import org.ryokin.application.release.Release;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.FirstDebit;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Loads contracts' ledgers, by replaying their bills and entries. */
public final class Ledgers implements BillWatcher {
    private final LedgerStore store;
    private final BillStore bills;
    private final Release release;

    public Ledgers(LedgerStore store, BillStore bills) {
        this(store, bills, Release.CURRENT);
    }

    @Internal
    public Ledgers(LedgerStore store, BillStore bills, Release release) {
        this.store = store;
        this.bills = bills;
        this.release = release;
    }

    /** A correction changes the base of the month's interest, and may free money for other months. */
    @Override
    public List<Audit.Event> issued(List<Bill> issued, Instant at, Author author) {
        Map<String, Long> corrected = issued.stream()
                .filter(bill -> bill.revision() > 1 || bill.difference() < 0)
                .collect(Collectors.toMap(Bill::contractId, Bill::number, Math::max, TreeMap::new));
        if (corrected.isEmpty()) {
            return List.of();
        }
        LedgerWriter writer = writer(at, author);
        writer.load(corrected.keySet());
        // Placed straight after the correction, so that a first bill issued along with it claims the right interest.
        corrected.forEach((contract, bill) -> writer.postInterest(contract, writer.today(), bill));
        return writer.save().stream()
                .map(stored -> {
                    AuditDraft draft = LedgerCodec.draft(stored);
                    return new Audit.Event(
                            draft.action(),
                            draft.subject(),
                            LedgerCodec.write(stored).asTree());
                })
                .toList();
    }

    /** A ledger for each of some contracts, which is empty where there is no such contract. */
    Map<String, Ledger> load(Collection<String> contracts) {
        if (contracts.isEmpty()) {
            return Map.of();
        }
        Set<String> ids = new HashSet<>(contracts);
        // Entries are read first, so that each one's bills are there even if others are being written.
        Map<String, List<LedgerStore.Stored>> entries =
                store.entries(ids).stream().collect(Collectors.groupingBy(LedgerStore.Stored::contractId));
        Map<String, List<Posting.Billed>> billed = store.bills(ids).stream()
                .collect(Collectors.groupingBy(one -> one.bill().contractId()));
        List<LedgerStore.OrderChange> changes = store.orderChanges();
        Map<String, List<FirstDebit>> debits = store.firstDebits(billed.keySet());
        Set<Long> uninvoiced = store.awaitingInvoice(billed.keySet());
        Map<String, Ledger> ledgers = new HashMap<>();
        for (String id : ids) {
            ledgers.put(
                    id,
                    replay(
                            inOrderWritten(billed.getOrDefault(id, List.of()), entries.getOrDefault(id, List.of())),
                            debits.getOrDefault(id, List.of()),
                            uninvoiced,
                            changes));
        }
        return ledgers;
    }

    /** To be called once the contracts that it will write to are locked. */
    LedgerWriter writer(Instant at, Author author) {
        return new LedgerWriter(this::load, store, bills.lastNumber(), at, author);
    }

    /** Writes to some contracts' ledgers under their locks, in the transaction at hand, and records what it wrote. */
    <T> T write(Collection<String> contracts, Audit audit, Author author, Function<LedgerWriter, Supplier<T>> work) {
        audit.locks().lockContracts(contracts);
        LedgerWriter writer = writer(audit.now(), author);
        writer.load(contracts);
        Supplier<T> onceSaved = work.apply(writer);
        audit.recordAll(writer.save(), writer::draft);
        return onceSaved.get();
    }

    /** Each posting is replayed in the order of allocation that held when it was written, so no past statement changes. */
    private Ledger replay(
            List<Posting> postings,
            List<FirstDebit> debits,
            Set<Long> uninvoiced,
            List<LedgerStore.OrderChange> changes) {
        Ledger ledger = new Ledger();
        debits.forEach(ledger::debited);
        ledger.awaitInvoice(uninvoiced);
        int next = 0;
        for (LedgerStore.OrderChange change : changes) {
            while (next < postings.size() && !change.precedes(postings.get(next))) {
                ledger.post(postings.get(next++));
            }
            ledger.changeOrder(release.allocation(change.version()));
        }
        postings.subList(next, postings.size()).forEach(ledger::post);
        return ledger;
    }

    private static List<Posting> inOrderWritten(List<Posting.Billed> bills, List<LedgerStore.Stored> entries) {
        List<Posting> postings = new ArrayList<>();
        int next = 0;
        for (LedgerStore.Stored stored : entries) {
            while (next < bills.size() && bills.get(next).id() <= stored.afterBill()) {
                postings.add(bills.get(next++));
            }
            postings.add(stored.entry());
        }
        postings.addAll(bills.subList(next, bills.size()));
        return postings;
    }
}
