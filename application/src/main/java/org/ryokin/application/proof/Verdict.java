package org.ryokin.application.proof;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.billing.ReleaseCorrection;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** What a verification found. It is filled in as that goes. */
public final class Verdict {
    private static final int MAX_LISTED = 1_000;

    private final List<Problem> faults = new ArrayList<>();
    private final List<ReleaseCorrection> corrections = new ArrayList<>();
    private long faultCount;
    private long correctionCount;
    long auditEntries;
    long bills;
    long recomputed;
    long contractRevisions;
    long mandates;
    long invoices;
    long accountRecords;
    String head = "";

    void fault(String table, Object id, Text what) {
        if (faultCount++ < MAX_LISTED) {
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
            if (failure instanceof Refusal refusal
                    && (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE
                            || refusal.code() == ErrorCode.LATER_RELEASE)) {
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

    /** Tries to fetch many rows at once, for speed. If one is unreadable, the caller fetches each alone, and so names it. */
    static void tryTogether(Runnable fetch) {
        new Verdict().check("", "", fetch);
    }

    void correction(ReleaseCorrection correction) {
        if (correctionCount++ < MAX_LISTED) {
            corrections.add(correction);
        }
    }

    /** In words, the sound bills that this release corrects, and what becomes of them. They are no fault. */
    @Internal
    public List<Text> corrections() {
        List<Text> lines = new ArrayList<>(
                corrections.stream().map(ReleaseCorrection::text).toList());
        if (correctionCount > 0) {
            lines.add(Text.of(
                    "この版の Ryokin で結果の変わる請求が {0} 件あります。次の請求処理が訂正します。bill --dry-run で全件を確認できます。",
                    "{0} bill(s) come out differently under this release of Ryokin. The next run corrects them, and bill --dry-run lists them all.",
                    correctionCount));
        }
        return lines;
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
                .and("faults", RefusalDocument.of(faults, language))
                .and("contractRevisions", contractRevisions)
                .and("mandates", mandates)
                .and("invoices", invoices)
                .and("accountRecords", accountRecords)
                .and("releaseCorrectionCount", correctionCount)
                .and(
                        "releaseCorrections",
                        corrections.stream().map(one -> one.document(language)).toList());
    }
}
