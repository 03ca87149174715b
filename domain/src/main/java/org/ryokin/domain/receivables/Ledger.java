package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * One contract's ledger (売掛台帳): its bills, payments and interest, replayed in the order in which they were written.
 * Each payment goes to the debts in the {@link AllocationOrder}. What is left over is credit, which pays the next debt.
 * When a payment is reversed or a bill is lowered, all the money is allocated again from the start.
 */
public final class Ledger {
    private final List<Posting> postings = new ArrayList<>();
    private final List<Debt> debts = new ArrayList<>();
    private final List<Receipt> receipts = new ArrayList<>();
    private final List<Debt.Part> credit = new ArrayList<>();
    private final NavigableMap<YearMonth, Posting.Billed> live = new TreeMap<>();
    private final Map<Long, Claim> claims = new HashMap<>();
    private final Map<String, Posting.Entry> byReference = new HashMap<>();
    private AllocationOrder order = AllocationOrder.FIRST;

    /**
     * What a bill asked for when it was issued.
     *
     * @param paid of its total, by credit or by payments for the bill that it supersedes
     * @param lateInterest on earlier months, which is beside its total and bears no tax
     * @param otherUnpaid on other bills, which it does not ask for
     * @param credit what is carried forward after it
     * @param dueBy the bill whose due date is the last of what it asks for; null where there is none
     */
    public record Claim(
            long total, long paid, long lateInterest, long otherUnpaid, long credit, Posting.@Nullable Billed dueBy) {
        public long toPay() {
            return total - paid + lateInterest;
        }
    }

    /**
     * How a bill month stands.
     *
     * @param first its first bill, which sets its due date
     * @param interest posted on its late payments, whether or not that is paid
     * @param toCollect what is left of its total, and of the interest claimed with it
     */
    public record Month(
            Posting.Billed first,
            Bill bill,
            long paid,
            long interest,
            long toCollect,
            @Nullable LateInterest working) {
        public long outstanding() {
            return bill.amounts().total() - paid;
        }
    }

    /**
     * A payment, and the bill month that it names.
     *
     * @param debtsThen how many debts the ledger had when it came; it goes to those before any later one
     */
    private record Receipt(Debt.Part money, YearMonth month, int debtsThen) {}

    /**
     * Allocates all the money again in a mended order, which holds from here on. What earlier bills asked for stays as
     * it was printed. {@link #postInterest} then posts any difference in interest as a correcting entry.
     */
    @Internal
    public void changeOrder(AllocationOrder mended) {
        order = mended;
        allocateAgain();
    }

    public void post(Posting posting) {
        postings.add(posting);
        if (posting instanceof Posting.Billed billed) {
            bill(billed);
            return;
        }
        Posting.Entry entry = (Posting.Entry) posting;
        if (entry.reference() != null) {
            byReference.putIfAbsent(entry.reference(), entry);
        }
        switch (entry.kind()) {
            case PAYMENT ->
                receive(new Debt.Part(entry.id(), entry.day(), -entry.amount()), requireNonNull(entry.month()));
            case REVERSAL -> {
                receipts.removeIf(receipt -> receipt.money.payment() == requireNonNull(entry.reverses()));
                allocateAgain();
            }
            case REFUND -> change(new Debt(Kind.REFUND, null, null, entry.amount()), entry.day());
            case INTEREST -> change(new Debt(Kind.INTEREST, entry.month(), null, entry.amount()), entry.day());
        }
    }

    /** Posts whatever entries bring each month's interest to what it should now be, and gives them. */
    public List<Posting.Entry> postInterest(LocalDate day, LongSupplier ids) {
        List<Posting.Entry> posted = new ArrayList<>();
        // Interest that is given back is credit, which may itself pay some bill late.
        for (int before = -1; before < posted.size(); ) {
            before = posted.size();
            for (YearMonth month : live.keySet()) {
                long more = LateInterest.yenOf(requireNonNull(live.get(month)), charges(month))
                        - sum(debt -> debt.is(Kind.INTEREST, month), debt -> debt.amount);
                if (more != 0) {
                    posted.add(new Posting.Entry(ids.getAsLong(), Posting.Kind.INTEREST, month, day, more, null, null));
                    post(posted.get(posted.size() - 1));
                }
            }
        }
        return posted;
    }

    public List<Posting> postings() {
        return Collections.unmodifiableList(postings);
    }

    public Stream<Posting.Entry> entries() {
        return postings.stream().filter(Posting.Entry.class::isInstance).map(Posting.Entry.class::cast);
    }

    @Internal
    public Optional<Posting.Entry> entryUnder(String reference) {
        return Optional.ofNullable(byReference.get(reference));
    }

    boolean isBilled(YearMonth month) {
        return live.containsKey(month);
    }

    /** What is owed less what is held. It always equals the sum of the postings. */
    public long balance() {
        return sum(debt -> true, Debt::open) - credit();
    }

    public long credit() {
        return credit.stream().mapToLong(Debt.Part::amount).sum();
    }

