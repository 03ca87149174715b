package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;

/**
 * So many yen off each month, such as エアコン割引.
 *
 * @param proration the rule that it is prorated like the basic charge
 * @param halfOnNoUse where set, the clause that halves it when nothing was used
 * @param limitedToBill where set, the clause that keeps it within the charges and the levy
 * @param option where set, only for contracts that have it
 */
public record FixedDiscount(
        Text name,
        Money yen,
        Source proration,
        @Nullable Source halfOnNoUse,
        @Nullable Source limitedToBill,
        @Nullable String option,
        Source source)
        implements Charge {}
