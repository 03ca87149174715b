package org.ryokin.domain.contract;

import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The share of the levy that a certified business is let off (減免): 0.8 means that it pays a fifth. */
public record LevyRelief(Exact ratio) {
    public static final LevyRelief NONE = new LevyRelief(Exact.ZERO);

    public LevyRelief {
        if (ratio.signum() < 0 || ratio.compareTo(Exact.ONE) > 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "減免率 {0} は範囲外です。8割減免なら 0.8 のように、0〜1 で指定してください。",
                    "A levy relief of {0} is outside 0 to 1. Write 80% as 0.8.",
                    ratio);
        }
    }
}
