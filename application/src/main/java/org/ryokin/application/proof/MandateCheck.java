package org.ryokin.application.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.account.AccountEvents;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Text;

/** Holds each mandate against the hash in its audit entry. Those of release 0.1.0 have none, and are only counted. */
final class MandateCheck implements RecordCheck {
    private static final String TABLE = "mandate";

    private final RowInventory inventory;
    private final Json json;
    private final Verdict verdict;
    private final Map<Long, String> expected = new LinkedHashMap<>();
    private final RecordedIds recorded = new RecordedIds();
    private final RecordedIds erased = new RecordedIds();
    private long unhashed;
    private long firstHashed = Long.MAX_VALUE;

    MandateCheck(RowInventory inventory, Json json, Verdict verdict) {
        this.inventory = inventory;
        this.json = json;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (entry.action().equals(AccountEvents.ERASED)) {
            StoredFields.read(json, entry.detail(), AccountEvents::erasedMandates)
                    .forEach(erased::add);
        } else if (entry.action().startsWith(MandateCodec.ACTION)) {
            Node detail = json.read(entry.detail());
            if (detail.has("hash")) {
                long id = Long.parseLong(detail.peek("id").orElseThrow());
                expected.put(id, detail.peek("hash").orElseThrow());
                recorded.add(id);
                firstHashed = Math.min(firstHashed, id);
            } else {
                unhashed++;
            }
        }
    }

    @Override
    public void checkExpected() {
        Map<Long, MandateCodec.Row> rows = new HashMap<>();
        Verdict.tryTogether(() -> rows.putAll(inventory.mandates(expected.keySet())));
        expected.forEach((id, hash) -> verdict.check(TABLE, id, () -> {
            verdict.mandates++;
            MandateCodec.Row row = (rows.containsKey(id) ? rows : inventory.mandates(List.of(id))).get(id);
            if (row == null || !row.hash().equals(hash)) {
                verdict.fault(TABLE, id, row == null ? REMOVED : ALTERED);
            }
        }));
        expected.clear();
    }

    /** The unhashed rows are the oldest, so one that is past their number, or newer than a hashed one, was slipped in. */
    @Override
    public void findUnrecorded() {
        recorded.forEachOther(inventory::mandateIds, id -> {
            if (id > firstHashed || unhashed-- <= 0) {
                verdict.fault(TABLE, id, UNRECORDED);
            }
        });
        erased.forEachOther(
                inventory::erasedMandateIds,
                id -> verdict.fault(
                        TABLE,
                        id,
                        new Text(
                                "消去の記録がないのに、口座が消去されています。",
                                "Its bank account is gone, though no erasure is recorded.")));
        if (unhashed > 0) {
            verdict.fault(TABLE, "*", Text.of("{0} 行が削除されています。", "{0} row(s) have been removed.", unhashed));
        }
    }
}
