package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.AllocationOrder.Kind;

/**
 * A ledger as release 0.1.0 kept it, allocating money in the order in which it was recorded. It is replayed only to tell
 * what that release's statements asked for.
 */
final class FirstLedger {
    private final List<FirstDebt> debts = new ArrayList<>();
    private final List<Receipt> receipts = new ArrayList<>();

    /**
     * A sum, the bill month that it names, and how many debts the ledger had when it came.
     *
     * @param payment 0 for the credit that a negative bill gives
     */
    private record Receipt(long payment, long yen, YearMonth month, int debtsThen) {}

    private FirstLedger() {}

    /** What a bill asked for, given the postings up to it. */
    static Ledger.Claim claim(Bill bill, List<Posting> postings) {
        FirstLedger ledger = new FirstLedger();
        postings.forEach(ledger::post);
        long credit = ledger.allocate();
        YearMonth month = bill.month();
        Bill lastDue = ledger.debts.stream()
                .filter(debt -> debt.is(Kind.CHARGES, month) && debt.open() > 0)
                .map(debt -> requireNonNull(debt.bill))
                .reduce((earlier, later) -> later)
                .orElse(bill);
        return new Ledger.Claim(
                bill.amounts().total(),
                bill.amounts().total() - ledger.open(debt -> debt.is(Kind.CHARGES, month)),
                bill.isCancellation()
                        ? 0
                        : ledger.open(debt -> debt.kind == Kind.INTEREST && month.equals(debt.claimedWith)),
                ledger.open(debt -> debt.claimedWith != null && !month.equals(debt.claimedWith)),
                credit,
                postings.stream()
                        .filter(Posting.Billed.class::isInstance)
                        .map(Posting.Billed.class::cast)
                        .filter(one -> one.bill().equals(lastDue) && one.rules() != null)
                        .findFirst()
                        .orElse(null));
    }

    private void post(Posting posting) {
        if (posting instanceof Posting.Billed billed) {
            bill(billed.bill());
            return;
        }
        Posting.Entry entry = (Posting.Entry) posting;
        switch (entry.kind()) {
            case PAYMENT ->
                receipts.add(new Receipt(entry.id(), -entry.amount(), requireNonNull(entry.month()), debts.size()));
            case REVERSAL -> receipts.removeIf(receipt -> receipt.payment == requireNonNull(entry.reverses()));
            case REFUND -> change(new FirstDebt(Kind.REFUND, null, null, entry.amount()));
            case INTEREST -> change(new FirstDebt(Kind.INTEREST, entry.month(), null, entry.amount()));
            default -> throw new IllegalArgumentException("Release 0.1.0 had no entries of kind " + entry.kind());
        }
    }

    private void bill(Bill bill) {
        change(new FirstDebt(Kind.CHARGES, bill.month(), bill, bill.difference()));
        if (bill.revision() == 1) {
            debts.stream()
                    .filter(debt -> debt.kind == Kind.INTEREST
                            && debt.claimedWith == null
                            && requireNonNull(debt.month).isBefore(bill.month()))
                    .forEach(debt -> debt.claimedWith = bill.month());
        }
    }

    /** Adds a debt. A negative amount instead reduces the month's debts of that kind, the latest first. */
    private void change(FirstDebt change) {
        if (change.amount > 0) {
            debts.add(change);
            return;
        }
        YearMonth month = requireNonNull(change.month);
        long left = -change.amount;
        for (int i = debts.size() - 1; i >= 0; i--) {
            FirstDebt debt = debts.get(i);
            long cut = debt.is(change.kind, month) ? Math.min(left, debt.amount) : 0;
            debt.amount -= cut;
            left -= cut;
        }
        if (left > 0) {
            receipts.add(new Receipt(0, left, month, debts.size()));
        }
    }

    /** Pays the debts, and gives the credit that is left. */
    private long allocate() {
        long credit = 0;
        int seen = 0;
        for (Receipt receipt : receipts) {
            credit = pay(debts.subList(seen, receipt.debtsThen), credit);
            seen = receipt.debtsThen;
            credit = pay(
                    debts.subList(0, seen).stream()
                            .filter(debt -> debt.open() > 0)
                            .sorted(Comparator.comparing(
                                    FirstDebt::owed,
                                    AllocationOrder.FIRST.debtsFor().apply(receipt.month)))
                            .toList(),
                    credit + receipt.yen);
        }
        return pay(debts.subList(seen, debts.size()), credit);
    }

    private static long pay(List<FirstDebt> inOrder, long credit) {
        long left = credit;
        for (FirstDebt debt : inOrder) {
            left = debt.take(left);
        }
        return left;
    }

    private long open(Predicate<FirstDebt> which) {
        return debts.stream().filter(which).mapToLong(FirstDebt::open).sum();
    }
}
