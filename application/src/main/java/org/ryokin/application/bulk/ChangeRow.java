package org.ryokin.application.bulk;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.supply.Capacity;

/** A row of a file of changes, as it waits to be applied. */
record ChangeRow(
        int line,
        Change change,
        Map<String, String> overrides,
        @Nullable String reason) {
    private static final List<Class<?>> KINDS =
            List.of(Change.OfPlan.class, Change.OfCapacity.class, Change.OfRates.class, Change.End.class);

    /** By day, and on one day a plan before its capacity and rates, so that the order of the rows does not matter. */
    static final Comparator<ChangeRow> IN_ORDER =
            Comparator.comparing(ChangeRow::day).thenComparingInt(row -> KINDS.indexOf(row.change.getClass()));

    LocalDate day() {
        if (change instanceof Change.OfPlan plan) {
            return plan.on();
        }
        if (change instanceof Change.OfCapacity capacity) {
            return capacity.on();
        }
        return change instanceof Change.OfRates rates ? rates.on() : ((Change.End) change).on();
    }

    /** Whether one of the two would undo the other. */
    boolean contradicts(ChangeRow other) {
        if (change.equals(other.change)) {
            return false;
        }
        if (change instanceof Change.End && other.change instanceof Change.End) {
            return true;
        }
        if (!day().equals(other.day())) {
            return false;
        }
        Map<Object, Object> theirs = other.sets();
        return sets().entrySet().stream()
                .anyMatch(set ->
                        !theirs.getOrDefault(set.getKey(), set.getValue()).equals(set.getValue()));
    }

    /** The value that it gives to each thing that it sets: a kind of term, or a rate by its id. */
    private Map<Object, Object> sets() {
        Map<Object, Object> values = new HashMap<>();
        if (change instanceof Change.OfPlan plan) {
            values.put(Change.OfPlan.class, plan);
            Optional.ofNullable(plan.capacity()).ifPresent(capacity -> values.put(Capacity.class, capacity));
            Optional.ofNullable(plan.rates()).ifPresent(values::putAll);
        } else if (change instanceof Change.OfCapacity capacity) {
            values.put(Capacity.class, capacity.capacity());
        } else if (change instanceof Change.OfRates rates) {
            values.putAll(rates.rates());
            rates.withdrawn().forEach(id -> values.put(id, Optional.empty()));
        }
        return values;
    }
}
