package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Area;

/**
 * One version of a plan (契約種別): its rates and rules from the day that it takes effect until the next revision.
 *
 * <p>For example, if a plan is revised on 1 October, a period from 10 September to 10 October is billed for 21 days
 * under the old version, and for 9 under the new.
 *
 * @param source where the version and its effective day come from
 * @param currentThrough the last day through which it is known not to have been revised
 * @param generalTerms the id of the general terms that fill its gaps
 * @param revision the rule that a period containing the effective day is split there
 * @param capacities empty for a plan that has no capacity
 * @param usageRounding how each register's sum is rounded
 * @param levy the rule that the renewable energy levy (再エネ賦課金) is added
 * @param conditions who may take the plan, and what may change when
 * @param holidays set where registers tell weekdays from holidays
 * @param demand set where use decides the contract power
 */
public record PlanVersion(
        Edition edition,
        Text name,
        Text retailer,
        Area area,
        Source source,
        Sourced<LocalDate> currentThrough,
        Sourced<String> generalTerms,
        Source revision,
        List<CapacityOffer> capacities,
        Sourced<CapacityChange> capacityChange,
        Sourced<Rounding> usageRounding,
        Registers registers,
        List<Charge> charges,
        Adjustments adjustments,
        Source levy,
        List<Condition> conditions,
        @Nullable Holidays holidays,
        @Nullable Demand demand,
        List<PlanOption> options)
        implements Versioned {

    /** What a change of capacity inside a period splits. */
    public enum CapacityChange implements Coded {
        /** Tiers, allowances and discount caps are prorated on each side too. */
        EVERYTHING,
        /** The energy charge stays whole. */
        BASIC_CHARGE
    }

    public PlanVersion {
        capacities = List.copyOf(capacities);
        charges = List.copyOf(charges);
        conditions = List.copyOf(conditions);
        options = List.copyOf(options);
        Refusal.ifAny(PlanValidator.faults(registers, holidays, capacities, demand, options, charges));
    }

    public String id() {
        return edition.id();
    }

    /** A copy that rounds usage in another way, to try what another system may have done. */
    public PlanVersion withUsageRounded(Rounding rounding) {
        return new PlanVersion(
                edition,
                name,
                retailer,
                area,
                source,
                currentThrough,
                generalTerms,
                revision,
                capacities,
                capacityChange,
                new Sourced<>(rounding, usageRounding.source()),
                registers,
                charges,
                adjustments,
                levy,
                conditions,
                holidays,
                demand,
                options);
    }

    /** Refuses options that this version does not have. */
    public void requireOffered(Set<String> wanted) {
        List<String> offered = options.stream().map(PlanOption::id).toList();
        List<String> lacking = wanted.stream()
                .filter(option -> !offered.contains(option))
                .map(Typed::quote)
                .toList();
        if (!lacking.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.OPTION_NOT_OFFERED,
                    "{0} にオプション {1} はありません。あるのは [{2}] です。",
                    "{0} does not offer the option {1}. It offers [{2}].",
                    edition,
                    lacking,
                    offered);
        }
    }

    /** The capacities that a contract can state. */
    List<CapacityOffer> offers() {
        return demand == null ? capacities : List.of(demand.asOffer());
    }

    /** The charges of one type, in the plan's order. */
    public <C extends Charge> List<C> charges(Class<C> type) {
        return charges.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The fault of a charge that names a register which its plan lacks. */
    public static Problem unknownRegister(String id, List<String> registers) {
        return Problem.of(
                ErrorCode.INVALID_CATALOG,
                "区分 {0} はありません。registers にあるのは {1} です。",
                "There is no register {0}. The plan's registers are {1}.",
                Typed.quote(id),
                registers);
    }
}
