package org.ryokin.application.debit;

import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.debit.Omission;

/** The port to each debit, and to what bears on it. Writers hold the lock on debit requests. */
@Internal
public interface DebitBook {
    /** A mandate in force, and its stored row. */
    record Held(long row, Mandate mandate) {}

    /** The contracts after one that have ever had a mandate, in order. */
    List<String> mandated(String after, int limit);

    /** By contract. Those with no mandate in force are left out. */
    Map<String, Held> held(Collection<String> contracts);

    /** Those of some contracts on whose mandate the bank's latest answer is that it has no such account or mandate. */
    Set<String> voidMandates(Collection<String> contracts);

    /** Those of some contracts whose account has a bill that a run has yet to check again, or could not correct. */
    Set<String> correctionsWaiting(Collection<String> contracts);

    /** By contract, the months with a bill that waits for its combined invoice. */
    Map<String, Set<YearMonth>> uninvoiced(Collection<String> contracts);

    /** By contract, the debits that have no result, earliest day first. */
    Map<String, List<Debit>> underWay(Collection<String> contracts);

    /** Stores an empty request whose file has not been fetched, and gives its id. */
    long open(DebitOrder order, Collector collector);

    /** Stores a request's fingerprint, totals and status, and whether it has been fetched. */
    void update(DebitRequest request);

    /** The requests with a fingerprint, cancelled or not. */
    List<DebitRequest> withFingerprint(String fingerprint);

    /** The requests for a day of any year, cancelled or not. */
    List<DebitRequest> on(MonthDay day);

    void add(List<Debit> debits);

    void remove(long request, Collection<String> contracts);

    /** Marks some of a request's debits as stopped by a clerk. */
    void withdraw(long request, Collection<String> contracts);

    void answer(long request, DebitRequest.Result result, Collection<String> contracts);

    /** A request's debits after a contract's, in order of contract. */
    List<Debit> debits(long request, boolean failedOnly, String after, int limit);

    Optional<Debit> debit(long request, String contract);

    /** The contracts after one that are in any of some requests, in order. */
    List<String> contracts(Collection<Long> requests, String after, int limit);

    /** A contract's debits in the requests before one, newest first. */
    List<Debit> history(String contract, long beforeRequest, int limit);

    /**
     * Failed debits whose debts may be unpaid, after a request and contract, in that order. One is left out if a later
     * debit for all its months has failed too.
     */
    List<Debit> failures(long afterRequest, String afterContract, int limit);

    /** Adds to what a request leaves out. */
    void omit(long request, List<Omission> omissions);

    /** What a request leaves out, after a contract and a reason's code, in that order. */
    List<Omission> omissions(long request, String afterContract, String afterReason, int limit);
}
