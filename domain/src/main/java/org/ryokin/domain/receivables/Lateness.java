package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDatePolicy;

/** Says from which day money was late. The retailer's own delay never counts against the customer. */
final class Lateness {
    private final Map<Long, FirstDebit> firstDebits = new HashMap<>();

    /** Release 0.1.0's bills, in order. Their printed due dates stand, but were not always fair. */
    private List<Bill> firstBills = List.of();

    void debited(FirstDebit debit) {
        firstDebits.put(debit.bill(), debit);
    }

    void issuedByFirstRelease(List<Bill> bills) {
        firstBills = bills;
    }

    boolean isOverdue(Due due, LocalDate today) {
        FirstDebit debit = firstDebits.get(due.bill());
        return due.day() != null && due.day().isBefore(today) && (debit == null || !debit.underWay());
    }

    /** The money that went to some charges and may bear interest, each part with the due date that it is held to. */
    Stream<LateInterest.Late> of(Allocation.Settlement charges) {
        Due charged = charges.debt.charged();
        FirstDebit debit = firstDebits.get(charged.bill());
        return charges.parts.stream()
                .filter(part -> part.receipt().money())
                // Credit that the customer had when a bill came is never late for it.
                .filter(part -> part.receipt().day().isAfter(charges.debt.arises())
                        || Objects.equals(part.receipt().month(), charged.month()))
                .filter(part -> debit == null || part.receipt().day().isAfter(debit.day()))
                .map(part -> new LateInterest.Late(
                        fairDue(charged, part.receipt().day()), part.receipt().day(), part.amount()));
    }

    /**
     * Release 0.1.0 left no least time to pay, and printed a corrected bill's whole sum under the day of what it added.
     * Money paid before a contract's first bill is history from another system, whose own paper had the day.
     */
    private LocalDate fairDue(Due charged, LocalDate paid) {
        LocalDate due = requireNonNull(charged.day());
        if (firstBills.isEmpty() || paid.isBefore(firstBills.get(0).issuedOn())) {
            return due;
        }
        long number = requireNonNull(charged.bill());
        for (Bill bill : firstBills) {
            LocalDate fair = due;
            if (bill.number() == number) {
                fair = weekdayFrom(bill.issuedOn().plusDays(DueDatePolicy.USUAL_LEAST_DAYS));
            } else if (bill.number() > number
                    && bill.month().equals(charged.month())
                    && bill.difference() > 0
                    && !bill.issuedOn().isAfter(paid)) {
                fair = requireNonNull(bill.dueDate());
            }
            due = fair.isAfter(due) ? fair : due;
        }
        return due;
    }

    private static LocalDate weekdayFrom(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
                ? day.with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                : day;
    }
}
