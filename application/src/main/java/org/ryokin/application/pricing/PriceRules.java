package org.ryokin.application.pricing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.NetPriceCheck;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Sourced;

/** Which prices may be recorded, and which are doubted. */
final class PriceRules {
    private PriceRules() {}

    /** Adds a price to those given so far, or refuses it. */
    static void accept(Price price, Map<PriceKey, Price> given, PriceIndex before, Catalog catalog) {
        Series series = price.series();
        List<String> ids = series.kind() == Series.Kind.ADD_ON ? addOns(catalog) : catalog.formulaIds();
        if (series.kind() == Series.Kind.AVERAGE_FUEL_PRICE
                || (!series.id().isEmpty()
                        && !ids.contains(series.id())
                        && !bands(catalog).contains(series))) {
            throw Node.fault(
                            "系列 {0} は使えません。unit-price と covered-price に使える算式は {1}、時間帯別の単価は [{3}]、カタログにある add-on は [{2}] です。",
                            "The series {0} cannot be used. The formulas for unit-price and covered-price are {1}, the prices by band are [{3}], and the catalog's add-ons are [{2}].",
                            Typed.quote(series.toString()),
                            catalog.formulaIds(),
                            addOns(catalog),
                            bands(catalog))
                    .refusal();
        }
        if (series.kind().isNet() && !fuelFormulas(catalog).contains(series.id())) {
            throw Node.fault(
                            "値引き後の単価は離島分も含むため、燃料費調整の算式（{0}）に登録してください。",
                            "A net price holds the island adjustment too, so record it under a fuel formula: {0}.",
                            fuelFormulas(catalog))
                    .refusal();
        }
        if (price.status() == Price.Status.GIVEN) {
            throw Node.fault(
                            "status は published、secondary、estimated のいずれかです。",
                            "The status is published, secondary or estimated.")
                    .refusal();
        }
        if (price.status() == Price.Status.ESTIMATED
                && Stream.concat(Stream.of(series), series.counterpart().stream())
                        .flatMap(either -> before.find(either, price.billMonth()).stream())
                        .anyMatch(held -> held.status() != Price.Status.ESTIMATED)) {
            throw Node.fault(
                            "{1}分の{0}には推定でない値があり、推定値では置き換えられません。",
                            "The {0} for {1} is known, and an estimate cannot replace it.",
                            series.text(),
                            price.billMonth())
                    .refusal();
        }
        Price earlier = given.putIfAbsent(PriceKey.of(price), price);
        if (earlier != null && !isSame(price, earlier)) {
            throw Node.fault(
                            "{1}分の{0}に2つの値（{2} と {3}）があります。",
                            "The {0} for {1} is given twice, as {2} and {3}. Keep one.",
                            series.text(),
                            price.billMonth(),
                            earlier.value(),
                            price.value())
                    .refusal();
        }
    }

    static boolean isSame(Price price, @Nullable Price other) {
        return other != null && price.value().equals(other.value()) && price.status() == other.status();
    }

    private static List<Series> bands(Catalog catalog) {
        return catalog.formulaVersions().stream()
                .flatMap(formula -> formula.bands().stream()
                        .map(band -> Series.unitPrice(formula.edition().id(), band)))
                .distinct()
                .toList();
    }

    private static List<String> addOns(Catalog catalog) {
        return catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> version.charges(AddOn.class).stream())
                .map(AddOn::series)
                .distinct()
                .toList();
    }

    static void warnOfNetPrices(Collection<Price> given, List<Price> held, Catalog catalog, ImportReport report) {
        PriceIndex all =
                PriceIndex.of(Stream.concat(held.stream(), given.stream()).toList());
        List<String> formulas = fuelFormulas(catalog);
        for (Price price : given) {
            String id = price.series().id();
            YearMonth month = price.billMonth();
            if (price.series().counterpart().isPresent() && formulas.contains(id)) {
                all.find(Series.SUBSIDY, month)
                        .flatMap(subsidy -> formula(catalog, id, month)
                                .flatMap(formula -> NetPriceCheck.warning(formula, price, subsidy.value(), all)))
                        .ifPresent(report::warn);
            }
        }
    }

    private static Optional<FuelFormula> formula(Catalog catalog, String id, YearMonth month) {
        try {
            return Optional.of(catalog.formula(id, month.atDay(1)));
        } catch (Refusal beforeItsFirstVersion) {
            return Optional.empty();
        }
    }

    private static List<String> fuelFormulas(Catalog catalog) {
        return catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> Stream.ofNullable(version.adjustments().fuel()))
                .map(Sourced::value)
                .distinct()
                .sorted()
                .toList();
    }
}
