package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * What has paid what (充当). Debts and receipts are taken day by day, a day's debts first. A receipt goes to the debts that
 * have arisen, in the {@link AllocationOrder}. What is left is credit, which pays the next debt.
 */
final class Allocation {
    private final List<Settlement> settlements = new ArrayList<>();
    private final List<Settlement> open = new ArrayList<>();
    private final Deque<Part> credit = new ArrayDeque<>();
    private @Nullable List<Due> dues;

    /** Some or all of a receipt. */
    record Part(Receipt receipt, long amount) {}

    /** Money that this contract can do without until a day. */
    record Spare(LocalDate paidOn, long yen, LocalDate neededOn) {}

    /** A debt, and what has gone to it. */
    static final class Settlement {
        final Debt debt;
        final List<Part> parts = new ArrayList<>(1);
        private long unpaid;

        private Settlement(Debt debt) {
            this.debt = debt;
            this.unpaid = debt.amount();
        }

        long paid() {
            return debt.amount() - unpaid;
        }

        /** Money that was there before a bill has paid the interest and fees that it claims, just as credit would have. */
        private AllocationOrder.Owed owedTo(Receipt receipt) {
            Due due = debt.charged();
            boolean heldBefore = due.kind() != Kind.CHARGES
                    && due.claimedWith() != null
                    && !due.claimedWith().equals(receipt.month())
                    && !receipt.day().isAfter(debt.arises());
            return heldBefore ? due.on(requireNonNull(due.day()).minusDays(1)).owed() : due.owed();
        }

        private boolean isLastPaidBy(Receipt receipt) {
            return !parts.isEmpty() && parts.get(parts.size() - 1).receipt.equals(receipt);
        }

        /** Whether some money is here only because this debt came first, and not because the customer named it. */
        private boolean canSpare(Part part) {
            return Set.of(Kind.CHARGES, Kind.FEE, Kind.INTEREST)
                            .contains(debt.charged().kind())
                    && (part.receipt.month() == null
                            || !part.receipt.month().equals(debt.charged().claimedWith()));
        }

        private boolean isMovedOn(LocalDate day) {
            return debt.charged().kind() == Kind.MOVED && debt.arises().equals(day);
        }
    }

    /** Of debts that arise on one day, the earlier in the list takes credit first. */
    Allocation(List<Debt> debts, SortedMap<Receipt, Long> receipts, AllocationOrder order) {
        Deque<Debt> coming = debts.stream()
                .sorted(Comparator.comparing(Debt::arises))
                .collect(Collectors.toCollection(ArrayDeque::new));
        receipts.forEach((receipt, yen) -> {
            arise(coming, receipt.from());
            credit.add(new Part(receipt, yen));
            // Money that is moved on the day that it comes was never this contract's.
            open.sort(Comparator.<Settlement, Boolean>comparing(one -> !one.isMovedOn(receipt.day()))
                    .thenComparing(one -> one.owedTo(receipt), order.debtsFor().apply(receipt.month()))
                    .thenComparing(one -> one.debt.arises()));
            open.forEach(this::pay);
            open.removeIf(one -> one.unpaid == 0);
            if (!open.isEmpty() && open.get(0).isLastPaidBy(receipt)) {
                makeUp(open.get(0), receipt.day());
            }
        });
        arise(coming, LocalDate.MAX);
    }

    Stream<Settlement> settlements() {
        return settlements.stream();
    }

    /** Every debt, paid or not. */
    Stream<Due> charged() {
        return settlements.stream().map(one -> one.debt.charged());
    }

    /** The sums that the last so many yen of a receipt have paid. */
    List<Due> coveredBy(Receipt receipt, long yen) {
        long left = yen
                - credit.stream()
                        .filter(part -> part.receipt.equals(receipt))
                        .mapToLong(Part::amount)
                        .sum();
        List<Due> covered = new ArrayList<>();
        for (int i = settlements.size() - 1; i >= 0; i--) {
            for (Part part : settlements.get(i).parts) {
                if (left > 0 && part.receipt.equals(receipt)) {
                    covered.add(settlements.get(i).debt.charged().of(Math.min(left, part.amount)));
                    left -= part.amount;
                }
            }
        }
        return covered;
    }

