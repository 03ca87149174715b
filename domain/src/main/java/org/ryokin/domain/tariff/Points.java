package org.ryokin.domain.tariff;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * Points that a bill earns. They are shown on it, and change no amount. The terms of its last day decide them.
 *
 * @param option where set, only for contracts that have it
 */
@Internal
public record Points(Text name, Earning earning, @Nullable String option, Source source) implements Charge {

    /** How many are earned. */
    public sealed interface Earning {}

    /** So many on each bill. */
    public record Fixed(int points) implements Earning {}

    /** A share of some of the whole bill's subtotals, at a point for each yen. */
    public record Share(Exact ratio, Set<PercentCharge.Part> of, Rounding rounding) implements Earning {
        public Share {
            of = Set.copyOf(of);
        }
    }
}
