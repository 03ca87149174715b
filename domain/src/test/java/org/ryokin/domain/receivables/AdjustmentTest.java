package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.receivables.Book.DUE;
import static org.ryokin.domain.receivables.Book.FEBRUARY;
import static org.ryokin.domain.receivables.Book.JANUARY;
import static org.ryokin.domain.receivables.Book.MARCH;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.receivables.Adjustment.Kind;

/** Expected values are model-labelled. */
class AdjustmentTest {
    private final Book book = new Book();

    @Test
    void arrearsBroughtOverAreOverdueButBearNoInterest() {
        book.adjust(Kind.OPENING_BALANCE, LocalDate.of(2024, 12, 1), 5_000);
        Ledger.Claim first = book.ledger.claim(book.bill(JANUARY, 11_000, 0, DUE));
        assertThat(List.of(first.toPay(), first.otherUnpaid())).containsExactly(11_000L, 5_000L);
        book.pay(JANUARY, DUE, 11_000);
        assertThat(book.ledger.overdue(DUE)).isEqualTo(5_000);

        book.pay(null, Book.TODAY, 5_000);

        assertThat(book.ledger.balance()).isZero();
    }

    @Test
    void anOpeningCreditAndAPrepaymentPayTheFirstBill() {
        book.adjust(Kind.OPENING_BALANCE, LocalDate.of(2024, 12, 1), -3_000);
        book.pay(MARCH, LocalDate.of(2024, 12, 20), 2_000);

        assertThat(book.ledger.claim(book.bill(JANUARY, 11_000, 0, DUE)).toPay())
                .isEqualTo(6_000);
    }

    @Test
    void aFeeIsClaimedOnceWithTheNextBillAndPaidWithIt() {
        book.adjust(Kind.CHARGE, LocalDate.of(2025, 1, 5), 330);
        assertThat(book.ledger.claim(book.bill(JANUARY, 11_000, 0, DUE)).toPay())
                .isEqualTo(11_330);
        assertThat(book.ledger
                        .claim(book.bill(FEBRUARY, 9_000, 0, DUE.plusDays(28)))
                        .toPay())
                .isEqualTo(9_000);

        book.pay(JANUARY, DUE, 11_330);

        assertThat(book.dues()).containsExactly("charges 2025-03-10 9000");
    }

    @Test
    void aCreditOnAnOverdueBillIsNotALatePayment() {
        book.bill(JANUARY, 11_000, 0, DUE);
        Posting.Entry credit = book.adjust(Kind.CREDIT, DUE.plusDays(73), 11_000);

        assertThat(book.ledger.balance()).isZero();
        assertThat(credit.particulars().soldOn()).isEqualTo(LocalDate.of(2025, 1, 9));
    }

    @Test
    void aWaiverIsForGoodAndNeverTurnsIntoCredit() {
        book.bill(JANUARY, 11_000, 0, DUE);
        long payment = book.pay(JANUARY, DUE.plusDays(73), 11_000);
        Posting.Entry waiver = book.adjust(Kind.WAIVER, DUE.plusDays(80), 200);
        assertThat(book.ledger.balance()).isZero();

        book.reverse(payment, DUE.plusDays(81));
        assertThat(book.ledger.balance()).isEqualTo(11_000);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        assertThat(book.ledger.balance()).isZero();

        book.reverse(waiver);
        assertThat(book.dues()).containsExactly("interest null 200");
    }

    @Test
    void waivingInterestThatWasPaidGivesBackJustThatSum() {
        book.bill(JANUARY, 110_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 110_000);
        book.bill(FEBRUARY, 11_000, 0, DUE.plusDays(110));
        book.pay(FEBRUARY, DUE.plusDays(110), 13_000);
        book.bill(MARCH, 11_000, 0, DUE.plusDays(145));
        book.pay(MARCH, DUE.plusDays(145 + 73), 11_000);
        assertThat(book.ledger.balance()).isEqualTo(200);

        book.enter(AdjustmentPolicy.entry(
                new Adjustment("C", Kind.WAIVER, DUE.plusDays(300), 2_000, "test", JANUARY, false, null, null),
                Book.SUPPLY,
                book.ledger,
                Book.TODAY));

        assertThat(book.ledger.balance()).isEqualTo(200 - 2_000);
    }

