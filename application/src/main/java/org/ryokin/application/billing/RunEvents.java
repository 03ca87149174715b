package org.ryokin.application.billing;

import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.codec.StoredObject;

/** What the audit log says of billing runs. */
final class RunEvents {
    private RunEvents() {}

    static AuditDraft ended(Run run) {
        return AuditDraft.of(
                run.author(),
                "run.ended",
                "run:" + run.id(),
                StoredObject.of("run", run.id())
                        .with("status", run.status())
                        .with("month", run.scope().month())
                        .with("readingDate", run.scope().readingDate())
                        .with("issued", run.count(Outcome.ISSUED))
                        .with("superseded", run.count(Outcome.SUPERSEDED))
                        .with("cancelled", run.count(Outcome.CANCELLED))
                        .with("setAside", run.count(Outcome.SET_ASIDE))
                        .with("held", run.count(Outcome.HELD))
                        .with("yen", run.yen()));
    }
}
