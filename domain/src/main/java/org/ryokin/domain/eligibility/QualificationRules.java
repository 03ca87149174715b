package org.ryokin.domain.eligibility;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.PricedCapacity;
import org.ryokin.domain.tariff.Source;

/**
 * Checks whether the customer qualifies for a plan during one stage of a contract, by one condition: for example, that
 * there is a heat pump, or a gas contract. {@link ContractChangeRules} checks the conditions on changes.
 */
record QualificationRules(CustomerHistory history, PlanVersion version, Condition condition, Catalog catalog) {

    Optional<Finding> check() {
        Condition.Requirement requirement = condition.requirement();
        Facts facts = history.stage().facts();
        return switch (ConditionKind.of(requirement)) {
            case DECLARED -> declared((Condition.Declared) requirement);
            case EQUIPMENT -> equipment((Condition.HasEquipment) requirement);
            case COMBINED_CAPACITY -> combined((Condition.CombinedCapacity) requirement, facts);
            case NOT_FROM_LOADS -> notFromLoads(facts);
            case FROM_LOADS -> fromLoads((Condition.FromLoads) requirement, facts);
            case INHERITED_CAPACITY -> inheritedCapacity();
            // Eligibility checks the area of every plan, whether or not the plan lists it as a condition.
            case AREA -> Optional.empty();
            case FIXED_TERM, NO_RETURN, CAPACITY_ON_READING_DATE, CAPACITY_LOCK -> Optional.empty();
        };
    }

    private Optional<Finding> notFromLoads(Facts facts) {
        return facts.capacityFromLoads() && !isTakenOver()
                ? failed(
                        "このプランでは、契約負荷設備による容量の決定はできません。",
                        "On this plan, capacity cannot be agreed from connected loads.")
                : Optional.empty();
    }

    private Optional<Finding> fromLoads(Condition.FromLoads rule, Facts facts) {
        return facts.capacityFromLoads() && facts.holds(rule.unsuitedFact())
                ? failed(
                        "負荷の実情に合わない容量は、契約負荷設備によって定められません。",
                        "A capacity that does not suit the real load cannot be agreed from connected loads.")
                : Optional.empty();
    }

    private Optional<Finding> inheritedCapacity() {
        if (history.index() == 0 && history.stage().terms().capacity() instanceof Capacity.Stated asked) {
            return history.premisesCapacity()
                    .filter(had -> had instanceof Capacity.Stated && !had.equals(asked))
                    .flatMap(had -> failed(
                            "新しい契約は、それまでの容量 {0} を引き継ぎます（指定: {1}）。",
                            "A new contract takes over the premises' capacity of {0}, not {1}.", had, asked));
        }
        return Optional.empty();
    }

    private Optional<Finding> declared(Condition.Declared rule) {
        return declared(rule.fact(), rule.meaning(), condition.source());
    }

    private Optional<Finding> declared(String fact, Text meaning, Source source) {
        Facts facts = history.stage().facts();
        if (facts.holds(fact)) {
            return Optional.empty();
        }
        return facts.declared().containsKey(fact)
                ? finding(
                        Finding.Kind.FAILED, Text.of("条件を満たしていません: {0}。", "This does not hold: {0}.", meaning), source)
                : finding(
                        Finding.Kind.UNKNOWN,
                        Text.of(
                                "確認が必要です: {0}。facts の {1} で申告してください。",
                                "It is not known that {0}. Declare the fact {1}.", meaning, fact),
                        source);
    }

