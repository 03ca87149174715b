package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * The debts that have been given up. A write-off is not money: it cuts the very debts that were unpaid when it was made,
 * and shrinks if they turn out to have been smaller.
 */
final class WriteOffs {
    private final Map<Long, WriteOff> standing = new LinkedHashMap<>();

    /** Tells one debt from another, however it is later split or claimed. */
    private record Subject(
            Kind kind,
            @Nullable YearMonth month,
            @Nullable Long bill,
            @Nullable Long entry) {
        static Subject of(Due due) {
            return new Subject(due.kind(), due.month(), due.kind() == Kind.CHARGES ? due.bill() : null, due.entry());
        }
    }

    /** Of one debt, so many yen are given up, above those that are kept. */
    private record Cut(Subject subject, long kept, long yen) {}

    private record WriteOff(LocalDate day, long yen, List<Cut> cuts) {}

    /**
     * @param unpaid in the order in which they are given up
     * @param debts as they stand after earlier write-offs
     */
    void add(Posting.Entry entry, List<Due> unpaid, List<Debt> debts) {
        Map<Subject, Long> shares = new LinkedHashMap<>();
        long left = -entry.amount();
        for (Due due : unpaid) {
            long yen = Math.min(left, due.amount());
            shares.merge(Subject.of(due), yen, Long::sum);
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

    private static long cut(List<Debt> debts, Cut cut) {
        long yen = Math.min(cut.yen, Math.max(0, charged(debts, cut.subject) - cut.kept));
        long left = yen;
        for (int i = debts.size() - 1; i >= 0; i--) {
            Debt debt = debts.get(i);
            long taken = Subject.of(debt.charged()).equals(cut.subject) ? Math.min(left, debt.amount()) : 0;
            debts.set(i, debt.of(debt.amount() - taken));
            left -= taken;
        }
        return yen;
    }

    private static long charged(List<Debt> debts, Subject subject) {
        return Due.sum(
                debts.stream().map(Debt::charged).filter(due -> Subject.of(due).equals(subject)));
    }
}
