package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.tariff.Adjustments;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Resolves the monthly unit prices that every kWh pays: fuel, island and subsidy. */
final class AdjustmentLines {
    private static final Text FUEL = new Text("燃料費調整額", "Fuel cost adjustment");
    private static final Text ISLAND = new Text("離島ユニバーサルサービス調整額", "Island universal service adjustment");
    private static final Text SUBSIDY = new Text("国の電気料金支援による値引き", "Government subsidy");

    private AdjustmentLines() {}

    static void resolve(SubPeriod part, RatingContext context) {
        Adjustments adjustments = part.version().adjustments();
        Sourced<String> fuel = adjustments.fuel();
        if (fuel != null) {
            for (SubPeriod subPeriod :
                    part.splitBy(segment -> requireNonNull(segment.fuel()).edition())) {
                byFormula(
                        MonthPrices.Adjustment.FUEL,
                        requireNonNull(subPeriod.first().fuel()),
                        fuel.source(),
                        subPeriod,
                        context);
            }
        }
        Sourced<String> island = adjustments.island();
        if (island != null) {
            for (SubPeriod subPeriod :
                    part.splitBy(segment -> requireNonNull(segment.island()).edition())) {
                byFormula(
                        MonthPrices.Adjustment.ISLAND,
                        requireNonNull(subPeriod.first().island()),
                        island.source(),
                        subPeriod,
                        context);
            }
        }
        Source subsidy = adjustments.subsidy();
        if (subsidy != null) {
            uses(subsidy, List.of(), context);
            Working price = context.prices.subsidy();
            Function<DraftBill, Working> kwh = context.chargeable(part);
            Function<Working, Line> line = part.line(Line.Kind.SUBSIDY, SUBSIDY, subsidy);
            context.onUsage(draft -> draft.lines.add(line.apply(kwh.apply(draft).times(price, Unit.YEN))));
        }
    }

    private static void byFormula(
            MonthPrices.Adjustment which,
            FuelFormula formula,
            Source source,
            SubPeriod subPeriod,
            RatingContext context) {
        Line.Kind kind = which == MonthPrices.Adjustment.FUEL ? Line.Kind.FUEL_ADJUSTMENT : Line.Kind.ISLAND_ADJUSTMENT;
        Text label = which == MonthPrices.Adjustment.FUEL ? FUEL : ISLAND;
        MonthPrices.UnitPrice price = context.prices.perKwh(which, formula);
        uses(source, price.sources(), context);
        int[] cells = subPeriod.cells();
        Function<DraftBill, Working> kwh = draft -> draft.kwh(cells);
        List<RatingContext.CoveredKwh> covers = context.coversIn(subPeriod);
        if (!covers.isEmpty()) {
            MonthPrices.UnitPrice covered = context.prices.perContract(which, formula);
            covered.sources().forEach(context::uses);
            Line once = subPeriod
                    .line(kind, Text.of("{0}（最低料金分）", "{0} (covered kWh)", label), source)
                    .apply(context.prorate(covered.working(), subPeriod.days().count()));
            context.onUsage(draft -> draft.lines.add(once));
        }
        for (RatingContext.CoveredKwh cover : covers) {
            int[] own = cover.subPeriod().cells();
            Function<DraftBill, Working> soFar = kwh;
            kwh = draft -> soFar.apply(draft)
                    .minus(Working.of(draft.kwh(own).value().min(cover.kwh().value()), Unit.KWH)
                            .named(Topic.COVERED_USAGE));
        }
        Function<DraftBill, Working> paying = kwh;
        Function<Working, Line> line = subPeriod.line(kind, label, source);
        context.onUsage(draft -> draft.lines.add(line.apply(paying.apply(draft).times(price.working(), Unit.YEN))));
    }

    private static void uses(Source rule, List<Source> formula, RatingContext context) {
        context.uses(rule);
        context.uses(context.general.adjustments());
        formula.forEach(context::uses);
    }
}
