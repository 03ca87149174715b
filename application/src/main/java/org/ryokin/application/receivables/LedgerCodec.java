package org.ryokin.application.receivables;

import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Posting;

/** What the audit log keeps of a ledger: each entry, and each change in the order of allocation. Format 1. */
@Internal
public final class LedgerCodec {
    /** The start of the action of every audit entry that records a ledger entry. */
    public static final String ENTRY_ACTION = "ledger.";

    public static final String ORDER_SUBJECT = "allocation";
    public static final String ORDER_CHANGED = "allocation.changed";
    static final String LEDGERS_CORRECTED = "allocation.applied";

    private LedgerCodec() {}

    public static StoredObject write(LedgerStore.Stored stored) {
        Posting.Entry entry = stored.entry();
        Posting.Particulars more = entry.particulars();
        return StoredObject.of("kind", entry.kind())
                .with("id", entry.id())
                .with("billMonth", entry.month())
                .with("day", entry.day())
                .with("amount", entry.amount())
                .with("reference", entry.reference())
                .with("reverses", entry.reverses())
                .with("afterBill", stored.afterBill())
                .with("taxExempt", more.taxExempt() ? true : null)
                .with("soldOn", more.soldOn())
                .with("dueDate", more.due())
                .with("bill", more.bill())
                .with("otherContract", more.otherContract())
                .with("group", more.group());
    }

    public static AuditDraft draft(LedgerStore.Stored stored) {
        return draft(stored, action(stored.entry().kind()));
    }

    static AuditDraft draft(LedgerStore.Stored stored, String action) {
        return AuditDraft.of(stored.author(), action, "contract:" + stored.contractId(), write(stored));
    }

    public static String action(Posting.Kind kind) {
        return ENTRY_ACTION + kind.code();
    }

    /** The action that undoes a kind of entry. Plain {@code ledger.reversal} has always meant a payment's. */
    public static String reversalOf(Posting.Kind undone) {
        return undone == Posting.Kind.PAYMENT ? action(Posting.Kind.REVERSAL) : action(undone) + "-reversal";
    }

    static StoredObject write(LedgerStore.OrderChange change) {
        return StoredObject.of("order", change.version())
                .with("afterBill", change.afterBill())
                .with("afterEntry", change.afterEntry());
    }

    public static LedgerStore.OrderChange readOrderChange(Node detail) {
        return new LedgerStore.OrderChange(
                StoredFields.get(detail, "order", StoredFields::count),
                StoredFields.get(detail, "afterBill", StoredFields::whole),
                StoredFields.get(detail, "afterEntry", StoredFields::whole));
    }
}
