package org.ryokin.domain.invoice;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/**
 * How a contract's ledger stands when an invoice is drawn up.
 *
 * @param entries in the order written; at least those since the last invoice
 * @param interest charged on each month, less what is waived
 * @param waiting the bills in these figures that a later invoice will charge
 * @param whole whether nothing in the ledger has been left out of these figures
 */
@Internal
public record Standing(
        List<Posting.Entry> entries,
        List<Due> dues,
        long credit,
        long balance,
        Map<YearMonth, Long> interest,
        List<Bill> waiting,
        boolean whole) {

    /**
     * From the ledger. A correction that waits is left out altogether. A month's first bill that waits may already have
     * taken money, so it stays in, and only what is due on it is not shown.
     *
     * @param waiting the numbers of the bills that wait for an invoice
     * @param before leaves out this bill, and all that follows it but the new due dates of earlier bills
     */
    public static Standing of(Ledger ledger, Set<Long> waiting, @Nullable Long before) {
        List<Posting> kept = new ArrayList<>();
        List<Bill> unshown = new ArrayList<>();
        for (Posting posting : ledger.postings()) {
            if (posting instanceof Posting.Billed billed) {
                Bill bill = billed.bill();
                if (Objects.equals(before, bill.number())) {
                    break;
                }
                if (waiting.contains(bill.number())) {
                    if (bill.revision() > 1
                            && unshown.stream().noneMatch(one -> one.month().equals(bill.month()))) {
                        continue;
                    }
                    unshown.add(bill);
                }
            }
            kept.add(posting);
        }
        boolean whole = kept.size() == ledger.postings().size();
        Predicate<Posting> isKept = whole ? posting -> true : Set.copyOf(kept)::contains;
        Ledger seen = whole ? ledger : ledger.keeping(isKept.or(Standing::datesBill));
        return new Standing(
                seen.entries().filter(isKept).toList(),
                seen.dues(),
                seen.credit(),
                seen.balance(),
                interestOf(seen),
                unshown,
                whole);
    }

    /**
     * Without the ledger, for the usual month: a first bill, where nothing has happened since the last invoice but that
     * bills were paid to the yen, the oldest first.
     */
    public static Optional<Standing> plain(Carried carried, List<Posting.Entry> since, Bill bill) {
        if (bill.revision() > 1 || bill.difference() <= 0) {
            return Optional.empty();
        }
        return unpaidAfter(carried, since).map(unpaid -> {
            List<Due> dues = new ArrayList<>(unpaid);
            dues.add(new Due(
                    AllocationOrder.Kind.CHARGES,
                    bill.month(),
                    bill.month(),
                    bill.number(),
                    null,
                    bill.dueDate(),
                    bill.difference()));
            dues.sort(Comparator.comparing(due -> requireNonNull(due.day())));
            return new Standing(since, dues, 0, Due.sum(dues.stream()), carried.interest(), List.of(), true);
        });
    }

    /** What some postings, which gave money back, paid of the contract's other sums. */
    public static List<InvoicePart.Applied> applied(Ledger ledger, Predicate<Posting> giving) {
        List<Posting> postings = ledger.postings();
        List<Posting> given = postings.stream().filter(giving).toList();
        if (given.stream().mapToLong(Posting::amount).sum() >= 0) {
            return List.of();
        }
        Set<Posting> then = Set.copyOf(postings.subList(0, postings.indexOf(given.get(given.size() - 1)) + 1));
        Predicate<Due> other = due -> given.stream()
                .noneMatch(posting -> posting instanceof Posting.Entry entry
                        ? entry.reverses() != null && entry.reverses().equals(due.entry())
                        : due.kind() == AllocationOrder.Kind.CHARGES && Objects.equals(due.month(), posting.month()));
        Map<InvoicePart.Applied, Long> paid = new LinkedHashMap<>();
        ledger.keeping(giving.negate().and(then::contains)).dues().stream()
                .filter(other)
                .forEach(
                        due -> paid.merge(new InvoicePart.Applied(owed(due), due.month(), 0), due.amount(), Long::sum));
        ledger.keeping(then::contains).dues().stream()
                .filter(other)
                .forEach(due ->
                        paid.merge(new InvoicePart.Applied(owed(due), due.month(), 0), -due.amount(), Long::sum));
        return paid.entrySet().stream()
                .filter(one -> one.getValue() > 0)
                .map(one -> new InvoicePart.Applied(
                        one.getKey().owed(), one.getKey().month(), one.getValue()))
                .toList();
    }

    /** Whether an invoice that is drawn up now may ask for a sum. */
    public boolean asksFor(Due due) {
        return due.day() != null && waiting.stream().noneMatch(bill -> Objects.equals(due.bill(), bill.number()));
    }

    Posting.Entry entry(long id) {
        return entries.stream().filter(entry -> entry.id() == id).findFirst().orElseThrow();
    }

    static InvoicePart.Owed owed(Due due) {
        return switch (due.kind()) {
            case CHARGES -> InvoicePart.Owed.ELECTRICITY;
            case INTEREST -> InvoicePart.Owed.INTEREST;
            case FEE -> InvoicePart.Owed.FEE;
            case OPENING_BALANCE -> InvoicePart.Owed.OPENING_BALANCE;
            case REFUND, MOVED, WRITTEN_OFF -> InvoicePart.Owed.REFUND;
        };
    }

    static Map<YearMonth, Long> interestOf(Ledger ledger) {
        Map<YearMonth, Long> interest = new TreeMap<>();
        ledger.entries()
                .filter(entry -> entry.kind() == Posting.Kind.INTEREST)
                .map(entry -> requireNonNull(entry.month()))
                .distinct()
                .forEach(month -> ledger.month(month).ifPresent(standing -> interest.put(month, standing.interest())));
        return interest;
    }

    private static boolean datesBill(Posting posting) {
        return posting instanceof Posting.Entry entry
                && entry.kind() == Posting.Kind.INVOICE
                && entry.particulars().bill() != null;
    }

    private static Optional<List<Due>> unpaidAfter(Carried carried, List<Posting.Entry> since) {
        List<Due> unpaid = carried.unpaidBills();
        if (unpaid == null) {
            return Optional.empty();
        }
        int paid = 0;
        for (Posting.Entry entry : since) {
            long left = -entry.amount();
            while (left > 0
                    && paid < unpaid.size()
                    && (entry.month() == null
                            || entry.month().equals(unpaid.get(paid).month()))) {
                left -= unpaid.get(paid++).amount();
            }
            if (entry.kind() != Posting.Kind.PAYMENT || left != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(unpaid.subList(paid, unpaid.size()));
    }
}
