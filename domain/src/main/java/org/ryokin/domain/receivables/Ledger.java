package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * One contract's ledger (売掛台帳): its bills, payments, adjustments and interest.
 *
 * <p>What has paid what follows from the days on which money was paid and bills were issued, and not from the order in
 * which payments were recorded. A payment that is reversed, or the part by which a bill is lowered, counts as never
 * having been there.
 */
public final class Ledger {
    private final List<Posting> postings = new ArrayList<>();
    private final Map<String, List<Posting.Entry>> byReference = new HashMap<>();
    private final Set<Long> reversed = new HashSet<>();
    private final List<OrderChange> changes = new ArrayList<>();
    private final List<FirstDebit> debits = new ArrayList<>();
    private final Reckoning reckoning = new Reckoning();
    private long balance;

    /**
     * What a bill asked for when it was issued.
     *
     * @param paid of its total, by credit or by payments for the bill that it supersedes
     * @param lateInterest on earlier months, which is beside its total and bears no tax
     * @param otherUnpaid on other bills, which it does not ask for
     * @param credit what is carried forward after it
     * @param dueBy the bill whose due date is the last of what it asks for; null where there is none
     * @param fees one-off charges that it claims beside its total
     * @param dues all that the contract then owed; empty for a bill of release 0.1.0, which did not list that
     */
    public record Claim(
            long total,
            long paid,
            long lateInterest,
            long otherUnpaid,
            long credit,
            Posting.@Nullable Billed dueBy,
            @Internal long fees,
            @Internal List<Due> dues) {
        public Claim(
                long total,
                long paid,
                long lateInterest,
                long otherUnpaid,
                long credit,
                Posting.@Nullable Billed dueBy) {
            this(total, paid, lateInterest, otherUnpaid, credit, dueBy, 0, List.of());
        }

        public long toPay() {
            return total - paid + lateInterest + fees;
        }
    }

    /**
     * How a bill month stands.
     *
     * @param first its first bill
     * @param interest charged on its late payments and not waived, whether or not that is paid
     * @param toCollect what is left of its total, and of the interest and fees claimed with it
     * @param due its first bill's due date, or the later one of its combined invoice
     */
    public record Month(
            Posting.Billed first,
            Bill bill,
            long paid,
            long interest,
            long toCollect,
            @Nullable LateInterest working,
            @Internal @Nullable LocalDate due) {
        public Month(
                Posting.Billed first,
                Bill bill,
                long paid,
                long interest,
                long toCollect,
                @Nullable LateInterest working) {
            this(first, bill, paid, interest, toCollect, working, first.bill().dueDate());
        }

        public long outstanding() {
            return bill.amounts().total() - paid;
        }
    }

    /** An order of allocation that holds after so many postings. */
    private record OrderChange(int after, AllocationOrder order) {}

    /**
     * Allocates all the money again in a mended order, which holds from here on. What earlier bills asked for stays as
     * it was printed. {@link #postInterest} then gives back any interest that was too much.
     */
    @Internal
    public void changeOrder(AllocationOrder mended) {
        changes.add(new OrderChange(postings.size(), mended));
        reckoning.changeOrder(mended);
    }

    /** Tells of a direct debit, before the postings. */
    @Internal
    public void debited(FirstDebit debit) {
        debits.add(debit);
        reckoning.lateness.debited(debit);
    }

    /** Tells, before the postings, of bills that wait for their combined invoice. No paper asks for them yet, so they take only money that is left over. */
    @Internal
    public void awaitInvoice(Set<Long> bills) {
        reckoning.debts.uninvoiced = bills;
    }

    public void post(Posting posting) {
        postings.add(posting);
        balance += posting.amount();
        if (posting instanceof Posting.Entry entry) {
            if (entry.reference() != null) {
                byReference
                        .computeIfAbsent(entry.reference(), key -> new ArrayList<>(1))
                        .add(entry);
            }
            if (entry.reverses() != null) {
                reversed.add(entry.reverses());
            }
            reckoning.post(entry);
        } else {
            reckoning.post((Posting.Billed) posting);
        }
    }

