package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;

/** Lists contracts' balances (残高), in order of contract. */
@Internal
public final class Balances {
    private static final int AT_ONCE = 1_000;

    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final @Nullable Accounts accounts;

    /**
     * How one contract stands.
     *
     * @param balance negative for credit
     * @param overdue the part of it that is past its due date
     * @param overdueSince the oldest due date of that
     * @param unclaimed the interest and fees in it that no paper has asked for yet
     * @param name its account's, as now corrected
     */
    public record Balance(
            String contractId,
            long balance,
            long overdue,
            @Nullable LocalDate overdueSince,
            long unclaimed,
            String accountId,
            String name) {}

    /** Which balances to list. */
    public enum Which implements Coded {
        /** Every contract, with those at 0. */
        ALL(LedgerStore.Candidates.ALL),
        CREDIT(LedgerStore.Candidates.IN_CREDIT),
        OVERDUE(LedgerStore.Candidates.OVERDUE),
        UNCLAIMED(LedgerStore.Candidates.WITH_OTHER_DEBTS);

        private final LedgerStore.Candidates candidates;

        Which(LedgerStore.Candidates candidates) {
            this.candidates = candidates;
        }

        private boolean has(Balance one) {
            return switch (this) {
                case ALL -> true;
                case CREDIT -> one.balance < 0;
                case OVERDUE -> one.overdue > 0;
                case UNCLAIMED -> one.unclaimed > 0;
            };
        }
    }

    Balances(Ledgers ledgers, LedgerStore store, Transactions transactions, @Nullable Accounts accounts) {
        this.accounts = accounts;
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
    }

    public Page<Balance> list(Which which, LocalDate today, String after, int limit) {
        return transactions.call(() -> Page.of(limit, most -> find(which, today, after, most), Balance::contractId));
    }

    /** As above, among one account's contracts, or with null among all. Refuses where there is no such account. */
    public Page<Balance> list(Which which, @Nullable String account, LocalDate today, String after, int limit) {
        if (account == null) {
            return list(which, today, after, limit);
        }
        Accounts known = requireNonNull(accounts, "Platform.of wires accounts");
        return transactions.call(() -> {
            List<String> contracts = known.contractsOf(known.get(account).id()).stream()
                    .filter(contract -> SortedSpool.KEY_ORDER.compare(contract, after) > 0)
                    .sorted(SortedSpool.KEY_ORDER)
                    .toList();
            return Page.of(
                    limit,
                    most -> of(contracts, today).stream()
                            .filter(which::has)
                            .limit(most)
                            .toList(),
                    Balance::contractId);
        });
    }

    /**
     * The start of a list, found by reading at most so many ledgers. The page has a next one, even with no items, unless
     * the whole list is on it.
     */
    public Page<Balance> glance(Which which, LocalDate today, int limit, int mostRead) {
        return transactions.call(() -> {
            Page<String> read = Page.of(mostRead, most -> store.contracts(which.candidates, today, "", most), id -> id);
            Page<Balance> found = Page.of(
                    limit,
                    most -> of(read.items(), today).stream()
                            .filter(which::has)
                            .limit(most)
                            .toList(),
                    Balance::contractId);
            return found.next() != null ? found : new Page<>(found.items(), read.next());
        });
    }

    /** The balances of some contracts, in the same order. */
    public List<Balance> of(List<String> contracts, LocalDate today) {
        return transactions.call(() -> {
            Map<String, Ledger> loaded = ledgers.load(contracts);

            Map<String, Account> payers = accounts == null ? Map.of() : accounts.ofContracts(contracts);
            return contracts.stream()
                    .map(contract -> {
                        Ledger ledger = requireNonNull(loaded.get(contract));
                        List<Due> overdue = ledger.overdueOn(today);
                        Account payer = payers.get(contract);
                        return new Balance(
                                contract,
                                ledger.balance(),
                                Due.sum(overdue.stream()),
                                overdue.isEmpty() ? null : overdue.get(0).day(),
                                ledger.unclaimed(),
                                payer == null ? contract : payer.id(),
                                payer == null ? "" : payer.nameOn(today));
                    })
                    .toList();
        });
    }

    private List<Balance> find(Which which, LocalDate today, String after, int most) {
        List<Balance> found = new ArrayList<>();
        List<String> batch = store.contracts(which.candidates, today, after, most);
        while (!batch.isEmpty()) {
            of(batch, today).stream().filter(which::has).forEach(found::add);
            batch = found.size() >= most
                    ? List.of()
                    : store.contracts(which.candidates, today, batch.get(batch.size() - 1), AT_ONCE);
        }
        return found.subList(0, Math.min(most, found.size()));
    }
}
