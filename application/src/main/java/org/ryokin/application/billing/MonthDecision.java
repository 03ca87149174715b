package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.release.Release;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.rating.Calculation;

/**
 * What should be done about one contract's month.
 *
 * @param outcome null where there is nothing to report, and only the list of work is brought up to date
 * @param before how the month stood
 * @param priced the right bill, where one can be worked out
 * @param problem why it is not issued
 * @param byRelease what this release of Ryokin alone makes of the live bill, if that differs
 */
record MonthDecision(
        StoredContract contract,
        MonthState before,
        @Nullable Outcome outcome,
        @Nullable Priced priced,
        @Nullable Problem problem,
        @Nullable ReleaseCorrection byRelease) {
    MonthDecision(
            StoredContract contract,
            MonthState before,
            @Nullable Outcome outcome,
            @Nullable Priced priced,
            @Nullable Problem problem) {
        this(contract, before, outcome, priced, problem, null);
    }

    /** A calculation with its inputs. */
    record Priced(
            Calculation calculation, PeriodResolver.Resolved resolved, List<Long> blocks, String digest, DueDate due) {}

    /** Leaves a month pending for the reason that it already has. */
    static MonthDecision leftAsItIs(StoredContract contract, MonthState state) {
        MonthState.Pending pending = state.pending();
        return new MonthDecision(contract, state, null, null, pending == null ? null : pending.problem());
    }

    MonthDecision blocked(Outcome how, Problem why) {
        return new MonthDecision(contract, before, how, priced, why, byRelease);
    }

    /** A clerk's hold stops whatever would be issued, and outranks any other reason for holding it. */
    MonthDecision under(@Nullable BillingHold hold) {
        return hold != null && (issues() || outcome == Outcome.HELD) ? blocked(Outcome.HELD, hold.problem()) : this;
    }

    /** Leaves the live bill standing, if the new one has this digest. */
    MonthDecision unchangedIf(String digest) {
        return priced != null && priced.digest.equals(digest)
                ? new MonthDecision(contract, before, Outcome.UNCHANGED, priced, null)
                : this;
    }

    MonthDecision correctedBy(ReleaseCorrection correction) {
        return new MonthDecision(contract, before, outcome, priced, problem, correction);
    }

    @Nullable
    String release() {
        return byRelease == null ? null : byRelease.release();
    }

    /** Who acts on this decision, and why: the run's own reason, the release, or the release beside other changes. */
    Author author(Author ofRun, Release release) {
        if (byRelease == null) {
            return ofRun;
        }
        return Objects.equals(byRelease.total(), total()) ? release.asReason(ofRun) : release.asOneReason(ofRun);
    }

    /** The live bill that a new one supersedes, or would if it were not held. */
    Optional<Long> replaces() {
        return Optional.ofNullable(before.live())
                .filter(live -> outcome == Outcome.SUPERSEDED || outcome == Outcome.HELD)
                .map(MonthState.Live::number);
    }

    boolean issues() {
        return outcome != null && outcome.issues();
    }

    /** The days that the month's live bill will be for. */
    Optional<Days> daysAfter() {
        if (issues()) {
            return Optional.ofNullable(priced)
                    .map(bill -> bill.calculation.basis().supplied());
        }
        return Optional.ofNullable(before.live()).map(MonthState.Live::supplied);
    }

    long total() {
        return priced == null ? 0 : priced.calculation.total();
    }

    long difference() {
        MonthState.Live live = before.live();
        return total() - (live == null ? 0 : live.total());
    }

    /** What is pending after this decision. It keeps its date for as long as the month stays on the list. */
    MonthState.@Nullable Pending pending(Instant now) {
        MonthState.Pending was = before.pending();
        if (problem != null && outcome == null) {
            return was;
        }
        return problem == null
                ? null
                : new MonthState.Pending(
                        problem.code(),
                        problem.message(),
                        outcome == Outcome.HELD ? Long.valueOf(total()) : null,
                        was == null ? now : was.since());
    }

    Run.Item item() {
        boolean figured = issues() || outcome == Outcome.HELD;
        return new Run.Item(
                before.contractId(),
                before.month(),
                requireNonNull(outcome),
                figured ? total() : null,
                figured ? difference() : null,
                problem,
                release());
    }
}
