package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** One sum that is owed in a {@link FirstLedger}, and the money that has gone to it. */
final class FirstDebt {

    /** Some or all of a payment, with the day that it was paid. {@code payment} is 0 for the credit that a negative bill gives. */
    record Part(long payment, LocalDate day, long amount) {
        Part of(long other) {
            return new Part(payment, day, other);
        }
    }

    final Kind kind;
    final @Nullable YearMonth month;
    final @Nullable Bill bill;

    private long paid;

    long amount;

    /** The month whose bill asks for it. Interest has none until a later bill is issued. */
    @Nullable
    YearMonth claimedWith;

    FirstDebt(Kind kind, @Nullable YearMonth month, @Nullable Bill bill, long amount) {
        this.kind = kind;
        this.month = month;
        this.bill = bill;
        this.amount = amount;
        this.claimedWith = kind == Kind.CHARGES ? month : null;
    }

    AllocationOrder.Owed owed() {
        return new AllocationOrder.Owed(kind, month, claimedWith, null);
    }

    boolean is(Kind wanted, YearMonth of) {
        return kind == wanted && of.equals(month);
    }

    long open() {
        return amount - paid;
    }

    /** Pays this debt from the credit, oldest money first. */
    void take(List<Part> credit) {
        credit.sort(Comparator.comparing(Part::day));
        while (open() > 0 && !credit.isEmpty()) {
            Part part = credit.remove(0);
            long taken = Math.min(open(), part.amount);

            paid += taken;
            if (taken < part.amount) {
                credit.add(0, part.of(part.amount - taken));
            }
        }
    }
}
