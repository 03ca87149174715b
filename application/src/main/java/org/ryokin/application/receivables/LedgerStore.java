package org.ryokin.application.receivables;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.FirstDebit;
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

    /** In order of id, the contracts after one that have a write-off dated by a day. It may name others too. */
    @Internal
    default List<String> contractsWithWriteOffs(LocalDate by, String after, int limit) {
        return contractsWithEntries(after, limit);
    }

    /** Which contracts a list of balances looks at. All but the first may name some that the ledger then rules out. */
    @Internal
    enum Candidates {
        ALL,
        IN_CREDIT,
        WITH_OTHER_DEBTS,
        OVERDUE
    }

    /** What a ledger holds beside unpaid bills. */
    @Internal
    record Open(String contractId, boolean inCredit, boolean otherDebts) {}

    /** Says which of some locked contracts have credit, or owe something other than a bill's charges. */
    @Internal
    default void keepOpen(Collection<String> contracts, List<Open> open) {}

    /** In order of id, some contracts after one. */
    @Internal
    default List<String> contracts(Candidates which, LocalDate today, String after, int limit) {
        return contractsWithEntries(after, limit);
    }

    /** When each of some contracts is supplied. One that does not exist is left out. */
    @Internal
    default Map<String, Supply> supplies(Collection<String> contracts) {
        return Map.of();
    }

    /** For each of some contracts, the first direct debit that asked for each of its bills. */
    @Internal
    default Map<String, List<FirstDebit>> firstDebits(Collection<String> contracts) {
        return Map.of();
    }

    /** The entries, on any contract, that are one event. */
    @Internal
    default List<Stored> group(String group) {
        return List.of();
    }

    /** In the order written, the entries of every group whose name is a given one, a slash, and more. */
    @Internal
    default List<Stored> groupsUnder(String name) {
        return List.of();
    }

    /** Those of some contracts' bills that wait for their account's combined invoice, and so are not yet asked for. */
    @Internal
    default Set<Long> awaitingInvoice(Collection<String> contracts) {
        return Set.of();
    }

    /** Those of some contracts whose account has been erased, and not given its details again. */
    @Internal
    default Set<String> ofErasedAccounts(Collection<String> contracts) {
        return Set.of();
    }
}
