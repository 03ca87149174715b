package org.ryokin.application.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One change.
 *
 * @param sequence has no gaps, and rises in the order of commit, so a reader who follows it misses nothing
 * @param detail a JSON object
 * @param hash covers this entry's fields and the hash of the entry before
 */
public record AuditEntry(
        long sequence, Instant at, Author author, String action, String subject, String detail, String hash) {

    /** The entry that follows another, or the first if there is none. */
    public static AuditEntry after(
            @Nullable AuditEntry last, Instant at, Author author, String action, String subject, String detail) {
        long sequence = last == null ? 1 : last.sequence + 1;
        String hash = AuditEntryCodec.hash(
                last == null ? "" : last.hash, sequence, at, new AuditDraft(author, action, subject, detail));
        return new AuditEntry(sequence, at, author, action, subject, detail, hash);
    }
}
