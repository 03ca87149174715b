package org.ryokin.domain.receivables;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The interest that has been posted on each month, and how much of it is let off. */
final class InterestAccount {
    private final Map<YearMonth, Long> posted = new TreeMap<>();
    private final Map<Long, Map<YearMonth, Long>> waivers = new HashMap<>();

    /** What a mended order of allocation would have added. A release never charges more for the past. */
    private final Map<YearMonth, Long> forgone = new HashMap<>();

    void post(YearMonth month, long yen) {
        posted.merge(month, yen, Long::sum);
    }

    /** Lets off a month's interest, or without one the unpaid interest first, and then what has been paid. */
    void waive(Posting.Entry waiver, List<Due> dues) {
        Map<YearMonth, Long> shares = new HashMap<>();
        Map<YearMonth, Long> charged = charged();
        long left = -waiver.amount();
        for (boolean unpaidOnly : List.of(true, false)) {
            for (YearMonth month : charged.keySet()) {
                long most = unpaidOnly
                        ? Due.sum(dues.stream().filter(due -> due.is(AllocationOrder.Kind.INTEREST, month)))
                        : charged.getOrDefault(month, 0L) - shares.getOrDefault(month, 0L);
                long share = waiver.month() == null || month.equals(waiver.month()) ? Math.min(left, most) : 0;
                shares.merge(month, share, Long::sum);
                left -= share;
            }
        }
        waivers.put(waiver.id(), shares);
    }

    void reverse(long waiver) {
        waivers.remove(waiver);
    }

    /** Each month's interest, less what is waived. */
    Map<YearMonth, Long> charged() {
        Map<YearMonth, Long> charged = new TreeMap<>(posted);
        charged.replaceAll((month, yen) -> yen - waived(month));
        charged.values().removeIf(yen -> yen == 0);
        return charged;
    }

    /** What is to be charged on a month whose late payments have earned so much. A waiver never turns into credit. */
    long toCharge(YearMonth month, long earned) {
        return Math.max(0, earned - forgone.getOrDefault(month, 0L) - waived(month));
    }

    /** Gives up whatever a month should now be charged beyond what it has been. */
    void forgoRise(YearMonth month, long toCharge) {
        forgone.merge(month, Math.max(0, toCharge - charged().getOrDefault(month, 0L)), Long::sum);
    }

    private long waived(YearMonth month) {
        return waivers.values().stream()
                .mapToLong(shares -> shares.getOrDefault(month, 0L))
                .sum();
    }
}
