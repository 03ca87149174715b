package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * The debts that have been given up. A write-off is not money: it cuts the very debts that were unpaid when it was made,
 * and shrinks if they turn out to have been smaller.
 */
final class WriteOffs {
    private final Map<Long, WriteOff> standing = new LinkedHashMap<>();

    /** Of one debt, so many yen are given up, above those that are kept. {@code due} is how it then stood. */
    private record Cut(DebtSubject subject, Due due, long kept, long yen) {}

    private record WriteOff(LocalDate day, long yen, List<Cut> cuts) {}

    /**
     * @param unpaid in the order in which they are given up
     * @param debts as they stand after earlier write-offs
     */
    void add(Posting.Entry entry, List<Due> unpaid, List<Debt> debts) {
        Map<DebtSubject, Long> shares = new LinkedHashMap<>();
        Map<DebtSubject, Due> dues = new HashMap<>();
        long left = -entry.amount();
        for (Due due : unpaid) {
            long yen = Math.min(left, due.amount());
            dues.putIfAbsent(DebtSubject.of(due), due);
            shares.merge(DebtSubject.of(due), yen, Long::sum);
            left -= yen;
        }
        standing.put(
                entry.id(),
                new WriteOff(
                        entry.day(),
                        -entry.amount(),
                        shares.entrySet().stream()
                                .map(share -> new Cut(
                                        share.getKey(),
                                        requireNonNull(dues.get(share.getKey())),
                                        charged(debts, share.getKey()) - share.getValue(),
                                        share.getValue()))
                                .toList()));
    }

    void remove(long entry) {
        standing.remove(entry);
    }

    /** The sum of the write-offs as they were made. */
    long made() {
        return standing.values().stream().mapToLong(WriteOff::yen).sum();
    }

    /** What is left of some debts, and for each write-off a debt that takes whatever money is left over. */
    List<Debt> applyTo(List<Debt> charged) {
        if (standing.isEmpty()) {
            return charged;
        }
        List<Debt> debts = new ArrayList<>(charged);
        standing.forEach((entry, writeOff) -> {
            long yen = writeOff.cuts.stream().mapToLong(cut -> cut(debts, cut)).sum();
            debts.add(new Debt(new Due(Kind.WRITTEN_OFF, null, null, null, entry, null, yen), writeOff.day));
        });
        debts.removeIf(debt -> debt.amount() == 0);
        return debts;
    }

    /**
     * How each write-off stands. What is recovered goes to its debts in the order in which they were given up.
     *
     * @param paid the money that has gone to each, by its entry
     */
    List<BadDebt> badDebts(List<Debt> charged, Map<Long, Long> paid, DebtTaxes taxes) {
        List<Debt> debts = new ArrayList<>(charged);
        List<BadDebt> found = new ArrayList<>();
        standing.forEach((entry, writeOff) -> {
            Map<BadDebt.Treatment, Long> givenUp = new HashMap<>();
            Map<BadDebt.Treatment, Long> recovered = new HashMap<>();
            long left = paid.getOrDefault(entry, 0L);
            for (Cut cut : writeOff.cuts) {
                BadDebt.Treatment treatment = taxes.of(cut.due);
                long yen = cut(debts, cut);
                long back = Math.min(left, yen);
                // Money goes to the electricity first, so a penalty in the bill is the first to be given up.
                long untaxed = taxes.giveUpUntaxed(cut.due, yen);
                long taxedBack = Math.min(back, yen - untaxed);
                givenUp.merge(treatment, yen - untaxed, Long::sum);
                givenUp.merge(BadDebt.Treatment.UNTAXED, untaxed, Long::sum);
                recovered.merge(treatment, taxedBack, Long::sum);
                recovered.merge(BadDebt.Treatment.UNTAXED, back - taxedBack, Long::sum);
                left -= back;
            }
            found.add(new BadDebt(entry, writeOff.day, BadDebt.parts(givenUp), BadDebt.parts(recovered)));
        });
        return found;
    }

    private static long cut(List<Debt> debts, Cut cut) {
        long yen = Math.min(cut.yen, Math.max(0, charged(debts, cut.subject) - cut.kept));
        long left = yen;
        for (int i = debts.size() - 1; i >= 0; i--) {
            Debt debt = debts.get(i);
            long taken = DebtSubject.of(debt.charged()).equals(cut.subject) ? Math.min(left, debt.amount()) : 0;
            debts.set(i, debt.of(debt.amount() - taken));
            left -= taken;
        }
        return yen;
    }

    private static long charged(List<Debt> debts, DebtSubject subject) {
        return Due.sum(debts.stream()
                .map(Debt::charged)
                .filter(due -> DebtSubject.of(due).equals(subject)));
    }
}
