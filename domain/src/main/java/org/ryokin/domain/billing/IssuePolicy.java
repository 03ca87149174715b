package org.ryokin.domain.billing;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

    /** The least time to pay a bill that a clerk has held back. Assumed. */
    private static final int LEAST_DAYS_TO_PAY = 20;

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

    /**
     * When a bill must be paid. The customer gets the full term to pay what a correction adds, counted from today.
     *
     * @param usual counted from the reading date
     * @param fromToday counted from today; asked for only where it is needed, since it may need next year's holidays
     */
    public static LocalDate dueDate(
            long total, @Nullable Summary live, LocalDate usual, Supplier<LocalDate> fromToday) {
        return live != null && total > live.total ? Collections.max(List.of(usual, fromToday.get())) : usual;
    }

    /**
     * A clerk's hold is the retailer's own delay, so it must not leave a bill overdue on the day that it appears.
     *
     * @param onOrAfter gives the first business day from a day on
     */
    public static LocalDate dueAfterHold(LocalDate due, LocalDate today, UnaryOperator<LocalDate> onOrAfter) {
        LocalDate earliest = today.plusDays(LEAST_DAYS_TO_PAY);
        return due.isBefore(earliest) ? onOrAfter.apply(earliest) : due;
    }
}
