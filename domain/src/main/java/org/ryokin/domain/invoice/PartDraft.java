package org.ryokin.domain.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.debit.FirstDue;
import org.ryokin.domain.invoice.InvoicePart.Change;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Posting;

/**
 * Draws up one contract's share of an invoice. Each sum in the ledger appears on exactly one invoice: bills, fees and
 * interest as lines, and all else as a change.
 */
@Internal
public final class PartDraft {
    private final Carried before;
    private final Standing now;
    private final LongFunction<String> reasons;
    private final List<InvoiceLine> lines = new ArrayList<>();
    private final Map<YearMonth, Long> interest;
    private final Set<Long> fees;
    private final Set<Long> stated = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private List<InvoicePart.Applied> applied = List.of();
    private long replaced;
    private boolean replacesStatement;
    private boolean joins;
    private @Nullable Exact claimsAt;

    /** {@code reasons} gives the clerk's reason for a ledger entry. */
    public PartDraft(Carried before, Standing now, LongFunction<String> reasons) {
        this.before = before;
        this.now = now;
        this.reasons = reasons;
        this.interest = new TreeMap<>(before.interest());
        this.fees = new TreeSet<>(before.fees());
    }

    public PartDraft charge(Posting.Billed billed) {
        lines.add(line(billed, null));
        return this;
    }

    /** Has it charge the fees and interest that the ledger has given a due date, or that are already paid. */
    public PartDraft claim(Exact taxPercent) {
        claimsAt = taxPercent;
        return this;
    }

    /** Has it state a credit, as a 適格返還請求書 does. */
    public PartDraft giveBack(Posting.Entry credit, Exact taxPercent) {
        stated.add(credit.id());
        lines.add(new InvoiceLine.Return(
                credit.id(),
                credit.day(),
                requireNonNull(credit.particulars().soldOn()),
                reasons.apply(credit.id()),
                credit.amount(),
                taxPercent));
        return this;
    }

    /** Has it correct a bill that had no invoice. */
    public PartDraft replaceStatement(Posting.Billed correction) {
        replaced = correction.bill().amounts().total() - correction.bill().difference();
        replacesStatement = true;
        lines.add(line(correction, replaced));
        return this;
    }

    /**
     * Has it state an original's lines anew. It drops what has been reversed, and what a cancellation has left for a
     * later invoice.
     *
     * @param correction the bill that now stands in place of the original's, if there is one
     */
    public PartDraft replace(InvoicePart original, Posting.@Nullable Billed correction) {
        replaced = original.total();
        for (InvoiceLine line : original.lines()) {
            if (line instanceof InvoiceLine.Electricity old) {
                lines.add(correction == null ? unchanged(old) : line(correction, old.amount()));
            } else if (line instanceof InvoiceLine.Interest old) {
                long freed = Math.min(old.amount(), Math.max(0, -interestToInvoice(old.month())));
                interest.merge(old.month(), -freed, Long::sum);
                if (freed < old.amount()) {
                    lines.add(new InvoiceLine.Interest(old.month(), old.amount() - freed));
                }
            } else {
                keepUnlessUndone(line, line.ledgerEntry().orElseThrow());
            }
        }
        return this;
    }

    /** Has it bring the contract into the account as one sum. How that sum came about is the former payer's affair. */
    public PartDraft joined() {
        joins = true;
        return this;
    }

    public PartDraft applied(List<InvoicePart.Applied> to) {
        applied = to;
        return this;
    }

    /** Whether some fee is on no invoice, and does not wait for a later one. Ask a draft that is not to be drawn. */
    public boolean hasFeeToCharge() {
        now.entries().stream()
                .filter(entry -> entry.id() > before.throughEntry())
                .forEach(this::takeIn);
        return fees.stream().anyMatch(fee -> !isPutOff(fee));
    }

