package org.ryokin.application.account;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;

/** Finds accounts. A contract that has been put in none is its own, under its own id and name. */
@Internal
public final class Accounts {
    private final AccountStore store;
    private final Transactions transactions;

    public Accounts(AccountStore store, Transactions transactions) {
        this.store = store;
        this.transactions = transactions;
    }

    public Account get(String id) {
        Account account = find(List.of(id)).get(id);
        if (account == null) {
            throw Refusal.of(ErrorCode.NOT_FOUND, "アカウント {0} はありません。", "There is no account {0}.", Typed.quote(id));
        }
        return account;
    }

    /** Those that exist, by id. */
    public Map<String, Account> find(Collection<String> ids) {
        return transactions.call(() -> {
            Map<String, Account> found = new HashMap<>(store.find(ids));
            store.customerNames(
                            ids.stream().filter(id -> !found.containsKey(id)).toList())
                    .forEach((id, name) -> found.put(id, Account.named(id, name)));
            return found;
        });
    }

    /** The account of each contract that exists, by the contract's id. */
    public Map<String, Account> ofContracts(Collection<String> contracts) {
        return transactions.call(() -> {
            Map<String, Placement> placements = placements(contracts);
            return byContract(
                    placements,
                    find(placements.values().stream().map(Placement::accountId).collect(toSet())));
        });
    }

    /** As {@link #ofContracts}, for contracts that are in hand, which saves reading them again. */
    public Map<String, Account> of(Collection<Contract> contracts) {
        return transactions.call(() -> {
            Map<String, Placement> placements =
                    placements(contracts.stream().map(Contract::id).toList());
            Map<String, Account> accounts = new HashMap<>(store.find(
                    placements.values().stream().map(Placement::accountId).collect(toSet())));
            contracts.forEach(one -> accounts.computeIfAbsent(one.id(), id -> Account.named(id, one.customerName())));
            return byContract(placements, accounts);
        });
    }

    /** The ids of each account's contracts, in order, ended ones included. */
    public Map<String, List<String>> contractsOf(Collection<String> accounts) {
        Map<String, List<String>> found = new HashMap<>(transactions.call(() -> store.contractsOf(accounts)));
        accounts.forEach(id -> found.putIfAbsent(id, List.of()));
        return found;
    }

    public List<String> contractsOf(String account) {
        return contractsOf(List.of(account)).getOrDefault(account, List.of());
    }

    /** Each contract's account id and site address. */
    public Map<String, Placement> placements(Collection<String> contracts) {
        Map<String, Placement> found = new HashMap<>(transactions.call(() -> store.placements(contracts)));
        contracts.forEach(id -> found.computeIfAbsent(id, Placement::own));
        return found;
    }

    public Placement placement(String contract) {
        return requireNonNull(placements(List.of(contract)).get(contract));
    }

    /** Accounts as they stood, less any contact details that have since been erased. Revision 0 has today's customer name. */
    public Map<AccountRef, Account> at(Collection<AccountRef> revisions) {
        return transactions.call(() -> {
            Map<AccountRef, Account> found = new HashMap<>(store.at(revisions));
            store.customerNames(revisions.stream()
                            .filter(one -> one.revision() == 0)
                            .map(AccountRef::id)
                            .toList())
                    .forEach((id, name) -> found.put(new AccountRef(id, 0), Account.named(id, name)));
            return found;
        });
    }

    public Account at(String id, int revision) {
        AccountRef wanted = new AccountRef(id, revision);
        Account account = at(List.of(wanted)).get(wanted);
        if (account == null) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "アカウント {0} の第 {1} 版はありません。",
                    "Account {0} has no revision {1}.",
                    Typed.quote(id),
                    revision);
        }
        return account;
    }

    /** The name to print for each contract on a day: its account's on that day, as now corrected. */
    public Map<String, String> namesOn(LocalDate day, Collection<String> contracts) {
        return ofContracts(contracts).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().nameOn(day)));
    }

    private static Map<String, Account> byContract(Map<String, Placement> placements, Map<String, Account> accounts) {
        Map<String, Account> found = new HashMap<>();
        placements.forEach((contract, placement) -> {
            Account account = accounts.get(placement.accountId());
            if (account != null) {
                found.put(contract, account);
            }
        });
        return found;
    }
}
