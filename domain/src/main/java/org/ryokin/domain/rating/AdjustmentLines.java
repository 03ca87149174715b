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

    static void resolve(Span part, Resolution resolution) {
        Adjustments adjustments = part.version().adjustments();
        Sourced<String> fuel = adjustments.fuel();
        if (fuel != null) {
            for (Span span :
                    part.splitBy(segment -> requireNonNull(segment.fuel()).edition())) {
                byFormula(
                        MonthPrices.Adjustment.FUEL,
                        requireNonNull(span.head().fuel()),
                        fuel.source(),
                        span,
                        resolution);
            }
        }
        Sourced<String> island = adjustments.island();
        if (island != null) {
            for (Span span :
                    part.splitBy(segment -> requireNonNull(segment.island()).edition())) {
                byFormula(
                        MonthPrices.Adjustment.ISLAND,
                        requireNonNull(span.head().island()),
                        island.source(),
                        span,
                        resolution);
            }
        }
        Source subsidy = adjustments.subsidy();
        if (subsidy != null) {
            uses(subsidy, List.of(), resolution);
            Working price = resolution.prices.subsidy();
            Function<Tally, Working> kwh = resolution.chargeable(part);
            Function<Working, Line> line = part.line(Line.Kind.SUBSIDY, SUBSIDY, subsidy);
            resolution.then(tally -> tally.lines.add(line.apply(kwh.apply(tally).times(price, Unit.YEN))));
        }
    }

    private static void byFormula(
            MonthPrices.Adjustment which, FuelFormula formula, Source source, Span span, Resolution resolution) {
        Line.Kind kind = which == MonthPrices.Adjustment.FUEL ? Line.Kind.FUEL_ADJUSTMENT : Line.Kind.ISLAND_ADJUSTMENT;
        Text label = which == MonthPrices.Adjustment.FUEL ? FUEL : ISLAND;
        MonthPrices.UnitPrice price = resolution.prices.perKwh(which, formula);
        uses(source, price.sources(), resolution);
        int[] cells = span.cells();
        Function<Tally, Working> kwh = tally -> tally.kwh(cells);
        List<Resolution.Cover> covers = resolution.coversIn(span);
        if (!covers.isEmpty()) {
            MonthPrices.UnitPrice covered = resolution.prices.perContract(which, formula);
            covered.sources().forEach(resolution::uses);
            Line once = span.line(kind, Text.of("{0}（最低料金分）", "{0} (covered kWh)", label), source)
                    .apply(resolution.prorate(covered.working(), span.days().count()));
            resolution.then(tally -> tally.lines.add(once));
        }
        for (Resolution.Cover cover : covers) {
            int[] own = cover.span().cells();
            Function<Tally, Working> soFar = kwh;
            kwh = tally -> soFar.apply(tally)
                    .minus(Working.of(tally.kwh(own).value().min(cover.kwh().value()), Unit.KWH)
                            .named(Topic.COVERED_USAGE));
        }
        Function<Tally, Working> paying = kwh;
        Function<Working, Line> line = span.line(kind, label, source);
        resolution.then(tally -> tally.lines.add(line.apply(paying.apply(tally).times(price.working(), Unit.YEN))));
    }

    private static void uses(Source rule, List<Source> formula, Resolution resolution) {
        resolution.uses(rule);
        resolution.uses(resolution.general.adjustments());
        formula.forEach(resolution::uses);
    }
}
