package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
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
import org.ryokin.domain.tariff.Sourced;
import org.ryokin.domain.tariff.UsageCharge;

/** Resolves the charges on a register's kWh: plain rates, tiers, and flat charges with an allowance. */
final class EnergyLines {

    /** A tier for these days: it takes the kWh above {@code floor}, up to its width if it has one. */
    private record Tier(Working floor, @Nullable Working width, Working rate, Function<Working, Line> line) {}

    private EnergyLines() {}

    static void resolve(EnergyCharge charge, SubPeriod subPeriod, RatingContext context) {
        ifInSeason(
                charge,
                subPeriod,
                context,
                (cells, days) -> tiers(charge, 0, Working.of(0, Unit.KWH), subPeriod, cells, days, context));
    }

    /** Tiers whose bounds are so many kWh for each contract kW. Demand may set that, so their widths wait for the usage. */
    static void resolvePerKw(EnergyCharge charge, SubPeriod subPeriod, RatingContext context) {
        ifInSeason(charge, subPeriod, context, (cells, days) -> {
            Function<DraftBill, Working> kilowatts = BasicLines.kilowatts(subPeriod, context);
            DayShare share = context.share(days);
            Sourced<Rounding> rounding = requireNonNull(charge.tierRounding());
            context.uses(rounding.source());
            context.onUsage(draft -> {
                Working kw = kilowatts.apply(draft);
                IntFunction<Working> width = kwh -> kw.times(Working.of(kwh, Unit.KWH_PER_KW), Unit.KWH)
                        .prorated(share)
                        .rounded(rounding.value())
                        .named(Topic.TIER_WIDTH);
                addLines(tiersOf(charge, 0, Exact.ZERO, width, subPeriod), false, draft.kwh(cells), draft);
            });
        });
    }

    static void resolve(FlatCharge charge, SubPeriod subPeriod, RatingContext context) {
        ifInSeason(charge, subPeriod, context, (cells, days) -> flat(charge, subPeriod, cells, days, context));
    }

    static void resolve(MinimumCharge charge, SubPeriod subPeriod, RatingContext context) {
        ifInSeason(charge, subPeriod, context, (cells, days) -> minimum(charge, subPeriod, days, context));
    }

    static void resolve(MarketCharge charge, SubPeriod subPeriod, RatingContext context) {
        ifInSeason(charge, subPeriod, context, (cells, days) -> MarketLines.resolve(charge, subPeriod, context));
    }

    static void resolve(PerKwhCharge charge, SubPeriod subPeriod, RatingContext context) {
        context.uses(charge.source());
        int[] cells = subPeriod.cells();
        Working rate = rate(charge.rate());
        Function<Working, Line> line = subPeriod.line(Line.Kind.ENERGY, charge.name(), charge.source());
        context.onUsage(draft -> draft.lines.add(line.apply(draft.kwh(cells).times(rate, Unit.YEN))));
    }

    /** Gives the resolver the cells of the charge's register and its days in season, unless it is out of season. */
    private static void ifInSeason(
            UsageCharge charge, SubPeriod subPeriod, RatingContext context, ObjIntConsumer<int[]> resolver) {
        Registers registers = subPeriod.version().registers();
        int index = registers.indexOf(charge.register());
        Register register = registers.all().get(index);
        if (register.daysInSeason(context.metered(subPeriod.days())) > 0) {
            context.uses(charge.source());
            resolver.accept(subPeriod.cells(index), register.daysInSeason(subPeriod.days()));
        }
    }

    private static void minimum(MinimumCharge charge, SubPeriod subPeriod, int days, RatingContext context) {
        context.uses(charge.coveredKwh());
        Working covered = context.prorate(
                charge.covers(), days, requireNonNull(charge.above().tierRounding()), Topic.ALLOWANCE);
        Working monthly = Working.of(charge.yen());
        Line line = subPeriod
                .line(
                        Line.Kind.MINIMUM,
                        Text.of("{0}（最初の{1} kWhまで）", "{0} (first {1} kWh)", charge.name(), charge.covers()),
                        charge.source())
                .apply(context.prorate(covered instanceof Working.Figure ? monthly : monthly.chosenBy(covered), days));
        context.cover(new RatingContext.CoveredKwh(subPeriod, covered));
        context.onUsage(draft -> draft.lines.add(line));
        tiers(charge.above(), charge.covers(), covered, subPeriod, subPeriod.cells(), days, context);
    }

