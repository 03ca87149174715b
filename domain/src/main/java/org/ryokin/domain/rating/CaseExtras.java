package org.ryokin.domain.rating;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * The facts that only some bills rest on.
 *
 * @param powerFactor the period's measured power factor (力率), in whole percent
 * @param tenure null in a quote, and where the plan does not ask
 */
@Internal
public record CaseExtras(
        @Nullable Integer powerFactor,
        List<EarlierDemand> earlierDemand,
        @Nullable Tenure tenure) {
    public static final CaseExtras NONE = new CaseExtras(null, List.of(), null);

    public CaseExtras {
        earlierDemand = List.copyOf(earlierDemand);
        if (powerFactor != null && (powerFactor < 1 || powerFactor > 100)) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "力率は 1〜100 の整数（%）です（指定: {0}）。",
                    "A power factor is a whole percentage from 1 to 100, not {0}.",
                    powerFactor);
        }
    }

    public CaseExtras withPowerFactor(@Nullable Integer other) {
        return new CaseExtras(other, earlierDemand, tenure);
    }

    public CaseExtras withEarlierDemand(List<EarlierDemand> other) {
        return new CaseExtras(powerFactor, other, tenure);
    }

    public CaseExtras withTenure(@Nullable Tenure other) {
        return new CaseExtras(powerFactor, earlierDemand, other);
    }
}