    /** {@code day} is the invoice's own due date, by which an invoice with no bill knows its interest. */
    public DrawnPart draw(String contractId, Collecting collecting, boolean last, @Nullable LocalDate day) {
        long through = before.throughEntry();
        for (Posting.Entry entry : now.entries()) {
            if (entry.id() <= before.throughEntry()) {
                // An earlier invoice has already shown it as a change.
                replaced += stated.contains(entry.id()) ? entry.amount() : 0;
            } else if (!stated.contains(entry.id())) {
                takeIn(entry);
            }
            through = Math.max(through, entry.id());
        }
        settleFees();
        settleInterest();
        net(Change.Kind.REPLACED, null, -replaced);
        List<Due> asked = now.dues().stream().filter(now::asksFor).toList();
        long owed = Due.sum(asked.stream()) - now.credit();
        long uninvoiced = uninvoiced();
        long paidAhead = owed - (now.balance() - uninvoiced);
        net(Change.Kind.PAID_AHEAD, null, paidAhead - before.paidAhead());
        if (joins) {
            long brought =
                    before.owed() + changes.stream().mapToLong(Change::amount).sum();
            changes.clear();
            changes.add(new Change(Change.Kind.JOINED, null, null, brought, null));
        }
        boolean plain = now.whole()
                && now.waiting().isEmpty()
                && uninvoiced == 0
                && now.credit() == 0
                && now.dues().stream().allMatch(due -> due.kind() == AllocationOrder.Kind.CHARGES);
        long[] untaken =
                collecting.underWay().stream().mapToLong(DebitShare::yen).toArray();
        List<InvoicePart.Due> dues = dues(asked, day, collecting, untaken);
        List<Long> promised = asked.stream()
                .filter(due -> collecting.promises(due, before.promised()))
                .map(due -> requireNonNull(due.bill()))
                .distinct()
                .toList();
        List<LocalDate> sundries = asked.stream()
                .filter(collecting::promisesSundry)
                .map(due -> FirstDue.of(due, collecting.entries()))
                .distinct()
                .toList();
        return new DrawnPart(
                new InvoicePart(
                        contractId,
                        collecting.payBy(),
                        last,
                        List.copyOf(lines),
                        joins ? 0 : before.owed(),
                        List.copyOf(changes),
                        dues,
                        now.credit(),
                        applied,
                        excess(collecting.underWay(), untaken)),
                new Carried(
                        owed,
                        through,
                        paidAhead,
                        interest,
                        List.copyOf(fees),
                        plain ? asked : null,
                        promised,
                        sundries,
                        joins ? collecting.today() : before.joinedOn()));
    }

    private void keepUnlessUndone(InvoiceLine line, long entry) {
        Optional<Posting.Entry> reversal = now.entries().stream()
                .filter(one -> Objects.equals(one.reverses(), entry))
                .findFirst();
        if (reversal.isPresent()) {
            stated.add(reversal.get().id());
        } else if (isPutOff(entry)) {
            fees.add(entry);
        } else {
            lines.add(line);
        }
    }

    private void takeIn(Posting.Entry entry) {
        if (isFormerPayers(entry)) {
            net(Change.Kind.JOINED, null, entry.amount());
            return;
        }
        switch (entry.kind()) {
            case PAYMENT -> change(Change.Kind.PAYMENT, entry);
            case REFUND -> change(Change.Kind.REFUND, entry);
            case OPENING_BALANCE -> change(Change.Kind.OPENING_BALANCE, entry);
            case CREDIT -> change(Change.Kind.CREDIT, entry);
            case WRITE_OFF -> change(Change.Kind.WRITE_OFF, entry);
            case RECOVERY -> change(Change.Kind.RECOVERY, entry);
            case MOVE -> change(Change.Kind.MOVE, entry);
            case CHARGE -> fees.add(entry.id());
            case REVERSAL -> {
                Posting.Entry undone = now.entry(requireNonNull(entry.reverses()));
                if (undone.kind() != Posting.Kind.WAIVER && !fees.remove(undone.id())) {
                    change(
                            switch (undone.kind()) {
                                case PAYMENT -> Change.Kind.PAYMENT_REVERSED;
                                case REFUND -> Change.Kind.REFUND_REVERSED;
                                default -> Change.Kind.REVERSAL;
                            },
                            entry);
                }
            }
            // Interest is taken from each month's net sum, so the customer never sees what came and went between
            // invoices.
            case INTEREST, WAIVER, INVOICE -> {}
        }
    }

    /** Whether it records or reverses a payment that is dated before the contract joined its account. */
    private boolean isFormerPayers(Posting.Entry entry) {
        LocalDate joinedOn = before.joinedOn();
        if (joinedOn == null) {
            return false;
        }
        Long reverses = entry.reverses();
        Posting.Entry paid = reverses == null ? entry : now.entry(reverses);
        return paid.kind() == Posting.Kind.PAYMENT && paid.day().isBefore(joinedOn);
    }

    private void settleFees() {
        for (long id : List.copyOf(fees)) {
            if (claimsAt != null && !isPutOff(id)) {
                Posting.Entry fee = now.entry(id);
                fees.remove(id);
                lines.add(new InvoiceLine.Fee(
                        id,
                        fee.day(),
                        reasons.apply(id),
                        fee.amount(),
                        fee.particulars().taxExempt() ? null : claimsAt));
            }
        }
    }

    private void settleInterest() {
        Set<YearMonth> months = new TreeSet<>(interest.keySet());
        months.addAll(now.interest().keySet());
        for (YearMonth month : months) {
            long more = interestToInvoice(month);
            if (more < 0) {
                if (replacesStatement && now.interest().getOrDefault(month, 0L) >= interest.getOrDefault(month, 0L)) {
                    // The cancelled bill had claimed it.
                    replaced -= more;
                } else {
                    net(Change.Kind.INTEREST_REDUCED, month, more);
                }
                interest.merge(month, more, Long::sum);
            } else if (more > 0 && claimsAt != null) {
                lines.add(new InvoiceLine.Interest(month, more));
                interest.merge(month, more, Long::sum);
            }
        }
        interest.values().removeIf(yen -> yen == 0);
    }

