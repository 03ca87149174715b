package org.ryokin.application.audit;

import org.ryokin.application.codec.StoredObject;
import org.ryokin.domain.common.Internal;

/**
 * An audit entry that does not yet have its place in the log.
 *
 * @param subject a kind and an id, such as {@code contract:C-1}
 * @param detail a JSON object
 */
@Internal
public record AuditDraft(Author author, String action, String subject, String detail) {
    public static AuditDraft of(Author author, String action, String subject, StoredObject detail) {
        return new AuditDraft(author, action, subject, detail.text());
    }
}
