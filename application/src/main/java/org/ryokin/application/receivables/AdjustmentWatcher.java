package org.ryokin.application.receivables;

import java.util.Collection;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;

/** The port to whatever must follow an adjustment that changes the tax on a paper. */
@Internal
public interface AdjustmentWatcher {
    AdjustmentWatcher NONE = (contracts, author) -> {};

    /**
     * Called once, as the last work of the transaction, while the contracts are still locked.
     *
     * @param contracts those that got a credit, or the reversal of a charge or credit; never none
     */
    void adjusted(Collection<String> contracts, Author author);
}
