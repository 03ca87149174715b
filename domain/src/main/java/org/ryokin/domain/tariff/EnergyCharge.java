package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * A rate per kWh of one register, in one tier or several (段階料金).
 *
 * @param tierRounding how a prorated tier's width is rounded; needed where there are several tiers
 */
public record EnergyCharge(
        Text name,
        String register,
        List<Tier> tiers,
        @Nullable Sourced<Rounding> tierRounding,
        Source source) implements UsageCharge {

    /** The rate for a month's kWh up to a bound. The last tier has no bound. */
    public record Tier(@Nullable Integer upTo, Money rate) {}

    public EnergyCharge {
        tiers = inOrder(tiers);
        if (tiers.isEmpty() || (tiers.size() > 1 && tierRounding == null)) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "rate、または tiers と tier-proration（日割りした段階幅の端数処理）が必要です。",
                    "This needs a rate, or tiers with tier-proration, which says how a prorated width is rounded.");
        }
    }

    /** Returns the tiers. Refuses them unless their bounds rise and only the last has none. */
    public static List<Tier> inOrder(List<Tier> tiers) {
        List<Problem> problems = new ArrayList<>();
        int previous = 0;
        for (int i = 0; i < tiers.size(); i++) {
            Integer bound = tiers.get(i).upTo();
            if ((bound == null) != (i == tiers.size() - 1)) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "最後の段階だけ up-to を省き、それ以外には付けてください。",
                                "Every tier needs up-to, except the last, which must have none.")
                        .with("item", i));
            } else if (bound != null && bound <= previous) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "段階の順序が違います。上限 {0} kWh は前の段階の {1} kWh より大きくしてください。",
                                "Tiers are out of order: the bound {0} kWh must be above the {1} kWh before it.",
                                bound,
                                previous)
                        .with("item", i));
            }
            previous = bound == null ? previous : bound;
        }
        Refusal.ifAny(problems);
        return List.copyOf(tiers);
    }
}
