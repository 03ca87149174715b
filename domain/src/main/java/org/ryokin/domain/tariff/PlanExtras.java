package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * The rules that only some plan versions have.
 *
 * @param highVoltage null at low voltage
 */
@Internal
public record PlanExtras(@Nullable HighVoltage highVoltage) {
    public static final PlanExtras NONE = new PlanExtras(null);

    public PlanExtras with(@Nullable HighVoltage other) {
        return new PlanExtras(other);
    }
}
