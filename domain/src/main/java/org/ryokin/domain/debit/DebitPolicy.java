package org.ryokin.domain.debit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.debit.Omission.Reason;
import org.ryokin.domain.receivables.AllocationOrder.Kind;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** What a direct debit (口座振替) may ask the bank for. */
@Internal
public final class DebitPolicy {
    private static final int REPEAT = 0;
    private static final int FIRST_DEBIT = 1;
    private static final int CHANGED_ACCOUNT = 2;

    /** Not a refund or a move of credit that turned out not to be there: the customer has had no paper for those. */
    private static final Set<Kind> ASKED_FOR = Set.of(Kind.CHARGES, Kind.INTEREST, Kind.FEE, Kind.OPENING_BALANCE);

    /**
     * How a contract stands.
     *
     * @param stop why nothing may be debited from it now, if that is so
     * @param uninvoiced its months with a bill that waits for a combined invoice
     * @param underWay its debits whose results have not come
     * @param othersFailedBy the last due date of the debts of no month for which a debit has failed
     */
    public record Standing(
            Ledger ledger,
            @Nullable Reason stop,
            Set<YearMonth> uninvoiced,
            List<Ask> underWay,
            @Nullable LocalDate othersFailedBy) {
        public Standing(Ledger ledger, @Nullable Reason stop, Set<YearMonth> uninvoiced, List<Ask> underWay) {
            this(ledger, stop, uninvoiced, underWay, null);
        }

        private boolean awaitsAnyRequest(Due due) {
            return due.isSundry()
                    && !FirstDue.isBy(othersFailedBy, due, ledger.entries().toList());
        }
    }

    /** What is asked for, and the yen that are not, by reason. */
    public record Decision(Ask ask, Map<Reason, Long> leftOut) {
        public List<Omission> omissions(String contract) {
            return leftOut.entrySet().stream()
                    .map(one -> new Omission(contract, one.getKey(), one.getValue()))
                    .toList();
        }
    }

    private DebitPolicy() {}

    /**
     * What is owed for a month, with the interest and fees claimed with it. Those on an invoice of their own are
     * in any request, since it promised that, until a debit of them fails. Arrears are those, the earlier months, and
     * opening balances. A payment can name only a month, so a month is never shared between two debits under way.
     */
    public static Decision ask(YearMonth month, boolean arrears, Standing standing) {
        List<Due> asked = new ArrayList<>();
        Map<Reason, Long> leftOut = new EnumMap<>(Reason.class);
        boolean passedOne = false;
        for (Due due : standing.ledger.dues()) {
            boolean wanted = isWanted(due, month, arrears, standing)
                    && standing.underWay.stream().noneMatch(other -> other.has(due.claimedWith()));
            Reason reason = wanted ? hindrance(due, standing, passedOne) : null;
            if (reason != null) {
                leftOut.merge(reason, due.amount(), Long::sum);
            } else if (wanted) {
                asked.add(due);
                continue;
            }
            passedOne = true;
        }
        return new Decision(askOf(asked, standing.ledger), leftOut);
    }

    /**
     * Checks a debit against the ledger. It may fall, and never rises. A correction that lowers nothing is noted with 0 yen.
     *
     * @param stop why nothing may be debited now, if that is so
     */
    public static Decision recheck(Ask ask, Ledger ledger, @Nullable Reason stop) {
        if (stop != null) {
            return new Decision(Ask.NOTHING, Map.of(stop, ask.yen()));
        }
        Ask owed = stillOwed(ask, ledger);
        long less = ask.yen() - owed.yen();
        List<Bill> corrections = bills(ledger)
                .filter(bill -> bill.number() > ask.lastBill() && bill.revision() > 1)
                .toList();
        if (less == 0) {
            boolean corrected = corrections.stream().anyMatch(bill -> ask.has(bill.month()));
            return new Decision(owed, corrected ? Map.of(Reason.BILL_CORRECTED, 0L) : Map.of());
        }
        Reason reason = corrections.stream().anyMatch(bill -> bill.isCancellation() && ask.has(bill.month()))
                ? Reason.BILL_CANCELLED
                : corrections.stream().anyMatch(bill -> bill.difference() < 0) ? Reason.BILL_CORRECTED : Reason.PAID;
        return new Decision(owed, Map.of(reason, less));
    }