    /** All that is unpaid, worked out once. */
    List<Due> dues() {
        if (dues == null) {
            dues = dues(debt -> true).toList();
        }
        return dues;
    }

    /** What is unpaid of some debts, earliest due date first. */
    Stream<Due> dues(Predicate<Debt> which) {
        return settlements.stream()
                .filter(one -> one.unpaid > 0 && one.debt.charged().kind() != Kind.WRITTEN_OFF && which.test(one.debt))
                .map(one -> one.debt.charged().of(one.unpaid))
                .sorted(Comparator.comparing(
                        Due::owed, AllocationOrder.SECOND.debtsFor().apply(null)));
    }

    long credit() {
        return credit.stream().mapToLong(Part::amount).sum();
    }

    /** The credit, and the money that has gone to a bill, fee or interest which it did not name. */
    Stream<Spare> spare() {
        return Stream.concat(
                credit.stream().map(part -> new Spare(part.receipt.day(), part.amount, LocalDate.MAX)),
                settlements.stream()
                        .flatMap(one -> one.parts.stream()
                                .filter(one::canSpare)
                                .map(part -> new Spare(
                                        part.receipt.day(),
                                        part.amount,
                                        one.debt.arises().equals(LocalDate.MAX)
                                                ? LocalDate.MAX
                                                : requireNonNull(
                                                        one.debt.charged().day())))));
    }

    /** The day by which so much of the credit had come, if there is so much. */
    Optional<LocalDate> creditSince(long yen) {
        long left = yen;
        for (Part part : credit.stream()
                .sorted(Comparator.comparing(one -> one.receipt.day()))
                .toList()) {
            left -= part.amount;
            if (left <= 0) {
                return Optional.of(part.receipt.day());
            }
        }
        return Optional.empty();
    }

    private void arise(Deque<Debt> coming, LocalDate through) {
        while (!coming.isEmpty() && !coming.getFirst().arises().isAfter(through)) {
            Settlement settlement = new Settlement(coming.removeFirst());
            settlements.add(settlement);
            pay(settlement);
            if (settlement.unpaid > 0) {
                open.add(settlement);
            }
        }
    }

    /** Where a payment falls short, credit that went to a sum which is due later makes it up. So no one is late who is ahead in all. */
    private void makeUp(Settlement shortOf, LocalDate today) {
        LocalDate due = shortOf.debt.charged().day();
        for (Settlement other : settlements) {
            LocalDate later = other.debt.charged().day();
            if (due == null || later == null || !later.isAfter(due) || later.isBefore(today)) {
                continue;
            }
            for (int i = other.parts.size() - 1; i >= 0 && shortOf.unpaid > 0; i--) {
                Part part = other.parts.get(i);
                if (other.canSpare(part)) {
                    long yen = Math.min(part.amount, shortOf.unpaid);
                    if (other.unpaid == 0) {
                        open.add(other);
                    }
                    other.parts.set(i, new Part(part.receipt, part.amount - yen));
                    other.unpaid += yen;
                    shortOf.parts.add(new Part(part.receipt, yen));
                    shortOf.unpaid -= yen;
                }
            }
            other.parts.removeIf(part -> part.amount == 0);
        }
        open.removeIf(one -> one.unpaid == 0);
    }

    /** Only money recovers what was written off. */
    private void pay(Settlement settlement) {
        Deque<Part> passedOver = new ArrayDeque<>(0);
        while (settlement.unpaid > 0 && !credit.isEmpty()) {
            Part part = credit.removeFirst();
            if (!part.receipt.money() && settlement.debt.charged().kind() == Kind.WRITTEN_OFF) {
                passedOver.push(part);
                continue;
            }
            long taken = Math.min(settlement.unpaid, part.amount);
            settlement.parts.add(new Part(part.receipt, taken));
            settlement.unpaid -= taken;
            if (taken < part.amount) {
                credit.addFirst(new Part(part.receipt, part.amount - taken));
            }
        }
        passedOver.forEach(credit::addFirst);
    }
}
