package org.ryokin.application.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.receivables.LedgerCodec;
import org.ryokin.application.receivables.LedgerStore;

/** Holds each ledger entry against its audit entry, which has all its fields. */
final class LedgerCheck implements RecordCheck {
    private static final String TABLE = "ledger_entry";

    private final Proofs.Ports ports;
    private final @Nullable RowInventory inventory;
    private final Verdict verdict;
    private final Map<Long, AuditEntry> expected = new LinkedHashMap<>();
    private final RecordedIds recorded = new RecordedIds();
    private long highest;

    LedgerCheck(Proofs.Ports ports, @Nullable RowInventory inventory, Verdict verdict) {
        this.ports = ports;
        this.inventory = inventory;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (entry.action().startsWith(LedgerCodec.ENTRY_ACTION)) {
            long id =
                    Long.parseLong(ports.json().read(entry.detail()).peek("id").orElseThrow());
            expected.put(id, entry);
            recorded.add(id);
            highest = Math.max(highest, id);
        }
    }

    @Override
    public void checkExpected() {
        Map<Long, LedgerStore.Stored> rows = new HashMap<>();
        Verdict.tryTogether(() -> ports.ledgers()
                .findAll(expected.keySet())
                .forEach(row -> rows.put(row.entry().id(), row)));
        expected.forEach((id, entry) -> verdict.check(TABLE, id, () -> {
            Optional<AuditDraft> row = Optional.ofNullable(rows.get(id))
                    .or(() -> ports.ledgers().find(id))
                    .map(LedgerCodec::draft);
            if (row.filter(own -> own.subject().equals(entry.subject())
                            && own.author().equals(entry.author())
                            && own.detail().equals(entry.detail()))
                    .isEmpty()) {
                verdict.fault(TABLE, id, row.isEmpty() ? REMOVED : ALTERED);
            }
        }));
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        if (inventory != null) {
            recorded.forEachOther(inventory::ledgerEntryIds, id -> verdict.fault(TABLE, id, UNRECORDED));
        } else if (ports.ledgers().lastId() > highest) {
            verdict.fault(TABLE, ports.ledgers().lastId(), UNRECORDED);
        }
    }
}
