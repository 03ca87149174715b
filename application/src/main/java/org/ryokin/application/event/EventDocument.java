package org.ryokin.application.event;

import java.util.Arrays;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;

/** Each event's {@code data}. Fields are chosen one by one, so what the audit log keeps for proof stays out of the API. */
final class EventDocument {
    private final Node detail;
    private final Tree data = new Tree();

    private EventDocument(Node detail) {
        this.detail = detail;
    }

    static Object data(EventType type, AuditEntry entry, Node detail) {
        detail.ignore(detail.keys());
        EventDocument event = new EventDocument(detail);
        if (entry.subject().startsWith("contract:")) {
            event.data.and("contractId", entry.subject().substring("contract:".length()));
        }
        return switch (type) {
            // Release 0.1.0 promised these three whole.
            case BILL_ISSUED, BILL_SUPERSEDED, BILL_CANCELLED -> new Json.Raw(entry.detail());
            case CONTRACT_CREATED, CONTRACT_IMPORTED, CONTRACT_CHANGED, CONTRACT_CORRECTED ->
                event.numbers("revision").data;
            case CONTRACTS_IMPORTED -> event.texts("source").numbers("contractsNew").data;
            case CONTRACTS_CORRECTED -> event.numbers("contractsCorrected").data;
            case CONTRACT_PLACED, ACCOUNT_OPENED, ACCOUNT_CORRECTED, ACCOUNT_NAME_CHANGED, ACCOUNT_ERASED ->
                event.texts("accountId", "day").numbers("revision").data;
            case CONTRACTS_PLACED -> event.numbers("contractsPlaced").data;
            case ACCOUNTS_IMPORTED -> event.texts("source").numbers("accountsNew", "accountsUpdated").data;
            case CONTRACT_HELD, CONTRACT_RELEASED ->
                event.data.and("reason", entry.author().reason());
            case BILL_SET_ASIDE, BILL_HELD -> event.texts("billMonth", "code").numbers("total").data;
            case BILL_RELEASED ->
                event.numbers("bill")
                        .texts("billMonth")
                        .data
                        .and("reason", entry.author().reason());
            case PAYMENT_RECORDED, PAYMENT_REVERSED, REFUND_RECORDED, REFUND_REVERSED ->
                event.ledgerEntry().and("amount", Math.abs(event.number("amount")));
            case INTEREST_POSTED, RECOVERY_POSTED -> event.ledgerEntry().and("amount", event.number("amount"));
            case ADJUSTMENT_RECORDED, ADJUSTMENT_REVERSED ->
                event.texts("soldOn")
                        .numbers("amount")
                        .ledgerEntry()
                        .and("kind", entry.action().replaceAll("^ledger\\.|-reversal$", ""))
                        .and(
                                "taxExempt",
                                detail.peek("taxExempt").map(Boolean::valueOf).orElse(null))
                        .and("reason", entry.author().reason());
            case MOVE_RECORDED, MOVE_REVERSED ->
                event.texts("otherContract").numbers("amount").ledgerEntry();
            case DEBIT_REQUESTED, DEBIT_CANCELLED, DEBIT_SETTLED ->
                event.texts("billMonth", "debitDate")
                        .numbers("items", "amount")
                        .data
                        .and("request", event.number("id"));
            case DEBIT_FAILED, DEBIT_WITHDRAWN ->
                event.texts("billMonth", "debitDate", "result").numbers("request", "bill", "amount").data;
            case INVOICE_ISSUED -> event.numbers("invoice", "total", "replaces").texts("accountId", "billMonth").data;
            case RUN_ENDED ->
                event.numbers("run", "issued", "superseded", "cancelled", "setAside", "held", "yen")
                        .texts("status", "month", "readingDate")
                        .data;
            case JOB_ENDED -> event.numbers("job").texts("kind", "status").data;
        };
    }

    private Tree ledgerEntry() {
        return texts("billMonth", "day", "reference").numbers("reverses").data.and("entry", number("id"));
    }

    private long number(String key) {
        return Long.parseLong(detail.peek(key).orElseThrow());
    }

    private EventDocument numbers(String... keys) {
        Arrays.stream(keys)
                .forEach(
                        key -> data.and(key, detail.peek(key).map(Long::valueOf).orElse(null)));
        return this;
    }

    private EventDocument texts(String... keys) {
        Arrays.stream(keys).forEach(key -> data.and(key, detail.peek(key).orElse(null)));
        return this;
    }
}
