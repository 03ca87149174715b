package org.ryokin.domain.contract;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

/**
 * What a contract is billed on (契約内容) on one day: for example, 従量電灯B at 30 A, with no options.
 *
 * @param plan the plan's id; its version follows from the day
 * @param capacity null on a plan that has none, or whose demand sets it
 * @param equipment what the retailer has confirmed
 * @param powerFactor 力率 in percent, for plans that have a step for it; null means no step
 * @param special negotiated rates and standby
 */
public record Terms(
        String plan,
        @Nullable Capacity capacity,
        List<Equipment> equipment,
        Set<String> options,
        @Nullable Integer powerFactor,
        @Internal SpecialTerms special) {

    public Terms {
        equipment = List.copyOf(equipment);
        options = Collections.unmodifiableSet(new TreeSet<>(options));
        if (powerFactor != null && (powerFactor < 1 || powerFactor > 100)) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "力率は 1〜100 の整数（%）です（指定: {0}）。",
                    "A power factor is a whole percentage from 1 to 100, not {0}.",
                    powerFactor);
        }
    }

    public Terms(
            String plan,
            @Nullable Capacity capacity,
            List<Equipment> equipment,
            Set<String> options,
            @Nullable Integer powerFactor) {
        this(plan, capacity, equipment, options, powerFactor, SpecialTerms.NONE);
    }

    public Terms(String plan, @Nullable Capacity capacity, List<Equipment> equipment, Set<String> options) {
        this(plan, capacity, equipment, options, null);
    }

    public static Terms of(String plan, Capacity capacity, Equipment... equipment) {
        return new Terms(plan, capacity, List.of(equipment), Set.of());
    }

    /** The negotiated rates, in the order of their ids. */
    @Internal
    public Map<String, Money> rates() {
        return special.rates();
    }

    /** The kW of each kind of standby, in the order of their ids. */
    @Internal
    public Map<String, Exact> standby() {
        return special.standby();
    }

    @Internal
    public Terms with(SpecialTerms other) {
        return new Terms(plan, capacity, equipment, options, powerFactor, other);
    }

    @Internal
    public Terms withRates(Map<String, Money> other) {
        return with(special.withRates(other));
    }

    @Internal
    public Terms withStandby(Map<String, Exact> other) {
        return with(special.withStandby(other));
    }

    Terms withCapacity(@Nullable Capacity other) {
        return new Terms(plan, other, equipment, options, powerFactor, special);
    }

    Terms withEquipment(List<Equipment> other) {
        return new Terms(plan, capacity, other, options, powerFactor, special);
    }

    /** Whether a rule that may depend on an option applies. */
    public boolean has(@Nullable String option) {
        return option == null || options.contains(option);
    }
}
