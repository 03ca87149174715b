package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;

/**
 * New entries on their way to the ledgers of some locked contracts. Until they are saved they have provisional ids, of
 * -1, -2 and so on, so that work which is refused or only tried uses up no real ones.
 */
final class LedgerWriter {
    private final Function<Collection<String>, Map<String, Ledger>> loader;
    private final LedgerStore store;
    private final long lastBill;
    private final Instant at;
    private final Author author;
    private final List<LedgerStore.Stored> added = new ArrayList<>();
    private final Set<String> written = new HashSet<>();
    private Map<String, Ledger> ledgers = Map.of();
    private long lastProvisionalId;

    LedgerWriter(
            Function<Collection<String>, Map<String, Ledger>> loader,
            LedgerStore store,
            long lastBill,
            Instant at,
            Author author) {
        this.loader = loader;
        this.store = store;
        this.lastBill = lastBill;
        this.at = at;
        this.author = author;
    }

    /** Turns to some contracts that it has not yet written to, and lets go of the last ones' ledgers. */
    void load(Collection<String> contracts) {
        keepUnpaid();
        ledgers = loader.apply(contracts);
    }

    LocalDate today() {
        return LocalDate.ofInstant(at, Dates.JST);
    }

    Ledger ledger(String contract) {
        return requireNonNull(ledgers.get(contract));
    }

    /** Posts an entry, whatever id it has, and the interest that follows from it. */
    Posting.Entry post(String contract, Posting.Entry wanted) {
        PaymentPolicy.checkDay(wanted.day(), today());
        Posting.Entry entry = withId(wanted, --lastProvisionalId);
        ledger(contract).post(entry);
        added.add(new LedgerStore.Stored(contract, entry, lastBill, at, author));
        postInterest(contract, entry.day(), lastBill);
        return entry;
    }

    /** Posts whatever brings a contract's interest to what it should be today. */
    void correctInterest(String contract) {
        postInterest(contract, today(), lastBill);
    }

    void postInterest(String contract, LocalDate day, long afterBill) {
        written.add(contract);
        ledger(contract)
                .postInterest(day, () -> --lastProvisionalId)
                .forEach(entry -> added.add(new LedgerStore.Stored(contract, entry, afterBill, at, author)));
    }

    /** Stores the entries under real ids, and gives them. The caller records them in the audit log. */
    List<LedgerStore.Stored> save() {
        keepUnpaid();
        if (!added.isEmpty()) {
            Iterator<Long> ids = store.newIds(added.size()).iterator();
            added.replaceAll(one -> new LedgerStore.Stored(
                    one.contractId(), withId(one.entry(), ids.next()), one.afterBill(), at, author));
            store.add(added);
        }
        return added;
    }

    /** An entry under its real id, once it has been saved. */
    Posting.Entry saved(Posting.Entry entry) {
        return entry.id() > 0
                ? entry
                : added.get(Math.toIntExact(-entry.id() - 1)).entry();
    }

    /** Tells the store how the ledgers at hand now stand. Work that is not saved is undone with its transaction. */
    private void keepUnpaid() {
        if (!written.isEmpty()) {
            store.keepUnpaid(
                    List.copyOf(written),
                    written.stream()
                            .flatMap(contract -> ledger(contract).unpaidBills().stream())
                            .toList());
            written.clear();
        }
    }

    static Posting.Entry withId(Posting.Entry entry, long id) {
        return new Posting.Entry(
                id, entry.kind(), entry.month(), entry.day(), entry.amount(), entry.reference(), entry.reverses());
    }
}
