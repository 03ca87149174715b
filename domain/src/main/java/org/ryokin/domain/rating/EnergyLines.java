package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.EnergyCharge;
import org.ryokin.domain.tariff.FlatCharge;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Registers;
import org.ryokin.domain.tariff.UsageCharge;

/** Resolves the charges on a register's kWh: plain rates, tiers, and flat charges with an allowance. */
final class EnergyLines {

    /** A tier for these days: it takes the kWh above {@code floor}, up to its width if it has one. */
    private record Tier(Working floor, @Nullable Working width, Working rate, Function<Working, Line> line) {}

    private EnergyLines() {}

    static void resolve(UsageCharge charge, Span span, Resolution resolution) {
        Registers registers = span.version().registers();
        int index = registers.indexOf(charge.register());
        Register register = registers.all().get(index);
        if (register.daysInSeason(resolution.metered(span.days())) == 0) {
            return;
        }
        resolution.uses(charge.source());
        int days = register.daysInSeason(span.days());
        if (charge instanceof FlatCharge flat) {
            flat(flat, span, span.cells(index), days, resolution);
        } else if (charge instanceof MinimumCharge minimum) {
            minimum(minimum, span, days, resolution);
        } else if (charge instanceof MarketCharge market) {
            MarketLines.resolve(market, span, resolution);
        } else {
            tiers((EnergyCharge) charge, 0, Working.of(0, Unit.KWH), span, span.cells(index), days, resolution);
        }
    }

    static void resolve(PerKwhCharge charge, Span span, Resolution resolution) {
        resolution.uses(charge.source());
        int[] cells = span.cells();
        Working rate = rate(charge.rate());
        Function<Working, Line> line = span.line(Line.Kind.ENERGY, charge.name(), charge.source());
        resolution.then(tally -> tally.lines.add(line.apply(tally.kwh(cells).times(rate, Unit.YEN))));
    }

    private static void minimum(MinimumCharge charge, Span span, int days, Resolution resolution) {
        resolution.uses(charge.coveredKwh());
        Working covered = resolution.prorate(
                charge.covers(), days, requireNonNull(charge.above().tierRounding()), Topic.ALLOWANCE);
        Working monthly = Working.of(charge.yen());
        Line line = span.line(
                        Line.Kind.MINIMUM,
                        Text.of("{0}（最初の{1} kWhまで）", "{0} (first {1} kWh)", charge.name(), charge.covers()),
                        charge.source())
                .apply(resolution.prorate(
                        covered instanceof Working.Figure ? monthly : monthly.chosenBy(covered), days));
        resolution.cover(new Resolution.Cover(span, covered));
        resolution.then(tally -> tally.lines.add(line));
        tiers(charge.above(), charge.covers(), covered, span, span.cells(), days, resolution);
    }

    /** The tiers start above {@code covers} kWh a month, which are {@code covered} kWh for these days. */
    private static void tiers(
            EnergyCharge charge, int covers, Working covered, Span span, int[] cells, int days, Resolution resolution) {
        List<Tier> tiers = new ArrayList<>();
        int bound = covers;
        Exact floor = covered.value();
        for (EnergyCharge.Tier tier : charge.tiers()) {
            Integer upTo = tier.upTo();
            Working width = upTo == null
                    ? null
                    : resolution.prorate(upTo - bound, days, requireNonNull(charge.tierRounding()), Topic.TIER_WIDTH);
            Text label = charge.tiers().size() == 1
                    ? charge.name()
                    : Text.of("{0} 第{1}段階", "{0}, tier {1}", charge.name(), tiers.size() + 1);
            tiers.add(new Tier(
                    Working.of(floor, Unit.KWH),
                    width,
                    rate(tier.rate()),
                    span.line(Line.Kind.ENERGY, label, charge.source())));
            if (upTo != null && width != null) {
                bound = upTo;
                floor = floor.plus(width.value());
            }
        }
        resolution.then(tally -> {
            Working used = tally.kwh(cells);
            for (int i = 0; i < tiers.size(); i++) {
                Tier tier = tiers.get(i);
                boolean bottom = i == 0 && covers == 0;
                if (!bottom && used.value().compareTo(tier.floor.value()) <= 0) {
                    break;
                }
                Working quantity = bottom ? used : used.minus(tier.floor);
                if (tier.width != null) {
                    quantity = quantity.cappedAt(tier.width).named(Topic.TIER_USAGE);
                }
                tally.lines.add(tier.line.apply(quantity.times(tier.rate, Unit.YEN)));
            }
        });
    }

    private static void flat(FlatCharge charge, Span span, int[] cells, int days, Resolution resolution) {
        Line flat = span.line(Line.Kind.FLAT, Text.of("{0} 定額料金", "{0}, flat charge", charge.name()), charge.source())
                .apply(resolution.prorate(Working.of(charge.yen()), days));
        Working allowance = resolution.prorate(charge.allowance(), days, charge.allowanceRounding(), Topic.ALLOWANCE);
        Working rate = rate(charge.rate());
        Function<Working, Line> above = span.line(
                Line.Kind.ENERGY, Text.of("{0} 従量料金", "{0}, above the allowance", charge.name()), charge.source());
        resolution.then(tally -> {
            Working used = tally.kwh(cells);
            Working covered = used.cappedAt(allowance).named(Topic.COVERED_USAGE);
            tally.lines.add(flat);
            tally.lines.add(above.apply(used.minus(covered).times(rate, Unit.YEN)));
        });
    }

    private static Working rate(Money perKwh) {
        return Working.of(perKwh.yen(), Unit.YEN_PER_KWH);
    }
}
