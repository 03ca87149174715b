package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.receivables.AllocationOrder.Kind;
import org.ryokin.domain.receivables.BadDebt.TaxClass;
import org.ryokin.domain.receivables.BadDebt.Treatment;

/** Tells how each of a contract's debts was taxed. */
final class DebtTaxes {
    /** The rate of a fee on a contract that has never been billed. */
    private static final Exact STANDARD_PERCENT = Exact.of(10);

    private final List<Posting.Billed> bills;
    private final Set<Long> exemptFees = new HashSet<>();
    private final Map<YearMonth, Long> untaxedGivenUp = new HashMap<>();

    DebtTaxes(List<Posting> postings) {
        bills = postings.stream()
                .filter(Posting.Billed.class::isInstance)
                .map(Posting.Billed.class::cast)
                .filter(billed -> billed.rules() != null)
                .toList();
        for (Posting posting : postings) {
            if (posting instanceof Posting.Entry entry && entry.particulars().taxExempt()) {
                exemptFees.add(entry.id());
            }
        }
    }

    Treatment of(Due due) {
        return switch (due.kind()) {
            case CHARGES -> taxed(due);
            case FEE -> exemptFees.contains(due.entry()) ? Treatment.UNTAXED : taxed(due);
            case OPENING_BALANCE -> Treatment.UNKNOWN;
            case INTEREST, REFUND, MOVED, WRITTEN_OFF -> Treatment.UNTAXED;
        };
    }

    /** Of so many yen of a debt that are given up, those that its bill did not tax. No yen is counted twice. */
    long giveUpUntaxed(Due due, long yen) {
        YearMonth month = due.month();
        if (due.kind() != Kind.CHARGES || month == null) {
            return 0;
        }
        long untaxed = bills.stream()
                .filter(billed -> billed.month().equals(month))
                .max(Comparator.comparing(Posting.Billed::id))
                .map(billed -> requireNonNull(billed.rules()).untaxed())
                .orElse(0L);
        long now = Math.min(yen, untaxed - untaxedGivenUp.getOrDefault(month, 0L));
        untaxedGivenUp.merge(month, now, Long::sum);
        return now;
    }

    /** At the rate of the bill that asks for it, or else of the latest bill, as an invoice has it. */
    private Treatment taxed(Due due) {
        return new Treatment(
                TaxClass.TAXED,
                bills.stream()
                        .max(Comparator.comparing((Posting.Billed billed) -> Objects.equals(due.bill(), billed.id()))
                                .thenComparing(billed -> billed.month().equals(due.claimedWith()))
                                .thenComparing(Posting.Billed::month)
                                .thenComparing(Posting.Billed::id))
                        .map(billed -> requireNonNull(billed.rules()).tax().percent())
                        .orElse(STANDARD_PERCENT));
    }
}
