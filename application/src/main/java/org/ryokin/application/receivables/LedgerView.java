package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
 *
 */
@Internal
public record LedgerView(String contractId, Ledger ledger, Map<Long, Author> authors, LocalDate today) {
    /** The sums that are past their due date, the oldest first. */
    public List<Due> overdue() {
        return ledger.overdueOn(today);
    }

    static LedgerView of(
            String contract, Ledger ledger, List<LedgerStore.Stored> unsaved, LedgerStore store, LocalDate today) {
        List<String> one = List.of(contract);
        return new LedgerView(
                contract,
                ledger,
                Stream.concat(store.entries(one).stream(), unsaved.stream())
                        .collect(Collectors.toMap(stored -> stored.entry().id(), LedgerStore.Stored::author)),
                today);
    }
}
