package org.ryokin.domain.rating;

import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;

/** What is to be billed, apart from the usage and the prices: one reading period of one contract. */
public record BillingCase(ReadingPeriod period, Supply supply, Timeline terms, LevyRelief levyRelief) {

    /** A whole period on unchanging terms. */
    public static BillingCase of(ReadingPeriod period, Terms terms) {
        return new BillingCase(period, Supply.THROUGHOUT, Timeline.of(terms), LevyRelief.NONE);
    }
}
