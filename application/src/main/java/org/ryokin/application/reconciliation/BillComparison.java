package org.ryokin.application.reconciliation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;

/**
 * A bill from the retailer's other system ("theirs") beside Ryokin's for the same contract and month ("ours").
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

    /** Many roundings can explain a difference of one yen, so only the likeliest few are named. */
    private static final int MAX_CAUSES_NAMED = 3;

    /** Whether the two totals agree. */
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
                        causes.stream()
                                .limit(MAX_CAUSES_NAMED)
                                .map(Cause::detail)
                                .toList());
    }
}
