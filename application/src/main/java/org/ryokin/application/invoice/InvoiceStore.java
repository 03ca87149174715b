package org.ryokin.application.invoice;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Collecting;
import org.ryokin.domain.receivables.Posting;

/** The port to invoices, which are never changed or removed, and to the bills that wait for one. */
@Internal
public interface InvoiceStore {
    /** An invoice as it is stored, with its letterhead's text and the number of the invoice that replaced it. */
    record Found(
            InvoiceCodec.Row row,
            String letterhead,
            @Nullable Long replacedBy) {}

    /** A bill that waits for an invoice. */
    record Waiting(long number, String contractId, YearMonth month) {}

    /** An account's month in which some bill waits. */
    record WaitingMonth(String accountId, YearMonth month) {}

    long lastNumber();

    /** The last bill that was issued before there were invoices; 0 if there is none. */
    long lastBillWithout();

    /** The caller holds the lock on bill numbers. Letterheads are texts by their hashes. */
    void add(List<InvoiceCodec.Row> invoices, Map<String, String> letterheads);

    /** Those of some invoices that exist, in order, without their parts. */
    List<Found> find(Collection<Long> numbers);

    /** The numbers of the invoices after one that a filter keeps, in order. */
    List<Long> search(InvoiceFilter filter, long after, int limit);

    /** Some contracts' parts of a range of invoices, in order of invoice and contract. */
    List<InvoiceCodec.PartRow> parts(Collection<String> contracts, long first, long last);

    /** How many invoices, and parts of them, are stored. */
    long countRows();

    /** What each of some contracts' next invoice runs on from, where it has had one. */
    Map<String, String> carried(Collection<String> contracts);

    /** Each contract's ledger entries after one, in order, with only their kinds, months, days and amounts. */
    Map<String, List<Posting.Entry>> entriesAfter(Map<String, Long> last);

    /** By contract and bill month, the debits that the bank has tried. */
    Map<String, Map<YearMonth, Collecting.Tried>> triedByDebit(Collection<String> contracts);

    /** The invoices that have charged each of some bills, oldest first. */
    Map<Long, List<Long>> charging(Collection<String> contracts, Collection<Long> bills);

    /** The live invoice that states each of some contracts' fees and credits, by ledger entry. */
    Map<Long, Long> stating(Collection<String> contracts);

    /** In order, the contracts with a fee or large credit on no live invoice, or a reversed one on a live invoice. */
    List<String> withEntriesToInvoice(String after, int limit);

    /** As above, among some contracts. */
    Set<String> withEntriesToInvoice(Collection<String> contracts);

    /** In order, the contracts with an end that may owe something other than a bill's charges. */
    List<String> endedWithOtherDebts(String after, int limit);

    /** In order, the contracts with an end and an unpaid bill, whose last invoice promised a debit or precedes a reversal. */
    List<String> endedWithNews(String after, int limit);

    /** The contracts that are on a live invoice together with one of these. */
    Set<String> sharers(Collection<String> contracts);

    void addWaiting(List<Waiting> bills);

    void removeWaiting(Collection<Long> bills);

    /** In order of number. */
    List<Waiting> waiting(Collection<String> contracts);

    /** In order, the contracts after one that have a bill waiting. */
    List<String> withWaiting(String after, int limit);

    /** In order of account and month. */
    List<WaitingMonth> waitingMonths(@Nullable String accountId, WaitingMonth after, int limit);
}
