package org.ryokin.application.account;

import java.util.Map;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;

/** The port to whatever must follow when contracts move between accounts. */
@Internal
public interface MoveWatcher {
    MoveWatcher NONE = (formerAccounts, author) -> {};

    /**
     * Called once, as the last work of the transaction, while the contracts are still locked.
     *
     * @param formerAccounts the account that each contract has left; never none
     */
    void moved(Map<String, String> formerAccounts, Author author);
}