    @Test
    void moneyAfterAWriteOffIsARecoveryAndNotCredit() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 5_500);
        Posting.Entry writeOff = book.adjust(Kind.WRITE_OFF, DUE.plusDays(300), 5_600);
        assertThat(book.dues()).isEmpty();

        book.pay(JANUARY, DUE.plusDays(365), 6_000);

        assertThat(book.ledger.entries().filter(entry -> entry.kind() == Posting.Kind.RECOVERY))
                .extracting(Posting::amount)
                .containsExactly(5_600L);
        assertThat(book.ledger.balance()).isEqualTo(-400);

        book.reverse(writeOff.id(), DUE.plusDays(366));
        assertThat(book.interest(JANUARY))
                .as("only what was late before the write-off")
                .isEqualTo(100);
        assertThat(book.ledger.balance()).isEqualTo(-400);
    }

    @Test
    void aWrittenOffBillThatIsLoweredShrinksTheWriteOffAndGivesNoCredit() {
        book.bill(JANUARY, 11_000, 0, DUE);
        book.pay(JANUARY, DUE, 1_000);
        Posting.Entry writeOff = book.adjust(Kind.WRITE_OFF, DUE, 10_000);
        book.bill(FEBRUARY, 9_000, 0, DUE, DUE.plusDays(30));

        book.bill(JANUARY, 10_661, 0, DUE, DUE);

        assertThat(book.dues()).containsExactly("charges 2025-03-12 9000");
        assertThat(book.ledger.entries().filter(entry -> entry.id() > writeOff.id()))
                .extracting(entry -> entry.kind().code() + " " + entry.amount())
                .containsExactly("write-off 339");

        book.reverse(writeOff);
        assertThat(book.ledger.balance()).isEqualTo(9_000 + 9_661);
    }

    @ParameterizedTest
    @EnumSource(names = {"CREDIT", "WRITE_OFF"})
    void whatTheRetailerLetOffAndThenAsksForAgainIsDueAFullTermLater(Kind kind) {
        book.bill(JANUARY, 11_000, 0, DUE);
        Posting.Entry letOff = book.adjust(kind, DUE.minusDays(13), 11_000);

        book.reverse(letOff.id(), DUE.plusDays(2));

        assertThat(book.dues()).containsExactly("charges 2025-03-14 11000");
    }

    @ParameterizedTest
    @CsvSource({
        "CHARGE, 2025-02-01, 0, amount, from 1",
        "CREDIT, 2025-02-01, -5, amount, Only an opening-balance",
        "CHARGE, 2020-02-01, 5, on, Check the year",
        "CHARGE, 2030-02-01, 5, on, future",
        "WAIVER, 2025-02-01, 1, amount, At most 0 yen",
        "WRITE_OFF, 2025-02-01, 11001, amount, 11000 yen is owed",
        "CREDIT, 2024-12-15, 10000, soldOn, 適格返還請求書"
    })
    void aBadAdjustmentIsRefusedByItsField(Kind kind, LocalDate day, long yen, String field, String words) {
        book.bill(JANUARY, 11_000, 0, DUE);

        assertThatThrownBy(() -> book.adjust(kind, day, yen))
                .hasMessageStartingWith(field + ": ")
                .hasMessageContaining(words);
    }

    @Property(tries = 300, seed = "15")
    void whatIsDueLessTheCreditIsAlwaysTheBalance(@ForAll long seed) {
        Random random = new Random(seed);
        Book one = new Book();
        Ledger ledger = one.ledger;
        LocalDate today = LocalDate.of(2025, 1, 11);
        for (int step = 0; step < 40; step++) {
            today = today.plusDays(random.nextInt(15));
            YearMonth month = JANUARY.plusMonths(random.nextInt(4));
            LocalDate day = today.minusDays(random.nextInt(20));
            long yen = 1L + random.nextInt(random.nextBoolean() ? 60 : 12_000);
            List<Posting.Entry> standing = ledger.entries()
                    .filter(entry -> AdjustmentPolicy.isReversible(entry) && !ledger.isReversed(entry.id()))
                    .toList();
            try {
                switch (random.nextInt(10)) {
                    case 0, 1 -> one.bill(month, yen, 0, today, today.plusDays(30));
                    case 2 -> {
                        if (ledger.month(month)
                                .filter(live -> !live.bill().isCancellation())
                                .isPresent()) {
                            one.cancel(month, today);
                        }
                    }
                    case 3, 4 -> one.pay(random.nextBoolean() ? month : null, day, yen);
                    case 5, 6, 7 -> one.adjust(List.of(Kind.values()).get(random.nextInt(5)), day, yen);
                    case 8 -> one.invoice(null, today, today.plusDays(30));
                    default -> {
                        if (!standing.isEmpty()) {
                            one.reverse(
                                    standing.get(random.nextInt(standing.size()))
                                            .id(),
                                    today);
                        }
                    }
                }
            } catch (Refusal tooMuch) {
                continue;
            }
            assertThat(Due.sum(ledger.dues().stream()) - ledger.credit()).isEqualTo(ledger.balance());
            assertThat(ledger.credit()).isEqualTo(Math.max(0, -ledger.balance()));
            assertThat(ledger.postInterest(today, () -> 0)).isEmpty();
        }
    }
}
