package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * A move of everyone on one plan to another. Capacity, equipment and facts stay. Options and negotiated rates belong to
 * the old plan, and end with it.
 *
 * @param atReading whether each contract waits for its first reading date on or after the day
 * @param options of the new plan
 */
@Internal
public record PlanMove(String from, String to, LocalDate day, boolean atReading, Set<String> options) {
    public PlanMove {
        options = Set.copyOf(options);
        if (from.equals(to)) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "移行先が移行元と同じ {0} です。別のプランを指定してください。",
                    "The plan to move to is {0} too. Name another.",
                    from);
        }
    }

    /** A move on a day; or from reading dates, which with no day are those after today. */
    public static PlanMove of(
            String from, String to, @Nullable LocalDate day, boolean atReading, Set<String> options, LocalDate today) {
        if (day == null && !atReading) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "移行日か、次回検針日からの移行かを指定してください。",
                    "Say when: on a day, or from each contract's next reading date.");
        }
        return new PlanMove(from, to, day == null ? today.plusDays(1) : day, atReading, options);
    }

    /** Whether a contract is on the old plan on the day or later. */
    public boolean concerns(Contract contract) {
        return firstDayOnPlan(contract, day).isPresent();
    }

    /**
     * The change that ends a contract's first stay on the old plan, if one is left. One that joins the plan later goes
     * straight to the new plan. Refuses where the reading date is not known.
     */
    public Optional<Change.OfPlan> nextChange(Contract contract) {
        return firstDayOnPlan(contract, day)
                .flatMap(first -> atReading
                                && first.equals(day)
                                && contract.stageOn(day.minusDays(1))
                                        .terms()
                                        .plan()
                                        .equals(from)
                                && contract.start().isBefore(day)
                        ? firstDayOnPlan(contract, contract.schedule().nextAfter(day.minusDays(1)))
                        : Optional.of(first))
                .map(on -> new Change.OfPlan(on, to, null, null, options, null, null));
    }

    private Optional<LocalDate> firstDayOnPlan(Contract contract, LocalDate earliest) {
        for (int i = 0; i < contract.stages().size(); i++) {
            Stage stage = contract.stages().get(i);
            LocalDate first = stage.from().isAfter(earliest) ? stage.from() : earliest;
            if (stage.terms().plan().equals(from) && first.isBefore(contract.endOf(i))) {
                return Optional.of(first);
            }
        }
        return Optional.empty();
    }
}
