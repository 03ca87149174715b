package org.ryokin.domain.rating;

import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;

/** What is to be billed, apart from the usage and the prices: one reading period of one contract. */
public record BillingCase(ReadingPeriod period, Supply supply, Timeline terms, LevyRelief levyRelief) {

    /** A contract's period, stripped of all that does not bear on it, so that like contracts give equal cases. */
    public static BillingCase of(ReadingPeriod period, Contract contract) {
        Days supplied = contract.supply().within(period.days()).orElse(period.days());
        return new BillingCase(
                period,
                contract.supplyOver(period.days()),
                contract.termsOver(supplied),
                contract.reliefIn(period.billMonth()));
    }

    /** A whole period on unchanging terms. */
    public static BillingCase of(ReadingPeriod period, Terms terms) {
        return new BillingCase(period, Supply.THROUGHOUT, Timeline.of(terms), LevyRelief.NONE);
    }
}
