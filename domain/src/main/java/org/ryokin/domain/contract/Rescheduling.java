package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;

/**
 * A contract whose reading dates the grid operator has moved. A change of plan that is still to come follows its reading
 * date, so that no bill is split. One that has taken effect is for a person to move.
 *
 * @param warnings one for each change of plan that is left on a day which is no longer a reading date
 */
@Internal
public record Rescheduling(Contract contract, List<Problem> warnings) {

    /** {@code next} is the contract with its new dates, and {@code former} the schedule that it had. */
    public static Rescheduling of(ReadingSchedule former, Contract next, LocalDate today, Catalog catalog) {
        Contract contract = next;
        List<Problem> warnings = new ArrayList<>();
        for (Stage stage : next.stages()) {
            LocalDate was = stage.from();
            LocalDate now = movedDate(was, former, next.schedule()).orElse(was);
            if (now.equals(was) || !changesPlan(next, stage)) {
                continue;
            }
            if (was.isAfter(today)
                    && !now.isBefore(today)
                    && hasRoom(contract, stage, now)
                    && isOffered(stage.terms().plan(), now, catalog)) {
                contract = moved(contract, stage, now);
            } else {
                warnings.add(leftBehind(next, stage, now));
            }
        }
        return new Rescheduling(contract, List.copyOf(warnings));
    }

    private static Optional<LocalDate> movedDate(LocalDate day, ReadingSchedule former, ReadingSchedule schedule) {
        return Stream.of(-1, 0, 1)
                .map(YearMonth.from(day)::plusMonths)
                .filter(month -> former.dateFor(month).equals(Optional.of(day)))
                .findFirst()
                .flatMap(schedule::dateFor);
    }

    private static boolean changesPlan(Contract contract, Stage stage) {
        return !planBefore(contract, stage).equals(stage.terms().plan());
    }

    private static String planBefore(Contract contract, Stage stage) {
        return contract.stageOn(stage.from().minusDays(1)).terms().plan();
    }

    /** Whether the change stays within supply, and passes no other change on its way. */
    private static boolean hasRoom(Contract contract, Stage stage, LocalDate now) {
        int index = contract.stages().indexOf(stage);
        Stage there = contract.stageOn(now);
        if (there.from().equals(now) && changesPlan(contract, there)) {
            return false;
        }
        return now.isBefore(stage.from())
                ? now.isAfter(contract.start())
                        && !now.isBefore(contract.stages().get(index - 1).from())
                : now.isBefore(contract.endOf(index))
                        || (there.from().equals(now) && now.equals(contract.endOf(index)));
    }

    private static boolean isOffered(String plan, LocalDate day, Catalog catalog) {
        try {
            catalog.plan(plan, day);
            return true;
        } catch (Refusal noVersion) {
            return false;
        }
    }

    /** Where two changes meet on the new day, the later one's terms stand, since they include the earlier one's. */
    private static Contract moved(Contract contract, Stage stage, LocalDate now) {
        List<Stage> stages = new ArrayList<>();
        for (Stage each : contract.stages()) {
            Stage placed = each.equals(stage) ? stage.movedTo(now) : each;
            stages.removeIf(earlier -> earlier.from().equals(placed.from()));
            stages.add(placed);
        }
        return contract.with(contract.schedule(), stages);
    }

    private static Problem leftBehind(Contract contract, Stage stage, LocalDate now) {
        String plan = stage.terms().plan();
        Text remedy = now.isBefore(stage.from())
                ? Text.of("{1} 付で {0} への変更を登録してください", "record a change to {0} on {1}", plan, now)
                : Text.of(
                        "{1} 付で {0} に戻し、{3} 付で {2} への変更を登録してください",
                        "record a change back to {0} on {1}, and then one to {2} on {3}",
                        planBefore(contract, stage),
                        stage.from(),
                        plan,
                        now);
        return Problem.of(
                ErrorCode.READING_DATE_MOVED,
                "検針日が {1} から {2} に変わりますが、{0} へのプラン変更は {1} のままで、請求は日割りになります。検針日に合わせるには、{3}。",
                "Its reading date moves from {1} to {2}, but its change of plan to {0} stays on {1}, which splits a bill. To move that too, {3}.",
                plan,
                stage.from(),
                now,
                remedy);
    }
}
