package org.ryokin.domain.tariff;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/**
 * A discount or fee that is a percentage of some subtotals, such as 3% off the basic and energy charges. Several do not
 * compound: none counts another in its base.
 *
 * @param cap where set, the most that it can be in a month
 * @param option where set, only for contracts that have it
 */
public record PercentCharge(
        Text name,
        boolean discount,
        Exact ratio,
        Set<Part> of,
        @Nullable Money cap,
        @Nullable Rounding rounding,
        @Nullable String option,
        Source source)
        implements Charge {

    /** What it can be a percentage of. */
    public enum Part implements Coded {
        BASIC,
        ENERGY,
        ADJUSTMENTS
    }
}
