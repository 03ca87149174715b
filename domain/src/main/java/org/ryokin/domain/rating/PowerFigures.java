package org.ryokin.domain.rating;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;

/**
 * What a high-voltage bill says of power.
 *
 * @param contractKw the contract power (契約電力) on the last day billed
 * @param agreed whether that was agreed (協議制), and not set by demand (実量制)
 * @param demandKw the period's own demand (最大需要電力); null in a quote that has no half-hourly readings
 * @param powerFactor in percent: the measured one, or the plan's standard one in a period with no use
 */
@Internal
public record PowerFigures(
        Exact contractKw, boolean agreed, @Nullable Exact demandKw, int powerFactor) {}
