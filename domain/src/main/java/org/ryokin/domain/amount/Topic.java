package org.ryokin.domain.amount;

import org.ryokin.domain.common.Coded;

/** The name of an intermediate result in a {@link Working}, such as a tier's width or a discount's cap. */
public enum Topic implements Coded {
    BREAKER_CAPACITY,
    LARGEST_HALF_HOUR,
    CONTRACT_POWER,
    DEMAND,
    EARLIER_DEMAND,
    POWER_FACTOR,
    POWER_FACTOR_ON_NO_USE,
    MARKET_PRICE,
    MEAN_AREA_PRICE,
    DEAD_BAND,
    TAX_FACTOR,
    UNUSED_COVER,
    CHARGES_SO_FAR,
    PERCENT_BASE,
    LIMITER_CAPACITY,
    TIER_WIDTH,
    TIER_USAGE,
    ALLOWANCE,
    COVERED_USAGE,
    RUNNING_TOTAL,
    EARLIER_USAGE,
    AVERAGE_FUEL_PRICE,
    UNIT_PRICE,
    ENERGY_CHARGE,
    EQUIPMENT_INPUT,
    DISCOUNT_CAP,
    TAX_IN_LEVY,
    INTEREST_BASE,
    CHARGES_AND_LEVY,
    CHARGES,
    ESTIMATE,
    LOW_END,
    LEVY
}
