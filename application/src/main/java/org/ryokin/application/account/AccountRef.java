package org.ryokin.application.account;

import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;

/** An account as of one revision. */
@Internal
public record AccountRef(String id, int revision) {
    public static AccountRef of(Account account) {
        return new AccountRef(account.id(), account.revision());
    }
}
