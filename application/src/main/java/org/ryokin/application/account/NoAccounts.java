package org.ryokin.application.account;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;

/** Stands in where storage keeps no accounts, so that every contract is its own. */
@Internal
public final class NoAccounts implements AccountStore {
    private final ContractStore contracts;

    public NoAccounts(ContractStore contracts) {
        this.contracts = contracts;
    }

    @Override
    public Map<String, Account> find(Collection<String> ids) {
        return Map.of();
    }

    @Override
    public Map<AccountRef, Account> at(Collection<AccountRef> revisions) {
        return Map.of();
    }

    @Override
    public Map<String, Placement> placements(Collection<String> ids) {
        return Map.of();
    }

    @Override
    public Map<String, List<String>> contractsOf(Collection<String> accounts) {
        return ownNames(accounts).keySet().stream().collect(toMap(id -> id, List::of));
    }

    @Override
    public Map<String, String> ownNames(Collection<String> ids) {
        return contracts.find(ids).stream()
                .map(StoredContract::contract)
                .collect(toMap(Contract::id, Contract::customerName));
    }

    @Override
    public AccountBook book() {
        throw Refusal.of(ErrorCode.INVALID_SETTING, "この保存先はアカウントに対応していません。", "This storage keeps no accounts.");
    }
}
