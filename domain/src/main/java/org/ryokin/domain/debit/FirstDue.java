package org.ryokin.domain.debit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder.Kind;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Posting;

/**
 * The due date that a debt of no month first had. A debit knows such debts by their dates, and a reversal that gives one
 * more time does not make it another debt.
 */
@Internal
public final class FirstDue {
    private FirstDue() {}

    /** {@code entries} are all the contract's, in the order written. */
    public static LocalDate of(Due due, List<Posting.Entry> entries) {
        LocalDate day = requireNonNull(due.day());
        List<LocalDate> given = new ArrayList<>();
        boolean unclaimed = false;
        for (Posting.Entry entry : entries) {
            if (givesRiseTo(entry, due)) {
                if (!due.isSundry()) {
                    return entry.day();
                }
                unclaimed = true;
            } else if (unclaimed
                    && entry.kind() == Posting.Kind.INVOICE
                    && entry.particulars().bill() == null) {
                given.add(requireNonNull(entry.particulars().due()));
                unclaimed = false;
            }
        }
        return given.isEmpty() || given.contains(day) ? day : given.get(0);
    }

    /** Whether a debt is among those of no month that a debit asked for, given its {@link Ask#othersDueBy}. */
    public static boolean isBy(@Nullable LocalDate othersDueBy, Due due, List<Posting.Entry> entries) {
        LocalDate day = due.day();
        return othersDueBy != null
                && day != null
                && due.claimedWith() == null
                && (!day.isAfter(othersDueBy) || !of(due, entries).isAfter(othersDueBy));
    }

    private static boolean givesRiseTo(Posting.Entry entry, Due due) {
        return due.kind() == Kind.INTEREST
                ? entry.kind() == Posting.Kind.INTEREST
                        && entry.amount() > 0
                        && Objects.equals(entry.month(), due.month())
                : Objects.equals(due.entry(), entry.id());
    }
}
