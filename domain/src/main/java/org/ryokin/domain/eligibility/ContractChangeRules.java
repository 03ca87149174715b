package org.ryokin.domain.eligibility;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.PlanVersion;

/**
 * Checks whether one condition allows the change that starts a stage of a contract: for example, leaving a plan within
 * its first year, or changing capacity between reading dates.
 */
record ContractChangeRules(CustomerHistory history, PlanVersion version, Condition condition) {

    /** Checks a condition of the plan that the stage is on. */
    Optional<Finding> checkArrival() {
        Condition.Requirement requirement = condition.requirement();
        Optional<Stage> onSamePlan =
                history.previous().filter(before -> before.terms().plan().equals(version.id()));
        Optional<Stage> atOtherCapacity = onSamePlan.filter(this::isResized);
        return switch (ConditionKind.of(requirement)) {
            case NO_RETURN -> noReturn((Condition.NoReturn) requirement);
            case FROM_LOADS -> onSamePlan.flatMap(this::loadsChanged);
            case CAPACITY_ON_READING_DATE -> atOtherCapacity.flatMap(before -> offReadingDate());
            case CAPACITY_LOCK ->
                atOtherCapacity.flatMap(before -> locked((Condition.CapacityLock) requirement, before));
            // A fixed term binds the customer who leaves the plan: see checkDeparture.
            case FIXED_TERM -> Optional.empty();
            case AREA, DECLARED, EQUIPMENT, COMBINED_CAPACITY, NOT_FROM_LOADS, INHERITED_CAPACITY -> Optional.empty();
        };
    }

    /** Checks a condition of the plan that the stage before was on. */
    Optional<Finding> checkDeparture() {
        if (!(condition.requirement() instanceof Condition.FixedTerm term) || isIn(history.stage(), term.family())) {
            return Optional.empty();
        }
        LocalDate free = history.runBefore(earlier -> isIn(earlier, term.family()))
                .get(0)
                .from()
                .plusMonths(term.months());
        return history.stage().from().isBefore(free)
                ? failed(
                        "契約期間の満了前は他のプランに変更できません。変更できるのは {0} からです。",
                        "The plan cannot be changed before its term ends. It can from {0}.", free)
                : Optional.empty();
    }

    private boolean isResized(Stage before) {
        return !Objects.equals(
                before.terms().capacity(), history.stage().terms().capacity());
    }

    private Optional<Finding> loadsChanged(Stage before) {
        Stage stage = history.stage();
        return before.facts().capacityFromLoads()
                        && stage.facts().capacityFromLoads()
                        && (isResized(before) || !sorted(before).equals(sorted(stage)))
                ? failed("負荷設備を変更するときは、契約主開閉器によって容量を定めます。", "When the loads change, capacity is set by a main breaker.")
                : Optional.empty();
    }

    private Optional<Finding> offReadingDate() {
        LocalDate from = history.stage().from();
        return schedule().nextAfter(from.minusDays(1)).equals(from)
                ? Optional.empty()
                : failed(
                        "容量の変更は検針日からです。{0} は検針日ではありません。",
                        "Capacity changes on a reading date, and {0} is not one.", from);
    }

    private Optional<Finding> noReturn(Condition.NoReturn rule) {
        List<Stage> stages = history.customersStages();
        int away = stages.size() - 1;
        while (away > 0 && !isIn(stages.get(away - 1), rule.family())) {
            away--;
        }
        // Either never on the plan before, or never away from it.
        if (away == 0 || away == stages.size() - 1) {
            return Optional.empty();
        }
        LocalDate left = stages.get(away).from();
        LocalDate free = left.plusMonths(rule.months());
        return history.stage().from().isBefore(free)
                ? failed(
                        "{0} に他のプランへ変更しているため、戻れるのは {1} からです。",
                        "The customer left this plan on {0}, and can return from {1}.", left, free)
                : Optional.empty();
    }

    private Optional<Finding> locked(Condition.CapacityLock lock, Stage before) {
        List<Stage> onPlan = history.runBefore(earlier -> earlier.terms().plan().equals(version.id()));
        List<Stage> atSize = history.runBefore(earlier -> onPlan.contains(earlier)
                && Objects.equals(earlier.terms().capacity(), before.terms().capacity()));
        // A changed capacity starts on the reading date after it was accepted, so the lock counts from that very date.
        LocalDate set = atSize.get(0).from().minusDays(atSize.size() < onPlan.size() ? 1 : 0);
        YearMonth month = YearMonth.from(schedule().nextAfter(set).plusMonths(lock.months()));
        LocalDate lastBefore = month.atDay(1).minusDays(1);
        LocalDate from = history.stage().from();
        return !from.isAfter(lastBefore) || from.isBefore(schedule().nextAfter(lastBefore))
                ? failed("容量は {0} の検針日まで変更できません。", "Capacity is locked until the reading date in {0}.", month)
                : Optional.empty();
    }

    private boolean isIn(Stage stage, Set<String> family) {
        return stage.terms().plan().equals(version.id())
                || family.contains(stage.terms().plan());
    }

    private static List<String> sorted(Stage stage) {
        return stage.installed().stream().map(Equipment::toString).sorted().toList();
    }

    private ReadingSchedule schedule() {
        return history.contract().schedule();
    }

    private Optional<Finding> failed(String ja, String en, Object... values) {
        return Optional.of(new Finding(
                condition.id(),
                Finding.Kind.FAILED,
                version.id(),
                history.stage().from(),
                true,
                condition.overridable(),
                Text.of(ja, en, values),
                condition.source()));
    }
}
