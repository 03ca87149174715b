package org.ryokin.application.tariff;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.domain.common.Internal;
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
 * @param shipped what of it came with this release of Ryokin
 */
public record LoadedCatalog(
        Catalog catalog,
        List<Price> prices,
        Map<Edition, Object> contents,
        int files,
        Set<String> own,
        @Internal Shipped shipped) {
    /** The versions and prices that came with Ryokin, less the versions that a retailer's files replace. */
    @Internal
    public record Shipped(Set<Edition> versions, Set<Price> prices) {
        public static final Shipped NOTHING = new Shipped(Set.of(), Set.of());
    }

    /** A catalog that is all the retailer's own. */
    public LoadedCatalog(
            Catalog catalog, List<Price> prices, Map<Edition, Object> contents, int files, Set<String> own) {
        this(catalog, prices, contents, files, own, Shipped.NOTHING);
    }

    @Internal
    public LoadedCatalog {
        prices = List.copyOf(prices);
        contents = Map.copyOf(contents);
    }

    public PriceIndex priceIndex() {
        return PriceIndex.of(prices);
    }
}
