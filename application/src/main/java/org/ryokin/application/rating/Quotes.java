package org.ryokin.application.rating;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.Catalog;

/**
 * Works out quotes (試算): bills that are neither issued nor stored. Estimated prices are allowed here, with a warning.
 */
public final class Quotes {
    private static final int MAX_CACHED_PERIODS = 1_000;

    private final Map<List<Object>, ResolvedPeriod> resolved = new ConcurrentHashMap<>();
    private final Catalog catalog;
    private final PriceIndex prices;

    public Quotes(Catalog catalog, PriceIndex prices) {
        this.catalog = catalog;
        this.prices = prices;
    }

    public Calculation quote(QuoteRequest request) {
        ResolvedPeriod period = resolve(request);
        return period.rate(QuotedReadings.forPeriod(request.usage(), period));
    }

    /** Whether it quotes from this same catalog and these same prices, and so is still up to date. */
    @SuppressWarnings("ReferenceEquality") // A newer one is always another object.
    public boolean restsOn(Catalog current, PriceIndex inForce) {
        return catalog == current && prices == inForce;
    }

    /**
     * Caches resolved periods, since most quotes differ only in usage. Requests with changes of terms or add-on prices
     * can be large, and are not cached.
     */
    private ResolvedPeriod resolve(QuoteRequest request) {
        Supplier<ResolvedPeriod> anew = () -> ResolvedPeriod.of(request.billed(), catalog, prices, request.prices());
        if (resolved.size() > MAX_CACHED_PERIODS) {
            resolved.clear();
        }
        return request.billed().terms().entries().size() > 1
                        || !request.prices().addOns().isEmpty()
                ? anew.get()
                : resolved.computeIfAbsent(List.of(request.billed(), request.prices()), key -> anew.get());
    }
}
