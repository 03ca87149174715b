package org.ryokin.application.reconciliation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PlanVersion;

/**
 * The catalog and prices with one thing changed, as another system might have them: for example, always prorating by 30
 * days, or missing a revision. If it reproduces that system's total, {@code cause} is reported.
 */
record AlternativeTariff(Cause cause, Catalog catalog, PriceIndex prices) {
    private static final Exact SEN = Exact.of(1, 100);
    private static final List<Series> SUBSIDIES = List.of(Series.SUBSIDY, Series.HIGH_VOLTAGE_SUBSIDY);

    static List<AlternativeTariff> all(Catalog catalog, PriceIndex prices) {
        List<AlternativeTariff> all = new ArrayList<>();
        BiConsumer<Cause, UnaryOperator<GeneralTerms>> terms = (cause, change) -> all.add(new AlternativeTariff(
                cause,
                catalog.map(version -> version instanceof GeneralTerms general ? change.apply(general) : version),
                prices));
        BiConsumer<Cause, PriceIndex> priced = (cause, index) -> all.add(new AlternativeTariff(cause, catalog, index));

        for (int months : new int[] {-1, 1}) {
            Text which = months < 0 ? new Text("前月", "previous") : new Text("翌月", "next");
            priced.accept(
                    cause(Cause.Kind.FUEL_MONTH, "{0}分の燃料費調整単価を使用", "they used the {0} month's fuel price", which),
                    shifted(prices, months, series -> !series.equals(Series.LEVY) && !SUBSIDIES.contains(series)));
            priced.accept(
                    cause(
                            Cause.Kind.FUEL_MONTH,
                            "{0}分の燃料費調整単価と国の値引きを使用",
                            "they used the {0} month's fuel price and subsidy",
                            which),
                    shifted(prices, months, series -> !series.equals(Series.LEVY)));
            priced.accept(
                    cause(Cause.Kind.OTHER_PRICE, "{0}分の賦課金単価を使用", "they used the {0} month's levy", which),
                    shifted(prices, months, Series.LEVY::equals));
            priced.accept(
                    cause(Cause.Kind.OTHER_PRICE, "{0}分の国の値引きを使用", "they used the {0} month's subsidy", which),
                    shifted(prices, months, SUBSIDIES::contains));
        }
        for (int days = 28; days <= 31; days++) {
            int fixed = days;
            terms.accept(
                    cause(Cause.Kind.DIVISOR, "{0} 日で割って日割り", "they prorated with a divisor of {0} days", fixed),
                    general -> general.with(
                            new GeneralTerms.Divisor(general.divisor().value().toleranceDays(), fixed)));
        }
        terms.accept(
                cause(
                        Cause.Kind.DIVISOR,
                        "暦日数との差が5日ちょうどでも日割り",
                        "they prorate a period that is 5 or more days off its month"),
                general -> general.with(new GeneralTerms.Divisor(4, null)));
        terms.accept(
                cause(Cause.Kind.DIVISOR, "期間の長短では日割りしない", "they count any period as one month"),
                general -> general.with(new GeneralTerms.Divisor(366, null)));
        terms.accept(
                cause(Cause.Kind.DIVISOR, "常に暦日数で日割り", "they always prorate by the calendar month's days"),
                general -> general.with(new GeneralTerms.Divisor(0, null)));
        for (Rounding.Mode mode : List.of(Rounding.Mode.FLOOR, Rounding.Mode.HALF_UP)) {
            for (Exact step : List.of(SEN, Exact.ONE)) {
                Rounding rounding = new Rounding(mode, step);
                terms.accept(
                        cause(
                                Cause.Kind.ROUNDING,
                                "日割りした金額を{0}",
                                "prorated amounts were {0}",
                                Figures.text(rounding, Unit.YEN)),
                        general -> general.with(new GeneralTerms.Proration(rounding)));
            }
        }
        for (Rounding.Mode mode : List.of(Rounding.Mode.FLOOR, Rounding.Mode.UP)) {
            Rounding rounding = Rounding.whole(mode);
            all.add(new AlternativeTariff(
                    cause(Cause.Kind.ROUNDING, "使用量を{0}", "kWh were {0}", Figures.text(rounding, Unit.KWH)),
                    catalog.map(
                            version -> version instanceof PlanVersion plan ? plan.withUsageRounded(rounding) : version),
                    prices));
        }
        for (String plan : catalog.planIds()) {
            for (PlanVersion missed : catalog.versions(plan).stream().skip(1).toList()) {
                all.add(new AlternativeTariff(
                        cause(
                                Cause.Kind.TARIFF_VERSION,
                                "{0} の改定を適用していない",
                                "they did not apply the revision of {0}",
                                missed.edition().effective()),
                        catalog.without(missed.edition()),
                        prices));
            }
        }
        return all;
    }

    private static PriceIndex shifted(PriceIndex prices, int months, Predicate<Series> which) {
        PriceIndex moved =
                (series, month) -> prices.find(series, which.test(series) ? month.plusMonths(months) : month);
        PriceIndex monthly = (series, month) -> moved.find(series, month)
                .map(price -> series.kind() == Series.Kind.NET_UNIT_PRICE
                        ? netOf(moved.find(Series.SUBSIDY, month), price, prices)
                        : price);
        return monthly.withSpot(prices::spot);
    }

    /** A net price holds its own month's subsidy, which is exchanged for the one that the other system used. */
    private static Price netOf(Optional<Price> subsidy, Price net, PriceIndex prices) {
        return subsidy.flatMap(used -> prices.find(Series.SUBSIDY, net.billMonth())
                        .map(own -> net.value().plus(own.value()).minus(used.value())))
                .map(value -> new Price(net.series(), net.billMonth(), value, net.status(), net.source()))
                .orElse(net);
    }

    private static Cause cause(Cause.Kind kind, String ja, String en, Object... values) {
        return new Cause(kind, Text.of(ja, en, values));
    }
}
