package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** All that a contract has been charged, and which paper asked for each sum. */
final class Debts {
    private final List<Debt> charges = new ArrayList<>();

    /** Fees, opening arrears, refunds and credit moved away, by their entries. */
    private final Map<Long, Debt> others = new LinkedHashMap<>();

    private final List<Demand> demands = new ArrayList<>();

    final Reopenings reopenings = new Reopenings();

    /** The bills that wait for a combined invoice. */
    Set<Long> uninvoiced = Set.of();

    /** A paper that asks for interest and fees: a month's bill, or an invoice of their own. */
    private static final class Demand {
        final @Nullable Bill bill;

        final Map<YearMonth, Long> interest = new HashMap<>();
        final Set<Long> fees = new HashSet<>();
        LocalDate day;
        LocalDate due;

        Demand(@Nullable Bill bill, LocalDate day, LocalDate due) {
            this.bill = bill;
            this.day = day;
            this.due = due;
        }

        Debt of(Kind kind, @Nullable YearMonth month, @Nullable Long entry, long yen) {
            return new Debt(
                    new Due(
                            kind,
                            month,
                            bill == null ? null : bill.month(),
                            bill == null ? null : bill.number(),
                            entry,
                            due,
                            yen),
                    day);
        }
    }

    /** Adds what a bill adds. A lower bill cuts its month's charges, the latest first, and gives what it could not cut. */
    long bill(Bill bill) {
        YearMonth month = bill.month();
        if (bill.isCancellation()) {
            demands.removeIf(
                    demand -> demand.bill != null && demand.bill.month().equals(month));
        }
        if (bill.difference() > 0) {
            charges.add(new Debt(
                    new Due(Kind.CHARGES, month, month, bill.number(), null, bill.dueDate(), bill.difference()),
                    bill.issuedOn()));
            return 0;
        }
        long left = -bill.difference();
        for (int i = charges.size() - 1; i >= 0; i--) {
            Debt debt = charges.get(i);
            long cut = debt.charged().is(Kind.CHARGES, month) ? Math.min(left, debt.amount()) : 0;
            charges.set(i, debt.of(debt.amount() - cut));
            left -= cut;
        }
        charges.removeIf(debt -> debt.amount() == 0);
        return left;
    }

    /** Adds the debt that an entry makes. A fee waits for a paper to ask for it; the rest are due at once. */
    void add(Kind kind, Posting.Entry entry) {
        LocalDate due = kind == Kind.FEE ? null : entry.day();
        others.put(entry.id(), new Debt(new Due(kind, null, null, null, entry.id(), due, entry.amount()), entry.day()));
    }

    void remove(long entry) {
        others.remove(entry);
    }

    /**
     * Has a paper ask for the fees, and the interest on earlier months, that no paper asks for yet.
     *
     * @param bill null for an invoice of their own
     * @param interest what is charged for each month, less what is waived
     */
    void claim(@Nullable Bill bill, LocalDate day, LocalDate due, Map<YearMonth, Long> interest) {
        Demand demand = new Demand(bill, day, due);
        interest.forEach((month, yen) -> {
            long left = yen;
            for (Demand earlier : demands) {
                long kept = Math.min(left, earlier.interest.getOrDefault(month, 0L));
                earlier.interest.computeIfPresent(month, (key, old) -> kept);
                left -= kept;
            }
            if (left > 0 && (bill == null || month.isBefore(bill.month()))) {
                demand.interest.put(month, left);
            }
        });
        others.forEach((entry, debt) -> {
            if (debt.charged().kind() == Kind.FEE && !isClaimed(entry)) {
                demand.fees.add(entry);
            }
        });
        if (!demand.interest.isEmpty() || !demand.fees.isEmpty()) {
            demands.add(demand);
        }
    }

    /**
     * An invoice asks for all that a bill does. Money goes to it only from that day, since papers sent while it waited have
     * put the customer's credit to other sums.
     */
    void invoice(long bill, LocalDate day, LocalDate due) {
        charges.replaceAll(debt -> isOf(debt, bill) ? debt.askedFor(day, due) : debt);
        for (Demand demand : demands) {
            if (demand.bill != null && demand.bill.number() == bill) {
                demand.day = Collections.max(List.of(demand.day, day));
                demand.due = Collections.max(List.of(demand.due, due));
            }
        }
    }

    /** The earliest due date of what is charged for a month. */
    Optional<LocalDate> due(YearMonth month) {
        return reopenings.applyTo(charges).stream()
                .filter(debt -> debt.charged().is(Kind.CHARGES, month))
                .map(Debts::dueOf)
                .min(Comparator.naturalOrder());
    }

    /** The interest on each month that papers have asked for. */
    Map<YearMonth, Long> claimedInterest() {
        Map<YearMonth, Long> claimed = new TreeMap<>();
        demands.forEach(demand -> demand.interest.forEach((month, yen) -> claimed.merge(month, yen, Long::sum)));
        return claimed;
    }

    /**
     * Every debt, given each month's interest. Interest and fees come before the bill that claims them, since credit that
     * was left over for them has paid them already.
     */
    List<Debt> with(Map<YearMonth, Long> interest) {
        List<Debt> extras = new ArrayList<>();
        Map<YearMonth, Long> left = new TreeMap<>(interest);
        for (Demand demand : demands) {
            left.replaceAll((month, yen) -> {
                long claimed = Math.min(yen, demand.interest.getOrDefault(month, 0L));
                extras.add(demand.of(Kind.INTEREST, month, null, claimed));
                return yen - claimed;
            });
            others.forEach((entry, debt) -> {
                if (demand.fees.contains(entry)) {
                    extras.add(demand.of(Kind.FEE, null, entry, debt.amount()));
                }
            });
        }
        left.forEach((month, yen) ->
                extras.add(new Debt(new Due(Kind.INTEREST, month, null, null, null, null, yen), LocalDate.MAX)));
        others.forEach((entry, debt) -> {
            if (debt.charged().kind() == Kind.FEE && !isClaimed(entry)) {
                extras.add(new Debt(debt.charged(), LocalDate.MAX));
            }
        });
        return reopenings.applyTo(Stream.of(
                        others(kind -> kind != Kind.FEE),
                        extras.stream().filter(debt -> debt.amount() > 0),
                        charges.stream())
                .flatMap(some -> some)
                .map(debt -> isUninvoiced(debt.charged()) ? new Debt(debt.charged(), LocalDate.MAX) : debt)
                .toList());
    }

    boolean isUninvoiced(Due due) {
        return due.bill() != null && uninvoiced.contains(due.bill());
    }

    private Stream<Debt> others(Predicate<Kind> which) {
        return others.values().stream().filter(debt -> which.test(debt.charged().kind()));
    }

    private boolean isClaimed(long fee) {
        return demands.stream().anyMatch(demand -> demand.fees.contains(fee));
    }

    private static boolean isOf(Debt debt, long bill) {
        return Objects.equals(debt.charged().bill(), bill);
    }

    private static LocalDate dueOf(Debt charge) {
        return requireNonNull(charge.charged().day());
    }
}
