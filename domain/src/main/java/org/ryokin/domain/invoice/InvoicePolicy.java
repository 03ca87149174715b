package org.ryokin.domain.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Posting;

/** When an invoice is issued, what tax it holds, and when it is due. */
@Internal
public final class InvoicePolicy {
    private static final Exact HUNDRED = Exact.of(100);

    private InvoicePolicy() {}

    /**
     * The tax at each rate, rounded once (消費税法施行令70条の10). Three bills of 1,000 yen hold 90 each, and their invoice
     * 272. A return is rounded as its sale would be.
     */
    public static List<Invoice.Tax> taxes(List<InvoicePart> parts, Rounding rounding) {
        Map<Exact, Long> sums = new TreeMap<>();
        for (InvoicePart part : parts) {
            for (InvoiceLine line : part.lines()) {
                Exact percent = line.taxPercent();
                if (percent != null) {
                    sums.merge(percent, line.amount() - line.untaxed(), Long::sum);
                }
            }
        }
        List<Invoice.Tax> taxes = new ArrayList<>(sums.size());
        sums.forEach((percent, yen) -> {
            Exact held = Exact.of(Math.abs(yen)).times(percent).dividedBy(percent.plus(HUNDRED));
            taxes.add(new Invoice.Tax(
                    percent, yen, Long.signum(yen) * rounding.apply(held).toLong()));
        });
        return taxes;
    }

    /**
     * The earliest day of what is unpaid of its own charges, so that paying them all by then costs no interest.
     *
     * @param ifPaid the day to state where all of it is paid already
     */
    public static @Nullable LocalDate dueDate(List<InvoicePart> parts, @Nullable LocalDate ifPaid) {
        LocalDate earliest = null;
        boolean charges = false;
        for (InvoicePart part : parts) {
            charges |= part.lines().stream()
                    .anyMatch(line -> !line.isCancelled() && !(line instanceof InvoiceLine.Return));
            for (InvoicePart.Due due : part.dues()) {
                if (!due.earlier() && (earliest == null || due.day().isBefore(earliest))) {
                    earliest = due.day();
                }
            }
        }
        return earliest != null ? earliest : charges ? ifPaid : null;
    }

    /** When bills that have waited are due: on the latest of their own days, and never in fewer than the least days to pay. */
    public static LocalDate dueAfterWaiting(
            Collection<Bill> bills, LocalDate today, int leastDays, UnaryOperator<LocalDate> businessDayFrom) {
        LocalDate least = today.plusDays(leastDays);
        return bills.stream()
                .flatMap(bill -> Stream.ofNullable(bill.dueDate()))
                .max(Comparator.naturalOrder())
                .filter(latest -> !latest.isBefore(least))
                .orElseGet(() -> businessDayFrom.apply(least));
    }

    /** The bills that ask for some sums before a day, and so must be put off to it. */
    public static List<Long> billsDueBefore(Stream<Due> dues, LocalDate day) {
        return dues.filter(due -> due.day() != null && due.day().isBefore(day))
                .flatMap(due -> Stream.ofNullable(due.bill()))
                .distinct()
                .toList();
    }

    /**
     * Whether a contract's last paper no longer says what its customer must do: a debit that it promised has failed or
     * will not be made, or a reversal has reopened a debt.
     */
    public static boolean isOutdated(Carried last, Standing now, Collecting collecting) {
        boolean reopened = now.entries().stream()
                .anyMatch(entry -> entry.id() > last.throughEntry() && entry.reverses() != null && entry.amount() > 0);
        return now.dues().stream()
                .filter(now::asksFor)
                .anyMatch(due -> reopened || collecting.breaksPromise(due, last));
    }

    /** Whether a contract with no live bill for a month holds up its account's invoice. An unknown reading date does. */
    public static boolean isAwaited(Contract contract, YearMonth month) {
        try {
            return contract.suppliedIn(month).isPresent();
        } catch (Refusal noReadingDate) {
            return true;
        }
    }

    /** Whether a contract has ended, and no bill follows that of a month. */
    public static boolean hasNoNextBill(Contract contract, @Nullable YearMonth lastBilled) {
        try {
            return contract.supply().end() != null
                    && NextBillPolicy.next(contract, lastBilled).isEmpty();
        } catch (Refusal noReadingDate) {
            return false;
        }
    }

    /** Whether an entry is a credit that needs a 適格返還請求書. One that holds no tax needs none. */
    public static boolean needsReturnInvoice(Posting.Entry entry) {
        return entry.kind() == Posting.Kind.CREDIT
                && -entry.amount() >= Adjustment.RETURN_INVOICE_YEN
                && !entry.particulars().taxExempt();
    }

    /** A debit is promised only where one will be requested: with a mandate, unless the account has chosen another way. */
    public static InvoicePart.PayBy payBy(Account account, boolean hasMandate) {
        return switch (account.paysBy(hasMandate)) {
            case DEBIT -> hasMandate ? InvoicePart.PayBy.DEBIT : InvoicePart.PayBy.TRANSFER;
            case TRANSFER -> InvoicePart.PayBy.TRANSFER;
            case CARD -> InvoicePart.PayBy.CARD;
            case SLIP -> InvoicePart.PayBy.SLIP;
        };
    }
}
