package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;

/**
 * A contract's ledger as a clerk sees it on one day.
 *
 * @param authors who made each entry and why, by its id
 * @param awaitingInvoice the bills that no paper has asked for yet
 */
@Internal
public record LedgerView(
        String contractId, Ledger ledger, Map<Long, Author> authors, Set<Long> awaitingInvoice, LocalDate today) {
    /** The sums that are past their due date, the oldest first. */
    public List<Due> overdue() {
        return overdue(ledger, awaitingInvoice, today);
    }

    static List<Due> overdue(Ledger ledger, Set<Long> awaitingInvoice, LocalDate today) {
        return ledger.overdueOn(today).stream()
                .filter(due -> due.bill() == null || !awaitingInvoice.contains(due.bill()))
                .toList();
    }

    static LedgerView of(
            String contract, Ledger ledger, List<LedgerStore.Stored> unsaved, LedgerStore store, LocalDate today) {
        List<String> one = List.of(contract);
        return new LedgerView(
                contract,
                ledger,
                Stream.concat(store.entries(one).stream(), unsaved.stream())
                        .collect(Collectors.toMap(stored -> stored.entry().id(), LedgerStore.Stored::author)),
                store.awaitingInvoice(one),
                today);
    }
}
