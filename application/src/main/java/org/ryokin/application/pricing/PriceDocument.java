package org.ryokin.application.pricing;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;

/** Prices in words and as JSON. */
public final class PriceDocument {

    private PriceDocument() {}

    public static Tree of(Price price, Language language) {
        return Tree.of("series", price.series())
                .and("billMonth", price.billMonth())
                .and("value", price.value())
                .and("unit", price.series().unit())
                .and("status", price.status())
                .and("source", price.source().in(language));
    }

    public static Text status(Price.Status status) {
        return switch (status) {
            case PUBLISHED -> new Text("公表", "published");
            case SECONDARY -> new Text("二次資料", "secondary");
            case ESTIMATED -> new Text("推定", "estimated");
            case GIVEN -> new Text("指定", "given");
        };
    }

    /** Reads a request's {@code prices}. */
    public static GivenPrices readGiven(Node node) {
        Map<GivenPrices.Name, Field<Exact>> fields = new EnumMap<>(GivenPrices.Name.class);
        for (GivenPrices.Name name : GivenPrices.Name.values()) {
            fields.put(name, node.optional(name.field(), value -> name.kind().checked(value.decimal())));
        }
        Field<Map<String, Exact>> addOns =
                node.optional("addOns", Node.mapOf(value -> Series.Kind.ADD_ON.checked(value.decimal())));
        Map<GivenPrices.Name, Exact> values = new EnumMap<>(GivenPrices.Name.class);
        fields.forEach(
                (name, field) -> Optional.ofNullable(field.orNull()).ifPresent(value -> values.put(name, value)));
        return new GivenPrices(values, addOns.orElse(Map.of()));
    }

    /** Reads a price to be stored. */
    public static Price read(Node node) {
        Field<Series> series = node.required("series", value -> Series.parse(value.text()));
        Field<YearMonth> month = node.required("billMonth", Node::month);
        Field<Exact> value = node.required("value", Node::decimal);
        Field<Price.Status> status = node.required("status", Node.oneOf(Price.Status.class));
        Field<String> source = node.required("source", Labels::reason);
        return new Price(series.get(), month.get(), value.get(), status.get(), Text.of(source.get()));
    }
}