    /** Posts whatever entries bring each month's interest, and what is written off and recovered, to what they should now be, and gives them. */
    public List<Posting.Entry> postInterest(LocalDate day, LongSupplier ids) {
        int before = postings.size();
        Map<YearMonth, Long> wanted = reckoning.interestToCharge();
        Map<YearMonth, Long> charged = reckoning.interest.charged();
        for (YearMonth month : reckoning.live.keySet()) {
            postUnlessZero(
                    Posting.Kind.INTEREST,
                    month,
                    day,
                    wanted.getOrDefault(month, 0L) - charged.getOrDefault(month, 0L),
                    ids);
        }
        postUnlessZero(Posting.Kind.WRITE_OFF, null, day, reckoning.unpostedShrinking(), ids);
        postUnlessZero(Posting.Kind.RECOVERY, null, day, reckoning.unpostedRecovery(), ids);
        return postings.subList(before, postings.size()).stream()
                .map(Posting.Entry.class::cast)
                .toList();
    }

    public List<Posting> postings() {
        return Collections.unmodifiableList(postings);
    }

    public Stream<Posting.Entry> entries() {
        return postings.stream().filter(Posting.Entry.class::isInstance).map(Posting.Entry.class::cast);
    }

    /** The entries with a reference. One transfer that pays several months has one for each. */
    @Internal
    public List<Posting.Entry> entriesUnder(String reference) {
        return byReference.getOrDefault(reference, List.of());
    }

    @Internal
    public boolean isReversed(long entry) {
        return reversed.contains(entry);
    }

    /** What is owed less what is held: the sum of the postings. */
    public long balance() {
        return balance;
    }

    public long credit() {
        return reckoning.allocation().credit();
    }

    /** Every sum that is unpaid, the earliest due first. Together, less the credit, they are the balance. */
    @Internal
    public List<Due> dues() {
        return reckoning.dues();
    }

    /** The sums that were due before a day, apart from those that wait for an invoice or for their first direct debit. */
    @Internal
    public List<Due> overdueOn(LocalDate today) {
        return dues().stream()
                .filter(due -> isAskedFor(due) && reckoning.lateness.isOverdue(due, today))
                .toList();
    }

    @Internal
    public long overdue(LocalDate today) {
        return Due.sum(overdueOn(today).stream());
    }

    /** Interest that is unpaid, and waits for a later bill. */
    public long unclaimedInterest() {
        return open(due -> due.kind() == Kind.INTEREST && due.day() == null);
    }

    /** Interest and fees that are unpaid, and that no paper has asked for. */
    @Internal
    public long unclaimed() {
        return open(due -> due.day() == null);
    }

    /** The write-offs that are not reversed, each with its tax. */
    @Internal
    public List<BadDebt> badDebts() {
        return reckoning.badDebts(postings);
    }

    public List<Month> months() {
        return reckoning.live.keySet().stream()
                .flatMap(month -> month(month).stream())
                .toList();
    }

    public Optional<Month> month(YearMonth month) {
        return Optional.ofNullable(reckoning.live.get(month)).map(billed -> {
            Posting.Billed first = requireNonNull(reckoning.first.get(month));
            return new Month(
                    first,
                    billed.bill(),
                    paid(billed.bill()),
                    reckoning.interest.charged().getOrDefault(month, 0L),
                    open(due -> month.equals(due.claimedWith())),
                    reckoning.earned(month).orElse(null),
                    reckoning.debts.due(month).orElse(first.bill().dueDate()));
        });
    }

    public Claim claim(long bill) {
        Posting.Billed billed = billed(bill).orElseThrow();
        int at = postings.indexOf(billed);
        Optional<OrderChange> next =
                changes.stream().filter(change -> change.after > at).findFirst();
        int end = at + 1;
        // The interest that a correction gives back is part of what its paper says.
        while (end < next.map(OrderChange::after).orElse(postings.size()) && followsFrom(billed, postings.get(end))) {
            end++;
        }
        if (next.filter(change -> change.order.version() == AllocationOrder.SECOND.version())
                .isPresent()) {
            return FirstLedger.claim(billed.bill(), postings.subList(0, end));
        }
        return (end == postings.size() && next.isEmpty()
                        ? this
                        : replay(
                                end,
                                changes.stream()
                                        .filter(change -> change.after <= at)
                                        .toList(),
                                posting -> true))
                .claimNow(billed);
    }

    /** How much of what one bill added is still unpaid. */
    public long unpaid(long bill) {
        return open(due -> due.kind() == Kind.CHARGES && Objects.equals(due.bill(), bill));
    }

    /** The bills of which something is still {@link #unpaid}. */
    @Internal
    public List<Bill> unpaidBills() {
        return dues().stream()
                .filter(due -> due.kind() == Kind.CHARGES)
                .map(due -> requireNonNull(due.bill()))
                .distinct()
                .map(number -> billed(number).orElseThrow().bill())
                .toList();
    }

