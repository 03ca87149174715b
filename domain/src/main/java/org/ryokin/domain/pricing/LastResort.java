package org.ryokin.domain.pricing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.domain.common.Internal;

/**
 * A net price outranks every other way to an adjustment. But one that comes with Ryokin only fills a gap: it gives way to
 * a known plain price, and to known trade prices. So shipping it changes no bill that could be made without it.
 */
@Internal
public final class LastResort {
    private LastResort() {}

    /** Some prices, less the shipped net ones that give way. Of two for one series and month, the later counts. */
    public static List<Price> applied(Collection<Price> prices, Set<Price> shipped) {
        PriceIndex index = PriceIndex.of(prices);
        return prices.stream()
                .filter(price -> !(price.series().kind().isNet() && shipped.contains(price) && givesWay(price, index)))
                .toList();
    }

    private static boolean givesWay(Price net, PriceIndex index) {
        YearMonth month = net.billMonth();
        return net.series()
                        .counterpart()
                        .filter(plain -> isKnown(plain, month, index))
                        .isPresent()
                || Stream.of(Series.CRUDE, Series.LNG, Series.COAL).allMatch(fuel -> isKnown(fuel, month, index));
    }

    private static boolean isKnown(Series series, YearMonth month, PriceIndex index) {
        return index.find(series, month)
                .filter(price -> price.status() != Price.Status.ESTIMATED)
                .isPresent();
    }
}
