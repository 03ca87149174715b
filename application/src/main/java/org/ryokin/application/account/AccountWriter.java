package org.ryokin.application.account;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.Restatements;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/** Stores revisions of accounts, and keeps the customer name of a contract that is its own account the same as that account's. */
@Internal
public final class AccountWriter {
    final AccountStore store;
    final Transactions transactions;
    final Audit audit;
    final Restatements restatements;

    public AccountWriter(AccountStore store, ContractStore contracts, Transactions transactions, Audit audit) {
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
        this.restatements = new Restatements(contracts, audit);
    }

    /** Locks some accounts, after the contracts that have the same ids. */
    void lock(Collection<String> ids) {
        audit.locks().lockContracts(ids);
        store.book().lock(ids);
    }

    /** Those that exist, stored or not, by id. */
    Map<String, Account> find(Collection<String> ids) {
        Map<String, Account> found = new HashMap<>(store.find(ids));
        store.ownNames(ids.stream().filter(id -> !found.containsKey(id)).toList())
                .forEach((id, name) -> found.put(id, Account.named(id, name)));
        return found;
    }

    /** Stores one revision, with its audit entry. */
    Account save(Account next, String action, StoredObject detail, Author author) {
        audit.record(AccountEvents.of(action, next, detail, add(List.of(next), author), author));
        renameContracts(List.of(next), author);
        return next;
    }

    /** Stores revisions, and gives the hash for the audit log. */
    String add(List<Account> revisions, Author author) {
        Instant now = audit.now();
        return store.book()
                .add(revisions.stream()
                        .map(one -> new AccountRevision(one, now, author))
                        .toList());
    }

    /** Gives each contract that is one of these accounts the account's latest name. */
    void renameContracts(Collection<Account> accounts, Author author) {
        Map<String, String> held =
                store.ownNames(accounts.stream().map(Account::id).toList());
        Map<String, String> names = accounts.stream()
                .filter(one ->
                        held.containsKey(one.id()) && !one.names().latest().equals(held.get(one.id())))
                .collect(toMap(Account::id, one -> one.names().latest()));
        if (!names.isEmpty()) {
            store.placements(names.keySet()).values().stream()
                    .filter(placement -> !placement.isOwn())
                    .forEach(placement -> names.remove(placement.contractId()));
            restatements.restate(names.keySet(), names, author);
        }
    }

    static Problem payerCodeTaken(String code, String holder) {
        return Problem.of(
                ErrorCode.PAYER_CODE_TAKEN,
                "振込依頼人コード {0} はアカウント {1} のものです。別のコードにするか、先にそちらから外してください。",
                "The payer code {0} belongs to account {1}. Use another, or take it off that account first.",
                Typed.quote(code),
                Typed.quote(holder));
    }
}
