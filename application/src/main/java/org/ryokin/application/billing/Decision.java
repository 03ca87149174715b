package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * What should be done about one contract's month.
 *
 * @param outcome null where there is nothing to report: the state is only tidied
 * @param before how the month stood
 * @param priced the right bill, where one can be worked out
 * @param problem why it is not issued
 */
record Decision(
        StoredContract contract,
        MonthState before,
        @Nullable Outcome outcome,
        @Nullable Priced priced,
        @Nullable Problem problem) {

    /** A calculation with its inputs. */
    record Priced(
            Calculation calculation, Resolver.Resolved resolved, List<Long> blocks, String digest, LocalDate dueDate) {

        static Priced of(
                Calculation calculation,
                Resolver.Resolved resolved,
                List<Long> blocks,
                SupplyPoint point,
                LocalDate dueDate) {
            StringBuilder amounts = new StringBuilder()
                    .append(point)
                    .append(calculation.basis().period().days())
                    .append(calculation.basis().supplied())
                    .append(Bill.Amounts.of(calculation));
            for (Line line : calculation.lines()) {
                amounts.append(line.kind())
                        .append(line.amount()
                                .yen()
                                .decimal(6, RoundingMode.FLOOR)
                                .toPlainString());
            }
            return new Priced(
                    calculation, resolved, blocks, Sha256.of(amounts.toString()).substring(0, 32), dueDate);
        }
    }

    /** Leaves a month pending for the reason that it already has. */
    static Decision leftAsItIs(StoredContract contract, MonthState state) {
        MonthState.Pending pending = state.pending();
        return new Decision(
                contract,
                state,
                null,
                null,
                pending == null ? null : new Problem(pending.code(), pending.message(), Map.of()));
    }

    Decision blocked(Outcome how, Problem why) {
        return new Decision(contract, before, how, priced, why);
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
                problem);
    }
}
