package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/** Turns a ledger's postings into debts and receipts, and works out what has paid what and what interest that earns. */
final class Reckoning {
    /** Interest that a bill has claimed takes money, which can change the interest. That settles within a round or two. */
    private static final int ROUNDS = 4;

    private static final int USUAL_TERM = 30;

    final NavigableMap<YearMonth, Posting.Billed> live = new TreeMap<>();
    final Map<YearMonth, Posting.Billed> first = new HashMap<>();
    final Debts debts = new Debts();
    final InterestAccount interest = new InterestAccount();
    final Lateness lateness = new Lateness();

    private final NavigableMap<Receipt, Long> receipts = new TreeMap<>();
    private final Map<Long, Received> received = new HashMap<>();
    private final WriteOffs writeOffs = new WriteOffs();
    private final List<Posting.Billed> bills = new ArrayList<>();
    private AllocationOrder order = AllocationOrder.SECOND;
    private long recovered;

    /** What has been posted to bring the write-offs to what they now give up. */
    private long shrunk;

    private @Nullable Allocation allocation;
    private @Nullable Round settled;

    /** The interest that is earned if so much interest is supposed to be owed. */
    private record Round(Map<YearMonth, Long> supposed, Allocation allocation, Map<YearMonth, Long> interest) {
        boolean isSettled() {
            return supposed.equals(interest);
        }

