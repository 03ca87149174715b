package org.ryokin.domain.pricing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Area;

/** The prices that are known: monthly figures, and spot prices. */
public interface PriceIndex {

    Optional<Price> find(Series series, YearMonth billMonth);

    /** An area's 48 spot prices on a day, in sen, any of which may be {@link SpotPrices#MISSING}. */
    default List<Integer> spot(Area area, LocalDate day) {
        return Collections.nCopies(HalfHours.PER_DAY, SpotPrices.MISSING);
    }

    /** These monthly figures, with spot prices from elsewhere. */
    default PriceIndex withSpot(BiFunction<Area, LocalDate, List<Integer>> spot) {
        PriceIndex monthly = this;
        return new PriceIndex() {
            @Override
            public Optional<Price> find(Series series, YearMonth billMonth) {
                return monthly.find(series, billMonth);
            }

            @Override
            public List<Integer> spot(Area area, LocalDate day) {
                return spot.apply(area, day);
            }
        };
    }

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
