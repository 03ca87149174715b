package org.ryokin.application.proof;

import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.AuditStore;
import org.ryokin.domain.common.Text;

/** One pass along the audit log. It checks that each entry follows from the last, and hands it to the checks of the rows. */
final class AuditTrailCheck {
    private static final String TABLE = "audit_entry";
    private static final int AT_ONCE = 1_000;

    private final AuditStore audit;
    private final List<RecordCheck> checks;
    private final Verdict verdict;

    AuditTrailCheck(AuditStore audit, List<RecordCheck> checks, Verdict verdict) {
        this.audit = audit;
        this.checks = checks;
        this.verdict = verdict;
    }

    void run(@Nullable String keptHead, LongConsumer progress) {
        AuditEntry last = null;
        boolean headFound = keptHead == null;
        for (List<AuditEntry> some = entriesAfter(0);
                !some.isEmpty();
                some = entriesAfter(some.get(some.size() - 1).sequence())) {
            for (AuditEntry entry : some) {
                follow(last, entry);
                verdict.check(TABLE, entry.sequence(), () -> checks.forEach(check -> check.expect(entry)));
                verdict.head = entry.sequence() + ":" + entry.hash();
                headFound |= verdict.head.equals(keptHead);
                last = entry;
            }
            checks.forEach(RecordCheck::checkExpected);
            progress.accept(verdict.auditEntries);
        }
        if (!headFound) {
            verdict.fault(
                    TABLE,
                    String.valueOf(keptHead),
                    new Text(
                            "控えたヘッドが連鎖にありません。記録が切り詰められたか、書き直されています。",
                            "The kept head is not in the chain, which has been cut short or rewritten."));
        }
        checks.forEach(RecordCheck::findUnrecorded);
    }

    private List<AuditEntry> entriesAfter(long sequence) {
        return audit.list(sequence, null, Set.of(), AT_ONCE);
    }

    private void follow(@Nullable AuditEntry last, AuditEntry entry) {
        verdict.auditEntries++;
        AuditEntry expected =
                AuditEntry.after(last, entry.at(), entry.author(), entry.action(), entry.subject(), entry.detail());
        if (expected.sequence() != entry.sequence()) {
            verdict.fault(
                    TABLE,
                    expected.sequence() + 1 == entry.sequence()
                            ? expected.sequence()
                            : expected.sequence() + ".." + (entry.sequence() - 1),
                    RecordCheck.REMOVED);
        } else if (!expected.equals(entry)) {
            verdict.fault(TABLE, entry.sequence(), RecordCheck.ALTERED);
        }
    }
}