        long yen() {
            return interest.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    /**
     * A sum that an entry gave.
     *
     * @param lastBill for a payment, the last bill before it; null for the retailer's own entries
     */
    private record Received(
            Receipt receipt, long yen, @Nullable Long lastBill) {}

    void post(Posting.Billed billed) {
        Bill bill = billed.bill();
        Posting.Billed before = live.put(bill.month(), billed);
        first.putIfAbsent(bill.month(), billed);
        bills.add(billed);
        long credit = debts.bill(bill);
        if (credit > 0) {
            receipts.merge(new Receipt(bill.issuedOn(), bill.issuedOn(), bill.month(), false), credit, Long::sum);
        }
        if (!bill.isCancellation() && (before == null || before.bill().isCancellation())) {
            debts.claim(bill, bill.issuedOn(), requireNonNull(bill.dueDate()), interest.asDebts(interest.charged()));
        }
        changed();
    }

    void post(Posting.Entry entry) {
        switch (entry.kind()) {
            case PAYMENT -> receive(entry, true);
            case CREDIT -> receive(entry, false);
            case OPENING_BALANCE -> oweOrReceive(entry, Kind.OPENING_BALANCE, false);
            case MOVE -> oweOrReceive(entry, Kind.MOVED, true);
            case REFUND -> debts.add(Kind.REFUND, entry);
            case CHARGE -> debts.add(Kind.FEE, entry);
            case INTEREST -> interest.post(requireNonNull(entry.month()), entry.amount());
            case WAIVER -> receive(entry, interest.waive(entry, dues()), false);
            case WRITE_OFF -> writeOff(entry);
            case RECOVERY -> recovered += entry.amount();
            case INVOICE -> invoice(entry);
            case REVERSAL -> reverse(requireNonNull(entry.reverses()), entry.day());
        }
        changed();
    }

    void changeOrder(AllocationOrder mended) {
        if (mended.version() == AllocationOrder.SECOND.version()) {
            lateness.issuedByFirstRelease(
                    bills.stream().map(Posting.Billed::bill).toList());
        }
        order = mended;
        changed();
        if (!receipts.isEmpty()) {
            interestToCharge().forEach(interest::forgoRise);
            changed();
        }
    }

    Allocation allocation() {
        if (allocation == null) {
            allocation = new Allocation(debtsWith(interest.charged()), receipts, order);
        }
        return allocation;
    }

    /** As if nothing had been paid after a day. */
    Allocation allocationOn(LocalDate day) {
        SortedMap<Receipt, Long> then = new TreeMap<>(receipts);
        then.keySet().removeIf(receipt -> receipt.day().isAfter(day));
        return new Allocation(debtsWith(interest.charged()), then, order);
    }

    List<Due> dues() {
        return allocation().dues();
    }

    /** What each month's interest should be. */
    Map<YearMonth, Long> interestToCharge() {
        return settled().interest;
    }

    /** How a month's interest is reached, before any waiver. */
    Optional<LateInterest> earned(YearMonth month) {
        return earned(month, settled().allocation);
    }

    /** Starts from what papers have claimed, and not from what has been posted. Where a yen will not settle, the customer has it. */
    private Round settled() {
        if (settled == null) {
            Round last = round(debts.claimedInterest());
            Round next = last;
            for (int count = 1; count < ROUNDS && !next.isSettled(); count++) {
                last = next;
                next = round(last.interest);
            }
            settled = next.isSettled() || next.yen() < last.yen() ? next : last;
        }
        return settled;
    }

    private Round round(Map<YearMonth, Long> supposed) {
        Allocation trial = supposed.equals(interest.charged())
                ? allocation()
                : new Allocation(debtsWith(supposed), receipts, order);
        Map<YearMonth, Long> found = new TreeMap<>();
        for (YearMonth month : live.keySet()) {
            long yen = interest.toCharge(
                    month, earned(month, trial).map(LateInterest::yen).orElse(0L));
            if (yen > 0) {
                found.put(month, yen);
            }
        }
        return new Round(supposed, trial, found);
    }

    private void changed() {
        allocation = null;
        settled = null;
    }

    private Optional<LateInterest> earned(YearMonth month, Allocation under) {
        return LateInterest.on(
                requireNonNull(live.get(month)),
                under.settlements()
                        .filter(one -> one.debt.charged().is(Kind.CHARGES, month))
                        .flatMap(lateness::of));
    }

    /** By how much the write-offs now give up less than has been posted. */
    long unpostedShrinking() {
        return writeOffs.made()
                - shrunk
                - writtenOff().mapToLong(one -> one.debt.amount()).sum();
    }

    /** What has come in on debts that were written off, beyond what has been posted as recovered. */
    long unpostedRecovery() {
        return writtenOff().mapToLong(Allocation.Settlement::paid).sum() - recovered;
    }

    List<BadDebt> badDebts(List<Posting> postings) {
        if (writeOffs.made() == 0) {
            return List.of();
        }
        Map<Long, Long> paid = new HashMap<>();
        writtenOff().forEach(one -> paid.put(requireNonNull(one.debt.charged().entry()), one.paid()));
        return writeOffs.badDebts(debts.with(interest.asDebts(interest.charged())), paid, new DebtTaxes(postings));
    }

    private Stream<Allocation.Settlement> writtenOff() {
        return writeOffs.made() == 0
                ? Stream.empty()
                : allocation().settlements().filter(one -> one.debt.charged().kind() == Kind.WRITTEN_OFF);
    }

    private List<Debt> debtsWith(Map<YearMonth, Long> interestCharged) {
        return writeOffs.applyTo(debts.with(interest.asDebts(interestCharged)));
    }

    private void oweOrReceive(Posting.Entry entry, Kind kind, boolean money) {
        if (entry.amount() > 0) {
            debts.add(kind, entry);
        } else {
            receive(entry, money);
        }
    }

    private void receive(Posting.Entry entry, boolean money) {
        receive(entry, -entry.amount(), money);
    }

    private void receive(Posting.Entry entry, long yen, boolean money) {
        if (yen == 0) {
            return;
        }
        Posting.Billed named = first.get(entry.month());
        Receipt receipt = named == null
                ? new Receipt(entry.day(), entry.day(), null, money)
                : new Receipt(later(entry.day(), named.day()), entry.day(), named.month(), money);
        receipts.merge(receipt, yen, Long::sum);
        received.put(
                entry.id(),
                new Received(
                        receipt,
                        yen,
                        entry.kind() == Posting.Kind.PAYMENT
                                ? Long.valueOf(
                                        bills.isEmpty()
                                                ? 0
                                                : bills.get(bills.size() - 1).id())
                                : null));
    }

    /** One with no reference is not a clerk's: it follows a change in what was given up. */
    private void writeOff(Posting.Entry entry) {
        if (entry.reference() == null) {
            shrunk += entry.amount();
            return;
        }
        writeOffs.add(
                entry,
                dues().stream()
                        .sorted(Comparator.comparing(Due::owed, order.debtsFor().apply(entry.month())))
                        .toList(),
                debtsWith(interest.charged()));
    }

    private void invoice(Posting.Entry entry) {
        LocalDate due = requireNonNull(entry.particulars().due());
        Long bill = entry.particulars().bill();
        if (bill == null) {
            debts.claim(null, entry.day(), due, interest.asDebts(interest.charged()));
        } else {
            debts.invoice(bill, entry.day(), due);
        }
    }

    /**
     * What the customer was told not to pay is due a full term from the reversal: all that the retailer's own entry
     * covered, and the part of a later bill that counted on a payment.
     */
    private void reverse(long entry, LocalDate day) {
        Allocation before = allocation();
        Received undone = received.remove(entry);
        if (undone != null) {
            receipts.compute(
                    undone.receipt,
                    (key, yen) -> requireNonNull(yen) == undone.yen ? null : Long.valueOf(yen - undone.yen));
        }
        writeOffs.remove(entry);
        debts.remove(entry);
        interest.reverse(entry);
        changed();
        Map<DebtSubject, Long> reopened;
        if (undone != null && undone.lastBill != null) {
            long lastBill = undone.lastBill;
            reopened = rise(before.dues().stream(), dues().stream());
            reopened.keySet().removeIf(subject -> subject.bill() == null || subject.bill() <= lastBill);
        } else {
            reopened = rise(before.charged(), allocation().charged());
            if (undone != null) {
                before.coveredBy(undone.receipt, undone.yen)
                        .forEach(due -> reopened.merge(DebtSubject.of(due), due.amount(), Long::sum));
            }
        }
        reopened.forEach((subject, yen) -> debts.reopenings.add(subject, yen, day, day.plusDays(term())));
    }

    /** The days to pay, by the latest bill's terms. */
    private int term() {
        return bills.stream()
                .map(Posting.Billed::rules)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .map(rules -> rules.terms().dueDays().value())
                .orElse(USUAL_TERM);
    }

    /** By how much each sum has grown. */
    private static Map<DebtSubject, Long> rise(Stream<Due> before, Stream<Due> after) {
        Map<DebtSubject, Long> rise = new LinkedHashMap<>();
        after.forEach(due -> rise.merge(DebtSubject.of(due), due.amount(), Long::sum));
        before.forEach(due -> rise.merge(DebtSubject.of(due), -due.amount(), Long::sum));
        rise.values().removeIf(yen -> yen <= 0);
        return rise;
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
