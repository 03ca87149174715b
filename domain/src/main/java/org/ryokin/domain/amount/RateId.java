package org.ryokin.domain.amount;

import org.ryokin.domain.common.Internal;

/**
 * The name of one of a plan's rates, such as {@code basic} or {@code night}.
 *
 * @param negotiated whether the figure is the contract's own (個別単価), and not the plan's
 */
@Internal
public record RateId(String id, boolean negotiated) {}
