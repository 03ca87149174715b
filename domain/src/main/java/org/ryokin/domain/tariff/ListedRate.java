package org.ryokin.domain.tariff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * A plan's own figure for a rate that a contract can replace.
 *
 * @param charge the name of the charge that it prices
 * @param yen null where the plan lists none
 */
@Internal
public record ListedRate(String id, Text charge, @Nullable Exact yen) {

    /** A version's rates by id, in its own order. */
    public static Map<String, ListedRate> of(PlanVersion version) {
        Map<String, ListedRate> rates = new LinkedHashMap<>();
        for (Charge charge : version.namedCharges()) {
            for (Money figure : TariffFigures.of(List.of(charge))) {
                RateId id = figure.rateId();
                if (id != null) {
                    rates.putIfAbsent(id.id(), new ListedRate(id.id(), charge.name(), figure.yen()));
                }
            }
        }
        for (HighVoltage.Standby standby : version.standby()) {
            Money rate = standby.rate();
            rates.put(standby.id(), new ListedRate(standby.id(), standby.name(), rate == null ? null : rate.yen()));
        }
        return rates;
    }
}
