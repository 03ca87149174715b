package org.ryokin.application.pricing;

import static java.util.stream.Collectors.joining;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredJson;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.supply.Area;

/** Prices as a bill's grounds and the audit log keep them. Format 1. */
@Internal
public final class PriceCodec {
    private PriceCodec() {}

    public static StoredObject write(Price price) {
        return StoredObject.of("series", price.series())
                .with("billMonth", price.billMonth())
                .with("value", price.value())
                .with("unit", price.series().unit())
                .with("status", price.status())
                .with("source", price.source().en());
    }

    public static Price read(Node node) {
        node.ignore(List.of("unit"));
        return new Price(
                Series.parse(text(node, "series")),
                get(node, "billMonth", Node::month),
                get(node, "value", Node::decimal),
                get(node, "status", Node.oneOf(Price.Status.class)),
                Text.of(text(node, "source")));
    }

    /** Changes whenever any of some prices does. */
    public static String hash(List<Price> prices) {
        return Sha256.of(StoredJson.write(prices.stream().map(PriceCodec::write).toList()));
    }

    /** One area's spot prices over some days, as a bill keeps them. */
    public static String writeSpot(PriceIndex prices, Area area, Days days) {
        Map<LocalDate, List<Integer>> byDay = new TreeMap<>();
        days.from().datesUntil(days.to()).forEach(day -> byDay.put(day, prices.spot(area, day)));
        return StoredJson.write(byDay);
    }

    public static void readSpot(Json json, String text, Area area, SpotPrices into) {
        StoredFields.read(json, text, Node.mapOf(Node.listOf(Node.between(SpotPrices.MISSING, Integer.MAX_VALUE))))
                .forEach((day, sen) -> into.overlay(new SpotPrices.Key(area, LocalDate.parse(day)), sen));
    }

    /** What the audit log keeps of an import of spot prices: their extent, and a hash of them all. */
    static StoredObject writeSpotImport(Map<SpotPrices.Key, List<Integer>> imported) {
        List<LocalDate> days =
                imported.keySet().stream().map(SpotPrices.Key::day).sorted().toList();
        String content = imported.entrySet().stream()
                .map(day -> String.join(
                        " ",
                        day.getKey().area().code(),
                        Spelling.of(day.getKey().day()),
                        Spelling.numbers(day.getValue())))
                .collect(joining("\n"));
        return StoredObject.of("firstDay", days.get(0))
                .with("lastDay", days.get(days.size() - 1))
                .with("areaDays", days.size())
                .with("hash", Sha256.of(content));
    }
}
