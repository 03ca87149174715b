package org.ryokin.application.debit;

import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;

/** What the audit log says of debit requests. */
final class DebitEvents {
    static final String REQUESTED = "debit.requested";
    static final String FETCHED = "debit.fetched";
    static final String CANCELLED = "debit.cancelled";
    static final String SETTLED = "debit.settled";

    private DebitEvents() {}

    static AuditDraft of(String action, DebitRequest request, Author author) {
        return AuditDraft.of(
                author,
                action,
                "debit-request:" + request.id(),
                StoredObject.of("id", request.id())
                        .with("billMonth", request.month())
                        .with("debitDate", request.debitDate())
                        .with("status", request.status())
                        .with("items", request.items())
                        .with("amount", request.amount())
                        .with("arrears", request.arrears() ? true : null));
    }

    static AuditDraft failed(Debit debit, DebitRequest.Result result, Author author) {
        return AuditDraft.of(
                author,
                "debit.failed",
                "contract:" + debit.contractId(),
                detail(debit).with("result", result));
    }

    static AuditDraft withdrawn(Debit debit, Author author) {
        return AuditDraft.of(author, "debit.withdrawn", "contract:" + debit.contractId(), detail(debit));
    }

    private static StoredObject detail(Debit debit) {
        return StoredObject.of("request", debit.request())
                .with("bill", debit.item().bill())
                .with("billMonth", debit.month())
                .with("debitDate", debit.day())
                .with("amount", debit.yen());
    }
}
