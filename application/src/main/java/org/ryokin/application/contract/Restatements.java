package org.ryokin.application.contract;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;

/** Gives contracts a new revision that changes no bill: for another customer name, account or site. */
@Internal
public record Restatements(ContractStore store, Audit audit) {

    /** Stores the next revision of each contract, which the caller has locked, with the name that is given for it, if any. */
    public List<StoredContract> restate(Collection<String> ids, Map<String, String> names, Author author) {
        Instant now = audit.now();
        List<ContractRevision> revisions = store.find(ids).stream()
                .map(old -> new StoredContract(
                        old.contract()
                                .named(names.getOrDefault(
                                        old.contract().id(), old.contract().customerName())),
                        old.revision() + 1))
                .map(stored -> new ContractRevision(stored, now, author, Map.of()))
                .toList();
        if (!revisions.isEmpty()) {
            audit.record(ContractEvents.ofRestated(revisions, store.restate(revisions)));
        }
        return revisions.stream().map(ContractRevision::stored).toList();
    }
}
