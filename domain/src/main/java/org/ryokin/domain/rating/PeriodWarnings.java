package org.ryokin.domain.rating;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;

/** The warnings that follow from a period's tariff versions and prices. */
final class PeriodWarnings {

    private PeriodWarnings() {}

    static List<Warning> of(List<SubPeriod> parts, List<Price> prices, Catalog catalog, RatingContext context) {
        Set<Warning> warnings = new LinkedHashSet<>(context.warnings());
        for (SubPeriod part : parts) {
            PlanVersion version = part.version();
            if (catalog.neededThrough(version, part.days().last())
                    .isAfter(version.currentThrough().value())) {
                context.uses(version.currentThrough().source());
                warnings.add(new Warning(
                        Warning.Code.VERSION_OUT_OF_DATE,
                        Text.of(
                                "{0}（{1} 実施）の料金が有効と確認できているのは {2} までです。その後に改定されている可能性があります。",
                                "{0} (version {1}) is known to be current only through {2}. Its rates may have been revised since.",
                                version.name(),
                                version.edition().effective(),
                                version.currentThrough().value())));
            }
        }
        List<Text> estimated =
                context.prices.estimates().stream().map(Series::text).toList();
        if (!estimated.isEmpty()) {
            warnings.add(new Warning(
                    Warning.Code.ESTIMATED_PRICE,
                    Text.of(
                            "{0}分の{1}は推定値です。試算にだけ使え、実際の請求には使えません。",
                            "Estimated figures for {0}: {1}. They are good for a quote, not for a real bill.",
                            context.period.billMonth(),
                            estimated)));
        }
        context.prices.certainAtCap().forEach(note -> warnings.add(new Warning(Warning.Code.PRICE_AT_CAP, note)));
        List<Text> secondary = named(prices, Price.Status.SECONDARY);
        if (!secondary.isEmpty()) {
            warnings.add(new Warning(
                    Warning.Code.SECONDARY_PRICE,
                    Text.of(
                            "{0}分の{1}は二次資料によるものです。",
                            "Figures for {0} read in a third party's copy: {1}.",
                            context.period.billMonth(),
                            secondary)));
        }
        return List.copyOf(warnings);
    }

    private static List<Text> named(List<Price> prices, Price.Status status) {
        return prices.stream()
                .filter(price -> price.status() == status)
                .map(price -> price.series().text())
                .toList();
    }
}
