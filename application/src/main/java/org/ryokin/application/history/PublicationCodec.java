package org.ryokin.application.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
    static final Set<String> SHIPPED_IN_FIRST_RELEASE = firstRelease();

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

    private static Set<String> firstRelease() {
        try (InputStream in = requireNonNull(PublicationCodec.class.getResourceAsStream("shipped-in-0.1.0.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
