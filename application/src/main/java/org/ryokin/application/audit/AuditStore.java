package org.ryokin.application.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.Internal;

/** The port to the audit log. */
public interface AuditStore {

    /** Waits for the right to append, which lasts until the transaction ends, and gives the last entry. */
    Optional<AuditEntry> lockEnd();

    void append(List<AuditEntry> entries);

    /** Entries after a sequence number, in order: those about a subject if one is given, with one of the actions if any are. */
    List<AuditEntry> list(long after, @Nullable String subject, Set<String> actions, int limit);

    /** Entries before a sequence number, newest first: those about a subject if one is given. */
    @Internal
    default List<AuditEntry> listBack(long before, @Nullable String subject, int limit) {
        return list(0, subject, Set.of(), Integer.MAX_VALUE).stream()
                .filter(entry -> entry.sequence() < before)
                .sorted(Comparator.comparingLong(AuditEntry::sequence).reversed())
                .limit(limit)
                .toList();
    }

    /** The locks that a writer takes before this log's. Unless storage has finer ones, each is the log's own. */
    @Internal
    default WriteLocks locks() {
        return WriteLocks.single(this::lockEnd);
    }
}
