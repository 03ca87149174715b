package org.ryokin.application.pricing;

import java.time.Instant;
import java.util.List;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.pricing.Price;

/** The port to a retailer's own prices. A correction is a later entry, and nothing is overwritten. */
public interface PriceStore {

    /** One recorded figure. */
    record Entry(Price price, Instant at, Author author) {}

    /** Every entry, oldest first. */
    List<Entry> all();

    /** Changes whenever an entry is added. */
    long version();

    void add(List<Entry> entries);
}