    /** The day by which so much of the credit had come; empty if there is less. */
    @Internal
    public Optional<LocalDate> creditSince(long yen) {
        return reckoning.allocation().creditSince(yen);
    }

    /** Each month's live bill, oldest month first. A cancelled month has its cancellation. */
    Collection<Posting.Billed> liveBills() {
        return reckoning.live.values();
    }

    boolean isBilled(YearMonth month) {
        return reckoning.live.containsKey(month);
    }

    /** What a payment on a day would have found unpaid, given the month that it names. */
    Stream<Due> duesOn(LocalDate day, @Nullable YearMonth named) {
        return reckoning
                .allocationOn(day)
                .dues(debt -> !debt.arises().isAfter(day)
                        || (named != null && named.equals(debt.charged().claimedWith())));
    }

    /** All that would be unpaid if nothing had been paid after a day. */
    Stream<Due> duesOn(LocalDate day) {
        return reckoning.allocationOn(day).dues().stream();
    }

    Stream<Allocation.Spare> spareMoney() {
        return reckoning.allocation().spare();
    }

    boolean isAskedFor(Due due) {
        return due.day() != null && !reckoning.debts.isUninvoiced(due);
    }

    /** A copy that had only some of the postings. */
    @Internal
    public Ledger keeping(Predicate<Posting> kept) {
        return replay(postings.size(), changes, kept);
    }

    /** Shows each posting in turn, with the ledger as it stood just after it. */
    void retrace(BiConsumer<Ledger, Posting> visitor) {
        replay(postings.size(), changes, posting -> true, visitor);
    }

    private Ledger replay(int end, List<OrderChange> made, Predicate<Posting> kept) {
        return replay(end, made, kept, (then, posting) -> {});
    }

    private Ledger replay(
            int end, List<OrderChange> made, Predicate<Posting> kept, BiConsumer<Ledger, Posting> visitor) {
        Ledger copy = new Ledger();
        Consumer<Posting> step = posting -> {
            copy.post(posting);
            visitor.accept(copy, posting);
        };
        debits.forEach(copy::debited);
        copy.awaitInvoice(reckoning.debts.uninvoiced);
        int from = 0;
        for (OrderChange change : made) {
            postings.subList(from, change.after).stream().filter(kept).forEach(step);
            copy.changeOrder(change.order);
            from = change.after;
        }
        postings.subList(from, end).stream().filter(kept).forEach(step);
        return copy;
    }

    private Claim claimNow(Posting.Billed billed) {
        YearMonth month = billed.month();
        Posting.Billed lastDue = dues().stream()
                .filter(due -> due.is(Kind.CHARGES, month))
                .map(due -> requireNonNull(due.bill()))
                .max(Comparator.naturalOrder())
                .flatMap(this::billed)
                .orElse(billed);
        return new Claim(
                billed.bill().amounts().total(),
                paid(billed.bill()),
                open(due -> due.kind() == Kind.INTEREST && month.equals(due.claimedWith())),
                open(due -> due.day() != null && !month.equals(due.claimedWith())),
                credit(),
                lastDue.rules() == null ? null : lastDue,
                open(due -> due.kind() == Kind.FEE && month.equals(due.claimedWith())),
                dues());
    }

    private static boolean followsFrom(Posting.Billed billed, Posting next) {
        return next instanceof Posting.Entry entry
                && entry.reference() == null
                && Set.of(Posting.Kind.INTEREST, Posting.Kind.WRITE_OFF, Posting.Kind.RECOVERY)
                        .contains(entry.kind())
                && entry.day().equals(billed.day());
    }

    private void postUnlessZero(
            Posting.Kind kind, @Nullable YearMonth month, LocalDate day, long yen, LongSupplier ids) {
        if (yen != 0) {
            post(new Posting.Entry(ids.getAsLong(), kind, month, day, yen, null, null));
        }
    }

    private Optional<Posting.Billed> billed(long number) {
        return postings.stream()
                .filter(posting -> posting instanceof Posting.Billed && posting.id() == number)
                .map(Posting.Billed.class::cast)
                .findFirst();
    }

    private long paid(Bill bill) {
        return bill.amounts().total() - open(due -> due.is(Kind.CHARGES, bill.month()));
    }

    private long open(Predicate<Due> which) {
        return Due.sum(dues().stream().filter(which));
    }
}
