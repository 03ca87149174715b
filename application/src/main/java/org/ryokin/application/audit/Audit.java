package org.ryokin.application.audit;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Ticker;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.time.BusinessClock;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;

/**
 * Writes and reads the audit log. The log has one writer at a time, so a transaction's entries wait until it has done
 * all its other work, and it holds the log only to append them and commit.
 */
public final class Audit {
    private static final int APPENDED_AT_ONCE = 10_000;

    private final AuditStore store;
    private final Transactions transactions;
    private final Json json;
    private final BusinessClock clock;

    /** A change to record. The subject is a kind and an id, such as {@code contract:C-1}. */
    public record Event(String action, String subject, Tree detail) {}

    /**
     * An audit log on the machine's time.
     *
     * @deprecated It does not follow a rehearsal's day. Take the platform's own.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Audit(AuditStore store, Transactions transactions, Json json, Clock clock) {
        this(store, transactions, json, BusinessClock.real(clock, Ticker.system(), transactions));
    }

    @Internal
    public Audit(AuditStore store, Transactions transactions, Json json, BusinessClock clock) {
        this.store = store;
        this.transactions = transactions;
        this.json = json;
        this.clock = clock;
    }

    /** Business time, which follows a rehearsal's day. For a timeout, use {@link BusinessClock#machineTime}. */
    public Instant now() {
        return clock.instant();
    }

    @Internal
    public BusinessClock clock() {
        return clock;
    }

    /** The day in Japan. */
    public LocalDate today() {
        return LocalDate.ofInstant(now(), Dates.JST);
    }

    /** Records a change in the transaction that makes it. */
    public void record(Author author, String action, String subject, Tree detail) {
        record(draft(author, new Event(action, subject, detail)));
    }

    /** Records a change in the transaction that makes it. */
    @Internal
    public void record(AuditDraft draft) {
        recordAll(List.of(draft), one -> one);
    }

    /** Records some changes in the transaction that makes them. Their drafts are made a few at a time, to save memory. */
    @Internal
    public <T> void recordAll(List<T> changes, Function<T, AuditDraft> draft) {
        if (!changes.isEmpty()) {
            recordFetched(() -> changes, draft);
        }
    }

    /** As {@link #recordAll}, for changes that are not kept in memory but fetched as they are appended. */
    @Internal
    public <T> void recordFetched(Supplier<List<T>> changes, Function<T, AuditDraft> draft) {
        transactions.beforeCommit(
                () -> append(store.lockEnd().orElse(null), clock.latestInstant(), changes.get(), draft));
    }

    @Internal
    public AuditDraft draft(Author author, Event event) {
        return new AuditDraft(author, event.action, event.subject, json.write(event.detail));
    }

    /** The locks to take before changing what this log then records. */
    @Internal
    public WriteLocks locks() {
        return store.locks();
    }

    /** Every entry about a subject that has few, oldest first. */
    @Internal
    public List<AuditEntry> about(String subject) {
        return transactions.call(() -> store.list(0, subject, Set.of(), Integer.MAX_VALUE));
    }

    /** Reads an entry's detail. */
    @Internal
    public <T> T read(AuditEntry entry, Function<Node, T> reader) {
        return StoredFields.read(json, entry.detail(), reader);
    }

    /**
     * Runs work while no other writer can commit, and records the events that it gives.
     *
     * @deprecated it holds up every other writer for as long as the work takes. Do the work, then record each event
     */
    @Deprecated(since = "0.2.0")
    public void record(Author author, Function<Instant, List<Event>> work) {
        AuditEntry last = store.lockEnd().orElse(null);
        Instant at = clock.latestInstant();
        append(last, at, work.apply(at), event -> draft(author, event));
    }

    public Page<AuditEntry> list(@Nullable String subject, Set<String> actions, String after, int limit) {
        return transactions.call(() ->
                Page.of(limit, most -> store.list(Page.number(after), subject, actions, most), AuditEntry::sequence));
    }

    /** Entries newest first. The first page is asked for with an empty key. */
    @Internal
    public Page<AuditEntry> listBack(@Nullable String subject, String before, int limit) {
        long end = before.isEmpty() ? Long.MAX_VALUE : Page.number(before);
        return transactions.call(
                () -> Page.of(limit, most -> store.listBack(end, subject, most), AuditEntry::sequence));
    }

    private <T> void append(@Nullable AuditEntry last, Instant at, List<T> changes, Function<T, AuditDraft> drafts) {
        List<AuditEntry> entries = new ArrayList<>();
        for (T change : changes) {
            AuditDraft draft = drafts.apply(change);
            last = AuditEntry.after(last, at, draft.author(), draft.action(), draft.subject(), draft.detail());
            entries.add(last);
            if (entries.size() == APPENDED_AT_ONCE) {
                store.append(entries);
                entries = new ArrayList<>();
            }
        }
        store.append(entries);
    }
}
