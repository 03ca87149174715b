package org.ryokin.application.proof;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ryokin.application.account.AccountCodec;
import org.ryokin.application.account.AccountEvents;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.document.Json;
import org.ryokin.domain.common.Text;

/** Holds accounts' revisions, or placements, against their audit entries. Details may be missing only where they were erased. */
final class AccountCheck implements RecordCheck {
    private final AccountInventory inventory;
    private final Set<String> actions;
    private final Json json;
    private final Verdict verdict;
    private final Map<String, AuditEntry> expected = new LinkedHashMap<>();
    private long recorded;

    AccountCheck(AccountInventory inventory, Set<String> actions, Json json, Verdict verdict) {
        this.inventory = inventory;
        this.actions = actions;
        this.json = json;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (actions.contains(entry.action())) {
            for (String hash : StoredFields.read(json, entry.detail(), AccountEvents::hashes)) {
                expected.put(hash, entry);
                // An import's subject has no id. Its batches have thousands of rows each, and are fetched one at a
                // time.
                if (!entry.subject().contains(":")) {
                    checkExpected();
                }
            }
        }
    }

    @Override
    public void checkExpected() {
        Map<String, List<AccountInventory.Held>> batches = new HashMap<>();
        Verdict.tryTogether(() -> batches.putAll(inventory.batches(expected.keySet())));
        expected.forEach((hash, entry) -> verdict.check(
                inventory.table(),
                entry.subject(),
                () -> check(
                        hash,
                        entry,
                        (batches.containsKey(hash) ? batches : inventory.batches(List.of(hash)))
                                .getOrDefault(hash, List.of()))));
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        long held = inventory.count();
        if (held > recorded) {
            verdict.fault(
                    inventory.table(),
                    "*",
                    Text.of("監査記録にない行が {0} 行あります。", "The audit log has no record of {0} row(s).", held - recorded));
        }
    }

    private void check(String batchHash, AuditEntry entry, List<AccountInventory.Held> rows) {
        recorded += rows.size();
        verdict.accountRecords += rows.size();
        if (!AccountCodec.batchHash(
                        rows.stream().map(AccountInventory.Held::row).toList())
                .equals(batchHash)) {
            verdict.fault(
                    inventory.table(),
                    entry.subject(),
                    Text.of(
                            "監査記録 {0} にある行が、削除、変更または追加されています。",
                            "Of the rows that audit entry {0} recorded, some have been removed, altered or added.",
                            entry.sequence()));
        }
        for (AccountInventory.Held held : rows) {
            AccountCodec.Erasable details = held.details();
            String digest = held.erasedLater() ? null : held.row().digest();
            if (!Objects.equals(digest, details == null ? null : details.digest())) {
                verdict.fault(
                        inventory.table(),
                        held.row().id() + "/" + held.row().revision(),
                        details == null
                                ? new Text(
                                        "消去の記録がないのに、住所などが削除されています。",
                                        "Its details are gone, though no erasure is recorded.")
                                : ALTERED);
            }
        }
    }
}
