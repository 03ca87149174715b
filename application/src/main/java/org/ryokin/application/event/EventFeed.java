package org.ryokin.application.event;

import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Internal;

/** Reads events from the audit log. That is written in order of commit, so a reader who keeps their place misses none. */
@Internal
public final class EventFeed {
    private final Audit audit;

    public EventFeed(Audit audit) {
        this.audit = audit;
    }

    public Page<Event> list(EventFilter filter, String after, int limit) {
        Page<AuditEntry> page = audit.list(null, filter.actions(), after, limit);
        return new Page<>(page.items().stream().map(this::event).toList(), page.next());
    }

    private Event event(AuditEntry entry) {
        EventType type = EventType.ofAction(entry.action());
        return new Event(
                "evt_" + entry.sequence() + "_" + entry.hash().substring(0, 12),
                entry.sequence(),
                type,
                entry.at(),
                audit.read(entry, detail -> EventDocument.data(type, entry, detail)));
    }
}
