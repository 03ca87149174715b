package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * The kinds of {@link Charge}. Each code is a charge's {@code type} in a tariff file.
 *
 * <p>Code that must handle every charge switches on this with no {@code default}, so that a new kind does not compile
 * until it is read, checked, billed and shown.
 */
@Internal
public enum ChargeKind implements Coded {
    BASIC(BasicCharge.class),
    ENERGY(EnergyCharge.class),
    FLAT(FlatCharge.class),
    MINIMUM(MinimumCharge.class),
    MARKET(MarketCharge.class),
    PER_KWH(PerKwhCharge.class),
    MARKET_ADJUSTMENT(MarketAdjustment.class),
    MINIMUM_MONTHLY(MinimumMonthly.class),
    ADD_ON(AddOn.class),
    EQUIPMENT_DISCOUNT(EquipmentDiscount.class),
    FIXED_DISCOUNT(FixedDiscount.class),
    PERCENT_DISCOUNT(PercentCharge.class),
    FIXED_FEE(FixedFee.class),
    LEAVING_FEE(LeavingFee.class),
    POINTS(Points.class),
    ZERO_FLOOR(ZeroFloor.class),
    PERCENT_FEE(PercentCharge.class);

    private final Class<? extends Charge> type;

    ChargeKind(Class<? extends Charge> type) {
        this.type = type;
    }

    /** A {@link ScopedCharge} has the kind of the charge in it. */
    public static ChargeKind of(Charge charge) {
        if (charge instanceof ScopedCharge scoped) {
            return of(scoped.charge());
        }
        if (charge instanceof PercentCharge percent) {
            return percent.discount() ? PERCENT_DISCOUNT : PERCENT_FEE;
        }
        for (ChargeKind kind : values()) {
            if (kind.type.isInstance(charge)) {
                return kind;
            }
        }
        throw new IllegalStateException("ChargeKind has no constant for " + charge.getClass());
    }
}
