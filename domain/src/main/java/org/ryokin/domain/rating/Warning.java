package org.ryokin.domain.rating;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** Something about a bill that its reader should know before trusting it. */
public record Warning(Code code, Text message) {

    /** What a warning is about. Codes are stable. */
    public enum Code implements Coded {
        ESTIMATED_PRICE,
        SECONDARY_PRICE,
        VERSION_OUT_OF_DATE,
        USAGE_SPREAD_BY_DAYS,
        EQUIPMENT_NOT_COUNTED,
        ESTIMATED_READINGS,
        PRELIMINARY_READINGS,
        PRICE_LOOKS_NET,
        AGREEMENT_NEEDED,
        DEMAND_NOT_KNOWN,
        LOW_POWER_FACTOR,
        PRICE_AT_CAP
    }
}