    private Optional<Finding> equipment(Condition.HasEquipment rule) {
        Stage stage = history.stage();
        if (hasAny(stage, rule.anyOf())) {
            return Optional.empty();
        }
        Condition.Grandfathering old = rule.grandfathering();
        List<String> kinds = rule.anyOf().stream().map(EquipmentKind::code).toList();
        if (old == null
                || stage.installed().stream()
                        .noneMatch(item -> old.kinds().contains(item.kind()) && item.isRated(old.volts()))) {
            Text message = Text.of("次のいずれかの機器が必要です: {0}。", "One of these kinds of equipment is needed: {0}.", kinds);
            // No equipment is "not known", unless there used to be some.
            boolean known = history.contract().stages().subList(0, history.index() + 1).stream()
                    .anyMatch(one -> !one.installed().isEmpty());
            return finding(known ? Finding.Kind.FAILED : Finding.Kind.UNKNOWN, message, condition.source());
        }
        List<Stage> onPlan =
                history.ownRunBefore(earlier -> earlier.terms().plan().equals(version.id()));
        LocalDate joined = onPlan.isEmpty() ? stage.from() : onPlan.get(0).from();
        if (!joined.isBefore(old.onPlanBefore())
                || onPlan.stream()
                        .anyMatch(earlier ->
                                hasAny(earlier, rule.anyOf()) && lastedInto(earlier, old.unchangedSince()))) {
            Text message = Text.of(
                    "この機器だけで加入できるのは、{0} より前からそのまま続いている契約に限られます。次のいずれかが必要です: {1}。",
                    "This equipment alone is enough only for a contract that has had just it since before {0}. One of these is needed: {1}.",
                    old.onPlanBefore(),
                    kinds);
            return finding(Finding.Kind.FAILED, message, old.source());
        }
        return declared(
                old.fact(),
                new Text("旧要綱の特別措置の適用を受けていたこと", "the customer was admitted under the earlier terms' exception"),
                old.source());
    }

    private Optional<Finding> combined(Condition.CombinedCapacity rule, Facts facts) {
        Exact power = facts.powerContractKw();
        Capacity capacity = history.stage().terms().capacity();
        if (power == null || power.signum() == 0 || capacity == null || facts.holds(rule.unlessFact())) {
            return Optional.empty();
        }
        Working size = PricedCapacity.sizeOf(
                capacity,
                catalog.generalTerms(
                        version.generalTerms().value(), version.edition().effective()));
        Exact sum = power.plus(size.unit() == Unit.AMPERE ? size.value().dividedBy(rule.amperesPerKw()) : size.value());
        return sum.compareTo(rule.underKw()) < 0
                ? Optional.empty()
                : failed(
                        "動力契約との合計 {0} kW は {1} kW 未満でなければなりません。送配電事業者が認めた場合は facts の {2} で申告してください。",
                        "With the power contract this is {0} kW, and must be under {1} kW. If the grid operator agrees, declare the fact {2}.",
                        sum,
                        rule.underKw(),
                        rule.unlessFact());
    }

    private boolean lastedInto(Stage stage, @Nullable LocalDate day) {
        Contract contract = history.contract();
        return day == null || contract.endOf(contract.stages().indexOf(stage)).isAfter(day);
    }

    /** Whether the plan takes over the premises' capacity, however that was first set, and this is still that capacity. */
    private boolean isTakenOver() {
        List<Stage> stages = history.contract().stages().subList(0, history.index() + 1);
        return version.conditions().stream()
                        .anyMatch(one -> ConditionKind.of(one.requirement()) == ConditionKind.INHERITED_CAPACITY)
                && stages.stream()
                        .allMatch(stage -> stage.facts().capacityFromLoads()
                                && stage.terms().plan().equals(version.id())
                                && Objects.equals(
                                        stage.terms().capacity(),
                                        stages.get(0).terms().capacity()));
    }

    private static boolean hasAny(Stage stage, Set<EquipmentKind> kinds) {
        return stage.installed().stream().anyMatch(item -> kinds.contains(item.kind()));
    }

    private Optional<Finding> failed(String ja, String en, Object... values) {
        return finding(Finding.Kind.FAILED, Text.of(ja, en, values), condition.source());
    }

    private Optional<Finding> finding(Finding.Kind kind, Text message, Source source) {
        return Optional.of(new Finding(
                condition.id(),
                kind,
                version.id(),
                history.stage().from(),
                false,
                condition.overridable(),
                message,
                source));
    }
}
