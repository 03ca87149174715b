package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;

/**
 * So many yen more each month, prorated like the basic charge.
 *
 * @param option where set, only for contracts that have it
 */
public record FixedFee(Text name, Money yen, @Nullable String option, Source source) implements Charge {}
