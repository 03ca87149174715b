package org.ryokin.application.statement;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.rating.PowerFigures;

/** One month in a high-voltage statement's table. A month that another system billed has only its demand. */
@Internal
public record PowerMonth(
        @Nullable Exact contractKw,
        @Nullable Exact demandKw,
        @Nullable Integer powerFactor) {

    public static PowerMonth of(PowerFigures billed) {
        return new PowerMonth(billed.contractKw(), billed.demandKw(), billed.powerFactor());
    }
}
