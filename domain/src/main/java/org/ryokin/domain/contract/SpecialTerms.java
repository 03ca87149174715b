package org.ryokin.domain.contract;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * What was agreed with one customer, beyond the plan (特約).
 *
 * @param rates negotiated rates, which replace the plan's of the same ids
 * @param standby the kW of each kind of standby supply (予備線, 予備電源), by the plan's id for it
 */
@Internal
public record SpecialTerms(Map<String, Money> rates, Map<String, Exact> standby) {
    private static final int MOST_IDS = 100;
    private static final Exact MOST_KW = Exact.of(200_000);

    public static final SpecialTerms NONE = new SpecialTerms(Map.of(), Map.of());

    public SpecialTerms {
        if (rates.size() > MOST_IDS || standby.size() > MOST_IDS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "個別単価と予備電力は、それぞれ {0} 件までです。",
                    "Terms can have {0} negotiated rates, and as many kinds of standby.",
                    MOST_IDS);
        }
        rates = Collections.unmodifiableMap(new TreeMap<>(rates));
        standby = Collections.unmodifiableMap(new TreeMap<>(standby));
        rates.forEach((id, rate) -> checkedRate(id, rate.yen()));
        standby.forEach((id, kw) -> {
            if (kw.signum() <= 0 || !kw.isWhole() || kw.compareTo(MOST_KW) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "予備電力 {0} は 1〜{2} kW の整数にしてください（指定: {1}）。",
                        "The standby {0} must be a whole number of kW from 1 to {2}, not {1}.",
                        Typed.quote(id),
                        kw,
                        MOST_KW);
            }
        });
    }

    /** Refuses a figure that cannot be a rate. */
    public static Exact checkedRate(String id, Exact yen) {
        if (yen.signum() < 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "単価 {0} は 0 円以上にしてください（指定: {1}）。値引き額ではなく、値引き後の単価を書きます。",
                    "The rate {0} must be 0 yen or more, not {1}. Give the rate itself, and not what comes off it.",
                    Typed.quote(id),
                    yen);
        }
        return yen;
    }

    /** The rates as plain numbers, for writing out. */
    public Map<String, Exact> ratesInYen() {
        Map<String, Exact> yen = new TreeMap<>();
        rates.forEach((id, rate) -> yen.put(id, rate.yen()));
        return yen;
    }

    public SpecialTerms withRates(Map<String, Money> other) {
        return new SpecialTerms(other, standby);
    }

    public SpecialTerms withStandby(Map<String, Exact> other) {
        return new SpecialTerms(rates, other);
    }
}
