package org.ryokin.application.account;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Page;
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
    private static final int AT_ONCE = 2_000;

    private final AccountWriter writer;
    private final AccountStore store;
    private final Transactions transactions;
    private final Settlement settlement;

    public Accounts(AccountWriter writer, Settlement settlement) {
        this.writer = writer;
        this.store = writer.store;
        this.transactions = writer.transactions;
        this.settlement = settlement;
    }

    public AccountChanges changes() {
        return new AccountChanges(writer);
    }

    public AccountErasure erasure() {
        return new AccountErasure(writer, settlement);
    }

    /** Adds and updates any number of accounts in one transaction. */
    public ImportReport load(AccountSource source, ImportMode mode, Author author) {
        return transactions.tentatively(
                () -> new AccountImport(writer, source, mode, author).run(), ImportReport::isApplied);
    }

    public Account get(String id) {
        return only(id, find(List.of(id)));
    }

    /** Those that exist, by id. */
    public Map<String, Account> find(Collection<String> ids) {
        return transactions.call(() -> writer.find(ids));
    }

    /** The accounts that some words find, or all, in order of id. The words may name an account or one of its contracts. */
    public Page<FoundAccount> search(@Nullable String text, String after, int limit) {
        ContractFilter.Words words = text == null ? null : new ContractFilter.Words(text);
        return transactions.call(() -> {
            Page<Account> page = page(words, after, limit);
            Map<String, List<String>> contracts =
                    contractsOf(page.items().stream().map(Account::id).toList());
            return new Page<>(
                    page.items().stream()
                            .map(one -> new FoundAccount(one, contracts.getOrDefault(one.id(), List.of())))
                            .toList(),
                    page.next());
        });
    }

    /** Visits every account as it stands at one moment. */
    public void forEach(Consumer<Account> visitor) {
        transactions.inSnapshot(() -> Page.forEach(after -> page(null, after, AT_ONCE), visitor));
    }

    /** An account's revisions, oldest first. A contract's own account has none until it is changed. */
    public List<AccountRevision> history(String id) {
        return transactions.call(() -> store.book().history(get(id).id()));
    }

    /** Where a contract was placed at each of its revisions. */
    public IntFunction<Placement> placementsOver(String contract) {
        NavigableMap<Integer, Placement> from = new TreeMap<>(Map.of(0, Placement.own(contract)));
        transactions
                .call(() -> store.book().placementHistory(List.of(contract)))
                .forEach(one -> from.put(one.revision(), one.placement()));
        return revision -> requireNonNull(from.floorEntry(revision)).getValue();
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
            store.ownNames(revisions.stream()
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

    private Page<Account> page(ContractFilter.@Nullable Words words, String after, int limit) {
        Page<String> ids = Page.of(limit, most -> store.book().search(words, after, most), id -> id);
        Map<String, Account> found = find(ids.items());
        return new Page<>(ids.items().stream().map(id -> only(id, found)).toList(), ids.next());
    }

    static Account only(String id, Map<String, Account> found) {
        Account account = found.get(id);
        if (account == null) {
            throw Refusal.of(ErrorCode.NOT_FOUND, "アカウント {0} はありません。", "There is no account {0}.", Typed.quote(id));
        }
        return account;
    }

    /** The refusal of whatever would have an erased account owe on a contract. */
    public static Refusal erasedCannotOwe(String contract) {
        return Refusal.of(
                ErrorCode.INVALID_ADJUSTMENT,
                "契約 {0} の未払額を、連絡先を消去済みのアカウントに請求することになります。先に account set で住所を登録し直してください。",
                "This would leave an erased account owing on contract {0}, with no address for a paper. Enter its address again first, with account set.",
                Typed.quote(contract));
    }
}
