package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.Adjustments;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/**
 * Resolves the monthly unit prices that every kWh pays: fuel, island and subsidy.
 *
 * <p>A net price holds all three. The subsidy is added back to it, and then taken off on a line of its own, so that the
 * customer still sees it. The island adjustment cannot be told apart, and gets no line.
 */
final class AdjustmentLines {
    private static final Text FUEL = new Text("燃料費調整額", "Fuel cost adjustment");
    private static final Text FUEL_AND_ISLAND = new Text("燃料費等調整額（離島分を含む）", "Fuel cost and island adjustments");
    private static final Text WHOLE = new Text("燃料費等調整額", "Fuel and other adjustments");
    private static final Text ISLAND = new Text("離島ユニバーサルサービス調整額", "Island universal service adjustment");
    private static final Text SUBSIDY = new Text("国の電気料金支援による値引き", "Government subsidy");

    private final Adjustments adjustments;
    private final RatingContext context;
    private final Series subsidySeries;

    /** At high voltage the published price holds the island and market adjustments too. */
    private final Text fuelLabel;

    private AdjustmentLines(PlanVersion version, RatingContext context) {
        this.adjustments = version.adjustments();
        this.subsidySeries = version.voltage() == Voltage.LOW ? Series.SUBSIDY : Series.HIGH_VOLTAGE_SUBSIDY;
        this.fuelLabel = version.voltage() == Voltage.LOW ? FUEL : WHOLE;
        this.context = context;
    }

    static void resolve(SubPeriod part, RatingContext context) {
        new AdjustmentLines(part.version(), context).resolve(part);
    }

    private void resolve(SubPeriod part) {
        Sourced<String> fuel = adjustments.fuel();
        if (fuel != null) {
            part.splitBy(segment -> requireNonNull(segment.fuel()).edition())
                    .forEach(days -> fuel(days, fuel.source()));
        }
        Sourced<String> island = adjustments.island();
        if (island != null) {
            part.splitBy(segment -> List.of(
                            requireNonNull(segment.island()).edition(),
                            net(segment, false).isPresent()))
                    .forEach(days -> island(days, island.source()));
        }
        Source subsidy = adjustments.subsidy();
        if (subsidy != null) {
            uses(subsidy, List.of());
            Working price = context.prices.subsidy(subsidySeries);
            Function<DraftBill, Working> kwh = context.chargeable(part);
            Function<Working, Line> line = part.line(Line.Kind.SUBSIDY, SUBSIDY, subsidy);
            context.onUsage(draft -> draft.lines.add(line.apply(kwh.apply(draft).times(price, Unit.YEN))));
        }
    }

    private void fuel(SubPeriod days, Source source) {
        FuelFormula formula = requireNonNull(days.first().fuel());
        Text netLabel = adjustments.island() == null ? fuelLabel : FUEL_AND_ISLAND;
        Optional<MonthPrices.NetPrice> net = net(days.first(), false);
        if (net.isEmpty() && BandAdjustmentLines.resolve(formula, days, fuelLabel, source, context)) {
            uses(source, List.of());
            return;
        }
        MonthPrices.UnitPrice price = net.map(found -> new MonthPrices.UnitPrice(beforeSubsidy(found), List.of()))
                .orElseGet(() -> context.prices.perKwh(MonthPrices.Adjustment.FUEL, formula));
        uses(source, price.sources());
        if (adjustments.subsidy() != null) {
            context.prices
                    .looksNet(formula, subsidySeries)
                    .ifPresent(text -> context.warn(new Warning(Warning.Code.PRICE_LOOKS_NET, text)));
        }
        if (!context.coversIn(days).isEmpty()) {
            Optional<MonthPrices.NetPrice> netCovered = net(days.first(), true);
            Working amount = netCovered
                    .map(found -> coveredBeforeSubsidy(found, days))
                    .orElseGet(() -> covered(MonthPrices.Adjustment.FUEL, formula, days));
            addCovered(days, Line.Kind.FUEL_ADJUSTMENT, netCovered.isPresent() ? netLabel : fuelLabel, source, amount);
        }
        addPerKwh(days, Line.Kind.FUEL_ADJUSTMENT, net.isPresent() ? netLabel : fuelLabel, source, price.working());
    }

