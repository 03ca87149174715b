package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/**
 * A price that changes by bill month, such as 容量拠出金.
 *
 * @param series the id of its monthly figures
 */
public record AddOn(Text name, String series, Per per, Source source) implements Charge {

    /** What the price is for. */
    public enum Per implements Coded {
        KWH,
        /** Each kW of capacity a month, at 10 A or 1 kVA to the kW. */
        KW
    }
}
