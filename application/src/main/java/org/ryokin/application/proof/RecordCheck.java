package org.ryokin.application.proof;

import org.ryokin.application.audit.AuditEntry;
import org.ryokin.domain.common.Text;

/** Holds one kind of stored row against the audit entries that recorded it. */
interface RecordCheck {
    Text REMOVED = new Text("削除されています。", "It has been removed.");
    Text ALTERED = new Text("記録された内容から変更されています。", "It has been altered since it was recorded.");
    Text UNRECORDED = new Text("監査記録にありません。", "The audit log has no record of it.");

    /** Takes the next audit entry, and passes over one that is about another kind of row. */
    void expect(AuditEntry entry);

    /** Fetches and checks the rows that have been expected since the last call. */
    default void checkExpected() {}

    /** Once the log has been read to its end, reports the rows that it has no entry for. */
    void findUnrecorded();
}
