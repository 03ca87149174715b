package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.tariff.Adjustments;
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
                MonthPrices.UnitPrice price =
                        resolution.prices.fuel(requireNonNull(span.head().fuel()));
                add(Line.Kind.FUEL_ADJUSTMENT, FUEL, fuel.source(), price, span, resolution);
            }
        }
        Sourced<String> island = adjustments.island();
        if (island != null) {
            for (Span span :
                    part.splitBy(segment -> requireNonNull(segment.island()).edition())) {
                MonthPrices.UnitPrice price =
                        resolution.prices.island(requireNonNull(span.head().island()));
                add(Line.Kind.ISLAND_ADJUSTMENT, ISLAND, island.source(), price, span, resolution);
            }
        }
        Source subsidy = adjustments.subsidy();
        if (subsidy != null) {
            add(
                    Line.Kind.SUBSIDY,
                    SUBSIDY,
                    subsidy,
                    new MonthPrices.UnitPrice(resolution.prices.subsidy(), List.of()),
                    part,
                    resolution);
        }
    }

    private static void add(
            Line.Kind kind, Text label, Source source, MonthPrices.UnitPrice price, Span span, Resolution resolution) {
        resolution.uses(source);
        resolution.uses(resolution.general.adjustments());
        price.sources().forEach(resolution::uses);
        int[] cells = span.cells();
        Function<Working, Line> line = span.line(kind, label, source);
        resolution.then(tally -> tally.lines.add(line.apply(tally.kwh(cells).times(price.working(), Unit.YEN))));
    }
}
