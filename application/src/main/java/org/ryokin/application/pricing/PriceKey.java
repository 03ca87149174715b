package org.ryokin.application.pricing;

import java.time.YearMonth;
import java.util.Optional;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;

/** A series in a bill month, which has one figure in force. */
record PriceKey(YearMonth month, Series series) {
    static PriceKey of(Price price) {
        return new PriceKey(price.billMonth(), price.series());
    }

    Optional<PriceKey> counterpart() {
        return series.counterpart().map(other -> new PriceKey(month, other));
    }
}
