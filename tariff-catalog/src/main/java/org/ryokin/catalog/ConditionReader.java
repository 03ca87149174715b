package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** Reads a plan's conditions. */
final class ConditionReader {
    private static final int MAX_MONTHS = 120;

    private final FileScope scope;

    ConditionReader(FileScope scope) {
        this.scope = scope;
    }

    Condition read(Node node) {
        Field<ConditionKind> type = node.required("type", Node.oneOf(ConditionKind.class));
        if (type.isFaulty()) {
            node.ignore(node.keys());
        }
        Field<Boolean> overridable = node.optional("overridable", Node::flag);
        Field<Source> source = scope.sourceOf(node);
        Condition.Requirement requirement = switch (type.get()) {
            case AREA -> new Condition.InArea();
            case DECLARED -> declared(node);
            case EQUIPMENT -> equipment(node);
            case COMBINED_CAPACITY -> combined(node);
            case NOT_FROM_LOADS -> new Condition.NotFromLoads();
            case FROM_LOADS ->
                new Condition.FromLoads(
                        node.required("unless", TariffValues::id).get());
            case INHERITED_CAPACITY -> new Condition.InheritedCapacity();
            case FIXED_TERM -> overMonths(node, Condition.FixedTerm::new);
            case NO_RETURN -> overMonths(node, Condition.NoReturn::new);
            case CAPACITY_ON_READING_DATE -> new Condition.CapacityOnReadingDate();
            case CAPACITY_LOCK ->
                new Condition.CapacityLock(
                        node.required("months", Node.between(1, MAX_MONTHS)).get());
        };
        String id = requirement instanceof Condition.Declared declared
                ? declared.fact()
                : type.get().code();
        return new Condition(id, requirement, overridable.orElse(false), source.get());
    }

    private static Condition.Declared declared(Node node) {
        Field<String> fact = node.required("fact", TariffValues::id);
        Field<Text> meaning = node.required("meaning", TariffValues::text);
        return new Condition.Declared(fact.get(), meaning.get());
    }

    private Condition.HasEquipment equipment(Node node) {
        Field<Set<EquipmentKind>> kinds = node.required("any-of", ConditionReader::kinds);
        Field<Condition.Grandfathering> old = node.optional("grandfathering", this::grandfathering);
        return new Condition.HasEquipment(kinds.get(), old.orNull());
    }

    private Condition.Grandfathering grandfathering(Node node) {
        Field<Set<EquipmentKind>> kinds = node.required("any-of", ConditionReader::kinds);
        Field<Integer> volts = node.required("volts", Node.between(100, 200));
        Field<LocalDate> before = node.required("on-plan-before", Node::day);
        Field<LocalDate> since = node.optional("unchanged-since", Node::day);
        Field<String> fact = node.required("fact", TariffValues::id);
        Field<Source> source = scope.sourceOf(node);
        return new Condition.Grandfathering(
                kinds.get(), volts.get(), before.get(), fact.get(), source.get(), since.orNull());
    }

    private static Condition.CombinedCapacity combined(Node node) {
        Field<Exact> under = node.required("under-kw", TariffValues::positive);
        Field<Exact> amperes = node.required("amperes-per-kw", TariffValues::positive);
        Field<String> unless = node.required("unless", TariffValues::id);
        return new Condition.CombinedCapacity(under.get(), amperes.get(), unless.get());
    }

    private Condition.Requirement overMonths(Node node, BiFunction<Integer, Set<String>, Condition.Requirement> rule) {
        Field<Integer> months = node.required("months", Node.between(1, MAX_MONTHS));
        Field<List<String>> family = node.optional("family", Node.someOf(scope.reference(Edition.Kind.PLAN)));
        return rule.apply(months.get(), Collections.unmodifiableSet(new TreeSet<>(family.orElse(List.of()))));
    }

    private static Set<EquipmentKind> kinds(Node node) {
        return Collections.unmodifiableSet(
                EnumSet.copyOf(Node.someOf(Node.oneOf(EquipmentKind.class)).apply(node)));
    }
}
