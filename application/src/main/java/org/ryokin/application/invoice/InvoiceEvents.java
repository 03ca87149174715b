package org.ryokin.application.invoice;

import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/** What the audit log says of invoices. */
@Internal
public final class InvoiceEvents {
    /** The action that records an invoice's hash. */
    public static final String ISSUED = "invoice.issued";

    static final String COPIED = "invoice.copied";

    private InvoiceEvents() {}

    static AuditDraft issued(InvoiceCodec.Row row, Author author) {
        return AuditDraft.of(
                author,
                ISSUED,
                subject(row.number()),
                StoredObject.of("invoice", row.number())
                        .with("accountId", row.accountId())
                        .with("billMonth", row.month())
                        .with("total", row.total())
                        .with("replaces", row.replaces())
                        .with("hash", row.hash()));
    }

    static AuditDraft copied(Invoice invoice, Author author) {
        return AuditDraft.of(
                author,
                COPIED,
                subject(invoice.number()),
                StoredObject.of("invoice", invoice.number())
                        .with("accountId", invoice.recipient().accountId()));
    }

    static String subject(long number) {
        return "invoice:" + number;
    }
}
