package org.ryokin.application.history;

import java.util.List;
import java.util.Set;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Node;
import org.ryokin.domain.tariff.Edition;

/** What the audit log says when tariff versions are published. Format 1. */
final class PublicationCodec {
    static final String SUBJECT = "catalog";

    /** The hashes of the versions that came with release 0.1.0, whose audit entries did not yet say so. */
    static final Set<String> SHIPPED_IN_FIRST_RELEASE = FirstRelease.hashes();

    private PublicationCodec() {}

    static AuditDraft write(List<Publication> published, Set<Edition> shipped, Author author) {
        return AuditDraft.of(
                author,
                published.stream().anyMatch(Publication::correction) ? "catalog.corrected" : "catalog.published",
                SUBJECT,
                StoredObject.of(
                        "versions",
                        published.stream()
                                .map(one -> ValueCodec.write(one.version())
                                        .with("hash", one.hash())
                                        .with("shipped", shipped.contains(one.version()) ? true : null))
                                .toList()));
    }

    /** The hashes in one entry of the versions that came with Ryokin. */
    static List<String> readShipped(Node detail) {
        return StoredFields.list(detail, "versions", version -> {
                    version.ignore(version.keys());
                    return version.has("shipped") ? List.of(StoredFields.text(version, "hash")) : List.<String>of();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
