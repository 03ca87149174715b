package org.ryokin.application.tariff;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.LastResort;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Wheeling;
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
 * @param wheeling the reference figures, one for each area and first day
 */
public record LoadedCatalog(
        Catalog catalog,
        List<Price> prices,
        Map<Edition, Object> contents,
        int files,
        Set<String> own,
        @Internal Shipped shipped,
        @Internal List<Wheeling> wheeling) {
    /**
     * The versions and prices that came with Ryokin, less the versions that a retailer's files replace.
     *
     * @param setAside the versions, new since the first release, that gave way to a retailer's own unasked
     */
    @Internal
    public record Shipped(Set<Edition> versions, Set<Price> prices, List<Wheeling> wheeling, List<Edition> setAside) {
        public static final Shipped NOTHING = new Shipped(Set.of(), Set.of());

        public Shipped(Set<Edition> versions, Set<Price> prices, List<Wheeling> wheeling) {
            this(versions, prices, wheeling, List.of());
        }

        public Shipped(Set<Edition> versions, Set<Price> prices) {
            this(versions, prices, List.of());
        }
    }

    /** A catalog that is all the retailer's own. */
    public LoadedCatalog(
            Catalog catalog, List<Price> prices, Map<Edition, Object> contents, int files, Set<String> own) {
        this(catalog, prices, contents, files, own, Shipped.NOTHING);
    }

    /** A catalog with no reference figures but those that are shipped. */
    @Internal
    public LoadedCatalog(
            Catalog catalog,
            List<Price> prices,
            Map<Edition, Object> contents,
            int files,
            Set<String> own,
            Shipped shipped) {
        this(catalog, prices, contents, files, own, shipped, shipped.wheeling());
    }

    @Internal
    public LoadedCatalog {
        wheeling = List.copyOf(wheeling);
        prices = List.copyOf(prices);
        contents = Map.copyOf(contents);
    }

    public PriceIndex priceIndex() {
        return PriceIndex.of(LastResort.applied(prices, shipped.prices()));
    }
}
