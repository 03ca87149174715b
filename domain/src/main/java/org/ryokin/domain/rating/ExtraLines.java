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

    /** Shown as the shortfall, so that the lines which it replaces stay in view and still add up. */
    static void resolve(MinimumMonthly minimum, Span part, Resolution resolution) {
        resolution.uses(minimum.source());
        Working least =
                resolution.prorate(Working.of(minimum.yen()), part.days().count());
        Function<Working, Line> line = part.line(
                Line.Kind.MINIMUM_SHORTFALL, Text.of("{0}との差額", "{0}, shortfall", minimum.name()), minimum.source());
        Function<Tally, Working> charged = sumOf(REPLACED, part);
        resolution.then(tally -> {
            Working shortfall = least.minus(charged.apply(tally).named(Topic.CHARGES_SO_FAR));
            if (shortfall.value().signum() > 0) {
                tally.lines.add(line.apply(shortfall));
            }
        });
    }

    static void resolve(AddOn addOn, Span part, Resolution resolution) {
        resolution.uses(addOn.source());
        Exact price = resolution.prices.addOn(addOn.series());
        if (addOn.per() == AddOn.Per.KWH) {
            int[] cells = part.cells();
            Function<Working, Line> line = part.line(Line.Kind.ADD_ON, addOn.name(), addOn.source());
            resolution.then(tally ->
                    tally.lines.add(line.apply(tally.kwh(cells).times(Working.of(price, Unit.YEN_PER_KWH), Unit.YEN))));
            return;
        }
        for (Span span : part.splitBy(segment -> segment.capacity().key())) {
            Function<Tally, Working> kw = BasicLines.kilowatts(span, resolution);
            Resolution.Monthly monthly = resolution.monthly(span.days().count(), null);
            Function<Working, Line> line = span.line(Line.Kind.ADD_ON, addOn.name(), addOn.source());
            resolution.then(tally -> tally.lines.add(line.apply(monthly.of(
                    kw.apply(tally).times(Working.of(price, Unit.YEN_PER_KW), Unit.YEN), false))));
        }
    }

    static void resolve(PercentCharge percent, Span part, Resolution resolution) {
        if (!part.head().terms().has(percent.option())) {
            return;
        }
        resolution.uses(percent.source());
        Function<Tally, Working> base = sumOf(
                percent.of().stream().map(of -> Line.Group.valueOf(of.name())).collect(Collectors.toSet()), part);
        Money most = percent.cap();
        Working cap = most == null
                ? null
                : resolution.prorate(Working.of(most), part.days().count());
        Rounding rounding = percent.rounding();
        Function<Working, Line> line =
                part.line(percent.discount() ? Line.Kind.DISCOUNT : Line.Kind.FEE, percent.name(), percent.source());
        resolution.then(tally -> {
            // A share of less than nothing would turn a discount into a charge.
            Working amount = Working.of(base.apply(tally).value().max(Exact.ZERO), Unit.YEN)
                    .named(Topic.PERCENT_BASE)
                    .times(Working.of(percent.ratio(), Unit.RATIO), Unit.YEN);
            amount = rounding == null ? amount : amount.rounded(rounding);
            tally.lines.add(line.apply(cap == null ? amount : amount.cappedAt(cap)));
        });
    }

    static void resolve(FixedFee fee, Span part, Resolution resolution) {
        for (Span span : part.with(fee.option())) {
            resolution.uses(fee.source());
            Line line = span.line(Line.Kind.FEE, fee.name(), fee.source())
                    .apply(resolution.prorate(Working.of(fee.yen()), span.days().count()));
            resolution.then(tally -> tally.lines.add(line));
        }
    }

    private static Function<Tally, Working> sumOf(Set<Line.Group> groups, Span part) {
        Days days = part.days();
        return tally -> Working.of(
                tally.sum(line -> groups.contains(line.kind().group())
                        && days.contains(line.days().from())),
                Unit.YEN);
    }
}
