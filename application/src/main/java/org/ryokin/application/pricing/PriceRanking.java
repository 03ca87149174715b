package org.ryokin.application.pricing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.pricing.LastResort;
import org.ryokin.domain.pricing.Price;

/** Which of the figures for a series and month is in force. */
final class PriceRanking {
    private PriceRanking() {}

    /** The catalog's prices with the retailer's on top. A net and a plain price replace each other, and an estimate replaces no known figure. */
    static Map<PriceKey, Price> merged(Tariffs.Snapshot catalog, List<PriceStore.Entry> entries) {
        Map<PriceKey, Price> prices = new TreeMap<>(Comparator.comparing(PriceKey::month)
                .thenComparing(key -> key.series().toString()));
        catalog.loaded().prices().forEach(price -> prices.put(PriceKey.of(price), price));
        for (PriceStore.Entry entry : entries) {
            PriceKey key = PriceKey.of(entry.price());
            boolean known = Stream.concat(Stream.of(key), key.counterpart().stream())
                    .map(prices::get)
                    .anyMatch(held -> held != null && held.status() != Price.Status.ESTIMATED);
            if (!known || entry.price().status() != Price.Status.ESTIMATED) {
                key.counterpart().ifPresent(prices::remove);
                prices.put(key, entry.price());
            }
        }
        prices.values()
                .retainAll(Set.copyOf(LastResort.applied(
                        prices.values(), catalog.loaded().shipped().prices())));
        return prices;
    }
}
