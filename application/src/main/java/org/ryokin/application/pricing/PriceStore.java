package org.ryokin.application.pricing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.SpotPrices;

/** The port to a retailer's own prices. A correction is a later entry, and nothing is overwritten. */
public interface PriceStore {

    /** One recorded figure. */
    record Entry(Price price, Instant at, Author author) {}

    /** Every entry, oldest first. */
    List<Entry> all();

    /** Changes whenever an entry is added. */
    long version();

    void add(List<Entry> entries);

    /** The spot prices as they now stand, in a copy that is the caller's own. */
    SpotPrices spot();

    /** Changes whenever spot prices are added. */
    long spotVersion();

    void addSpot(Map<SpotPrices.Key, List<Integer>> days, Instant at, Author author);

    /** The spot prices as they stood at a {@link #spotVersion}. */
    @Internal
    default SpotPrices spotAt(long version) {
        return spot();
    }
}
