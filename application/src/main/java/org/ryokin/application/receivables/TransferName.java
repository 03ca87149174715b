package org.ryokin.application.receivables;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.Spelling;
import org.ryokin.domain.receivables.Posting;

/**
 * Names a payment for a whole account. Its entries have the name as their reference. Those for one bill month are one
 * group, which is shared among the contracts by itself.
 */
record TransferName(String name) {
    private static final String PREFIX = "account/";

    static TransferName of(String account, String key) {
        return new TransferName(PREFIX + account.replace("%", "%25").replace("/", "%2F") + "/" + key);
    }

    /** The payment for an account that an entry is part of, if any. */
    static Optional<TransferName> of(Posting.Entry entry) {
        return Optional.ofNullable(entry.particulars().group())
                .filter(group -> group.startsWith(PREFIX))
                .map(group -> new TransferName(group.substring(0, group.lastIndexOf('/'))));
    }

    String account() {
        return name.substring(PREFIX.length(), name.indexOf('/', PREFIX.length()))
                .replace("%2F", "/")
                .replace("%25", "%");
    }

    String group(@Nullable YearMonth month) {
        return name + "/" + (month == null ? "any" : Spelling.of(month));
    }

    /** Its stored entries, with the moves that have shared it anew. */
    List<LedgerStore.Stored> entries(LedgerStore store) {
        return store.groupsUnder(name).stream()
                .filter(stored -> of(stored.entry()).equals(Optional.of(this)))
                .toList();
    }
}
