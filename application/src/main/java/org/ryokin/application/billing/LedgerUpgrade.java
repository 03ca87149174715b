package org.ryokin.application.billing;

import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;

/** What a billing run asks of the ledgers before it issues anything. */
@Internal
public interface LedgerUpgrade {
    /** If this release has mended the order of allocation, moves every ledger to it, and posts the correcting entries. */
    void complete(Author author);
}
