package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Capacity.Stated;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Demand;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.PricedCapacity;

/** Resolves the basic charge (基本料金) and its power-factor discount or surcharge. */
final class BasicLines {

    private BasicLines() {}

    static void resolve(BasicCharge charge, SubPeriod part, RatingContext context) {
        context.uses(charge.source());
        HighVoltage highVoltage = part.version().highVoltage();
        if (highVoltage != null) {
            HighVoltageLines.basic(charge, highVoltage, part, context);
            return;
        }
        for (SubPeriod subPeriod :
                part.splitBy(segment -> List.of(segment.capacity().key(), powerFactorSign(charge, segment, context)))) {
            PricedCapacity capacity = subPeriod.first().capacity();
            capacity.sources().forEach(context::uses);
            int days = subPeriod.days().count();
            Function<DraftBill, Working> amount;
            if (isMeasured(subPeriod)) {
                Function<DraftBill, Working> power = size(subPeriod, context);
                RatingContext.MonthlyProration monthly = context.monthly(days, charge.halfOnNoUse());
                amount = draft -> monthly.of(byDemand(charge, power.apply(draft)), draft.noUse);
            } else {
                amount = context.prorate(
                        monthly(step(charge, capacity.size()), capacity.working()), days, charge.halfOnNoUse());
            }
            Text label = capacity.size() == null
                    ? charge.name()
                    : Text.of("{0} {1}", "{0}, {1}", charge.name(), capacity.size());
            Function<Working, Line> line = subPeriod.line(Line.Kind.BASIC, label, charge.source());
            context.onUsage(draft -> draft.lines.add(line.apply(amount.apply(draft))));
            powerFactor(charge, subPeriod, amount, context);
        }
    }

    /** The contract's capacity in kW, counting 10 A or 1 kVA as 1 kW. */
    static Function<DraftBill, Working> kilowatts(SubPeriod subPeriod, RatingContext context) {
        return size(subPeriod, context)
                .andThen(size ->
                        size.unit() == Unit.AMPERE ? size.dividedBy(Working.of(10, Unit.NUMBER), Unit.KW) : size);
    }

    /** A key that is equal for capacities with the same monthly basic charge. Where demand sets that, it is not yet known. */
    static Object monthlyKey(Segment segment) {
        PricedCapacity capacity = segment.capacity();
        return capacity.size() == null
                ? List.of()
                : segment.version().charges(BasicCharge.class).stream()
                        .map(charge -> monthly(step(charge, capacity.size()), capacity.working())
                                .value())
                        .toList();
    }

    private static boolean isMeasured(SubPeriod subPeriod) {
        return subPeriod.version().demand() != null
                && subPeriod.first().capacity().size() == null;
    }

    private static Function<DraftBill, Working> size(SubPeriod subPeriod, RatingContext context) {
        Demand demand = subPeriod.version().demand();
        if (demand == null || !isMeasured(subPeriod)) {
            Working stated = subPeriod.first().capacity().working();
            return draft -> stated;
        }
        return new DemandSearch(demand, subPeriod.version().voltage(), context)::contractPower;
    }

    private static Working byDemand(BasicCharge charge, Working power) {
        return monthly(step(charge, new Stated(power.value(), Capacity.Measure.KW)), power);
    }

    private static BasicCharge.Step step(BasicCharge charge, @Nullable Stated size) {
        return charge.stepFor(size)
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.CAPACITY_NOT_OFFERED,
                        "基本料金に {0} の行がありません。",
                        "The basic charge has no step for {0}.",
                        String.valueOf(size)));
    }

    /** 1 for a power factor that earns the discount, -1 for one that pays the surcharge, and 0 for neither. */
    private static int powerFactorSign(BasicCharge charge, Segment segment, RatingContext context) {
        BasicCharge.PowerFactor rule = charge.powerFactor();
        Integer measured = context.billed.powerFactor();
        Integer factor = measured != null ? measured : segment.terms().powerFactor();
        return rule == null || factor == null ? 0 : Integer.signum(factor - rule.about());
    }

    /** Adds the power-factor discount or surcharge. A period with no use has no power factor, and gets neither. */
    private static void powerFactor(
            BasicCharge charge, SubPeriod subPeriod, Function<DraftBill, Working> basic, RatingContext context) {
        BasicCharge.PowerFactor rule = charge.powerFactor();
        int sign = powerFactorSign(charge, subPeriod.first(), context);
        if (rule == null || sign == 0) {
            return;
        }
        context.uses(rule.source());
        Text label = sign > 0
                ? Text.of("力率割引（{0}% 超）", "Power-factor discount (above {0}%)", rule.about())
                : Text.of("力率割増（{0}% 未満）", "Power-factor surcharge (below {0}%)", rule.about());
        Function<Working, Line> line = subPeriod.line(Line.Kind.POWER_FACTOR, label, rule.source());
        Working ratio = Working.of(sign > 0 ? rule.ratio().negated() : rule.ratio(), Unit.RATIO);
        context.onUsage(draft -> {
            if (!draft.noUse) {
                draft.lines.add(line.apply(basic.apply(draft).result().times(ratio, Unit.YEN)));
            }
        });
    }

    private static Working monthly(BasicCharge.Step step, Working capacity) {
        Money fixed = step.yen();
        BasicCharge.Slope slope = step.slope();
        if (slope == null || (fixed != null && capacity.value().compareTo(slope.above()) <= 0)) {
            Working amount = Working.of(requireNonNull(fixed));
            return capacity instanceof Working.Figure ? amount : amount.chosenBy(capacity);
        }
        Working quantity = capacity;
        if (slope.above().signum() > 0) {
            quantity = quantity.minus(Working.of(slope.above().min(capacity.value()), capacity.unit()));
        }
        Unit rateUnit = slope.per().measure().rateUnit();
        if (!slope.per().amount().equals(Exact.ONE)) {
            quantity = quantity.dividedBy(Working.of(slope.per().amount(), capacity.unit()), Unit.NUMBER);
            rateUnit = Unit.YEN;
        }
        Working variable = quantity.times(Working.of(slope.rate(), rateUnit), Unit.YEN);
        return fixed == null ? variable : Working.of(fixed).plus(variable);
    }
}
