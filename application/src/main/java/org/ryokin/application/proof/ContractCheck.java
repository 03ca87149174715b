package org.ryokin.application.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.contract.ContractCodec;
import org.ryokin.application.contract.ContractEvents;
import org.ryokin.application.document.Json;
import org.ryokin.domain.common.Text;

/** Holds contract revisions against the hashes in their audit entries. Those of release 0.1.0 have none, and are only counted. */
final class ContractCheck implements RecordCheck {
    private static final String TABLE = "contract_revision";
    private static final int CONTRACTS_NAMED = 100;

    private final RowInventory inventory;
    private final Json json;
    private final Verdict verdict;
    private final Map<String, AuditEntry> expected = new LinkedHashMap<>();
    private long recorded;

    ContractCheck(RowInventory inventory, Json json, Verdict verdict) {
        this.inventory = inventory;
        this.json = json;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (!ContractEvents.RECORDING.contains(entry.action())) {
            return;
        }
        ContractEvents.Recorded stored = StoredFields.read(json, entry.detail(), ContractEvents::read);
        recorded += stored.revisions();
        for (String hash : stored.batchHashes()) {
            expected.put(hash, entry);
            // An import's batches have thousands of rows each, and are fetched one at a time.
            if (stored.revisions() > 1) {
                checkExpected();
            }
        }
    }

    @Override
    public void checkExpected() {
        Map<String, List<RowInventory.HashedRevision>> batches = new HashMap<>();
        Verdict.tryTogether(() -> batches.putAll(inventory.revisions(expected.keySet())));
        expected.forEach((hash, entry) -> verdict.check(
                TABLE,
                entry.subject(),
                () -> check(
                        hash,
                        entry,
                        (batches.containsKey(hash) ? batches : inventory.revisions(List.of(hash)))
                                .getOrDefault(hash, List.of()))));
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        long held = inventory.countRevisions();
        if (held != recorded) {
            verdict.fault(
                    TABLE,
                    "*",
                    Text.of(
                            "{0} 行ありますが、監査記録にあるのは {1} 行です。",
                            "There are {0} rows, but the audit log has recorded {1}.", held, recorded));
        }
        inventory
                .contractsUnlikeLastRevision(CONTRACTS_NAMED)
                .forEach(id -> verdict.fault(
                        "contract", id, new Text("最新の版と一致しません。", "It does not match its last revision.")));
        inventory
                .contractsWithLateUnhashedRevision(CONTRACTS_NAMED)
                .forEach(id -> verdict.fault(TABLE, id, UNRECORDED));
    }

    private void check(String batchHash, AuditEntry entry, List<RowInventory.HashedRevision> rows) {
        verdict.contractRevisions += rows.size();
        rows.stream()
                .filter(one -> !one.row().hash().equals(one.hash()))
                .forEach(one -> verdict.fault(
                        TABLE, one.row().contractId() + "/" + one.row().revision(), ALTERED));
        if (!ContractCodec.batchHash(
                        rows.stream().map(RowInventory.HashedRevision::hash).toList())
                .equals(batchHash)) {
            verdict.fault(
                    TABLE,
                    entry.subject(),
                    Text.of(
                            "監査記録 {0} にある版が、削除、変更または追加されています。",
                            "Of the revisions that audit entry {0} recorded, some have been removed, altered or added.",
                            entry.sequence()));
        }
    }
}
