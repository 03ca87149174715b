package org.ryokin.domain.billing;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** Whether a bill that has been worked out is issued, supersedes the month's live bill, is held, or changes nothing. */
@Internal
public final class IssuePolicy {
    /**
     * A bill in short.
     *
     * @param digest equal for two bills only where their supply point, days and every line's amount are the same
     */
    public record Summary(long total, String digest) {}

    /** What becomes of the bill. */
    public enum Action {
        ISSUE,
        SUPERSEDE,
        /** The live bill is still right. */
        LEAVE
    }

    private IssuePolicy() {}

    /** A bill is never edited: any difference from the live one, even with the same total, makes a new bill. */
    public static Action of(Summary worked, @Nullable Summary live) {
        if (live == null) {
            return Action.ISSUE;
        }
        return live.digest.equals(worked.digest) ? Action.LEAVE : Action.SUPERSEDE;
    }

    /**
     * A release of Ryokin corrects a bill only if its kWh or yen change. A customer is not sent a new bill because the
     * same amounts are now set out in other lines.
     */
    public static boolean releaseCorrects(Bill.Amounts issued, Bill.Amounts now) {
        return !issued.equals(now);
    }

    /**
     * Why a new or superseding bill must wait for a person, if it must. One that a person has released is not held again.
     *
     * @param earlier the contract's live bills of this month and the twelve before
     */
    public static Optional<Text> hold(
            HoldRule rule, HoldRule.Charged bill, List<HoldRule.Charged> earlier, boolean released) {
        return released ? Optional.empty() : rule.objection(bill, earlier);
    }
}
