package org.ryokin.application.billing;

import java.util.List;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Edition;

/**
 * All that a bill was worked out from, apart from its readings. {@link Grounds} is this as stored text.
 *
 * @param payment the payment terms in force, kept here so that no later change to the catalog alters the bill's interest
 * @param ratingRules the revision of the rules that rated it
 */
@Internal
public record RatingInputs(
        BillingCase billed,
        Posting.Rules payment,
        List<CitedTariff> tariffs,
        List<Price> prices,
        List<CitedSpotPrices> spotPrices,
        int ratingRules) {

    /** A tariff version, and the hash under which its content is kept. */
    public record CitedTariff(Edition edition, String hash) {}

    /** An area's spot prices over some days, and the hash under which they are kept. */
    public record CitedSpotPrices(Area area, Days days, String hash) {}
}
