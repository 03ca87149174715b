package org.ryokin.domain.invoice;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;

/**
 * An issued invoice (請求書). It never changes: a wrong one is replaced by a linked one. Its figures always run on as
 * {@code previous - received + otherChanges + total = owed}.
 *
 * @param number unique, and without gaps, in the order of issue
 * @param month its bills' month, or the month of issue where it began with no bill
 * @param issuer null where none was set that day
 * @param instructions how to pay the retailer, such as its bank account; null where none was set
 * @param sample whether it is from a demonstration or a rehearsal
 * @param figuresOn the day at which its balances stand: the day of issue, or the original's where it is readdressed
 * @param parts one for each contract, in order of id
 * @param taxes one for each rate
 * @param dueDate paying the whole total by this day costs no interest, unless it has passed; null where nothing is charged
 */
@Internal
public record Invoice(
        long number,
        Kind kind,
        Instant issuedAt,
        YearMonth month,
        Recipient recipient,
        @Nullable Issuer issuer,
        @Nullable String instructions,
        boolean sample,
        @Nullable Original original,
        LocalDate figuresOn,
        List<InvoicePart> parts,
        List<Tax> taxes,
        @Nullable LocalDate dueDate) {

    /** What it is for. One that replaces another has the same kind. */
    public enum Kind implements Coded {
        /** One bill, whose statement is the same paper. */
        SEPARATE,
        /** An account's bills for a month, whose statements are only breakdowns. */
        COMBINED,
        /** Interest and fees, with no bill. */
        SUNDRY,
        /** A credit's 適格返還請求書. Its total and tax are negative. */
        RETURN,
        /** What is owed, where that or the way to pay it has changed and no other paper says so. It charges nothing. */
        BALANCE
    }

    /** The account, by the name that it had that day. Its address is found through the revision. */
    public record Recipient(String accountId, int revision, String name) {}

    /** The retailer, as it described itself that day. */
    public record Issuer(
            String name,
            @Nullable String address,
            @Nullable String contact,
            @Nullable String registrationNumber) {}

    /** The sum charged at one rate, tax included, and the tax in it, rounded once. */
    public record Tax(Exact percent, long amount, long tax) {}

    /**
     * What an invoice replaces, and why.
     *
     * @param invoice null where the original is a bill of release 0.1.0, which had no invoice
     * @param bill that bill's number; otherwise null
     */
    public record Original(
            @Nullable Long invoice,
            @Nullable Long bill,
            LocalDate issuedOn,
            long total,
            long tax,
            List<Reason> reasons) {}

    /** Why an invoice is replaced. */
    public enum Reason implements Coded {
        READINGS,
        PRICES,
        CONTRACT,
        /** A release of Ryokin mended a rule. */
        RECALCULATED,
        /** The month turned out to have had no supply. */
        NO_SUPPLY,
        /** The month is not over after all, and will be billed again when it is. */
        MOVE_OUT_CALLED_OFF,
        /** A month whose bill was cancelled is billed again. */
        BILLED_AGAIN,
        FEE_REVERSED,
        CREDIT_REVERSED,
        /** Only the name, address or issuer differs. No money changes. */
        READDRESSED
    }

    /** The day in Japan on which it was issued. */
    public LocalDate issuedOn() {
        return LocalDate.ofInstant(issuedAt, Dates.JST);
    }

    public Stream<InvoiceLine> lines() {
        return parts.stream().flatMap(part -> part.lines().stream());
    }

    /** What it charges, tax included: bills, fees and interest. A replacement states the whole, not the difference. */
    public long total() {
        return sum(InvoicePart::total);
    }

    public long tax() {
        return taxes.stream().mapToLong(Tax::tax).sum();
    }

    /** The interest and exempt fees in its total. */
    public long untaxed() {
        return total() - taxes.stream().mapToLong(Tax::amount).sum();
    }

    /** What its contracts' last papers left owing; negative for credit. */
    public long previous() {
        return sum(InvoicePart::previous);
    }

    public long received() {
        return sum(InvoicePart::received);
    }

    public long otherChanges() {
        return sum(InvoicePart::otherChanges);
    }

    /** The whole sum now owed; negative for credit. It equals the dues less the credit. */
    public long owed() {
        return sum(InvoicePart::owed);
    }

    public long credit() {
        return sum(InvoicePart::credit);
    }

    /** Every sum that is owed, earliest first. */
    public List<InvoicePart.Due> dues() {
        return parts.stream()
                .flatMap(part -> part.dues().stream())
                .sorted(Comparator.comparing(InvoicePart.Due::day))
                .toList();
    }

    /** What the debits under way will take on each day, as the bank's files have it. */
    public SortedMap<LocalDate, Long> debits() {
        SortedMap<LocalDate, Long> days = new TreeMap<>();
        for (InvoicePart part : parts) {
            for (InvoicePart.Due due : part.dues()) {
                if (due.debitOn() != null) {
                    days.merge(due.debitOn(), due.amount(), Long::sum);
                }
            }
            part.excess().forEach(excess -> days.merge(excess.debitOn(), excess.amount(), Long::sum));
        }
        return days;
    }

    /** What it asks for: the dues that no debit under way will take. */
    public long toPay() {
        return dues().stream()
                .filter(due -> due.debitOn() == null)
                .mapToLong(InvoicePart.Due::amount)
                .sum();
    }

    /** Whether it withdraws its original and charges nothing in its place. */
    public boolean isCancellation() {
        return original != null && lines().allMatch(InvoiceLine::isCancelled);
    }

    public boolean isReaddressed() {
        return original != null && original.reasons().contains(Reason.READDRESSED);
    }

    /** Whether every contract on it has had its last bill. */
    public boolean isLast() {
        return parts.stream().allMatch(InvoicePart::last);
    }

    /** Whether it is a qualified invoice. {@link #taxes} has each rate to state. */
    public QualifiedInvoicePolicy.Decision qualification() {
        return QualifiedInvoicePolicy.decide(
                issuer == null ? null : issuer.registrationNumber(),
                taxes.isEmpty() ? null : taxes.get(0).percent(),
                sample);
    }

    private long sum(ToLongFunction<InvoicePart> figure) {
        return parts.stream().mapToLong(figure).sum();
    }
}
