package org.ryokin.domain.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.supply.Equipment;

/**
 * Carries a change that is recorded late into a later stage. The stage before it went from {@code before} to
 * {@code after}; the later one takes each new value, fact by fact and item by item, unless it had changed that one itself.
 */
final class Backdating {
    private Backdating() {}

    static Stage follow(Stage later, Stage before, Stage after) {
        Terms terms = later.terms();
        boolean samePlan = terms.plan().equals(before.terms().plan());
        Stage equipped = equipment(later, before, after);
        return new Stage(
                later.from(),
                new Terms(
                        samePlan ? after.terms().plan() : terms.plan(),
                        value(
                                terms.capacity(),
                                before.terms().capacity(),
                                after.terms().capacity()),
                        equipped.terms().equipment(),
                        samePlan ? options(terms, before.terms(), after.terms()) : terms.options(),
                        value(
                                terms.powerFactor(),
                                before.terms().powerFactor(),
                                after.terms().powerFactor()),
                        new SpecialTerms(
                                rates(terms, before.terms(), after.terms()),
                                byId(
                                        terms.standby(),
                                        before.terms().standby(),
                                        after.terms().standby()))),
                equipped.awaiting(),
                facts(later.facts(), before.facts(), after.facts()));
    }

    private static <T> @Nullable T value(@Nullable T later, @Nullable T before, @Nullable T after) {
        return Objects.equals(later, before) ? after : later;
    }

    private static boolean flag(boolean later, boolean before, boolean after) {
        return later == before ? after : later;
    }

    private static Set<String> options(Terms later, Terms before, Terms after) {
        return Stream.concat(later.options().stream(), after.options().stream())
                .filter(option -> flag(later.has(option), before.has(option), after.has(option)))
                .collect(Collectors.toSet());
    }

    /** Rates belong to their plan, and never pass to another. */
    private static Map<String, Money> rates(Terms later, Terms before, Terms after) {
        boolean wasOnPlan = later.plan().equals(before.plan());
        if (later.plan().equals(after.plan())) {
            return byId(later.rates(), wasOnPlan ? before.rates() : Map.of(), after.rates());
        }
        return wasOnPlan ? after.rates() : later.rates();
    }

    private static <T> Map<String, T> byId(Map<String, T> later, Map<String, T> before, Map<String, T> after) {
        Map<String, T> followed = new HashMap<>();
        Stream.concat(later.keySet().stream(), after.keySet().stream())
                .forEach(id -> Optional.ofNullable(value(later.get(id), before.get(id), after.get(id)))
                        .ifPresent(kept -> followed.put(id, kept)));
        return followed;
    }

    private static Facts facts(Facts later, Facts before, Facts after) {
        return new Facts(
                byId(later.declared(), before.declared(), after.declared()),
                value(later.powerContractKw(), before.powerContractKw(), after.powerContractKw()),
                value(later.previousCapacity(), before.previousCapacity(), after.previousCapacity()),
                flag(later.capacityFromLoads(), before.capacityFromLoads(), after.capacityFromLoads()));
    }

    /** A stage that has the equipment which the later one should. */
    private static Stage equipment(Stage later, Stage before, Stage after) {
        if (sameEquipment(later, before)) {
            return after;
        }
        if (sameEquipment(after, before)) {
            return later;
        }
        List<Equipment> seen = new ArrayList<>();
        List<Equipment> confirmed = new ArrayList<>();
        List<Equipment> awaiting = new ArrayList<>();
        for (Equipment item : Stream.concat(later.installed().stream(), after.installed().stream())
                .toList()) {
            if (seen.stream().noneMatch(item::isSameAs)) {
                seen.add(item);
                Units units = Units.of(item, later).following(Units.of(item, before), Units.of(item, after));
                confirmed.addAll(Collections.nCopies(units.confirmed, item));
                awaiting.addAll(Collections.nCopies(units.installed - units.confirmed, item));
            }
        }
        return new Stage(later.from(), later.terms().withEquipment(confirmed), awaiting, later.facts());
    }

    private static boolean sameEquipment(Stage one, Stage other) {
        return one.terms().equipment().equals(other.terms().equipment())
                && one.awaiting().equals(other.awaiting());
    }

    /** How many of one appliance a stage has. */
    private record Units(int installed, int confirmed) {
        static Units of(Equipment item, Stage stage) {
            return new Units(
                    count(item, stage.installed()), count(item, stage.terms().equipment()));
        }

        Units following(Units before, Units after) {
            if (equals(before)) {
                return after;
            }
            int left = installed == before.installed ? after.installed : installed;
            return new Units(left, Math.min(left, confirmed == before.confirmed ? after.confirmed : confirmed));
        }

        private static int count(Equipment item, List<Equipment> items) {
            return (int) items.stream().filter(item::isSameAs).count();
        }
    }
}