    /**
     * Adds a line for each tier reached. The tiers start above the kWh that a minimum charge covers, if there is one:
     * {@code covers} is its monthly figure, and {@code covered} that figure prorated to these days.
     */
    private static void tiers(
            EnergyCharge charge,
            int covers,
            Working covered,
            SubPeriod subPeriod,
            int[] cells,
            int days,
            RatingContext context) {
        List<Tier> tiers = tiersOf(
                charge,
                covers,
                covered.value(),
                kwh -> context.prorate(kwh, days, requireNonNull(charge.tierRounding()), Topic.TIER_WIDTH),
                subPeriod);
        context.onUsage(draft -> addLines(tiers, covers > 0, draft.kwh(cells), draft));
    }

    /** {@code widthOf} turns the distance between two of the plan's bounds into kWh for these days. */
    private static List<Tier> tiersOf(
            EnergyCharge charge, int covers, Exact covered, IntFunction<Working> widthOf, SubPeriod subPeriod) {
        List<Tier> tiers = new ArrayList<>();
        int bound = covers;
        Exact floor = covered;
        for (EnergyCharge.Tier tier : charge.tiers()) {
            Integer upTo = tier.upTo();
            Working width = upTo == null ? null : widthOf.apply(upTo - bound);
            Text label = charge.tiers().size() == 1
                    ? charge.name()
                    : Text.of("{0} 第{1}段階", "{0}, tier {1}", charge.name(), tiers.size() + 1);
            tiers.add(new Tier(
                    Working.of(floor, Unit.KWH),
                    width,
                    rate(tier.rate()),
                    subPeriod.line(Line.Kind.ENERGY, label, charge.source())));
            if (upTo != null && width != null) {
                bound = upTo;
                floor = floor.plus(width.value());
            }
        }
        return tiers;
    }

    private static void addLines(List<Tier> tiers, boolean covered, Working used, DraftBill draft) {
        for (int i = 0; i < tiers.size(); i++) {
            Tier tier = tiers.get(i);
            boolean bottom = i == 0 && !covered;
            if (!bottom && used.value().compareTo(tier.floor.value()) <= 0) {
                break;
            }
            Working quantity = bottom ? used : used.minus(tier.floor);
            if (tier.width != null) {
                quantity = quantity.cappedAt(tier.width).named(Topic.TIER_USAGE);
            }
            draft.lines.add(tier.line.apply(quantity.times(tier.rate, Unit.YEN)));
        }
    }

    private static void flat(FlatCharge charge, SubPeriod subPeriod, int[] cells, int days, RatingContext context) {
        Line flat = subPeriod
                .line(Line.Kind.FLAT, Text.of("{0} 定額料金", "{0}, flat charge", charge.name()), charge.source())
                .apply(context.prorate(Working.of(charge.yen()), days));
        Working allowance = context.prorate(charge.allowance(), days, charge.allowanceRounding(), Topic.ALLOWANCE);
        Working rate = rate(charge.rate());
        Function<Working, Line> above = subPeriod.line(
                Line.Kind.ENERGY, Text.of("{0} 従量料金", "{0}, above the allowance", charge.name()), charge.source());
        context.onUsage(draft -> {
            Working used = draft.kwh(cells);
            Working covered = used.cappedAt(allowance).named(Topic.COVERED_USAGE);
            draft.lines.add(flat);
            draft.lines.add(above.apply(used.minus(covered).times(rate, Unit.YEN)));
        });
    }

    private static Working rate(Money perKwh) {
        return Working.of(perKwh, Unit.YEN_PER_KWH);
    }
}
