package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The sums that a reversal has made owing again. The customer was told not to pay them, so each is a debt only from the
 * reversal: it has a new due date, and takes none of the money that was paid for other things before.
 */
final class Reopenings {
    private final List<Reopened> all = new ArrayList<>();

    private record Reopened(DebtSubject subject, long yen, LocalDate day, LocalDate due) {}

    void add(DebtSubject subject, long yen, LocalDate day, LocalDate due) {
        if (yen > 0) {
            all.add(new Reopened(subject, yen, day, due));
        }
    }

    /** The same debts, with the reopened part of each set apart after it. */
    List<Debt> applyTo(List<Debt> charged) {
        if (all.isEmpty()) {
            return charged;
        }
        List<Debt> debts = new ArrayList<>(charged);
        for (Reopened one : all) {
            long left = one.yen;
            for (int i = 0; i < debts.size() && left > 0; i++) {
                Debt debt = debts.get(i);
                if (!debt.arises().isAfter(one.day)
                        && DebtSubject.of(debt.charged()).equals(one.subject)) {
                    long yen = Math.min(left, debt.amount());
                    debts.set(i, debt.of(debt.amount() - yen));
                    debts.add(++i, debt.of(yen).askedFor(one.day, one.due));
                    left -= yen;
                }
            }
        }
        debts.removeIf(debt -> debt.amount() == 0);
        return debts;
    }
}
