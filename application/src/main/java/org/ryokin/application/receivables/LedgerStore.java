package org.ryokin.application.receivables;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Posting;

/** The port to ledgers. A writer first locks the contract, so that its entries and bills have one order. */
public interface LedgerStore {
    /** An entry, with the number of the last bill issued before it, which places it among its contract's bills. */
    record Stored(String contractId, Posting.Entry entry, long afterBill, Instant at, Author author) {}

    /** The point from which ledgers are allocated in a mended order: after this bill, and after this entry. */
    @Internal
    record OrderChange(int version, long afterBill, long afterEntry) {
        boolean precedes(Posting posting) {
            return posting.id() > (posting instanceof Posting.Billed ? afterBill : afterEntry);
        }
    }

    /** Some contracts' bills, in order. */
    List<Posting.Billed> bills(Collection<String> contracts);

    /** Some contracts' entries, in order. */
    List<Stored> entries(Collection<String> contracts);

    Optional<Stored> find(long id);

    long lastId();

    void add(List<Stored> entries);

    /** Those of some contracts that have ever had interest. */
    Set<String> withInterest(Collection<String> contracts);

    /** The bills due before a day that may be unpaid, by due date and number. Only the ledger can say which of them are. */
    List<Bill> maybeOverdue(LocalDate before, LocalDate afterDue, long afterNumber, int limit);

    /** Says exactly which bills of some locked contracts are unpaid, so that {@link #maybeOverdue} may pass over the rest. */
    @Internal
    default void keepUnpaid(Collection<String> contracts, List<Bill> unpaid) {}

    /** Rising ids for new entries. They may have gaps, so that writers on different contracts need not wait for each other. */
    @Internal
    default List<Long> newIds(int count) {
        long last = lastId();
        return LongStream.rangeClosed(last + 1, last + count).boxed().toList();
    }

    /** Those of some entries that exist, in any order. */
    @Internal
    default List<Stored> findAll(Collection<Long> ids) {
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    /** Each change in the order of allocation, oldest first. */
    @Internal
    default List<OrderChange> orderChanges() {
        return List.of();
    }

    /** In order of id, the contracts after one that have any entry. Needed only where {@link #orderChanges} are kept. */
    @Internal
    default List<String> contractsWithEntries(String after, int limit) {
        return List.of();
    }
}
