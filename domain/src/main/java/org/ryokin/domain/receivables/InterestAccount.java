package org.ryokin.domain.receivables;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The interest that has been posted on each month, and how much of it is let off. */
final class InterestAccount {
    private final Map<YearMonth, Long> posted = new TreeMap<>();
    private final Map<Long, Waiver> waivers = new HashMap<>();

    /** What a mended order of allocation would have added. A release never charges more for the past. */
    private final Map<YearMonth, Long> forgone = new HashMap<>();

    /** What a waiver lets off of each month's interest. */
    private record Waiver(Map<YearMonth, Long> unpaid, Map<YearMonth, Long> paid) {}

    void post(YearMonth month, long yen) {
        posted.merge(month, yen, Long::sum);
    }

    /** Lets off a month's interest, or without one the unpaid interest first. Gives how much of it had been paid. */
    long waive(Posting.Entry waiver, List<Due> dues) {
        Map<YearMonth, Long> charged = charged();
        charged.keySet().removeIf(month -> waiver.month() != null && !month.equals(waiver.month()));
        Map<YearMonth, Long> unpaid = new HashMap<>();
        Map<YearMonth, Long> paid = new HashMap<>();
        long left = -waiver.amount();
        for (Map.Entry<YearMonth, Long> month : charged.entrySet()) {
            long open = Due.sum(dues.stream().filter(due -> due.is(AllocationOrder.Kind.INTEREST, month.getKey())));
            long share = Math.min(left, Math.min(open, month.getValue()));
            unpaid.put(month.getKey(), share);
            left -= share;
        }
        long givenBack = left;
        for (Map.Entry<YearMonth, Long> month : charged.entrySet()) {
            long share = Math.min(left, month.getValue() - unpaid.getOrDefault(month.getKey(), 0L));
            paid.put(month.getKey(), share);
            left -= share;
        }
        waivers.put(waiver.id(), new Waiver(unpaid, paid));
        return givenBack;
    }

    /** The interest that money goes to. What was waived once paid stays paid, and comes back as credit on the waiver's day. */
    Map<YearMonth, Long> asDebts(Map<YearMonth, Long> charged) {
        Map<YearMonth, Long> debts = new TreeMap<>(charged);
        waivers.values().forEach(waiver -> waiver.paid.forEach((month, yen) -> debts.merge(month, yen, Long::sum)));
        return debts;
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
                .mapToLong(waiver -> waiver.unpaid.getOrDefault(month, 0L) + waiver.paid.getOrDefault(month, 0L))
                .sum();
    }
}
