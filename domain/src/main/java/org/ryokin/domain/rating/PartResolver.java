package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.ChargeKind;
import org.ryokin.domain.tariff.EnergyCharge;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.FlatCharge;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.LeavingFee;
import org.ryokin.domain.tariff.MarketAdjustment;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Points;
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.ZeroFloor;

/**
 * Resolves every charge of a plan for one part of a reading period, in the order of the bill's lines.
 *
 * <p>To resolve a charge is to settle all that does not depend on usage, such as its rates and its share of the month,
 * and to leave with the {@link RatingContext} a step that adds its lines once the usage is known.
 */
final class PartResolver {

    /** The order of a part's lines. A later phase may depend on the lines of earlier ones. */
    private enum Phase {
        BASIC,
        ENERGY,
        ADJUSTMENTS,
        MARKET_ADJUSTMENTS,
        MINIMUM_MONTHLY,
        ADD_ONS,
        FEES,
        PERCENTAGES,
        EQUIPMENT_DISCOUNTS,
        FIXED_DISCOUNTS,
        FLOOR,
        LEAVING_FEE,
        POINTS
    }

    /** When a charge is resolved, and how, given the days that it is to cover. */
    private record Rule(Phase phase, Consumer<SubPeriod> resolver) {}

    private final SubPeriod part;
    private final SubPeriod whole;
    private final LevyLines levy;
    private final RatingContext context;
    private final List<EquipmentDiscount> discountsInSeason;
    private final List<Rule> rules = new ArrayList<>();

    /** Energy is cut wherever a discount on it might be, so that each discount has an energy charge to go by. */
    private final List<SubPeriod> energyPeriods;

    private PartResolver(SubPeriod part, SubPeriod whole, LevyLines levy, RatingContext context) {
        this.part = part;
        this.whole = whole;
        this.levy = levy;
        this.context = context;
        List<EquipmentDiscount> discounts = DiscountLines.inSeason(part.version(), context);
        boolean byCapacity = part.version().capacityChange().value() == PlanVersion.CapacityChange.EVERYTHING;
        this.discountsInSeason = discounts;
        this.energyPeriods = part.splitBy(segment -> List.of(
                byCapacity ? segment.capacity().key() : "", DiscountLines.equipmentKey(discounts, segment.terms())));
    }

    /**
     * Cuts a period into the parts that are rated separately. A new part starts with each plan version, and with
     * each change of negotiated rates. One also starts
     * where an optional percentage is taken up or dropped, since the percentage needs the charges of just its own days,
     * and where a fuel formula changes under a minimum charge, whose covered kWh get one adjustment per part.
     */
    static List<SubPeriod> partsOf(SubPeriod whole) {
        return whole.splitBy(segment -> {
            PlanVersion version = segment.version();
            List<Boolean> percentages = version.charges(PercentCharge.class).stream()
                    .map(percent -> segment.terms().has(percent.option()))
                    .toList();
            boolean covered = !version.charges(MinimumCharge.class).isEmpty();
            return List.of(
                    version.edition(),
                    segment.terms().rates(),
                    percentages,
                    ScopedLines.capacityKey(segment),
                    covered ? segment.formulas().map(FuelFormula::edition).toList() : List.of());
        });
    }

    /**
     * Resolves the parts in turn. Where a charge goes by the whole bill's amount, every part's basic charge, energy and
     * adjustments come first. The last part's plan closes the bill.
     */
    static void resolve(List<SubPeriod> parts, SubPeriod whole, LevyLines levy, RatingContext context) {
        List<PartResolver> resolvers = parts.stream()
                .map(part -> new PartResolver(part, whole, levy, context))
                .toList();
        if (parts.size() > 1 && parts.stream().anyMatch(ScopedLines::needsWholeAmount)) {
            resolvers.forEach(one -> one.resolve(Phase.BASIC, Phase.MINIMUM_MONTHLY));
            resolvers.forEach(one -> one.resolve(Phase.ADD_ONS, Phase.FIXED_DISCOUNTS));
        } else {
            resolvers.forEach(one -> one.resolve(Phase.BASIC, Phase.FIXED_DISCOUNTS));
        }
        HighVoltageLines.resolve(whole, context);
        resolvers.get(resolvers.size() - 1).resolve(Phase.FLOOR, Phase.POINTS);
    }

    private void prepare() {
        noteSources();
        // Within a phase the file's order holds, except that rates on every kWh follow the registers' own charges.
        part.version().charges().stream()
                .sorted(Comparator.comparing(charge -> ScopedCharge.plain(charge) instanceof PerKwhCharge))
                .forEach(charge ->
                        rules.add(charge instanceof ScopedCharge scoped ? scopedRule(scoped) : ruleFor(charge)));
        rules.add(new Rule(Phase.ADJUSTMENTS, days -> AdjustmentLines.resolve(days, context)));
    }

