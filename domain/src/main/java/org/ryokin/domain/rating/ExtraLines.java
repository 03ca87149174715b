package org.ryokin.domain.rating;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PercentCharge;

/** Resolves what comes after the adjustments: the minimum monthly charge, add-ons, percentages and fees. */
final class ExtraLines {
    private static final Set<Line.Group> REPLACED =
            EnumSet.of(Line.Group.BASIC, Line.Group.ENERGY, Line.Group.ADJUSTMENTS);

    private ExtraLines() {}

    /**
     * Tops the charges up to the minimum monthly charge. The line is the shortfall, so the other lines stay on the bill
     * and all still add up.
     */
    static void resolve(MinimumMonthly minimum, SubPeriod part, RatingContext context) {
        context.uses(minimum.source());
        Working least = context.prorate(Working.of(minimum.yen()), part.days().count());
        Function<Working, Line> line = part.line(
                Line.Kind.MINIMUM_SHORTFALL, Text.of("{0}との差額", "{0}, shortfall", minimum.name()), minimum.source());
        Function<DraftBill, Working> charged = sumOf(REPLACED, part);
        context.onUsage(draft -> {
            Working shortfall = least.minus(charged.apply(draft).named(Topic.CHARGES_SO_FAR));
            if (shortfall.value().signum() > 0) {
                draft.lines.add(line.apply(shortfall));
            }
        });
    }

    static void resolve(AddOn addOn, SubPeriod part, RatingContext context) {
        context.uses(addOn.source());
        Exact price = context.prices.addOn(addOn.series());
        if (addOn.per() == AddOn.Per.KWH) {
            int[] cells = part.cells();
            Function<Working, Line> line = part.line(Line.Kind.ADD_ON, addOn.name(), addOn.source());
            context.onUsage(draft ->
                    draft.lines.add(line.apply(draft.kwh(cells).times(Working.of(price, Unit.YEN_PER_KWH), Unit.YEN))));
            return;
        }
        for (SubPeriod subPeriod : part.splitBy(segment -> segment.capacity().key())) {
            Function<DraftBill, Working> kw = BasicLines.kilowatts(subPeriod, context);
            RatingContext.MonthlyProration monthly =
                    context.monthly(subPeriod.days().count(), null);
            Function<Working, Line> line = subPeriod.line(Line.Kind.ADD_ON, addOn.name(), addOn.source());
            context.onUsage(draft -> draft.lines.add(line.apply(monthly.of(
                    kw.apply(draft).times(Working.of(price, Unit.YEN_PER_KW), Unit.YEN), false))));
        }
    }

    static void resolve(PercentCharge percent, SubPeriod part, RatingContext context) {
        if (!part.first().terms().has(percent.option())) {
            return;
        }
        context.uses(percent.source());
        Function<DraftBill, Working> base = sumOf(
                percent.of().stream().map(of -> Line.Group.valueOf(of.name())).collect(Collectors.toSet()), part);
        Money most = percent.cap();
        Working cap = most == null
                ? null
                : context.prorate(Working.of(most), part.days().count());
        Rounding rounding = percent.rounding();
        Function<Working, Line> line =
                part.line(percent.discount() ? Line.Kind.DISCOUNT : Line.Kind.FEE, percent.name(), percent.source());
        context.onUsage(draft -> {
            // Adjustments can make the base negative, and a percentage of that would turn a discount into a charge.
            Working amount = Working.of(base.apply(draft).value().max(Exact.ZERO), Unit.YEN)
                    .named(Topic.PERCENT_BASE)
                    .times(Working.of(percent.ratio(), Unit.RATIO), Unit.YEN);
            amount = rounding == null ? amount : amount.rounded(rounding);
            draft.lines.add(line.apply(cap == null ? amount : amount.cappedAt(cap)));
        });
    }

    static void resolve(FixedFee fee, SubPeriod part, RatingContext context) {
        for (SubPeriod subPeriod : part.with(fee.option())) {
            context.uses(fee.source());
            Line line = subPeriod
                    .line(Line.Kind.FEE, fee.name(), fee.source())
                    .apply(context.prorate(
                            Working.of(fee.yen()), subPeriod.days().count()));
            context.onUsage(draft -> draft.lines.add(line));
        }
    }

    private static Function<DraftBill, Working> sumOf(Set<Line.Group> groups, SubPeriod part) {
        Days days = part.days();
        return draft -> Working.of(
                draft.sum(line -> groups.contains(line.kind().group())
                        && days.contains(line.days().from())),
                Unit.YEN);
    }
}
