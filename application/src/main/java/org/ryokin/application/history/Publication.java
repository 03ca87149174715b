package org.ryokin.application.history;

import java.time.Instant;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.tariff.Sources;
import org.ryokin.domain.tariff.Edition;

/**
 * A version's content, as believed from a moment on.
 *
 * @param correction whether it replaced a content that bills had used
 */
public record Publication(Edition version, String hash, boolean correction, Instant at, Author author) {
    public Tree document() {
        return Sources.document(version)
                .and("hash", hash)
                .and("correction", correction)
                .and("at", at)
                .and("actor", author.actor())
                .and("reason", author.reason());
    }
}
