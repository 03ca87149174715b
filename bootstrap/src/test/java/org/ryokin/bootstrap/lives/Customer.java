package org.ryokin.bootstrap.lives;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;

/** Someone who knows only what their papers say, and what they themselves have paid. */
final class Customer {
    enum Habit {
        /** Pays each sum on its printed day, and quotes its month. */
        ON_THE_DAY,
        /** Likewise, but quotes nothing. */
        ON_THE_DAY_UNMARKED,
        /** Pays each sum some weeks late. */
        LATE,
        /** Leaves it to the direct debit. */
        DEBIT
    }

    /** Money sent to the retailer. */
    record Sent(YearMonth month, LocalDate day, long yen) {}

    final String id;
    final List<Site> sites;
    final Habit habit;
    final int daysLate;

    /** What has left their bank account, less what came back. */
    long spent;

    /** Fees and arrears from before, less credits. */
    long adjusted;

    boolean debitFailed;
    boolean corrected;

    /** What they take to be unpaid on each contract, from its latest paper. */
    private final Map<String, List<InvoicePart.Due>> listed = new TreeMap<>();

    private long sent;
    private long acknowledged;
    private LocalDate latestPaper = LocalDate.MIN;

    Customer(String id, List<Site> sites, Habit habit, int daysLate) {
        this.id = id;
        this.sites = sites;
        this.habit = habit;
        this.daysLate = daysLate;
    }

    boolean isBlameless() {
        return habit != Habit.LATE && !debitFailed;
    }

    /** A new paper replaces the old. Payments that it does not list have crossed with it in the post. */
    void read(Invoice paper) {
        paper.parts().forEach(part -> listed.put(part.contractId(), part.dues()));
        acknowledged += paper.received();
        latestPaper = paper.issuedOn();
    }

    /** What they have sent by a day, that they had not before. */
    List<Sent> pay(LocalDate today) {
        if (habit == Habit.DEBIT) {
            return List.of();
        }
        long crossed = sent - acknowledged;
        Map<List<Object>, Sent> due = new LinkedHashMap<>();
        for (InvoicePart.Due sum : listed.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(InvoicePart.Due::day))
                .toList()) {
            long covered = Math.min(crossed, sum.amount());
            crossed -= covered;
            LocalDate day = Collections.max(List.of(sum.day().plusDays(daysLate), latestPaper));
            YearMonth month = habit != Habit.ON_THE_DAY_UNMARKED && sum.owed() == InvoicePart.Owed.ELECTRICITY
                    ? sum.month()
                    : null;
            if (covered < sum.amount() && !day.isAfter(today)) {
                due.merge(
                        Arrays.asList(day, month),
                        new Sent(month, day, sum.amount() - covered),
                        (one, other) -> new Sent(month, day, one.yen + other.yen));
            }
        }
        due.values().forEach(money -> {
            sent += money.yen;
            spent += money.yen;
        });
        return List.copyOf(due.values());
    }
}
