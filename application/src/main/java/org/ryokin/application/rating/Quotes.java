package org.ryokin.application.rating;

import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.Catalog;

/** Works out bills that nobody is sent. Estimated prices are allowed here, with a warning. */
public final class Quotes {
    private final Catalog catalog;
    private final PriceIndex prices;

    public Quotes(Catalog catalog, PriceIndex prices) {
        this.catalog = catalog;
        this.prices = prices;
    }

    public Calculation quote(QuoteRequest request) {
        ResolvedPeriod resolved = ResolvedPeriod.of(request.billed(), catalog, prices, request.prices());
        return resolved.rate(request.usage().apply(resolved.meteredDays()));
    }
}
