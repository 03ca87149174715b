package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Text;

/** One rule of a plan that puts lines on a bill. A plan is a list of these. */
public sealed interface Charge
        permits BasicCharge,
                UsageCharge,
                PerKwhCharge,
                MinimumMonthly,
                AddOn,
                EquipmentDiscount,
                FixedDiscount,
                FixedFee,
                PercentCharge {

    /** The rule's name in the terms, which its lines carry. */
    Text name();

    Source source();

    /** The option that a contract must have for this to apply, if any. */
    default @Nullable String option() {
        return null;
    }
}
