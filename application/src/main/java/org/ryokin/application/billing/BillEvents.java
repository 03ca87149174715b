package org.ryokin.application.billing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.domain.billing.Bill;

/** What the audit log says of bills. The feed that back offices follow is these same entries. */
public final class BillEvents {
    private static final String ISSUED = "bill.issued";
    private static final String SUPERSEDED = "bill.superseded";
    private static final String CANCELLED = "bill.cancelled";

    /** The actions in the feed. */
    public static final Set<String> FEED = Set.of(ISSUED, SUPERSEDED, CANCELLED);

    /** The actions that record a bill's hash. */
    public static final Set<String> RECORDING = Set.of(ISSUED, CANCELLED);

    private BillEvents() {}

    static List<AuditDraft> of(IssuedBill issued, Author author) {
        Bill bill = issued.bill();
        String subject = "contract:" + bill.contractId();
        StoredObject detail = StoredObject.of("bill", bill.number())
                .with("contractId", bill.contractId())
                .with("billMonth", bill.month())
                .with("total", bill.amounts().total())
                .with("difference", bill.difference())
                .with("supersedes", bill.supersedes())
                .with("hash", issued.hash())
                .with("correctedByRelease", issued.correctedByRelease());
        AuditDraft own = AuditDraft.of(author, bill.isCancellation() ? CANCELLED : ISSUED, subject, detail);
        if (bill.supersedes() == null) {
            return List.of(own);
        }
        StoredObject old = StoredObject.of("bill", bill.supersedes())
                .with("contractId", bill.contractId())
                .with("billMonth", bill.month())
                .with("supersededBy", bill.number());
        return List.of(AuditDraft.of(author, SUPERSEDED, subject, old), own);
    }

    /** An entry for a month that is newly set aside or held, or is so for a new reason. */
    static Optional<AuditDraft> ofPending(MonthState before, MonthState after, Author author) {
        MonthState.Pending pending = after.pending();
        if (pending == null || pending.saysTheSameAs(before.pending())) {
            return Optional.empty();
        }
        StoredObject detail = StoredObject.of("billMonth", after.month())
                .with("code", pending.code())
                .with("total", pending.heldTotal());
        return Optional.of(
                AuditDraft.of(author, "bill." + pending.outcome().code(), "contract:" + after.contractId(), detail));
    }
}
