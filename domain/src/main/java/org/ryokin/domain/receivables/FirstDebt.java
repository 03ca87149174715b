package org.ryokin.domain.receivables;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** One sum that is owed in a {@link FirstLedger}, and the money that has gone to it. */
final class FirstDebt {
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

    /** Pays this debt from the credit, and gives what is left of that. */
    long take(long credit) {
        long taken = Math.min(open(), credit);
        paid += taken;
        return credit - taken;
    }
}
