package org.ryokin.catalog;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** Reads a file of monthly prices. Each row gives some series' figures for a bill month, or a run of them. */
final class PricesReader {
    private static final List<Series> PLAIN =
            List.of(Series.CRUDE, Series.LNG, Series.COAL, Series.LEVY, Series.SUBSIDY, Series.HIGH_VOLTAGE_SUBSIDY);

    private static final List<Series.Kind> OF_FORMULA = List.of(
            Series.Kind.UNIT_PRICE,
            Series.Kind.COVERED_PRICE,
            Series.Kind.NET_UNIT_PRICE,
            Series.Kind.NET_COVERED_PRICE);

    /** A price, and the row that gave it. */
    record LocatedPrice(Price price, Node node) {}

    private enum Status implements Coded {
        PUBLISHED,
        SECONDARY,
        ESTIMATED
    }

    private final FileScope scope;
    private final Consumer<LocatedPrice> prices;

    PricesReader(FileScope scope, Consumer<LocatedPrice> prices) {
        this.scope = scope;
        this.prices = prices;
    }

    void read(Node node) {
        scope.readDocuments(node);
        node.required("prices", Node.someOf(this::row)).get().forEach(row -> row.forEach(prices));
    }

    private List<LocatedPrice> row(Node node) {
        Field<YearMonth> month = node.required("month", Node::month);
        Field<YearMonth> through = node.optional("through", Node::month);
        Field<Status> status = node.required("status", Node.oneOf(Status.class));
        Field<Source.Document> document = node.required("document", scope::cited);
        Map<Series, Supplier<Optional<Exact>>> figures = new LinkedHashMap<>();
        for (Series series : PLAIN) {
            figures.put(
                    series,
                    given(node.optional(
                            series.toString(), value -> series.kind().checked(TariffValues.figure(value)))));
        }
        Field<String> formula = node.optional("formula", scope.reference(Edition.Kind.FUEL_FORMULA));
        Map<Series.Kind, Field<Exact>> ofFormula = new LinkedHashMap<>();
        OF_FORMULA.forEach(kind ->
                ofFormula.put(kind, node.optional(kind.code(), value -> kind.checked(value.decimal()))));
        Field<Map<String, Exact>> addOns =
                node.optional("add-ons", Node.mapOf(value -> Series.Kind.ADD_ON.checked(value.decimal())));
        Field<Map<String, Exact>> bands =
                node.optional("band-prices", Node.mapOf(value -> Series.Kind.UNIT_PRICE.checked(value.decimal())));
        if (node.has("formula")
                != (node.has("band-prices") || OF_FORMULA.stream().anyMatch(kind -> node.has(kind.code())))) {
            throw Node.fault(
                            "unit-price・covered-price（net- の付くものも）・band-prices と formula は組で書いてください。",
                            "formula goes together with unit-price or covered-price, or their net- forms, or band-prices.")
                    .refusal();
        }
        ofFormula.forEach((kind, field) -> figures.put(new Series(kind, formula.orElse("")), given(field)));
        bands.orElse(Map.of())
                .forEach((band, value) -> figures.put(Series.unitPrice(formula.get(), band), () -> Optional.of(value)));
        addOns.orElse(Map.of())
                .forEach((id, value) -> figures.put(new Series(Series.Kind.ADD_ON, id), () -> Optional.of(value)));

        List<LocatedPrice> row = new ArrayList<>();
        for (YearMonth each = month.get(); !each.isAfter(through.orElse(month.get())); each = each.plusMonths(1)) {
            for (Map.Entry<Series, Supplier<Optional<Exact>>> figure : figures.entrySet()) {
                Exact value = figure.getValue().get().orElse(null);
                if (value != null) {
                    Price.Status known = Price.Status.valueOf(status.get().name());
                    row.add(new LocatedPrice(
                            new Price(
                                    figure.getKey(),
                                    each,
                                    value,
                                    known,
                                    document.get().title()),
                            node));
                }
            }
        }
        if (row.isEmpty()) {
            throw Node.fault(
                            "この行には値がないか、through が month より前です。",
                            "This row has no figure, or its through is before its month.")
                    .refusal();
        }
        return row;
    }

    private static Supplier<Optional<Exact>> given(Field<Exact> field) {
        return () -> Optional.ofNullable(field.orNull());
    }
}
