package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.Voltage;

/**
 * One version of a plan (契約種別): its rates and rules from the day that it takes effect until the next revision.
 *
 * <p>For example, if a plan is revised on 1 October, a period from 10 September to 10 October is billed for 21 days
 * under the old version, and for 9 under the new.
 *
 * @param source where the version and its effective day come from
 * @param currentThrough the last day through which it is known not to have been revised
 * @param generalTerms the id of the general terms that fill its gaps
 * @param revision the rule that a period containing the effective day is split there, or the clause of its onset
 * @param capacities empty for a plan that has no capacity
 * @param usageRounding how each register's sum is rounded
 * @param levy the rule that the renewable energy levy (再エネ賦課金) is added
 * @param conditions who may take the plan, and what may change when
 * @param holidays set where registers tell weekdays from holidays
 * @param demand set where use decides the contract power
 * @param extras high voltage and the like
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
        List<PlanOption> options,
        @Internal PlanExtras extras)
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
        HighVoltage high = extras.highVoltage();
        List<CapacityOffer> priced = high == null ? capacities : demand == null ? List.of(high.asOffer()) : List.of();
        List<Problem> problems =
                new ArrayList<>(PlanValidator.faults(registers, holidays, priced, demand, options, charges));
        problems.addAll(
                ScopeValidator.faults(charges, capacities, demand != null || high != null, capacityChange.value()));
        problems.addAll(NamedRates.faults(charges, high == null ? List.of() : high.standby()));
        if (high != null) {
            problems.addAll(high.faults(capacities, charges, adjustments));
        }
        problems.addAll(extras.taxedTwice(charges));
        Refusal.ifAny(problems);
    }

    public PlanVersion(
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
            List<PlanOption> options) {
        this(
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
                usageRounding,
                registers,
                charges,
                adjustments,
                levy,
                conditions,
                holidays,
                demand,
                options,
                PlanExtras.NONE);
    }

    public String id() {
        return edition.id();
    }

    /** A copy that rounds usage in another way, to try what another system may have done. */
    public PlanVersion withUsageRounded(Rounding rounding) {
        return with(new Sourced<>(rounding, usageRounding.source()), charges, extras);
    }

    @Internal
    public PlanVersion with(PlanExtras other) {
        return with(usageRounding, charges, other);
    }

    @Internal
    @Override
    public @Nullable Sourced<Onset> onset() {
        Onset onset = extras.onset();
        return onset == null ? null : new Sourced<>(onset, revision);
    }

    @Internal
    public Voltage voltage() {
        HighVoltage high = highVoltage();
        return high == null ? Voltage.LOW : high.voltage().value();
    }

    /** Null at low voltage. */
    @Internal
    public @Nullable HighVoltage highVoltage() {
        return extras.highVoltage();
    }

    /** The kinds of standby that a contract can have. */
    @Internal
    public List<HighVoltage.Standby> standby() {
        HighVoltage high = highVoltage();
        return high == null ? List.of() : high.standby();
    }

    /** The charges, with an id on each figure that a contract can replace, whether or not the file names it. */
    @Internal
    public List<Charge> namedCharges() {
        return NamedRates.named(charges);
    }

    /** The ids of the rates that a contract can replace, in the plan's order. */
    @Internal
    public List<String> rateIds() {
        return Stream.concat(
                        NamedRates.ids(namedCharges()).stream(),
                        standby().stream().map(HighVoltage.Standby::id))
                .toList();
    }

    /** This version on a contract's negotiated rates (個別単価). Refuses an id that it does not have. */
    @Internal
    public PlanVersion withRates(Map<String, Money> rates) {
        if (rates.isEmpty()) {
            return this;
        }
        List<String> ids = rateIds();
        List<String> unknown = rates.keySet().stream()
                .filter(id -> !ids.contains(id))
                .map(Typed::quote)
                .toList();
        if (!unknown.isEmpty()) {
            throw Problem.of(
                            ErrorCode.UNKNOWN_RATE,
                            "{0} に単価 {1} はありません。あるのは [{2}] です。",
                            "{0} has no rate {1}. Its rates are [{2}].",
                            edition,
                            unknown,
                            ids)
                    .with("plan", id())
                    .refusal();
        }
        HighVoltage high = highVoltage();
        return with(
                usageRounding,
                NamedRates.replaced(namedCharges(), rates),
                high == null ? extras : extras.with(high.withRates(rates)));
    }

    /** Refuses standby that this version does not have, or has no rate for. Ask it of the version {@link #withRates}. */
    @Internal
    public void requireStandby(Set<String> wanted) {
        for (String id : wanted) {
            HighVoltage.Standby offered = standby().stream()
                    .filter(one -> one.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of(
                            ErrorCode.STANDBY_NOT_OFFERED,
                            "{0} に予備電力 {1} はありません。あるのは [{2}] です。",
                            "{0} does not offer the standby {1}. It offers [{2}].",
                            edition,
                            Typed.quote(id),
                            standby().stream().map(HighVoltage.Standby::id).toList()));
            if (offered.rate() == null) {
                throw Refusal.of(
                        ErrorCode.MISSING_RATE,
                        "{0} には{1}の単価がありません。契約の個別単価（rates）に {2} を指定してください。",
                        "{0} lists no rate for {1}. Give {2} among the contract's own rates.",
                        edition,
                        offered.name(),
                        Typed.quote(id));
            }
        }
    }

    private PlanVersion with(Sourced<Rounding> newRounding, List<Charge> newCharges, PlanExtras newExtras) {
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
                newRounding,
                registers,
                newCharges,
                adjustments,
                levy,
                conditions,
                holidays,
                demand,
                options,
                newExtras);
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

    /** The charges of one type, in the plan's order, whenever they apply. */
    public <C extends Charge> List<C> charges(Class<C> type) {
        return charges.stream()
                .map(ScopedCharge::plain)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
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
