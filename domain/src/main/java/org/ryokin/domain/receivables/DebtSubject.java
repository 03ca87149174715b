package org.ryokin.domain.receivables;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** Tells one debt from another, however it is later split or claimed. */
record DebtSubject(
        Kind kind,
        @Nullable YearMonth month,
        @Nullable Long bill,
        @Nullable Long entry) {
    static DebtSubject of(Due due) {
        return new DebtSubject(due.kind(), due.month(), due.kind() == Kind.CHARGES ? due.bill() : null, due.entry());
    }
}
