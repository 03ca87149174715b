package org.ryokin.domain.debit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.debit.Ask.Share;
import org.ryokin.domain.debit.DebitPolicy.Decision;
import org.ryokin.domain.debit.DebitPolicy.Standing;
import org.ryokin.domain.debit.Omission.Reason;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.receivables.Posting.Kind;
import org.ryokin.domain.supply.SupplyPoint;

class DebitPolicyTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);
    private static final YearMonth FEBRUARY = YearMonth.of(2025, 2);
    private static final YearMonth MARCH = YearMonth.of(2025, 3);

    private final Ledger ledger = new Ledger();
    private long bills;
    private long entries;

    @Test
    void aMonthIsAskedForWithTheInterestAndFeesThatItsBillClaims() {
        bill(JANUARY, 5000);
        post(Kind.INTEREST, JANUARY, "2025-02-01", 40);
        post(Kind.CHARGE, null, "2025-02-01", 330);
        bill(FEBRUARY, 6000);
        post(Kind.CHARGE, null, "2025-02-20", 110);
        post(Kind.PAYMENT, FEBRUARY, "2025-02-15", -1000);

        Ask ask = ask(FEBRUARY, false);

        assertThat(ask.shares()).containsExactly(new Share(FEBRUARY, 5370));
        assertThat(ask.bills()).containsExactly(2L);
    }

    @Test
    void arrearsAreEarlierMonthsAndOpeningBalancesButNothingLaterOrUnasked() {
        post(Kind.OPENING_BALANCE, null, "2024-12-31", 700);
        bill(JANUARY, 5000);
        bill(FEBRUARY, 6000);
        correct(JANUARY, 5000, 5032);
        bill(MARCH, 7000);
        post(Kind.CHARGE, null, "2025-03-20", 110);

        Ask ask = ask(FEBRUARY, true);

        assertThat(ask.shares())
                .containsExactly(new Share(JANUARY, 5032), new Share(FEBRUARY, 6000), new Share(null, 700));
        assertThat(ask.bills()).containsExactly(1L, 2L, 3L);
        collect(ask, "2025-03-27");
        assertThat(ledger.dues()).extracting(Due::amount).containsExactly(7000L, 110L);
    }

    @Test
    void interestAfterALastBillIsAskedForOnceItHasAnInvoice() {
        bill(JANUARY, 5000);
        post(Kind.PAYMENT, JANUARY, "2025-03-01", -5000);
        post(Kind.INTEREST, JANUARY, "2025-03-01", 66);
        assertThat(ask(MARCH, true).isEmpty()).isTrue();

        invoiceExtras("2025-03-05", "2025-04-04");

        assertThat(ask(MARCH, false).shares()).containsExactly(new Share(null, 66));
        collect(ask(MARCH, false), "2025-03-27");
        assertThat(ledger.balance()).isZero();
    }

    @Test
    void whatAnotherRequestHasIsNotAskedForAndNeitherIsMoneyThatWouldGoToIt() {
        bill(JANUARY, 5000);
        Ask first = ask(JANUARY, false);
        bill(FEBRUARY, 6000);
        post(Kind.CHARGE, null, "2025-02-12", 330);
        invoiceExtras("2025-02-12", "2025-03-14");

        Decision second = DebitPolicy.ask(FEBRUARY, true, new Standing(ledger, null, Set.of(), List.of(first)));

        assertThat(second.ask().shares()).containsExactly(new Share(FEBRUARY, 6000));
        assertThat(second.leftOut()).isEqualTo(Map.of(Reason.EARLIER_DEBT, 330L));
        collect(second.ask(), "2025-02-27");
        assertThat(ledger.unpaid(1)).isEqualTo(5000);
    }

    @Test
    void aStopLeavesOutEverythingAndAnUninvoicedBillItsOwnMonth() {
        bill(JANUARY, 5000);
        bill(FEBRUARY, 6000);

        Decision stopped =
                DebitPolicy.ask(FEBRUARY, true, new Standing(ledger, Reason.MANDATE_VOID, Set.of(), List.of()));
        Decision waiting = DebitPolicy.ask(FEBRUARY, true, new Standing(ledger, null, Set.of(FEBRUARY), List.of()));

        assertThat(stopped.ask().isEmpty()).isTrue();
        assertThat(stopped.leftOut()).isEqualTo(Map.of(Reason.MANDATE_VOID, 11_000L));
        assertThat(waiting.ask().shares()).containsExactly(new Share(JANUARY, 5000));
        assertThat(waiting.leftOut()).isEqualTo(Map.of(Reason.NOT_INVOICED, 6000L));
    }

    @Test
    void aRefundThatTurnedOutNotToBeThereIsNeverDebited() {
        bill(JANUARY, 5000);
        post(Kind.PAYMENT, JANUARY, "2025-01-20", -5500);
        post(Kind.REFUND, null, "2025-01-25", 500);
        ledger.post(
                new Posting.Entry(++entries, Kind.REVERSAL, JANUARY, LocalDate.parse("2025-01-26"), 5500, null, 1L));

        assertThat(ledger.balance()).isEqualTo(5500);
        assertThat(ask(JANUARY, true).yen()).isEqualTo(5000);
    }

    @Test
    void aDebitFallsWithAPaymentACorrectionOrACancellation() {
        bill(JANUARY, 5000);
        Ask ask = ask(JANUARY, false);
        assertThat(DebitPolicy.recheck(ask, ledger, null)).isEqualTo(new Decision(ask, Map.of()));

        post(Kind.PAYMENT, null, "2025-01-15", -1200);
        assertThat(DebitPolicy.recheck(ask, ledger, null).leftOut()).isEqualTo(Map.of(Reason.PAID, 1200L));
        correct(JANUARY, 5000, 4000);
        assertThat(DebitPolicy.recheck(ask, ledger, null).ask().yen()).isEqualTo(2800);
        assertThat(DebitPolicy.recheck(ask, ledger, null).leftOut()).isEqualTo(Map.of(Reason.BILL_CORRECTED, 2200L));
        correct(JANUARY, 4000, 0);
        assertThat(DebitPolicy.recheck(ask, ledger, null).leftOut()).isEqualTo(Map.of(Reason.BILL_CANCELLED, 5000L));
    }

    @Test
    void aDebitNeverRisesOrTurnsToALaterDebt() {
        post(Kind.OPENING_BALANCE, null, "2024-12-31", 700);
        bill(JANUARY, 5000);
        Ask ask = ask(JANUARY, true);

        correct(JANUARY, 5000, 5032);
        assertThat(DebitPolicy.recheck(ask, ledger, null).ask().yen()).isEqualTo(5700);
        assertThat(DebitPolicy.recheck(ask, ledger, null).leftOut()).isEqualTo(Map.of(Reason.BILL_CORRECTED, 0L));

        post(Kind.PAYMENT, null, "2025-02-16", -5700);
        post(Kind.CHARGE, null, "2025-02-20", 330);
        invoiceExtras("2025-02-20", "2025-03-24");
        assertThat(DebitPolicy.stillOwed(ask, ledger).isEmpty()).isTrue();
    }

    @Test
    void whatIsCollectedTwiceIsAnExcess() {
        bill(JANUARY, 5000);
        Ask ask = ask(JANUARY, false);
        assertThat(DebitPolicy.excess(ask, ledger, List.of())).isZero();
        assertThat(DebitPolicy.excess(ask, ledger, List.of(ask))).isEqualTo(5000);

        post(Kind.PAYMENT, JANUARY, "2025-01-15", -1200);

        assertThat(DebitPolicy.excess(ask, ledger, List.of())).isEqualTo(1200);
        assertThat(DebitPolicy.excess(ask, ledger, List.of(ask))).isEqualTo(5000);
    }

    @Test
    void nothingIsDebitedBeforeItCouldBeOwed() {
        post(Kind.OPENING_BALANCE, null, "2024-12-31", 700);
        Ask opening = ask(JANUARY, true);
        bill(JANUARY, 5000);
        Ask month = ask(JANUARY, false);

        assertThatCode(() -> DebitDay.check(LocalDate.parse("2025-01-10"), "C-1", month, ledger))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> DebitDay.check(LocalDate.parse("2025-01-09"), "C-1", month, ledger))
                .hasMessageContaining("Choose 2025-01-10 or later");
        assertThatThrownBy(() -> DebitDay.check(LocalDate.parse("2024-01-26"), "C-1", opening, ledger))
                .hasMessageContaining("Check the year");
    }

    @Test
    void theNewCodeSaysWhetherTheAccountIsNewAndNamesDoNotCount() {
        BankAccount account = account("", BankAccount.Type.ORDINARY, "1234567");

        assertThat(DebitPolicy.newCode(account, null)).isEqualTo(1);
        assertThat(DebitPolicy.newCode(account, account("NEW", account.type(), account.number())))
                .isZero();
        assertThat(DebitPolicy.newCode(account, account("", account.type(), "7654321")))
                .isEqualTo(2);
        assertThat(DebitPolicy.newCode(account, account("", BankAccount.Type.OTHER, account.number())))
                .isEqualTo(2);
    }

    private Ask ask(YearMonth month, boolean arrears) {
        return DebitPolicy.ask(month, arrears, new Standing(ledger, null, Set.of(), List.of()))
                .ask();
    }

    private void collect(Ask ask, String day) {
        ask.shares().forEach(share -> post(Kind.PAYMENT, share.month(), day, -share.yen()));
    }

    private void post(Kind kind, YearMonth month, String day, long yen) {
        ledger.post(new Posting.Entry(++entries, kind, month, LocalDate.parse(day), yen, null, null));
    }

    private void invoiceExtras(String day, String due) {
        ledger.post(new Posting.Entry(
                ++entries,
                Kind.INVOICE,
                null,
                LocalDate.parse(day),
                0,
                null,
                null,
                Posting.Particulars.ofInvoice(LocalDate.parse(due), null)));
    }

    private void bill(YearMonth month, long total) {
        issue(month, 1, total, total, month.atDay(11));
    }

    /** To a total of 0, a cancellation. */
    private void correct(YearMonth month, long from, long to) {
        issue(month, 2, to, to - from, month.plusMonths(1).atDay(15));
    }

    private void issue(YearMonth month, int revision, long total, long difference, LocalDate day) {
        Days days = total == 0 ? null : new Days(month.minusMonths(1).atDay(10), month.atDay(10));
        ledger.post(new Posting.Billed(
                new Bill(
                        ++bills,
                        "C-1",
                        "見本",
                        new SupplyPoint("0200000000000000000001"),
                        month,
                        revision,
                        null,
                        days,
                        days,
                        new Bill.Amounts(0, total, 0, total / 11),
                        difference,
                        day.atStartOfDay(Dates.JST).toInstant(),
                        total == 0 ? null : day.plusDays(29)),
                null));
    }

    private static BankAccount account(String names, BankAccount.Type type, String number) {
        return new BankAccount("0001", names, "001", names, type, number, names);
    }
}