    private void resolve(Phase first, Phase last) {
        if (first == Phase.BASIC) {
            prepare();
        }
        for (Phase phase : EnumSet.range(first, last)) {
            for (SubPeriod days : phase == Phase.ENERGY ? energyPeriods : List.of(part)) {
                for (Rule rule : rules) {
                    if (rule.phase == phase) {
                        TaxedLines.resolve(part.version(), context, () -> rule.resolver.accept(days));
                    }
                }
            }
        }
    }

    private Rule scopedRule(ScopedCharge scoped) {
        Rule plain = ruleFor(scoped.charge());
        Consumer<SubPeriod> resolver;
        if (scoped.boundsPerKw()) {
            resolver = days -> EnergyLines.resolvePerKw((EnergyCharge) scoped.charge(), days, context);
        } else if (scoped.per() == ScopedCharge.Per.BILL && scoped.charge() instanceof FixedDiscount discount) {
            resolver = days -> DiscountLines.resolve(discount, days, whole, levy, context);
        } else {
            resolver = plain.resolver;
        }
        return new Rule(plain.phase, days -> ScopedLines.resolve(scoped, days, whole, context, resolver));
    }

    private Rule ruleFor(Charge charge) {
        return switch (ChargeKind.of(charge)) {
            case BASIC -> new Rule(Phase.BASIC, days -> BasicLines.resolve((BasicCharge) charge, days, context));
            case ENERGY -> new Rule(Phase.ENERGY, days -> EnergyLines.resolve((EnergyCharge) charge, days, context));
            case FLAT -> new Rule(Phase.ENERGY, days -> EnergyLines.resolve((FlatCharge) charge, days, context));
            case MINIMUM -> new Rule(Phase.ENERGY, days -> EnergyLines.resolve((MinimumCharge) charge, days, context));
            case MARKET -> new Rule(Phase.ENERGY, days -> EnergyLines.resolve((MarketCharge) charge, days, context));
            case PER_KWH -> new Rule(Phase.ENERGY, days -> EnergyLines.resolve((PerKwhCharge) charge, days, context));
            case MARKET_ADJUSTMENT ->
                new Rule(
                        Phase.MARKET_ADJUSTMENTS,
                        days -> MarketAdjustmentLines.resolve((MarketAdjustment) charge, days, context));
            case MINIMUM_MONTHLY ->
                new Rule(Phase.MINIMUM_MONTHLY, days -> ExtraLines.resolve((MinimumMonthly) charge, days, context));
            case ADD_ON -> new Rule(Phase.ADD_ONS, days -> ExtraLines.resolve((AddOn) charge, days, context));
            case FIXED_FEE -> new Rule(Phase.FEES, days -> ExtraLines.resolve((FixedFee) charge, days, context));
            case PERCENT_DISCOUNT, PERCENT_FEE ->
                new Rule(Phase.PERCENTAGES, days -> ExtraLines.resolve((PercentCharge) charge, days, context));
            case EQUIPMENT_DISCOUNT ->
                new Rule(Phase.EQUIPMENT_DISCOUNTS, days -> resolveDiscount((EquipmentDiscount) charge));
            case FIXED_DISCOUNT ->
                new Rule(Phase.FIXED_DISCOUNTS, days -> resolveDiscount((FixedDiscount) charge, days));
            case ZERO_FLOOR -> new Rule(Phase.FLOOR, days -> ClosingLines.resolve((ZeroFloor) charge, whole, context));
            case LEAVING_FEE ->
                new Rule(Phase.LEAVING_FEE, days -> ClosingLines.resolve((LeavingFee) charge, whole, context));
            case POINTS -> new Rule(Phase.POINTS, days -> ClosingLines.resolve((Points) charge, whole, context));
        };
    }

    private void resolveDiscount(EquipmentDiscount discount) {
        if (discountsInSeason.contains(discount)) {
            discountPeriods(discount).forEach(days -> DiscountLines.resolve(discount, days, context));
        }
    }

    /**
     * The discount and its cap are compared separately only on each side of a change in a charge (料金に変更があった場合):
     * another monthly basic charge, or another cap or rate. Revision 1 did so at every change of capacity or equipment.
     */
    private List<SubPeriod> discountPeriods(EquipmentDiscount discount) {
        if (context.rules < 2) {
            return energyPeriods;
        }
        boolean byCapacity = part.version().capacityChange().value() == PlanVersion.CapacityChange.EVERYTHING;
        return part.splitBy(segment -> List.of(
                byCapacity ? BasicLines.monthlyKey(segment) : "", DiscountLines.termsKey(discount, segment.terms())));
    }

    private void resolveDiscount(FixedDiscount discount, SubPeriod within) {
        within.with(discount.option()).forEach(days -> DiscountLines.resolve(discount, days, part, levy, context));
    }

    private void noteSources() {
        PlanVersion version = part.version();
        context.uses(version.source());
        context.uses(version.generalTerms().source());
        Optional.ofNullable(version.holidays()).map(Holidays::source).ifPresent(context::uses);
        if (version.onset() != null
                || (part.first().index() > 0
                        && part.days().from().equals(version.edition().effective()))) {
            context.uses(version.revision());
        }
        if (part.splitBy(segment -> segment.capacity().key()).size() > 1) {
            context.uses(version.capacityChange().source());
        }
    }
}
