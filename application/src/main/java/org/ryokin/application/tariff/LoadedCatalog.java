package org.ryokin.application.tariff;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;

/**
 * The catalog, and the monthly prices that come with it.
 *
 * @param prices in order of precedence: of two for one series and month, the later is used
 * @param contents each version's file as a plain tree, without its layout and comments
 * @param files how many files were read
 * @param own what a retailer's own files define: versions, and series of prices
 */
public record LoadedCatalog(
        Catalog catalog, List<Price> prices, Map<Edition, Object> contents, int files, Set<String> own) {

    public LoadedCatalog {
        prices = List.copyOf(prices);
        contents = Map.copyOf(contents);
    }

    public PriceIndex priceIndex() {
        return PriceIndex.of(prices);
    }
}
