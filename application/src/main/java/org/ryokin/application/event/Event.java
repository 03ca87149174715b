package org.ryokin.application.event;

import java.time.Instant;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;

/**
 * Something that has been committed.
 *
 * @param id the same however often it is sent, and unlike any other database's
 * @param sequence its place in the order of commit; the numbers have gaps
 */
@Internal
public record Event(String id, long sequence, EventType type, Instant at, Object data) {

    /** As the feed lists it, and as a webhook sends it. {@code timestamp} is Standard Webhooks' name for {@code at}. */
    public Tree document() {
        return Tree.of("sequence", sequence)
                .and("type", type.code())
                .and("at", at)
                .and("data", data)
                .and("id", id)
                .and("timestamp", at);
    }
}