    /** Interest that is unpaid, and waits for a later bill. */
    public long unclaimedInterest() {
        return sum(debt -> debt.kind == Kind.INTEREST && debt.claimedWith == null, Debt::open);
    }

    public List<Month> months() {
        return live.keySet().stream().flatMap(month -> month(month).stream()).toList();
    }

    public Optional<Month> month(YearMonth month) {
        return Optional.ofNullable(live.get(month))
                .map(billed -> new Month(
                        bills().filter(one -> one.bill().month().equals(month))
                                .findFirst()
                                .orElseThrow(),
                        billed.bill(),
                        paid(billed.bill()),
                        sum(debt -> debt.is(Kind.INTEREST, month), debt -> debt.amount),
                        sum(debt -> month.equals(debt.claimedWith), Debt::open),
                        LateInterest.of(billed, charges(month)).orElse(null)));
    }

    public Claim claim(long bill) {
        return requireNonNull(claims.get(bill));
    }

    /** How much of what one bill added is still unpaid. */
    public long unpaid(long bill) {
        return sum(debt -> debt.bill != null && debt.bill.number() == bill, Debt::open);
    }

    /** The bills of which something is still {@link #unpaid}. */
    @Internal
    public List<Bill> unpaidBills() {
        return debts.stream()
                .filter(debt -> debt.bill != null && debt.open() > 0)
                .map(debt -> requireNonNull(debt.bill))
                .toList();
    }

    private void bill(Posting.Billed billed) {
        Bill bill = billed.bill();
        YearMonth month = bill.month();
        live.put(month, billed);
        change(new Debt(Kind.CHARGES, month, bill, bill.difference()), bill.issuedOn());
        if (bill.revision() == 1) {
            debts.stream()
                    .filter(debt -> debt.kind == Kind.INTEREST
                            && debt.claimedWith == null
                            && requireNonNull(debt.month).isBefore(month))
                    .forEach(debt -> debt.claimedWith = month);
        }
        Bill lastDue = debts.stream()
                .filter(debt -> debt.is(Kind.CHARGES, month) && debt.open() > 0)
                .map(debt -> requireNonNull(debt.bill))
                .reduce((earlier, later) -> later)
                .orElse(bill);
        claims.put(
                bill.number(),
                new Claim(
                        bill.amounts().total(),
                        paid(bill),
                        sum(debt -> debt.kind == Kind.INTEREST && month.equals(debt.claimedWith), Debt::open),
                        sum(debt -> debt.claimedWith != null && !month.equals(debt.claimedWith), Debt::open),
                        credit(),
                        bills().filter(one -> one.bill().equals(lastDue) && one.rules() != null)
                                .findFirst()
                                .orElse(null)));
    }

    /** Adds a debt. A negative amount instead reduces the month's debts of that kind, the latest first. */
    private void change(Debt change, LocalDate day) {
        if (change.amount > 0) {
            debts.add(change);
            change.takeHeld(credit);
            return;
        }
        YearMonth month = requireNonNull(change.month);
        long left = -change.amount;
        for (int i = debts.size() - 1; i >= 0; i--) {
            Debt debt = debts.get(i);
            long cut = debt.is(change.kind, month) ? Math.min(left, debt.amount) : 0;
            debt.amount -= cut;
            left -= cut;
        }
        if (left > 0) {
            receipts.add(new Receipt(new Debt.Part(0, day, left), month, debts.size()));
        }
        allocateAgain();
    }

    private void receive(Debt.Part money, YearMonth month) {
        receipts.add(new Receipt(money, month, debts.size()));
        allocate(receipts.get(receipts.size() - 1));
    }

    /** Repeats every allocation in its first order, so that a payment made on time is not moved to a debt that arose later. */
    private void allocateAgain() {
        credit.clear();
        debts.forEach(Debt::reopen);
        int seen = 0;
        for (Receipt receipt : receipts) {
            debts.subList(seen, receipt.debtsThen).forEach(debt -> debt.takeHeld(credit));
            seen = receipt.debtsThen;
            allocate(receipt);
        }
        debts.subList(seen, debts.size()).forEach(debt -> debt.takeHeld(credit));
    }

    private void allocate(Receipt receipt) {
        credit.add(receipt.money);
        debts.subList(0, receipt.debtsThen).stream()
                .filter(debt -> debt.open() > 0)
                .sorted(Comparator.comparing(Debt::owed, order.debtsFor().apply(receipt.month)))
                .forEachOrdered(debt -> debt.take(credit, LocalDate.MAX));
    }

    private List<Debt> charges(YearMonth month) {
        return debts.stream().filter(debt -> debt.is(Kind.CHARGES, month)).toList();
    }

    private long paid(Bill bill) {
        return bill.amounts().total() - sum(debt -> debt.is(Kind.CHARGES, bill.month()), Debt::open);
    }

    private Stream<Posting.Billed> bills() {
        return postings.stream().filter(Posting.Billed.class::isInstance).map(Posting.Billed.class::cast);
    }

    private long sum(Predicate<Debt> which, ToLongFunction<Debt> amount) {
        return debts.stream().filter(which).mapToLong(amount).sum();
    }
}
