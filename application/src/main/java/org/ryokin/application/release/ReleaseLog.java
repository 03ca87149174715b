package org.ryokin.application.release;

import java.util.Optional;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Records in the audit log each release that bills on a database, and keeps an older one from undoing its corrections. */
@Internal
public final class ReleaseLog {
    private static final String SUBJECT = "release";
    private static final String ADOPTED = "release.adopted";

    private final Release release;
    private final Audit audit;

    public ReleaseLog(Release release, Audit audit) {
        this.release = release;
        this.audit = audit;
    }

    /** Records this release unless it is the last one recorded, and tells whether it did. To be called in a transaction. */
    public boolean adopt(Author author) {
        if (isRecorded()) {
            return false;
        }
        audit.locks().lock(WriteLocks.Shared.CATALOG);
        if (isRecorded()) {
            return false;
        }
        audit.record(AuditDraft.of(
                author,
                ADOPTED,
                SUBJECT,
                StoredObject.of("version", release.version())
                        .with("ratingRules", release.rating().revision())));
        return true;
    }

    /** Refuses where a later release has billed on this database. */
    public void requireNoLaterRelease() {
        last().ifPresent(this::requireNotLater);
    }

    private boolean isRecorded() {
        Optional<String> last = last();
        last.ifPresent(this::requireNotLater);
        return last.equals(Optional.of(release.version()));
    }

    private void requireNotLater(String version) {
        if (release.isOlderThan(version)) {
            throw Refusal.of(
                    ErrorCode.LATER_RELEASE,
                    "このデータベースでは Ryokin {0} が請求を行っています。これは {1} で、その訂正を元に戻してしまいます。{0} 以降を使ってください。",
                    "Ryokin {0} has billed on this database. This is {1}, which could undo its corrections. Use {0} or later.",
                    version,
                    release.version());
        }
    }

    private Optional<String> last() {
        return audit.about(SUBJECT).stream()
                .reduce((earlier, later) -> later)
                .map(entry -> audit.read(entry, detail -> {
                    detail.ignore(detail.keys());
                    return StoredFields.text(detail, "version");
                }));
    }
}
