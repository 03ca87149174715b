package org.ryokin.domain.contract;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

/**
 * What a contract says on one day.
 *
 * @param plan the plan's id; its version follows from the day
 * @param capacity null on a plan that has none
 * @param equipment what the retailer has confirmed
 */
public record Terms(String plan, @Nullable Capacity capacity, List<Equipment> equipment, Set<String> options) {

    public Terms {
        equipment = List.copyOf(equipment);
        options = Collections.unmodifiableSet(new TreeSet<>(options));
    }

    public static Terms of(String plan, Capacity capacity, Equipment... equipment) {
        return new Terms(plan, capacity, List.of(equipment), Set.of());
    }
}
