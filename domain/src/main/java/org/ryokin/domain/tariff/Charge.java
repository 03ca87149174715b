package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Text;

/** One rule of a plan that puts lines on a bill. A plan is a list of these. */
public sealed interface Charge permits BasicCharge, UsageCharge, EquipmentDiscount, FixedDiscount {

    /** The rule's name in the terms, which its lines carry. */
    Text name();

    Source source();
}
