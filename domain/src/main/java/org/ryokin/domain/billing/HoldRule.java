package org.ryokin.domain.billing;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PricedCapacity;

/**
 * When a bill is held for a person to release. Earlier totals are first scaled to the new bill's days.
 *
 * @param factor held when more than this many times the highest earlier total, or less than the lowest by as much; 0 holds nothing
 * @param leastYen but only when it is also at least this far from that total
 * @param leastBills and the contract has at least this many bills in the twelve months before
 */
public record HoldRule(Exact factor, long leastYen, int leastBills) {
    /** How many months of earlier bills it looks at. */
    public static final int MONTHS = 12;

    public static final HoldRule DEFAULT = new HoldRule(Exact.of(3), 10_000, 3);

    /** A first bill is held when its mean load is more than this many times its capacity. */
    private static final Exact OVERLOAD = Exact.of(3);

    /** A contract's amperes are counted at 100 V. */
    private static final Exact KW_PER_AMPERE = Exact.of(1, 10);

    /** A total, and the days that it was for. */
    public record Charged(long total, int days) {}

    public HoldRule {
        if ((factor.signum() != 0 && factor.compareTo(Exact.ONE) <= 0)
                || leastYen < 0
                || leastYen > Integer.MAX_VALUE
                || leastBills < 1
                || leastBills > MONTHS) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "保留の倍率は 1 より大きい値か 0（保留しない）、金額は 0〜{0} 円、件数は 1〜12 にしてください。",
                    "The hold factor must be above 1, or 0 to hold nothing; the yen from 0 to {0}; and the bills from 1 to 12.",
                    Integer.MAX_VALUE);
        }
    }

    /** Whether a bill is close enough to these earlier ones to be plausible. If so, looking further back cannot change that. */
    public boolean isAmong(Charged bill, List<Charged> earlier) {
        Exact total = Exact.of(bill.total);
        return factor.signum() == 0
                || (scaled(bill, earlier).anyMatch(one -> !isFarAbove(total, one))
                        && scaled(bill, earlier).anyMatch(one -> !isFarAbove(one, total)));
    }

    /** Why a bill should be held, if it should. */
    public Optional<Text> objection(Charged bill, List<Charged> history) {
        if (history.size() < leastBills || isAmong(bill, history)) {
            return Optional.empty();
        }
        Exact lowest = scaled(bill, history).reduce(Exact::min).orElseThrow();
        Exact highest = scaled(bill, history).reduce(Exact::max).orElseThrow();
        return Optional.of(Text.of(
                "請求額 {0} 円は、過去の請求（同じ日数で {1}〜{2} 円）から大きく外れています。30分値を確認し、正しければ保留を解除してください。",
                "A total of {0} yen is far from earlier bills ({1} to {2} yen for as many days). Check the readings, and release the bill if they are right.",
                bill.total,
                lowest.whole(RoundingMode.HALF_UP),
                highest.whole(RoundingMode.HALF_UP)));
    }

    /** Why a first bill should be held, if it should. With no bills to compare, a low-voltage capacity is the measure. */
    @Internal
    public Optional<Text> objectionToFirst(Calculation bill, GeneralTerms general) {
        if (factor.signum() == 0 || bill.power() != null) {
            return Optional.empty();
        }
        Exact most = Exact.ZERO;
        for (Basis.Part part : bill.basis().parts()) {
            Capacity capacity = part.terms().capacity();
            if (capacity == null) {
                return Optional.empty();
            }
            Exact size = PricedCapacity.sizeOf(capacity, general).value();
            boolean amperes =
                    capacity instanceof Capacity.Stated stated && stated.measure() == Capacity.Measure.AMPERES;
            Exact kw = amperes ? size.times(KW_PER_AMPERE) : size;
            most = most.plus(kw.times(Exact.of(24L * part.days().count())));
        }
        return Exact.of(bill.kwh()).compareTo(most.times(OVERLOAD)) <= 0
                ? Optional.empty()
                : Optional.of(Text.of(
                        "初回の請求の使用量 {0} kWh は、契約容量いっぱいに使い続けた場合（{1} kWh）の {2} 倍を超えています。30分値の単位と契約容量を確認し、正しければ保留を解除してください。",
                        "A first bill for {0} kWh is over {2} times what the contract's capacity can carry in those days ({1} kWh). Check the readings' unit and the capacity, and release the bill if they are right.",
                        bill.kwh(),
                        most.whole(RoundingMode.HALF_UP),
                        OVERLOAD));
    }

    private boolean isFarAbove(Exact high, Exact low) {
        return high.compareTo(low.times(factor)) > 0 && high.minus(low).compareTo(Exact.of(leastYen)) >= 0;
    }

    private static Stream<Exact> scaled(Charged bill, List<Charged> history) {
        return history.stream().map(earlier -> Exact.of(earlier.total * bill.days, earlier.days));
    }
}
