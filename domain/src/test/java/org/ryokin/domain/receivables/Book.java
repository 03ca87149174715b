package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** A ledger with its numbering, as the tests keep it. */
final class Book {
    static final YearMonth JANUARY = YearMonth.of(2025, 1);
    static final YearMonth FEBRUARY = JANUARY.plusMonths(1);
    static final YearMonth MARCH = JANUARY.plusMonths(2);
    static final LocalDate DUE = LocalDate.of(2025, 2, 10);
    static final Supply SUPPLY = new Supply(LocalDate.of(2024, 12, 10), null, false);
    static final LocalDate TODAY = LocalDate.of(2026, 12, 1);

    private static final Source SOURCE =
            new Source(new Source.Document(Text.of("terms"), null), Text.of("1"), Source.Status.PUBLISHED, null);
    private static final Rounding FLOOR = Rounding.whole(Rounding.Mode.FLOOR);
    private static final Posting.Rules RULES = new Posting.Rules(
            new Edition(Edition.Kind.GENERAL_TERMS, "terms", LocalDate.of(2020, 1, 1)),
            new PaymentTerms(
                    new Sourced<>(30, SOURCE),
                    SOURCE,
                    new Sourced<>(new PaymentTerms.Interest(Exact.of(1, 10), 10, 365, FLOOR), SOURCE),
                    SOURCE),
            new GeneralTerms.Tax(Exact.of(10), FLOOR));

    final Ledger ledger = new Ledger();
    long last;

    /** A bill that is issued 30 days before it is due. */
    long bill(YearMonth month, long total, long levy, LocalDate due) {
        return bill(month, total, levy, due.minusDays(30), due);
    }

    long bill(YearMonth month, long total, long levy, LocalDate issued, LocalDate due) {
        post(billed(month, total, levy, issued, due));
        return ledger.month(month).orElseThrow().bill().number();
    }

    long cancel(YearMonth month, LocalDate day) {
        return bill(month, 0, 0, day, null);
    }

    /** Without a due date, it is a cancellation. */
    Posting.Billed billed(YearMonth month, long total, long levy, LocalDate issued, LocalDate due) {
        Optional<Bill> old = ledger.month(month).map(Ledger.Month::bill);
        Days days = due == null ? null : new Days(month.minusMonths(1).atDay(10), month.atDay(10));
        return new Posting.Billed(
                new Bill(
                        ++last,
                        "C",
                        "見本",
                        new SupplyPoint("02" + "0".repeat(20)),
                        month,
                        old.map(Bill::revision).orElse(0) + 1,
                        old.map(Bill::number).orElse(null),
                        days,
                        days,
                        new Bill.Amounts(1, total, levy, total / 11),
                        total - old.map(bill -> bill.amounts().total()).orElse(0L),
                        issued.atStartOfDay(Dates.JST).toInstant(),
                        due),
                due == null ? null : RULES);
    }

    long pay(YearMonth month, LocalDate day, long yen) {
        return enter(new Posting.Entry(0, Posting.Kind.PAYMENT, month, day, -yen, null, null))
                .id();
    }

    Posting.Entry adjust(Adjustment.Kind kind, LocalDate day, long yen) {
        return enter(AdjustmentPolicy.entry(Adjustment.of("C", kind, day, yen, "test"), SUPPLY, ledger, TODAY));
    }

    void invoice(Long bill, LocalDate day, LocalDate due) {
        enter(new Posting.Entry(
                0, Posting.Kind.INVOICE, null, day, 0, null, null, Posting.Particulars.ofInvoice(due, bill)));
    }

    void reverse(Posting.Entry entry) {
        enter(entry.reversal(DUE));
    }

    void reverse(long id, LocalDate day) {
        enter(ledger.entries()
                .filter(entry -> entry.id() == id)
                .findFirst()
                .orElseThrow()
                .reversal(day));
    }

    Posting.Entry enter(Posting.Entry wanted) {
        Posting.Entry entry = wanted.withId(++last);
        post(entry);
        return entry;
    }

    void post(Posting posting) {
        ledger.post(posting);
        ledger.postInterest(posting.day(), () -> ++last);
    }

    long interest(YearMonth month) {
        return ledger.month(month).orElseThrow().interest();
    }

    /** What is unpaid, such as {@code charges 2025-02-10 9000}. */
    List<String> dues() {
        return ledger.dues().stream()
                .map(due -> due.kind().code() + " " + due.day() + " " + due.amount())
                .toList();
    }
}
