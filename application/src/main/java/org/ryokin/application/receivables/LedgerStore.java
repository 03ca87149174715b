package org.ryokin.application.receivables;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.Posting;

/** The port to ledgers. Writers hold the audit log's lock, so that entries and bills have one order. */
public interface LedgerStore {
    /** An entry, with its place among the bills. */
    record Stored(String contractId, Posting.Entry entry, long afterBill, Instant at, Author author) {}

    /** Some contracts' bills, in order. */
    List<Posting.Billed> bills(Collection<String> contracts);

    /** Some contracts' entries, in order. */
    List<Stored> entries(Collection<String> contracts);

    Optional<Stored> find(long id);

    long lastId();

    void add(List<Stored> entries);

    /** Those of some contracts that have ever had interest. */
    Set<String> withInterest(Collection<String> contracts);

    /** By due date and number, the bills due before a day that their own payments do not plainly cover. */
    List<Bill> maybeOverdue(LocalDate before, LocalDate afterDue, long afterNumber, int limit);
}
