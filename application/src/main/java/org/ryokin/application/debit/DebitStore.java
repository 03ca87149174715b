package org.ryokin.application.debit;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BankAccount;

/** The port to mandates and debit requests. Writers take the locks that {@link WriteLocks} has for them. */
public interface DebitStore {
    /** Each debit, and what bears on it. Storage without that can keep mandates, but cannot debit them. */
    @Internal
    default DebitBook book() {
        throw new UnsupportedOperationException("This storage cannot check debits against the ledger");
    }

    /** The mandates in force on some contracts. */
    Map<String, Mandate> mandates(Collection<String> contracts);

    /** The customer number that a contract last had. */
    Optional<String> customerNumber(String contract);

    /** The contracts that have ever had a customer number. */
    Set<String> holders(String customerNumber);

    long countMandates();

    /** Whether the bank has called a contract's mandate void. */
    @Internal
    default boolean isVoid(String contract) {
        return false;
    }

    /** A null account ends the mandate. */
    void addMandate(String contract, String customerNumber, @Nullable BankAccount account, Instant at, Author author);

    /** As {@link #addMandate}, and gives the row as it was stored, if storage lets its rows be verified. */
    @Internal
    default Optional<MandateCodec.Row> addHashedMandate(
            String contract, String customerNumber, @Nullable BankAccount account, Instant at, Author author) {
        addMandate(contract, customerNumber, account, at, author);
        return Optional.empty();
    }

    /** Those of some contracts whose bill for a month is in an open request. */
    Set<String> beingDebited(Collection<String> contracts, YearMonth month);

    /** The account from which each of some contracts last paid. */
    Map<String, BankAccount> lastCollected(Collection<String> contracts);

    /** Stores a request under a new id, which it gives. */
    long add(DebitRequest request, List<DebitRequest.Item> items);

    Optional<DebitRequest> find(long id);

    /** The request with a fingerprint that is not cancelled. */
    Optional<DebitRequest> find(String fingerprint);

    List<DebitRequest> list(long after, int limit);

    /** A request's items after a contract's, in order of contract. */
    List<DebitRequest.Item> items(long request, boolean failedOnly, String after, int limit);

    /** Closes a request, with the contracts that had each result. */
    void close(long request, DebitRequest.Status status, Map<DebitRequest.Result, List<String>> results);
}
