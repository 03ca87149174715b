package org.ryokin.application.billing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.document.Tree;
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

    static List<Audit.Event> of(IssuedBill issued) {
        Bill bill = issued.bill();
        String subject = "contract:" + bill.contractId();
        Tree detail = Tree.of("bill", bill.number())
                .and("contractId", bill.contractId())
                .and("billMonth", bill.month())
                .and("total", bill.amounts().total())
                .and("difference", bill.difference())
                .and("supersedes", bill.supersedes())
                .and("hash", issued.hash());
        Audit.Event own = new Audit.Event(bill.isCancellation() ? CANCELLED : ISSUED, subject, detail);
        if (bill.supersedes() == null) {
            return List.of(own);
        }
        Tree old = Tree.of("bill", bill.supersedes())
                .and("contractId", bill.contractId())
                .and("billMonth", bill.month())
                .and("supersededBy", bill.number());
        return List.of(new Audit.Event(SUPERSEDED, subject, old), own);
    }

    /** An entry for a month that is newly set aside or held, or is so for a new reason. */
    static Optional<Audit.Event> ofPending(MonthState before, MonthState after) {
        MonthState.Pending pending = after.pending();
        if (pending == null || pending.saysTheSameAs(before.pending())) {
            return Optional.empty();
        }
        Tree detail =
                Tree.of("billMonth", after.month()).and("code", pending.code()).and("total", pending.heldTotal());
        return Optional.of(
                new Audit.Event("bill." + pending.outcome().code(), "contract:" + after.contractId(), detail));
    }
}