    /** Negative where more has been invoiced than may now be asked for. */
    private long interestToInvoice(YearMonth month) {
        long putOff = Due.sum(now.dues().stream()
                .filter(due ->
                        due.kind() == AllocationOrder.Kind.INTEREST && month.equals(due.month()) && !now.asksFor(due)));
        return now.interest().getOrDefault(month, 0L) - interest.getOrDefault(month, 0L) - putOff;
    }

    private boolean isPutOff(long fee) {
        return now.dues().stream().anyMatch(due -> Objects.equals(due.entry(), fee) && !now.asksFor(due));
    }

    /** What is in the ledger's balance, and on no invoice even after this one. */
    private long uninvoiced() {
        long yen = 0;
        for (Bill bill : now.waiting()) {
            yen += bill.difference();
        }
        for (long fee : fees) {
            yen += now.entry(fee).amount();
        }
        for (Map.Entry<YearMonth, Long> charged : now.interest().entrySet()) {
            yen += charged.getValue() - interest.getOrDefault(charged.getKey(), 0L);
        }
        return yen;
    }

    /** Lowers {@code untaken}, which has the yen of each debit under way, by the dues that it takes. */
    private List<InvoicePart.Due> dues(
            List<Due> asked, @Nullable LocalDate day, Collecting collecting, long[] untaken) {
        List<DebitShare> debits = collecting.underWay();
        List<InvoicePart.Due> dues = new ArrayList<>();
        for (Due due : asked) {
            boolean earlier = !isOwn(due, day);
            InvoicePart.Undebited undebited = collecting.undebited(due, before);
            long left = due.amount();
            for (int i = 0; i < untaken.length; i++) {
                long taken = debits.get(i).covers(due, collecting.entries()) ? Math.min(left, untaken[i]) : 0;
                if (taken > 0) {
                    dues.add(due(due, taken, earlier, debits.get(i).day(), false, undebited));
                    untaken[i] -= taken;
                    left -= taken;
                }
            }
            if (left > 0) {
                dues.add(due(due, left, earlier, null, collecting.awaitsDebit(due, before.promised()), undebited));
            }
        }
        return List.copyOf(dues);
    }

    /** A debit that has not been fetched is lowered at its fetch, and so has none. */
    private static List<InvoicePart.Excess> excess(List<DebitShare> debits, long[] untaken) {
        List<InvoicePart.Excess> excess = new ArrayList<>(0);
        for (int i = 0; i < untaken.length; i++) {
            if (untaken[i] > 0 && debits.get(i).fetched()) {
                excess.add(new InvoicePart.Excess(debits.get(i).day(), untaken[i]));
            }
        }
        return List.copyOf(excess);
    }

    private boolean isOwn(Due due, @Nullable LocalDate day) {
        boolean withBill = lines.stream()
                .anyMatch(line -> line instanceof InvoiceLine.Electricity bill
                        && bill.month().equals(due.claimedWith()));
        return switch (due.kind()) {
            case CHARGES -> withBill;
            case INTEREST ->
                (withBill || (due.claimedWith() == null && Objects.equals(due.day(), day)))
                        && lines.stream()
                                .anyMatch(line -> line instanceof InvoiceLine.Interest one
                                        && one.month().equals(due.month()));
            case FEE -> lines.stream().anyMatch(line -> line.ledgerEntry().equals(Optional.ofNullable(due.entry())));
            default -> false;
        };
    }

    private void change(Change.Kind kind, Posting.Entry entry) {
        changes.add(new Change(
                kind,
                entry.day(),
                entry.month(),
                entry.amount(),
                kind == Change.Kind.CREDIT ? reasons.apply(entry.id()) : null));
    }

    private void net(Change.Kind kind, @Nullable YearMonth month, long yen) {
        if (yen != 0) {
            changes.add(new Change(kind, null, month, yen, null));
        }
    }

    private static InvoicePart.Due due(
            Due due,
            long yen,
            boolean earlier,
            @Nullable LocalDate debitOn,
            boolean promised,
            InvoicePart.@Nullable Undebited undebited) {
        return new InvoicePart.Due(
                Standing.owed(due), due.month(), requireNonNull(due.day()), yen, earlier, debitOn, promised, undebited);
    }

    private static InvoiceLine line(Posting.Billed billed, @Nullable Long was) {
        Bill bill = billed.bill();
        Posting.Rules rules = billed.rules();
        return new InvoiceLine.Electricity(
                bill.number(),
                bill.month(),
                bill.supplied(),
                bill.amounts().kwh(),
                bill.amounts().total(),
                rules == null ? null : rules.tax().percent(),
                was,
                rules == null ? 0 : rules.untaxed());
    }

    static InvoiceLine unchanged(InvoiceLine line) {
        return line instanceof InvoiceLine.Electricity old
                ? new InvoiceLine.Electricity(
                        old.bill(),
                        old.month(),
                        old.supplied(),
                        old.kwh(),
                        old.amount(),
                        old.taxPercent(),
                        null,
                        old.untaxed())
                : line;
    }
}
