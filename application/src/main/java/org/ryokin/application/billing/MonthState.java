package org.ryokin.application.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.billing.IssuePolicy;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/**
 * Where one contract's bill month stands. Bills and the audit log are the record; this is the list of work.
 *
 * @param live the bill that stands, if one has been issued
 * @param grounds the hash of the grounds against which the live bill was last found right
 * @param stale whether an input has changed since
 * @param pending why the right bill has not been issued, if it has not
 */
public record MonthState(
        String contractId,
        YearMonth month,
        @Nullable Live live,
        @Nullable String grounds,
        boolean stale,
        @Nullable Pending pending) {

    /**
     * The live bill, in short.
     *
     * @param supplied null on a cancellation
     * @param digest tells whether another calculation has the same days and amounts
     * @param readsFrom where its contract power depends on earlier months' readings, the first day of those
     */
    public record Live(
            long number,
            int revision,
            long total,
            @Nullable Days supplied,
            String digest,
            @Nullable LocalDate readsFrom) {
        IssuePolicy.Summary summary() {
            return new IssuePolicy.Summary(total, digest);
        }

        /** The same bill, as last found right by a calculation with this digest, on readings from this day. */
        Live foundRight(String checked, LocalDate day) {
            return new Live(
                    number,
                    revision,
                    total,
                    supplied,
                    checked,
                    supplied != null && day.isBefore(supplied.from()) ? day : null);
        }
    }

    /**
     * A bill that is set aside or held.
     *
     * @param heldTotal the total that waits for release; null where no bill can be made
     */
    public record Pending(
            ErrorCode code, Text message, @Nullable Long heldTotal, Instant since) {

        public Outcome outcome() {
            return heldTotal == null ? Outcome.SET_ASIDE : Outcome.HELD;
        }

        Problem problem() {
            return new Problem(code, message, Map.of());
        }

        boolean saysTheSameAs(@Nullable Pending other) {
            return other != null
                    && code == other.code
                    && message.equals(other.message)
                    && Objects.equals(heldTotal, other.heldTotal);
        }
    }

    static MonthState blank(String contractId, YearMonth month) {
        return new MonthState(contractId, month, null, null, false, null);
    }

    MonthState staleIfOn(Set<String> outdated) {
        return grounds != null && outdated.contains(grounds)
                ? new MonthState(contractId, month, live, grounds, true, pending)
                : this;
    }

    DuePolicy.Billed billed() {
        return live == null
                ? DuePolicy.Billed.NEVER
                : live.supplied == null ? DuePolicy.Billed.CANCELLED : DuePolicy.Billed.LIVE;
    }

    /** Whether any run should look at this month, whichever month it is for. */
    boolean needsCorrecting() {
        return stale || (live != null && pending != null);
    }
}
