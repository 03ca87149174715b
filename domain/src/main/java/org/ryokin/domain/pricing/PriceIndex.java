package org.ryokin.domain.pricing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The monthly figures that are known. */
public interface PriceIndex {

    Optional<Price> find(Series series, YearMonth billMonth);

    /** An index of these prices. Of two for one series and month, the later in the list stands. */
    static PriceIndex of(Collection<Price> prices) {
        Map<Series, Map<YearMonth, Price>> known = new HashMap<>();
        for (Price price : prices) {
            known.computeIfAbsent(price.series(), series -> new HashMap<>()).put(price.billMonth(), price);
        }
        return (series, month) ->
                Optional.ofNullable(known.getOrDefault(series, Map.of()).get(month));
    }
}
