package org.ryokin.application.proof;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** What a verification found. It is filled in as that goes. */
public final class Verdict {
    private static final int MOST_FAULTS = 1_000;

    private final List<Problem> faults = new ArrayList<>();
    private long faultCount;
    long auditEntries;
    long bills;
    long recomputed;
    String head = "";

    void fault(String table, Object id, Text what) {
        if (faultCount++ < MOST_FAULTS) {
            faults.add(Problem.of(ErrorCode.TAMPERED, "{0} {1}: {2}", "{0} {1}: {2}", table, String.valueOf(id), what)
                    .with("table", table)
                    .with("row", id));
        }
    }

    /** Runs a check of one row. A row that cannot even be read has failed it. */
    void check(String table, Object id, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException failure) {
            if (failure instanceof Refusal refusal && refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                throw refusal;
            }
            fault(
                    table,
                    id,
                    failure instanceof Refusal refusal
                            ? refusal.text()
                            : Text.of(
                                    "この行か、その根拠を読めません（{0}）。",
                                    "It, or something that it rests on, cannot be read ({0}).",
                                    failure.getClass().getSimpleName()));
        }
    }

    public boolean isSound() {
        return faultCount == 0;
    }

    public List<Problem> faults() {
        return List.copyOf(faults);
    }

    /** The last audit entry's sequence number and hash, to keep elsewhere. */
    public String head() {
        return head;
    }

    public Text summary() {
        return Text.of(
                "{0}: 監査記録 {1} 件、請求 {2} 件（うち再計算 {3} 件）。",
                "{0}: {1} audit entries and {2} bills checked, {3} of them worked out again.",
                isSound() ? new Text("問題なし", "Verified") : Text.of("問題 {0} 件", "{0} fault(s)", faultCount),
                auditEntries,
                bills,
                recomputed);
    }

    public Tree document(Language language) {
        return Tree.of("sound", isSound())
                .and("auditEntries", auditEntries)
                .and("bills", bills)
                .and("recomputed", recomputed)
                .and("head", head)
                .and("faultCount", faultCount)
                .and("faults", RefusalDocument.of(faults, language));
    }
}
