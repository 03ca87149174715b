package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Text;

/**
 * One pricing rule of a plan, which puts lines on a bill.
 *
 * <p>A plan is a list of these. A typical 従量電灯B, for example, is a {@link BasicCharge} by amperes, an
 * {@link EnergyCharge} in three tiers, and a {@link MinimumMonthly}.
 */
public sealed interface Charge
        permits BasicCharge,
                UsageCharge,
                PerKwhCharge,
                MarketAdjustment,
                MinimumMonthly,
                AddOn,
                EquipmentDiscount,
                FixedDiscount,
                FixedFee,
                LeavingFee,
                Points,
                ZeroFloor,
                ScopedCharge,
                PercentCharge {

    /** The rule's name in the terms, which its lines carry. */
    Text name();

    Source source();

    /** The option that a contract must have for this to apply, if any. */
    default @Nullable String option() {
        return null;
    }
}
