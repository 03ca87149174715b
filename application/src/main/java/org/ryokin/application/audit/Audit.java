package org.ryokin.application.audit;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Dates;

/** Writes and reads the audit log. Writers take their turn last of all, since it holds up every other writer. */
public final class Audit {
    private final AuditStore store;
    private final Transactions transactions;
    private final Json json;
    private final Clock clock;

    /** A change to record. The subject is a kind and an id, such as {@code contract:C-1}. */
    public record Event(String action, String subject, Tree detail) {}

    public Audit(AuditStore store, Transactions transactions, Json json, Clock clock) {
        this.store = store;
        this.transactions = transactions;
        this.json = json;
        this.clock = clock;
    }

    /** The time, as precisely as it is stored. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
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
        Instant at = now();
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
