package org.ryokin.application.debit;

import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;

/** What the audit log says of debit requests. */
final class DebitEvents {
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
                        .with("amount", request.amount()));
    }

    static AuditDraft failed(DebitRequest request, DebitRequest.Item item, Author author) {
        return AuditDraft.of(
                author,
                "debit.failed",
                "contract:" + item.mandate().contractId(),
                StoredObject.of("request", request.id())
                        .with("bill", item.bill())
                        .with("billMonth", request.month())
                        .with("debitDate", request.debitDate())
                        .with("amount", item.amount())
                        .with("result", item.result()));
    }
}
