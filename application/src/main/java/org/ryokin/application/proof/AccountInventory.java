package org.ryokin.application.proof;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountCodec;
import org.ryokin.domain.common.Internal;

/** The port to accounts' revisions, or to placements, exactly as they are stored. */
@Internal
public interface AccountInventory {

    /**
     * A row, and the details that are kept beside it.
     *
     * @param erasedLater whether a later revision says that it erased them
     */
    record Held(AccountCodec.Row row, AccountCodec.@Nullable Erasable details, boolean erasedLater) {}

    String table();

    /** The rows that were stored under each of some batch hashes. */
    Map<String, List<Held>> batches(Collection<String> batchHashes);

    long count();
}
