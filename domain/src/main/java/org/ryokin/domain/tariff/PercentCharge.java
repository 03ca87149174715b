package org.ryokin.domain.tariff;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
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
        ADJUSTMENTS;

        /** Some of them added up, in words. */
        @Internal
        public static Text sum(Set<Part> parts) {
            return Text.join(" + ", parts.stream().sorted().map(Part::text).toList());
        }

        @Internal
        public Text text() {
            return switch (this) {
                case BASIC -> new Text("基本料金", "basic");
                case ENERGY -> new Text("電力量料金", "energy");
                case ADJUSTMENTS -> new Text("調整額", "adjustments");
            };
        }
    }
}
