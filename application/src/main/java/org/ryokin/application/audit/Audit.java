package org.ryokin.application.audit;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Ticker;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.time.BusinessClock;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;

/** Writes and reads the audit log. Writers take their turn last of all, since it holds up every other writer. */
public final class Audit {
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
        record(author, at -> List.of(new Event(action, subject, detail)));
    }

    /** Runs work while no other writer can commit, and records the events that it gives. */
    public void record(Author author, Function<Instant, List<Event>> work) {
        AuditEntry last = store.lockEnd().orElse(null);
        Instant at = clock.latestInstant();
        List<AuditEntry> entries = new ArrayList<>();
        for (Event event : work.apply(at)) {
            last = AuditEntry.after(last, at, author, event.action, event.subject, json.write(event.detail));
            entries.add(last);
        }
        store.append(entries);
    }

    public Page<AuditEntry> list(@Nullable String subject, Set<String> actions, String after, int limit) {
        return transactions.call(() ->
                Page.of(limit, most -> store.list(Page.number(after), subject, actions, most), AuditEntry::sequence));
    }
}
