package org.ryokin.application.comparison;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Voltage;

/**
 * What a comparison needs to know of a customer who is not a household on listed rates.
 *
 * @param voltage null means that of the current plan, or else low
 * @param rates the negotiated rates on the current plan
 */
@Internal
public record BusinessTerms(@Nullable Voltage voltage, Map<String, Money> rates, boolean readOnFirst) {
    public static final BusinessTerms NONE = new BusinessTerms(null, Map.of(), false);
}
