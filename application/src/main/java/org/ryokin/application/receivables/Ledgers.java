package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.BillWatcher;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Loads contracts' ledgers, and writes to them. */
public final class Ledgers implements BillWatcher {
    private final LedgerStore store;
    private final BillStore bills;

    public Ledgers(LedgerStore store, BillStore bills) {
        this.store = store;
        this.bills = bills;
    }

    /** A correction changes the base of the month's interest, and may free money for other months. */
    @Override
    public List<Audit.Event> issued(List<Bill> issued, Instant at, Author author) {
        Map<String, Long> corrected = issued.stream()
                .filter(bill -> bill.revision() > 1)
                .collect(Collectors.toMap(Bill::contractId, Bill::number, Math::max, TreeMap::new));
        if (corrected.isEmpty()) {
            return List.of();
        }
        Writing writing = open(corrected.keySet(), at, author);
        // Placed straight after the correction, so that a first bill issued along with it claims the right interest.
        corrected.forEach((contract, bill) -> writing.postInterest(contract, writing.today(), bill));
        return writing.save();
    }

    /** A ledger for each of some contracts, which is empty where there is no such contract. */
    Map<String, Ledger> load(Collection<String> contracts) {
        Map<String, Ledger> ledgers = new HashMap<>();
        contracts.forEach(contract -> ledgers.put(contract, new Ledger()));
        if (contracts.isEmpty()) {
            return ledgers;
        }
        // Entries are read first, so that each one's bills are there even if others are being written.
        List<LedgerStore.Stored> entries = store.entries(ledgers.keySet());
        Map<String, Deque<Posting.Billed>> waiting = store.bills(ledgers.keySet()).stream()
                .collect(Collectors.groupingBy(
                        billed -> billed.bill().contractId(), Collectors.toCollection(ArrayDeque::new)));
        BiConsumer<String, Long> postBillsThrough = (contract, last) -> {
            Deque<Posting.Billed> billed = waiting.getOrDefault(contract, new ArrayDeque<>());
            while (!billed.isEmpty() && billed.getFirst().bill().number() <= last) {
                requireNonNull(ledgers.get(contract)).post(billed.removeFirst());
            }
        };
        for (LedgerStore.Stored stored : entries) {
            postBillsThrough.accept(stored.contractId(), stored.afterBill());
            requireNonNull(ledgers.get(stored.contractId())).post(stored.entry());
        }
        ledgers.keySet().forEach(contract -> postBillsThrough.accept(contract, Long.MAX_VALUE));
        return ledgers;
    }

    /** To be called with the audit log locked. */
    Writing open(Collection<String> contracts, Instant at, Author author) {
        return new Writing(load(contracts), at, author);
    }

    /** Entries on their way to some ledgers. */
    final class Writing {
        private final Map<String, Ledger> ledgers;
        private final Instant at;
        private final Author author;
        private final List<LedgerStore.Stored> added = new ArrayList<>();
        private final long lastBill = bills.lastNumber();
        private long lastId = store.lastId();

        private Writing(Map<String, Ledger> ledgers, Instant at, Author author) {
            this.ledgers = ledgers;
            this.at = at;
            this.author = author;
        }

        LocalDate today() {
            return LocalDate.ofInstant(at, Dates.JST);
        }

        Ledger ledger(String contract) {
            return requireNonNull(ledgers.get(contract));
        }

        /** Posts an entry made with the next id, and the interest that follows from it. */
        Posting.Entry post(String contract, LongFunction<Posting.Entry> withId) {
            Posting.Entry entry = withId.apply(lastId + 1);
            if (entry.day().isAfter(today())) {
                throw Refusal.of(ErrorCode.INVALID_PAYMENT, "{0} は未来の日付です。", "{0} is in the future.", entry.day());
            }
            lastId++;
            ledger(contract).post(entry);
            added.add(new LedgerStore.Stored(contract, entry, lastBill, at, author));
            postInterest(contract, entry.day(), lastBill);
            return entry;
        }

        void postInterest(String contract, LocalDate day, long afterBill) {
            ledger(contract)
                    .postInterest(day, () -> ++lastId)
                    .forEach(entry -> added.add(new LedgerStore.Stored(contract, entry, afterBill, at, author)));
        }

        List<Audit.Event> save() {
            store.add(added);
            return added.stream()
                    .map(stored -> new Audit.Event(
                            "ledger." + stored.entry().kind().code(),
                            "contract:" + stored.contractId(),
                            LedgerDocument.recorded(stored)))
                    .toList();
        }
    }
}
