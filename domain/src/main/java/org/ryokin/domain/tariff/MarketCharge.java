package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * 市場連動: each half hour of a register pays the area's spot price ÷ (1 − loss) × the tax factor, rounded.
 *
 * @param cap the highest spot price that counts, before losses and tax
 */
public record MarketCharge(
        Text name,
        String register,
        Exact lossRatio,
        Exact taxFactor,
        Rounding rounding,
        @Nullable Exact cap,
        Source source)
        implements UsageCharge {

    public MarketCharge {
        if (lossRatio.compareTo(Exact.of(1, 2)) > 0
                || taxFactor.compareTo(Exact.of(2)) > 0
                || rounding.step().compareTo(Exact.of(1, 1_000_000)) < 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "損失率は 50% 以下、税の係数は 2 以下、端数処理の単位は 0.000001 円以上にしてください。",
                    "The loss must be at most 50%, the tax factor at most 2, and the rounding's step at least 0.000001 yen.");
        }
    }

    /** A half hour's price per kWh. */
    public Working unitPrice(Exact spot) {
        Working price = Working.of(spot, Unit.YEN_PER_KWH);
        return (cap == null ? price : price.cappedAt(Working.of(cap, Unit.YEN_PER_KWH)))
                .dividedBy(Working.of(1, Unit.NUMBER).minus(Working.of(lossRatio, Unit.RATIO)), Unit.YEN_PER_KWH)
                .times(Working.of(taxFactor, Unit.NUMBER), Unit.YEN_PER_KWH)
                .rounded(rounding);
    }
}
