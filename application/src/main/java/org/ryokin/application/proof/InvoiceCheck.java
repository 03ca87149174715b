package org.ryokin.application.proof;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.invoice.InvoiceCodec;
import org.ryokin.application.invoice.InvoiceEvents;
import org.ryokin.application.invoice.InvoiceStore;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.invoice.InvoicePart;

/** Holds each invoice, with its parts and its letterhead, against the hash in its audit entry. */
final class InvoiceCheck implements RecordCheck {
    private static final String TABLE = "invoice";

    private final InvoiceStore store;
    private final Json json;
    private final Verdict verdict;
    private final NavigableMap<Long, String> expected = new TreeMap<>();
    private long highest;
    private long rows;
    private boolean allSound = true;

    InvoiceCheck(InvoiceStore store, Json json, Verdict verdict) {
        this.store = store;
        this.json = json;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (entry.action().equals(InvoiceEvents.ISSUED)) {
            Node detail = json.read(entry.detail());
            expected.put(
                    Long.valueOf(detail.peek("invoice").orElseThrow()),
                    detail.peek("hash").orElseThrow());
        }
    }

    @Override
    public void checkExpected() {
        if (expected.isEmpty()) {
            return;
        }
        Map<Long, InvoiceStore.Found> stored = new HashMap<>();
        Verdict.tryTogether(() -> stored.putAll(whole(expected.keySet())));
        long soundBefore = verdict.invoices;
        expected.forEach((number, hash) -> verdict.check(TABLE, number, () -> {
            InvoiceStore.Found found = (stored.containsKey(number) ? stored : whole(List.of(number))).get(number);
            if (found == null
                    || !found.row().hash().equals(hash)
                    || !Sha256.of(found.letterhead()).equals(found.row().letterhead())) {
                verdict.fault(TABLE, number, found == null ? REMOVED : ALTERED);
            } else {
                verdict.invoices++;
                rows += 1 + found.row().parts().size();
            }
        }));
        allSound &= verdict.invoices - soundBefore == expected.size();
        highest = Math.max(highest, expected.lastKey());
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        if (store.lastNumber() > highest) {
            verdict.fault(TABLE, store.lastNumber(), UNRECORDED);
        } else if (allSound && store.countRows() != rows) {
            verdict.fault(TABLE, "*", UNRECORDED);
        }
    }

    /** Some invoices, each with the stored parts of the contracts that it names. */
    private Map<Long, InvoiceStore.Found> whole(Collection<Long> numbers) {
        List<InvoiceStore.Found> found = store.find(numbers);
        Set<String> contracts = found.stream()
                .flatMap(one -> InvoiceCodec.read(one, json).parts().stream())
                .map(InvoicePart::contractId)
                .collect(Collectors.toSet());
        Map<Long, List<InvoiceCodec.PartRow>> parts =
                store.parts(contracts, Collections.min(numbers), Collections.max(numbers)).stream()
                        .collect(Collectors.groupingBy(InvoiceCodec.PartRow::invoice));
        return found.stream()
                .collect(Collectors.toMap(
                        one -> one.row().number(),
                        one -> new InvoiceStore.Found(
                                one.row().with(parts.getOrDefault(one.row().number(), List.of())),
                                one.letterhead(),
                                one.replacedBy())));
    }
}
