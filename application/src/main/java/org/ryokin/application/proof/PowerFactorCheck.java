package org.ryokin.application.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.PowerFactorCodec;
import org.ryokin.application.metering.PowerFactorStore;
import org.ryokin.domain.metering.PowerFactor;

/** Holds each measured power factor against the hash in its audit entry. */
final class PowerFactorCheck implements RecordCheck {
    private static final String TABLE = "power_factor";

    private final PowerFactorStore store;
    private final Json json;
    private final Verdict verdict;
    private final Map<Long, String> expected = new LinkedHashMap<>();
    private final RecordedIds recorded = new RecordedIds();

    PowerFactorCheck(PowerFactorStore store, Json json, Verdict verdict) {
        this.store = store;
        this.json = json;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (entry.action().equals(PowerFactorCodec.ACTION)) {
            Node detail = json.read(entry.detail());
            long id = Long.parseLong(detail.peek("id").orElseThrow());
            expected.put(id, detail.peek("hash").orElseThrow());
            recorded.add(id);
        }
    }

    @Override
    public void checkExpected() {
        if (expected.isEmpty()) {
            return;
        }
        Map<Long, PowerFactor> rows = new HashMap<>();
        Verdict.tryTogether(() -> rows.putAll(store.find(expected.keySet())));
        expected.forEach((id, hash) -> verdict.check(TABLE, id, () -> {
            PowerFactor row = (rows.containsKey(id) ? rows : store.find(List.of(id))).get(id);
            if (row == null || !PowerFactorCodec.hash(row).equals(hash)) {
                verdict.fault(TABLE, id, row == null ? REMOVED : ALTERED);
            }
        }));
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        recorded.forEachOther(store::ids, id -> verdict.fault(TABLE, id, UNRECORDED));
    }
}