    private void island(SubPeriod days, Source source) {
        FuelFormula formula = requireNonNull(days.first().island());
        MonthPrices.UnitPrice price = net(days.first(), false).isPresent()
                ? null
                : context.prices.perKwh(MonthPrices.Adjustment.ISLAND, formula);
        uses(source, price == null ? List.of() : price.sources());
        if (!context.coversIn(days).isEmpty() && net(days.first(), true).isEmpty()) {
            addCovered(
                    days,
                    Line.Kind.ISLAND_ADJUSTMENT,
                    ISLAND,
                    source,
                    covered(MonthPrices.Adjustment.ISLAND, formula, days));
        }
        if (price != null) {
            addPerKwh(days, Line.Kind.ISLAND_ADJUSTMENT, ISLAND, source, price.working());
        }
    }

    private Optional<MonthPrices.NetPrice> net(Segment segment, boolean covered) {
        return Optional.ofNullable(segment.fuel())
                .flatMap(formula -> context.prices.net(formula, covered, subsidySeries));
    }

    /** A plan that has no line for the subsidy pays the net price as it is. */
    private Working beforeSubsidy(MonthPrices.NetPrice net) {
        return adjustments.subsidy() == null
                ? net.working()
                : net.working().plus(net.subsidy().get()).named(Topic.UNIT_PRICE);
    }

    /** Adds back the subsidy on exactly the covered kWh that its own line then takes it off. */
    private Working coveredBeforeSubsidy(MonthPrices.NetPrice net, SubPeriod days) {
        Working amount = context.prorate(net.working(), days.days().count());
        if (adjustments.subsidy() != null) {
            for (RatingContext.CoveredKwh cover : context.coversIn(days)) {
                amount = amount.plus(cover.kwh().result().times(net.subsidy().get(), Unit.YEN));
            }
        }
        return amount;
    }

    private Working covered(MonthPrices.Adjustment which, FuelFormula formula, SubPeriod days) {
        MonthPrices.UnitPrice covered = context.prices.perContract(which, formula);
        covered.sources().forEach(context::uses);
        return context.prorate(covered.working(), days.days().count());
    }

    private void addCovered(SubPeriod days, Line.Kind kind, Text label, Source source, Working amount) {
        Line once = days.line(kind, Text.of("{0}（最低料金分）", "{0} (covered kWh)", label), source)
                .apply(amount);
        context.onUsage(draft -> draft.lines.add(once));
    }

    /** The kWh that a minimum charge covers have their own line, and do not pay this price. */
    private void addPerKwh(SubPeriod days, Line.Kind kind, Text label, Source source, Working price) {
        int[] cells = days.cells();
        Function<DraftBill, Working> kwh = draft -> draft.kwh(cells);
        for (RatingContext.CoveredKwh cover : context.coversIn(days)) {
            int[] own = cover.subPeriod().cells();
            Function<DraftBill, Working> soFar = kwh;
            kwh = draft -> soFar.apply(draft)
                    .minus(Working.of(draft.kwh(own).value().min(cover.kwh().value()), Unit.KWH)
                            .named(Topic.COVERED_USAGE));
        }
        Function<DraftBill, Working> paying = kwh;
        Function<Working, Line> line = days.line(kind, label, source);
        context.onUsage(draft -> draft.lines.add(line.apply(paying.apply(draft).times(price, Unit.YEN))));
    }

    private void uses(Source rule, List<Source> formula) {
        context.uses(rule);
        context.uses(context.general.adjustments());
        formula.forEach(context::uses);
    }
}
