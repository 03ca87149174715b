package org.ryokin.application.account;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.Internal;

/** The port to stored accounts, and to where contracts have been placed. Every revision is kept. */
@Internal
public interface AccountStore {

    /** The last revisions of those that are stored. */
    Map<String, Account> find(Collection<String> ids);

    Map<AccountRef, Account> at(Collection<AccountRef> revisions);

    /** The current placements of those contracts that have been given one. */
    Map<String, Placement> placements(Collection<String> contracts);

    /** The contracts of each account that has any, in order of id. Its own contract is among them. */
    Map<String, List<String>> contractsOf(Collection<String> accounts);

    /** The customer names of those contracts that are their own account, or once were. */
    Map<String, String> ownNames(Collection<String> contracts);

    AccountBook book();
}
