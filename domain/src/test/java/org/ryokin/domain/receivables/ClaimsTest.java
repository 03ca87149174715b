package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.domain.receivables.Book.DUE;
import static org.ryokin.domain.receivables.Book.JANUARY;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Topic;

/** What each bill asks for, and how each month stands. The figures are model-labelled. */
class ClaimsTest {
    private static final YearMonth FEBRUARY = JANUARY.plusMonths(1);
    private static final YearMonth MARCH = JANUARY.plusMonths(2);

    private final Book book = new Book();
    private final Ledger ledger = book.ledger;

    @Test
    void aBillShowsOlderArrearsButDoesNotAskForThem() {
        long january = book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE, 4_000);
        long february = book.bill(FEBRUARY, 9_000, 0, DUE.plusMonths(1));
        assertThat(ledger.claim(february).otherUnpaid()).isEqualTo(7_000);
        assertThat(ledger.claim(february).toPay()).isEqualTo(9_000);
        assertThat(ledger.claim(february).dueBy().id()).isEqualTo(february);
        assertThat(ledger.months()).extracting(month -> month.first().id()).containsExactly(january, february);
        assertThat(ledger.months()).extracting(Ledger.Month::outstanding).containsExactly(7_000L, 9_000L);
        assertThat(ledger.months()).extracting(Ledger.Month::toCollect).containsExactly(7_000L, 9_000L);
    }

    @Test
    void interestWaitsForTheNextBillAndIsThenCollectedWithIt() {
        long january = book.bill(JANUARY, 11_000, 0, DUE);
        // A base of 10,000 yen, for a fifth of a year.
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        assertThat(ledger.unclaimedInterest()).isEqualTo(200);
        assertThat(ledger.unpaid(january)).isZero();
        book.bill(FEBRUARY, 9_000, 0, DUE.plusMonths(4));
        assertThat(ledger.unclaimedInterest()).isZero();
        assertThat(ledger.months()).extracting(Ledger.Month::toCollect).containsExactly(0L, 9_200L);
    }

    @Test
    void whatACorrectionAddsToAPaidBillHasItsOwnDueDate() {
        long first = book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE, 11_000);
        long raised = book.bill(JANUARY, 11_500, 0, DUE.plusMonths(3));
        assertThat(ledger.claim(raised).dueBy().id()).isEqualTo(raised);
        assertThat(List.of(ledger.unpaid(first), ledger.unpaid(raised))).containsExactly(0L, 500L);
    }

    @Test
    void anUnpaidBillThatIsRaisedAndLoweredAgainKeepsItsFirstDueDate() {
        long first = book.bill(JANUARY, 11_000, 0, DUE);
        book.bill(JANUARY, 11_500, 0, DUE.plusMonths(2));
        assertThat(ledger.claim(book.bill(JANUARY, 10_000, 0, DUE.plusMonths(3)))
                        .dueBy()
                        .id())
                .isEqualTo(first);
    }

    @Test
    void aBillBelowZeroIsCreditForTheNext() {
        book.bill(JANUARY, -500, 0, DUE);
        assertThat(ledger.credit()).isEqualTo(500);
        assertThat(ledger.claim(book.bill(FEBRUARY, 9_000, 0, DUE.plusMonths(1)))
                        .toPay())
                .isEqualTo(8_500);
    }

    @Test
    void creditThatWasHeldBeforeABillIsNeverLateForIt() {
        book.bill(JANUARY, 11_000, 0, DUE.plusMonths(6));
        book.pay(JANUARY, DUE.plusMonths(6), 22_000);
        book.bill(FEBRUARY, 11_000, 0, DUE.plusMonths(7), DUE.plusMonths(1));

        assertThat(ledger.balance()).isZero();
    }

    @Test
    void creditStaysWithTheBillThatTookItWhenAnotherPaymentIsReversed() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE, 22_000);
        book.bill(FEBRUARY, 11_000, 0, DUE.plusMonths(1));
        book.bill(MARCH, 11_000, 0, DUE.plusMonths(2));
        book.pay(MARCH, DUE.plusMonths(2).plusDays(73), 11_000);
        long bounced = book.pay(MARCH, DUE.plusMonths(6), 100);
        book.reverse(ledger.entries()
                .filter(entry -> entry.id() == bounced)
                .findFirst()
                .orElseThrow());
        assertThat(ledger.months()).extracting(Ledger.Month::interest).containsExactly(0L, 0L, 200L);
    }

    @Test
    void interestIsPostedOnceAndReturnedToBeStored() {
        book.bill(JANUARY, 11_000, 0, DUE);
        ledger.post(new Posting.Entry(2, Posting.Kind.PAYMENT, JANUARY, DUE.plusDays(73), -11_000, null, null));
        LocalDate today = DUE.plusDays(75);
        assertThat(ledger.postInterest(today, () -> 3))
                .containsExactly(new Posting.Entry(3, Posting.Kind.INTEREST, JANUARY, today, 200, null, null));
        assertThat(ledger.postInterest(today, () -> 4)).isEmpty();
    }

    @Test
    void interestExplainsItsBaseOnceAndCitesPartialPaymentsOnlyWhereThereAreSome() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        book.bill(FEBRUARY, 11_000, 0, DUE);
        book.pay(FEBRUARY, DUE.plusDays(73), 5_500);
        book.pay(FEBRUARY, DUE.plusDays(146), 5_500);
        assertThat(ledger.months()).extracting(Ledger.Month::interest).containsExactly(200L, 100L + 200L);
        assertThat(ledger.months())
                .extracting(month -> month.working().sources().size())
                .containsExactly(1, 2);
        assertThat(ledger.months())
                .allSatisfy(month ->
                        assertThat(month.working().working().toString()).containsOnlyOnce(Topic.INTEREST_BASE.name()));
    }

    @Test
    void aBillOfLevyAloneBearsNoInterest() {
        book.bill(JANUARY, 1_100, 1_100, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 1_100);
        assertThat(ledger.month(JANUARY).orElseThrow().working()).isNull();
    }
}
