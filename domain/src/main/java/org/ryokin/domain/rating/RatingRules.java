package org.ryokin.domain.rating;

import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.tariff.Catalog;

/**
 * One revision of the rating rules: the part of a calculation that is in Ryokin's code, and not in a tariff file. A bill
 * records the revision that made it. A mended rule is a new revision and the old one stays, so that an old bill can
 * always be worked out as it was.
 *
 * @param revision counts from 1
 */
@Internal
public record RatingRules(int revision, Resolver resolver) {
    /** The rules of release 0.1.0. */
    public static final RatingRules FIRST = builtIn(1);

    /** An equipment discount is split only where a charge changes, and no longer at every change of capacity or equipment. */
    public static final RatingRules SECOND = builtIn(2);

    /** The rules of every quote and new bill. */
    static final int LATEST = 2;

    /** Settles everything about a period but its usage. */
    public interface Resolver {
        ResolvedPeriod resolve(BillingCase billed, Catalog catalog, PriceIndex prices);
    }

    public ResolvedPeriod resolve(BillingCase billed, Catalog catalog, PriceIndex prices) {
        return resolver.resolve(billed, catalog, prices);
    }

    private static RatingRules builtIn(int revision) {
        return new RatingRules(
                revision,
                (billed, catalog, prices) -> ResolvedPeriod.of(billed, catalog, prices, GivenPrices.NONE, revision));
    }
}