    /** What is now unpaid of the debts that a debit asked for. */
    public static Ask stillOwed(Ask ask, Ledger ledger) {
        Ask owed = askOf(
                ledger.dues().stream().filter(due -> isIn(ask, due, ledger)).toList(), ledger);
        return new Ask(
                owed.shares().stream()
                        .map(share -> new Ask.Share(share.month(), Math.min(share.yen(), ask.yenFor(share.month()))))
                        .toList(),
                owed.bills(),
                owed.othersDueBy(),
                owed.lastBill());
    }

    /**
     * How much of a collected debit was not owed.
     *
     * @param alongside other debits that were collected from the contract, and are not yet in its ledger
     */
    public static long excess(Ask collected, Ledger ledger, List<Ask> alongside) {
        long excess = 0;
        for (Ask.Share share : collected.shares()) {
            long owed = Due.sum(ledger.dues().stream()
                            .filter(due -> due.day() != null && Objects.equals(due.claimedWith(), share.month())))
                    - alongside.stream()
                            .mapToLong(other -> other.yenFor(share.month()))
                            .sum();
            excess += Math.max(0, share.yen() - Math.max(0, owed));
        }
        return excess;
    }

    /**
     * 新規コード: 1 for a first debit, 2 for a changed account, and otherwise 0.
     *
     * @param lastCollected the account from which the contract last paid; null where it never has
     */
    public static int newCode(BankAccount account, @Nullable BankAccount lastCollected) {
        return lastCollected == null ? FIRST_DEBIT : isSame(account, lastCollected) ? REPEAT : CHANGED_ACCOUNT;
    }

    private static boolean isWanted(Due due, YearMonth month, boolean arrears, Standing standing) {
        YearMonth with = due.claimedWith();
        return due.day() != null
                && ASKED_FOR.contains(due.kind())
                && (month.equals(with)
                        || standing.awaitsAnyRequest(due)
                        || (arrears && (with == null || with.isBefore(month))));
    }

    /** Money that names no month goes by due date, so it reaches its own debt only if every earlier one is paid with it. */
    private static @Nullable Reason hindrance(Due due, Standing standing, boolean afterOneNotAsked) {
        if (standing.stop != null) {
            return standing.stop;
        }
        if (due.claimedWith() == null) {
            return afterOneNotAsked ? Reason.EARLIER_DEBT : null;
        }
        return standing.uninvoiced.contains(due.claimedWith()) ? Reason.NOT_INVOICED : null;
    }

    private static boolean isIn(Ask ask, Due due, Ledger ledger) {
        LocalDate day = due.day();
        if (day == null || !ASKED_FOR.contains(due.kind()) || !ask.has(due.claimedWith())) {
            return false;
        }
        return due.claimedWith() == null
                ? FirstDue.isBy(ask.othersDueBy(), due, ledger.entries().toList())
                : due.kind() != Kind.CHARGES || ask.bills().contains(due.bill());
    }

    private static Ask askOf(List<Due> dues, Ledger ledger) {
        List<Ask.Share> shares = dues.stream()
                .map(due -> Optional.ofNullable(due.claimedWith()))
                .distinct()
                .map(month -> new Ask.Share(
                        month.orElse(null),
                        Due.sum(dues.stream().filter(due -> Objects.equals(due.claimedWith(), month.orElse(null))))))
                .sorted(Comparator.comparing(Ask.Share::month, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
        return new Ask(
                shares,
                dues.stream()
                        .filter(due -> due.kind() == Kind.CHARGES)
                        .map(due -> requireNonNull(due.bill()))
                        .distinct()
                        .sorted()
                        .toList(),
                dues.stream()
                        .filter(due -> due.claimedWith() == null)
                        .map(due -> requireNonNull(due.day()))
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                bills(ledger).mapToLong(Bill::number).max().orElse(0));
    }

    private static Stream<Bill> bills(Ledger ledger) {
        return ledger.postings().stream()
                .flatMap(posting ->
                        posting instanceof Posting.Billed billed ? Stream.of(billed.bill()) : Stream.empty());
    }

    /** A new spelling of the holder, or a renamed bank or branch, is no change of account. */
    private static boolean isSame(BankAccount one, BankAccount other) {
        return one.bank().equals(other.bank())
                && one.branch().equals(other.branch())
                && one.type() == other.type()
                && one.number().equals(other.number());
    }
}
