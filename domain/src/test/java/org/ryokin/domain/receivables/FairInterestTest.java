package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.domain.receivables.Book.DUE;
import static org.ryokin.domain.receivables.Book.FEBRUARY;
import static org.ryokin.domain.receivables.Book.JANUARY;
import static org.ryokin.domain.receivables.Book.MARCH;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are model-labelled. A bill of 11,000 yen has a base of 10,000, so 73 days late cost 200 yen. */
class FairInterestTest {
    private final Book book = new Book();

    @Test
    void aSecondPaymentRecordedFirstCostsNothingOnceTheFirstIsIn() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        assertThat(book.interest(JANUARY)).isEqualTo(200);

        book.pay(JANUARY, DUE, 11_000);

        assertThat(book.interest(JANUARY)).isZero();
        assertThat(book.ledger.credit()).isEqualTo(11_000);
    }

    @Property(tries = 200, seed = "15")
    void theOrderOfRecordingChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Posting.Entry> payments = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            YearMonth month = random.nextInt(4) == 0 ? null : JANUARY.plusMonths(random.nextInt(3));
            payments.add(new Posting.Entry(
                    0,
                    Posting.Kind.PAYMENT,
                    month,
                    DUE.plusDays(random.nextInt(25) * 10L),
                    -1 - random.nextInt(9_000),
                    null,
                    null));
        }
        Set<List<Object>> outcomes = new HashSet<>();
        for (int order = 0; order < 4; order++) {
            Book one = new Book();
            one.bill(JANUARY, 11_000, 500, DUE);
            one.pay(JANUARY, DUE.plusDays(20), 5_000);
            one.bill(FEBRUARY, 9_000, 400, DUE.plusDays(55));
            one.bill(JANUARY, 12_000, 500, DUE.plusDays(60));
            one.bill(MARCH, 8_000, 300, DUE.plusDays(70));
            Collections.shuffle(payments, random);
            payments.forEach(one::enter);
            outcomes.add(List.of(
                    one.ledger.balance(),
                    one.dues(),
                    one.ledger.months().stream().map(Ledger.Month::interest).toList()));
        }
        assertThat(outcomes).hasSize(1);
    }

    @Test
    void aCorrectionGivesEachAmountItsOwnDay() {
        book.bill(JANUARY, 11_000, 0, DUE);
        long corrected = book.bill(JANUARY, 11_032, 0, DUE.plusDays(25));

        assertThat(book.ledger.claim(corrected).dues())
                .extracting(Due::day, Due::amount)
                .containsExactly(tuple(DUE, 11_000L), tuple(DUE.plusDays(25), 32L));
    }

    @ParameterizedTest
    @CsvSource({"17, 0", "73, 200"})
    void moneyPaidByTheFirstDebitsDayBearsNothingAndLaterMoneyCountsFromTheDueDate(int paidAfter, long interest) {
        book.ledger.debited(new FirstDebit(1, DUE.plusDays(17), false));
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(paidAfter), 11_000);

        assertThat(book.interest(JANUARY)).isEqualTo(interest);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 11000"})
    void aBillIsNotOverdueWhileItsFirstDebitIsUnderWay(boolean underWay, long overdue) {
        book.ledger.debited(new FirstDebit(1, DUE.plusDays(17), underWay));
        book.bill(JANUARY, 11_000, 0, DUE);

        assertThat(book.ledger.overdue(DUE.plusDays(19))).isEqualTo(overdue);
    }

    @Test
    void interestIsUnclaimedAgainWhenItsBillIsCancelledAndALaterBillDidNotAskForIt() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        book.bill(FEBRUARY, 9_000, 0, DUE.plusDays(110));
        book.bill(MARCH, 8_000, 0, DUE.plusDays(120));

        long cancellation = book.cancel(FEBRUARY, DUE.plusDays(95));

        assertThat(book.ledger.claim(cancellation).toPay()).isZero();
        assertThat(book.ledger.unclaimedInterest()).isEqualTo(200);
        assertThat(book.ledger
                        .claim(book.bill(FEBRUARY, 9_500, 0, DUE.plusDays(130)))
                        .toPay())
                .isEqualTo(9_700);
    }

    @Test
    void interestWithNoNextBillIsDueWhenItsOwnInvoiceSays() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        assertThat(book.ledger.overdue(Book.TODAY)).isZero();

        book.invoice(null, LocalDate.of(2025, 5, 1), LocalDate.of(2025, 6, 2));

        assertThat(book.dues()).containsExactly("interest 2025-06-02 200");
        book.pay(null, Book.TODAY, 200);
        assertThat(book.ledger.balance()).isZero();
    }

    @Test
    void aCombinedInvoicesDayIsTheOneThatInterestCountsFrom() {
        long bill = book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(15), 11_000);
        assertThat(book.interest(JANUARY)).isEqualTo(41);

        book.invoice(bill, DUE, DUE.plusDays(20));

        assertThat(book.ledger.balance()).isZero();
        assertThat(book.ledger.month(JANUARY).orElseThrow().due()).isEqualTo(DUE.plusDays(20));
    }

    @Test
    void aCorrectionsPaperCountsTheInterestThatItGivesBack() {
        book.bill(JANUARY, 22_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 22_400);
        long corrected = book.bill(JANUARY, 11_000, 0, DUE.plusDays(80), DUE);
        book.pay(null, DUE.plusDays(90), 5);

        assertThat(book.ledger.claim(corrected).credit()).isEqualTo(11_200);
    }

    @Test
    void whatABillNeverAskedForIsNotLateWhenThePaymentThatCoveredItIsReversed() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE, 11_000);
        long strangers = book.pay(null, DUE, 5_000);
        assertThat(book.ledger
                        .claim(book.bill(FEBRUARY, 11_000, 0, DUE.plusDays(31)))
                        .toPay())
                .isEqualTo(6_000);
        book.pay(FEBRUARY, DUE.plusDays(31), 6_000);

        book.reverse(strangers, LocalDate.of(2025, 9, 1));

        assertThat(book.dues()).containsExactly("charges 2025-10-01 5000");
        book.pay(FEBRUARY, LocalDate.of(2025, 10, 1), 5_000);
        assertThat(book.ledger.balance()).isZero();
    }

    @Test
    void theFirstReleasesInterestOnABillThatCameLateIsGivenBack() {
        LocalDate issued = LocalDate.of(2025, 3, 8);
        book.ledger.post(book.billed(JANUARY, 11_000, 0, issued, DUE));
        firstRelease(Posting.Kind.PAYMENT, issued, -11_000);
        firstRelease(Posting.Kind.INTEREST, issued, 71);
        Posting.Billed next = book.billed(FEBRUARY, 9_000, 0, issued.plusDays(1), DUE.plusDays(31));
        book.ledger.post(next);

        assertThat(upgrade()).containsExactly(-71L);
        assertThat(book.ledger.claim(next.id()).toPay()).as("as it was printed").isEqualTo(9_071);
        assertThat(book.ledger.month(JANUARY).orElseThrow().due()).isEqualTo(DUE);
    }

    @Test
    void theFirstReleasesInterestOnACorrectedSumPaidOnItsPrintedDayIsGivenBack() {
        book.ledger.post(book.billed(JANUARY, 11_000, 0, DUE.minusDays(30), DUE));
        book.ledger.post(book.billed(JANUARY, 11_032, 0, DUE.minusDays(5), DUE.plusDays(25)));
        firstRelease(Posting.Kind.PAYMENT, DUE.plusDays(25), -11_032);
        firstRelease(Posting.Kind.INTEREST, DUE.plusDays(25), 68);

        assertThat(upgrade()).containsExactly(-68L);
    }

    @ParameterizedTest
    @ValueSource(longs = {200, 150})
    void theUpgradeKeepsInterestThatWasFairAndNeverChargesMore(long charged) {
        book.ledger.post(book.billed(JANUARY, 11_000, 0, DUE.minusDays(30), DUE));
        firstRelease(Posting.Kind.PAYMENT, DUE.plusDays(73), -11_000);
        firstRelease(Posting.Kind.INTEREST, DUE.plusDays(73), charged);

        assertThat(upgrade()).isEmpty();
        book.pay(null, DUE.plusDays(80), 1);
        assertThat(book.interest(JANUARY)).isEqualTo(charged);
    }

    private void firstRelease(Posting.Kind kind, LocalDate day, long yen) {
        book.ledger.post(new Posting.Entry(++book.last, kind, JANUARY, day, yen, null, null));
    }

    private List<Long> upgrade() {
        book.ledger.changeOrder(AllocationOrder.SECOND);
        return book.ledger.postInterest(Book.TODAY, () -> ++book.last).stream()
                .map(Posting::amount)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"WRITE_OFF", "CREDIT"})
    void whatAReversalReopensTakesNoMoneyThatWasPaidForALaterBill(Adjustment.Kind kind) {

        book.bill(JANUARY, 9_307, 0, DUE);
        Posting.Entry letOff = book.adjust(kind, DUE, 9_307);
        book.bill(FEBRUARY, 8_756, 0, DUE.plusDays(30));
        book.pay(null, DUE.plusDays(30), 8_756);
        book.reverse(letOff.id(), DUE.plusDays(31));

        assertThat(book.dues()).containsExactly("charges 2025-04-12 9307");
        assertThat(book.ledger.month(JANUARY).orElseThrow().due()).hasToString("2025-04-12");
    }

    @Test
    void reopenedArrearsMakeNoLaterBillLate() {

        book.adjust(Adjustment.Kind.OPENING_BALANCE, DUE.minusDays(50), 5_000);
        Posting.Entry writeOff = book.adjust(Adjustment.Kind.WRITE_OFF, DUE.minusDays(40), 5_000);
        book.bill(JANUARY, 9_000, 0, DUE);
        book.pay(null, DUE, 9_000);
        book.bill(FEBRUARY, 9_000, 0, DUE.plusDays(30));
        book.pay(null, DUE.plusDays(30), 9_000);
        book.reverse(writeOff.id(), DUE.plusDays(31));

        assertThat(book.dues()).containsExactly("opening-balance 2025-04-12 5000");
    }

    @Test
    void creditOnASumThatIsDueLaterMakesUpAPaymentThatFallsShort() {
        book.bill(JANUARY, 9_000, 0, DUE);
        book.pay(null, DUE, 10_000);
        book.bill(JANUARY, 10_500, 0, DUE.plusDays(5), DUE.plusDays(35));
        book.bill(FEBRUARY, 8_000, 0, DUE.plusDays(6), DUE.plusDays(28));
        assertThat(book.dues()).containsExactly("charges 2025-03-10 8000", "charges 2025-03-17 500");

        book.pay(null, DUE.plusDays(28), 7_100);

        assertThat(book.dues()).containsExactly("charges 2025-03-17 1400");
    }
}
