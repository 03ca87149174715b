package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** One sum that is owed, and the money that has gone to it. */
final class Debt {

    /** Some or all of a payment, with the day that it was paid. {@code payment} is 0 for the credit that a negative bill gives. */
    record Part(long payment, LocalDate day, long amount) {
        Part of(long other) {
            return new Part(payment, day, other);
        }
    }

    final Kind kind;
    final @Nullable YearMonth month;
    final @Nullable Bill bill;
    private final List<Part> parts = new ArrayList<>();
    private long paid;

    /** The parts' sum for each day, so that interest on many small payments is quick to total. */
    private final Map<LocalDate, Long> paidByDay = new HashMap<>();

    long amount;

    /** The month whose bill asks for it. Interest has none until a later bill is issued. */
    @Nullable
    YearMonth claimedWith;

    Debt(Kind kind, @Nullable YearMonth month, @Nullable Bill bill, long amount) {
        this.kind = kind;
        this.month = month;
        this.bill = bill;
        this.amount = amount;
        this.claimedWith = kind == Kind.CHARGES ? month : null;
    }

    AllocationOrder.Owed owed() {
        return new AllocationOrder.Owed(kind, month, claimedWith);
    }

    boolean is(Kind wanted, YearMonth of) {
        return kind == wanted && of.equals(month);
    }

    long open() {
        return amount - paid;
    }

    Stream<Part> parts() {
        return parts.stream();
    }

    Map<LocalDate, Long> paidByDay() {
        return paidByDay;
    }

    /** Lets go of all its money, which is about to be allocated again. */
    void reopen() {
        parts.clear();
        paidByDay.clear();
        paid = 0;
    }

    LocalDate due() {
        return requireNonNull(requireNonNull(bill).dueDate());
    }

    /** Pays this debt from the credit, oldest money first. Money that came after {@code latest} counts as paid on that day. */
    void take(List<Part> credit, LocalDate latest) {
        credit.sort(Comparator.comparing(Part::day));
        while (open() > 0 && !credit.isEmpty()) {
            Part part = credit.remove(0);
            long taken = Math.min(open(), part.amount);
            LocalDate day = part.day.isAfter(latest) ? latest : part.day;
            parts.add(new Part(part.payment, day, taken));
            paidByDay.merge(day, taken, Long::sum);
            paid += taken;
            if (taken < part.amount) {
                credit.add(0, part.of(part.amount - taken));
            }
        }
    }

    /** Pays this debt from credit that the customer already had when it arose. Such money is never late. */
    void takeHeld(List<Part> credit) {
        take(credit, bill == null || amount == 0 ? LocalDate.MAX : due());
    }
}
