package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/**
 * Finds rules of a plan that do not fit together, such as a time band with no price, or a minimum charge on a plan with
 * several bands. A problem's {@code item} is the index of the charge at fault.
 */
final class PlanValidator {
    private final Registers registers;
    private final List<CapacityOffer> capacities;
    private final @Nullable Demand demand;
    private final List<Charge> charges;
    private final List<Problem> problems = new ArrayList<>();

    private PlanValidator(
            Registers registers, List<CapacityOffer> capacities, @Nullable Demand demand, List<Charge> charges) {
        this.registers = registers;
        this.capacities = capacities;
        this.demand = demand;
        this.charges = charges;
    }

    static List<Problem> faults(
            Registers registers,
            @Nullable Holidays holidays,
            List<CapacityOffer> capacities,
            @Nullable Demand demand,
            List<PlanOption> options,
            List<Charge> charges) {
        PlanValidator plan = new PlanValidator(registers, capacities, demand, charges);
        List<String> ids = registers.all().stream().map(Register::id).toList();
        ids.forEach(plan::checkPricedOnce);
        if (registers.hasDayTypes() != (holidays != null)) {
            plan.problems.add(fault(
                    "registers の days と holidays は、どちらか一方だけでは意味が決まりません。",
                    "A register's days and the plan's holidays go together: one means nothing without the other."));
        }
        if (demand != null && !capacities.isEmpty()) {
            plan.problems.add(fault(
                    "契約電力を demand で決めるプランには、capacities を書けません。",
                    "A plan whose demand sets its contract power cannot also offer capacities."));
        }
        List<String> offered = options.stream().map(PlanOption::id).toList();
        if (new HashSet<>(offered).size() < offered.size()) {
            plan.problems.add(fault("options に同じ id が2回あります。", "options has one id twice."));
        }
        for (int i = 0; i < charges.size(); i++) {
            int item = i;
            plan.faultsOf(ScopedCharge.plain(charges.get(i)), ids, offered)
                    .forEach(problem -> plan.problems.add(problem.with("item", item)));
        }
        return plan.problems;
    }

    private void checkPricedOnce(String register) {
        List<Charge> pricing = charges.stream()
                .filter(charge -> ScopedCharge.plain(charge) instanceof UsageCharge usage
                        && usage.register().equals(register))
                .toList();
        int count = pricing.size();
        if (pricing.stream().anyMatch(charge -> !ScopedCharge.whenOf(charge).equals(When.ALWAYS))) {
            ScopeValidator.unevenlyPriced(register, pricing, capacities).ifPresent(problems::add);
        } else if (count != 1) {
            problems.add(fault(
                    "区分 {0} を扱う energy・flat・minimum・market の料金が {1} 個あります。ちょうど1つにしてください。",
                    "Register {0} is priced by {1} energy, flat, minimum or market charges. It needs exactly one.",
                    register,
                    count));
        }
    }

    private List<Problem> faultsOf(Charge charge, List<String> ids, List<String> options) {
        if (charge instanceof UsageCharge usage && !ids.contains(usage.register())) {
            return List.of(PlanVersion.unknownRegister(usage.register(), ids));
        }
        if (charge.option() != null && !options.contains(charge.option())) {
            return List.of(unlisted(charge.option()));
        }
        return switch (ChargeKind.of(charge)) {
            case BASIC ->
                BasicCharge.unpriced(
                        ((BasicCharge) charge).steps(), demand == null ? capacities : List.of(demand.asOffer()));
            case FLAT -> flatChargeFaults((FlatCharge) charge);
            case MINIMUM -> minimumChargeFaults();
            case MARKET_ADJUSTMENT -> ((MarketAdjustment) charge).faults(ids);
            case ADD_ON -> addOnFaults((AddOn) charge);
            case MINIMUM_MONTHLY -> minimumMonthlyFaults();
            case LEAVING_FEE -> waiverFaults(((LeavingFee) charge).waivedBy(), options);
            case ENERGY,
                    POINTS,
                    ZERO_FLOOR,
                    MARKET,
                    PER_KWH,
                    EQUIPMENT_DISCOUNT,
                    FIXED_DISCOUNT,
                    PERCENT_DISCOUNT,
                    FIXED_FEE,
                    PERCENT_FEE -> List.of();
        };
    }

    private static List<Problem> waiverFaults(@Nullable String waiver, List<String> options) {
        return waiver == null || options.contains(waiver) ? List.of() : List.of(unlisted(waiver));
    }

    private static Problem unlisted(String option) {
        return fault("オプション {0} は options にありません。", "options does not list {0}.", Typed.quote(option));
    }

    private List<Problem> flatChargeFaults(FlatCharge flat) {
        if (registers.all().get(registers.indexOf(flat.register())).hasDayTypes()) {
            return List.of(
                    fault(
                            "平日・休日で分けた区分の定額料金は、どの日数で日割りするかが決まりません。",
                            "A flat charge on a register of weekdays or holidays has no single number of days to be prorated by."));
        }
        return List.of();
    }

    private List<Problem> minimumChargeFaults() {
        if (registers.all().size() > 1) {
            return List.of(fault(
                    "最低料金は、区分が複数あるとどの kWh を含むかが決まりません。",
                    "With several registers, nothing says which kWh a minimum charge covers."));
        }
        return List.of();
    }

    private List<Problem> addOnFaults(AddOn addOn) {
        if (addOn.per() == AddOn.Per.KW && capacities.isEmpty() && demand == null) {
            return List.of(
                    fault("kW あたりの料金には、capacities か demand が必要です。", "A price per kW needs capacities or demand."));
        }
        return List.of();
    }

    private List<Problem> minimumMonthlyFaults() {
        if (charges.stream().filter(MinimumMonthly.class::isInstance).count() > 1) {
            return List.of(fault("最低月額料金は1つだけにしてください。", "A plan can have only one minimum monthly charge."));
        }
        if (charges.stream().map(ScopedCharge::plain).anyMatch(PlanValidator::isShareOfSomeParts)) {
            return List.of(
                    fault(
                            "最低月額料金は基本料金・電力量料金・調整額をまとめて置き換えるため、その一部に対する割合は意味が決まりません。",
                            "A minimum monthly charge replaces basic, energy and adjustments together, so a percentage of only some of them has no single meaning."));
        }
        return List.of();
    }

    /** Whether a charge is a percentage of only some of the basic charge, the energy charge and the adjustments. */
    private static boolean isShareOfSomeParts(Charge charge) {
        return switch (ChargeKind.of(charge)) {
            case EQUIPMENT_DISCOUNT -> true;
            case PERCENT_DISCOUNT, PERCENT_FEE ->
                ((PercentCharge) charge).of().size() < PercentCharge.Part.values().length;
            case BASIC,
                    LEAVING_FEE,
                    POINTS,
                    ZERO_FLOOR,
                    ENERGY,
                    FLAT,
                    MINIMUM,
                    MARKET,
                    PER_KWH,
                    MARKET_ADJUSTMENT,
                    MINIMUM_MONTHLY,
                    ADD_ON,
                    FIXED_DISCOUNT,
                    FIXED_FEE -> false;
        };
    }

    private static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values);
    }
}
