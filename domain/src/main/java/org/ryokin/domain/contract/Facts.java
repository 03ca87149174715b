package org.ryokin.domain.contract;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.supply.Capacity;

/**
 * What is known of a customer that eligibility depends on, and billing does not.
 *
 * @param declared yes-or-no facts, by the names that plans' conditions give them; one that is absent is unknown
 * @param powerContractKw the power contract (動力契約) at the same premises, if there is one
 * @param previousCapacity what the premises had under the last retailer or occupant
 * @param capacityFromLoads whether the capacity was agreed from connected loads
 */
public record Facts(
        Map<String, Boolean> declared,
        @Nullable Exact powerContractKw,
        @Nullable Capacity previousCapacity,
        boolean capacityFromLoads) {
    public static final Facts NONE = new Facts(Map.of(), null, null, false);

    public Facts {
        declared = Collections.unmodifiableMap(new TreeMap<>(declared));
    }

    public boolean holds(String fact) {
        return declared.getOrDefault(fact, false);
    }
}
