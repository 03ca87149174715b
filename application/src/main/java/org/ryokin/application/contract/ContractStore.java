package org.ryokin.application.contract;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.SupplyPoint;

/** The port to contracts. Every revision is kept. */
public interface ContractStore {

    /** The current revisions of those that exist, in order of id. */
    List<StoredContract> find(Collection<String> ids);

    /** As {@link #find}, and holds off changes to them, deliveries of readings and other billing until the transaction ends. */
    List<StoredContract> lock(Collection<String> ids);

    List<StoredContract> onSupplyPoints(Collection<SupplyPoint> points);

    /** Contracts after an id, in order of id. */
    List<StoredContract> list(String after, @Nullable SupplyPoint point, int limit);

    /** As {@link #list}, keeping those whose id, name, supply point or terms have some text in them. */
    List<StoredContract> search(String text, String after, int limit);

    /** The revisions of some contracts, oldest first. */
    List<ContractRevision> history(Collection<String> ids);

    /** Adds first revisions. Refuses an id that exists, or days on a supply point that are taken. */
    void add(List<ContractRevision> contracts);

    /** Adds a later revision, and marks all the contract's bills for another look. Refuses days that are taken. */
    void revise(ContractRevision revision);

    /** As {@link #add}, and gives the {@linkplain ContractCodec#batchHash hash} under which they are kept, if storage keeps one. */
    @Internal
    default Optional<String> addHashed(List<ContractRevision> contracts) {
        add(contracts);
        return Optional.empty();
    }

    /** As {@link #revise}, and gives the hash under which the revision is kept, if storage keeps one. */
    @Internal
    default Optional<String> reviseHashed(ContractRevision revision) {
        revise(revision);
        return Optional.empty();
    }

    /**
     * The contracts after an id that a filter keeps, in order of id.
     *
     * @param changedThrough in a search for changes, leaves out those last changed after this
     */
    @Internal
    default List<FoundContract> matching(
            ContractFilter filter, LocalDate today, @Nullable Instant changedThrough, String after, int limit) {
        throw new UnsupportedOperationException("This store lists contracts only by supply point");
    }

    /**
     * Adds later revisions of contracts that keep their supply points, each under its own hash, and marks their bills for
     * another look. A contract's revisions are in order.
     *
     * @return the audit entries that {@code entry} makes of the revisions and their hashes, to be fetched before the commit
     */
    @Internal
    default Supplier<List<AuditDraft>> reviseEach(
            List<ContractRevision> revisions, BiFunction<ContractRevision, Optional<String>, AuditDraft> entry) {
        List<AuditDraft> entries = revisions.stream()
                .map(one -> entry.apply(one, reviseHashed(one)))
                .toList();
        return () -> entries;
    }

    @Internal
    default CalendarStore calendars() {
        throw new UnsupportedOperationException("This store keeps no reading calendars");
    }

    /** When the last change was committed. Any that is committed from now on will be dated after it. */
    @Internal
    default Instant lastChange() {
        throw new UnsupportedOperationException("This store does not date changes");
    }

    /** Adds later revisions that change nothing on which a bill rests, and gives the hash under which they are kept, if any. */
    @Internal
    default Optional<String> restate(List<ContractRevision> revisions) {
        revisions.forEach(this::revise);
        return Optional.empty();
    }
}
