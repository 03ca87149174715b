package org.ryokin.application.reconciliation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;

/**
 * One of their bills beside ours.
 *
 * @param ours null where ours cannot be worked out
 * @param causes the likeliest first; none where the totals agree
 * @param problem why ours cannot be worked out
 */
public record BillComparison(
        LegacyBill theirs,
        @Nullable Calculation ours,
        List<Cause> causes,
        @Nullable Problem problem) {

    /** A difference of one yen fits many roundings, and a longer list helps no one. */
    private static final int CAUSES_NAMED = 3;

    /** How it came out. */
    public enum Verdict implements Coded {
        AGREES,
        DIFFERS,
        NOT_COMPUTED
    }

    public Verdict verdict() {
        if (ours == null) {
            return Verdict.NOT_COMPUTED;
        }
        return causes.isEmpty() ? Verdict.AGREES : Verdict.DIFFERS;
    }

    /** Our total less theirs; 0 where there is none of ours. */
    public Exact difference() {
        return ours == null ? Exact.ZERO : Exact.of(ours.total()).minus(theirs.total());
    }

    /** The causes, or the problem, in words. */
    public Text remark() {
        return problem != null
                ? problem.message()
                : Text.join(
                        " / ",
                        causes.stream().limit(CAUSES_NAMED).map(Cause::detail).toList());
    }
}
