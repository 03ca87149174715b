package org.ryokin.application.audit;

import java.time.Instant;
import org.ryokin.application.codec.FieldHash;

/** The hash that chains each audit entry to the one before it. Format 1. */
final class AuditEntryCodec {
    private AuditEntryCodec() {}

    /** The detail is hashed as the text that is stored, so what a detail holds can change from release to release. */
    static String hash(String previousHash, long sequence, Instant at, AuditDraft entry) {
        return new FieldHash()
                .add(previousHash)
                .add(sequence)
                .add(at)
                .add(entry.author().actor())
                .add(entry.author().reason())
                .add(entry.action())
                .add(entry.subject())
                .add(entry.detail())
                .hex();
    }
}
