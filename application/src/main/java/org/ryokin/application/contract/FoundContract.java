package org.ryokin.application.contract;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;

/**
 * A contract that a search found.
 *
 * @param changedAt when its last revision was committed. Only a search for changes gives it, since only there is it safe
 *     to go on from
 */
@Internal
public record FoundContract(StoredContract stored, @Nullable Instant changedAt) {
    public Tree document() {
        return ContractDocument.of(stored).and("changedAt", changedAt);
    }
}
