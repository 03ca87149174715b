package org.ryokin.domain.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;

/**
 * Capacities that a plan version offers.
 *
 * @param sizes in rising order, all in one measure
 * @param amperesPerKva where set, these ampere contracts are priced as kVA, at so many amperes each
 */
public record CapacityOffer(
        List<Capacity.Stated> sizes, @Nullable Exact amperesPerKva, Source source) {

    public CapacityOffer {
        sizes = List.copyOf(sizes);
        for (int i = 1; i < sizes.size(); i++) {
            if (!sizes.get(i - 1).isAtMost(sizes.get(i)) || sizes.get(i - 1).equals(sizes.get(i))) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "容量は同じ単位で小さい順に並べてください（{0} の次が {1}）。",
                        "Capacities must share a unit and rise, but {1} follows {0}.",
                        sizes.get(i - 1),
                        sizes.get(i));
            }
        }
        if (sizes.isEmpty()) {
            throw Refusal.of(ErrorCode.INVALID_CATALOG, "この範囲には容量が1つもありません。", "This offers no capacity at all.");
        }
        if (amperesPerKva != null && sizes.get(0).measure() != Capacity.Measure.AMPERES) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "amperes-per-kva はアンペア契約にだけ使えます。",
                    "amperes-per-kva applies to amperes only.");
        }
    }

    /** The capacity by which one of these sizes is priced. */
    Capacity.Stated pricedAs(Capacity.Stated size) {
        return amperesPerKva == null
                ? size
                : new Capacity.Stated(size.amount().dividedBy(amperesPerKva), Capacity.Measure.KVA);
    }

    /** The sizes in short: {@code 30A, 40A} or {@code 7kVA to 50kVA}. */
    public Text text() {
        Capacity.Stated first = sizes.get(0);
        Capacity.Stated last = sizes.get(sizes.size() - 1);
        boolean unbroken = sizes.size() > 2
                && sizes.stream().allMatch(size -> size.amount().isWhole())
                && last.amount().minus(first.amount()).equals(Exact.of(sizes.size() - 1L));
        return unbroken
                ? Text.of("{0}〜{1}（整数）", "{0} to {1} in whole numbers", first, last)
                : Text.of("{0}", "{0}", sizes);
    }
}
