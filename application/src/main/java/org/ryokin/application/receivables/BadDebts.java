package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BadDebtChange;
import org.ryokin.domain.receivables.Ledger;

/** Lists what a calendar month did to write-offs, for the consumption tax return (消費税法39条). */
@Internal
public final class BadDebts {
    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final @Nullable Accounts accounts;

    /** A change, and whose debt it is. The name is the account's on the day of the write-off, as now corrected. */
    public record Listed(String contractId, String accountId, String name, BadDebtChange change) {}

    BadDebts(Ledgers ledgers, LedgerStore store, Transactions transactions, @Nullable Accounts accounts) {
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.accounts = accounts;
    }

    /** By contract and day. The limit counts the contracts that are read, so a page with no items may have a next one. */
    public Page<Listed> list(YearMonth month, String after, int limit) {
        LocalDate last = month.atEndOfMonth();
        return transactions.call(() -> {
            Page<String> read = Page.of(limit, most -> store.contractsWithWriteOffs(last, after, most), id -> id);
            Map<String, Ledger> loaded = ledgers.load(read.items());
            Map<String, Account> payers = accounts == null ? Map.of() : accounts.ofContracts(read.items());
            List<Listed> found = read.items().stream()
                    .flatMap(contract -> BadDebtChange.of(requireNonNull(loaded.get(contract))).stream()
                            .filter(change -> YearMonth.from(change.day()).equals(month))
                            .map(change -> listed(contract, payers.get(contract), change)))
                    .toList();
            return new Page<>(found, read.next());
        });
    }

    private static Listed listed(String contract, @Nullable Account payer, BadDebtChange change) {
        return payer == null
                ? new Listed(contract, contract, "", change)
                : new Listed(contract, payer.id(), payer.nameOn(change.writtenOffOn()), change);
    }
}
