package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Capacity.Stated;

/**
 * The monthly charge for capacity (基本料金).
 *
 * @param steps the rows of the rate table; the first that matches a capacity prices it
 * @param halfOnNoUse where set, the clause that halves the charge when nothing was used
 */
public record BasicCharge(
        Text name,
        List<Step> steps,
        @Nullable Source halfOnNoUse,
        @Nullable PowerFactor powerFactor,
        Source source) implements Charge {

    /**
     * One row of the rate table, priced at {@code yen + (capacity − above) ÷ per × rate}. For example, 3,938 yen plus
     * 543.40 for each kVA above 10 is 5,024.80 yen at 12 kVA.
     *
     * @param exactly where set, the only capacity that the row takes
     * @param upTo where set, the largest capacity that the row takes
     */
    public record Step(
            @Nullable Stated exactly,
            @Nullable Stated upTo,
            @Nullable Money yen,
            @Nullable Slope slope) {

        public Step {
            if (yen == null && slope == null) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG, "yen か rate のどちらかが必要です。", "A step needs yen, a rate, or both.");
            }
            if (exactly != null && upTo != null) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "capacity と up-to は同時に使えません。",
                        "A step takes capacity or up-to, not both.");
            }
        }

        boolean takes(@Nullable Stated capacity) {
            if (capacity == null) {
                return exactly == null && upTo == null && slope == null;
            }
            return (exactly == null || exactly.equals(capacity))
                    && (upTo == null || capacity.isAtMost(upTo))
                    && (slope == null || slope.per.measure() == capacity.measure());
        }
    }

    /**
     * 力率割引・割増: the charge falls by {@code ratio} if the power factor is above {@code about} percent, and rises
     * by as much if it is below.
     */
    public record PowerFactor(int about, Exact ratio, Source source) {}

    /** A rate for each {@code per} of capacity beyond {@code above}, which is in the same measure. */
    public record Slope(Money rate, Stated per, Exact above) {}

    public BasicCharge {
        steps = inOrder(steps);
    }

    /** Returns the steps. Refuses them if one can never be reached, because an earlier one matches its capacities. */
    public static List<Step> inOrder(List<Step> steps) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 1; i < steps.size(); i++) {
            Step step = steps.get(i);
            Stated top = step.exactly != null ? step.exactly : step.upTo;
            Slope slope = step.slope;
            Stated probe = top != null
                    ? top
                    : new Stated(Exact.of(Long.MAX_VALUE), slope == null ? Capacity.Measure.KVA : slope.per.measure());
            if (steps.subList(0, i).stream().anyMatch(earlier -> earlier.takes(probe))) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "この行の容量は上の行がすでに扱っています。容量の小さい順に並べてください。",
                                "Steps are out of order: one above already takes this step's capacities. List them from small to large.")
                        .with("item", i));
            }
        }
        Refusal.ifAny(problems);
        return List.copyOf(steps);
    }

    /** The fault, if any, of steps that leave an offered capacity without a price. */
    public static List<Problem> unpriced(List<Step> steps, List<CapacityOffer> offers) {
        List<Object> unpriced = new ArrayList<>();
        for (CapacityOffer offer : offers) {
            offer.sizes().stream()
                    .filter(size -> steps.stream().noneMatch(step -> step.takes(offer.pricedAs(size))))
                    .forEach(unpriced::add);
        }
        if (offers.isEmpty() && steps.stream().noneMatch(step -> step.takes(null))) {
            unpriced.add(new Text("容量のない契約", "a contract without capacity"));
        }
        return unpriced.isEmpty()
                ? List.of()
                : List.of(Problem.of(
                        ErrorCode.INVALID_CATALOG,
                        "基本料金の steps に、{0} の行がありません。",
                        "No step of the basic charge prices {0}.",
                        unpriced));
    }

    /** The row that prices a capacity. */
    public Optional<Step> stepFor(@Nullable Stated capacity) {
        return steps.stream().filter(step -> step.takes(capacity)).findFirst();
    }
}
