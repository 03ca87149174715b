package org.ryokin.domain.tariff;

import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * 最低料金: a monthly amount that covers the first kWh whatever is used, with tiers above them. It is never halved.
 *
 * @param above the rates for the rest; its bounds count from 0 kWh, as rate tables print them
 * @param coveredKwh the rule that the covered kWh get one fuel adjustment per contract, and count in full for the levy
 *     and the subsidy
 */
public record MinimumCharge(Text name, Money yen, int covers, EnergyCharge above, Source coveredKwh, Source source)
        implements UsageCharge {

    public MinimumCharge {
        Integer first = above.tiers().get(0).upTo();
        if (above.tierRounding() == null || (first != null && first <= covers)) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "最低料金には tier-proration が必要で、最初の段階の上限は covers より大きくなければなりません。",
                    "A minimum charge needs tier-proration, and its first tier's bound must be above the kWh that it covers.");
        }
    }

    @Override
    public String register() {
        return above.register();
    }
}
