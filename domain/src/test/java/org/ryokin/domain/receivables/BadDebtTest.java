package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.domain.receivables.Book.DUE;
import static org.ryokin.domain.receivables.Book.FEBRUARY;
import static org.ryokin.domain.receivables.Book.JANUARY;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.receivables.Adjustment.Kind;
import org.ryokin.domain.tariff.GeneralTerms;

/** Expected values are model-labelled. */
class BadDebtTest {
    private final Book book = new Book();

    @Test
    void onlyElectricityAndTaxedFeesHoldTaxWhichIsFlooredOnce() {
        book.adjust(Kind.OPENING_BALANCE, day(3, 1), 700);
        book.bill(JANUARY, 12_000, 0, DUE);
        book.bill(FEBRUARY, 1_000, 0, day(3, 12));
        book.pay(JANUARY, day(4, 24), 11_000);
        book.adjust(Kind.CHARGE, day(4, 25), 1_000);
        book.enter(new Adjustment("C", Kind.CHARGE, day(4, 25), 500, "penalty", null, true, null, null).entry(null));
        assertThat(book.interest(JANUARY)).isEqualTo(200);

        book.adjust(Kind.WRITE_OFF, day(5, 1), book.ledger.balance());

        assertThat(parts(standing().givenUp()))
                .containsExactly("taxed 10 3000 272", "untaxed null 700 0", "unknown null 700 null");
    }

    @Test
    void aPenaltyInABillHoldsNoTaxAndIsRecoveredLast() {
        Posting.Billed last = book.billed(JANUARY, 14_000, 0, day(1, 11), DUE);
        Posting.Rules rules = last.rules();
        book.post(
                new Posting.Billed(last.bill(), new Posting.Rules(rules.version(), rules.terms(), rules.tax(), 3_000)));
        book.adjust(Kind.WRITE_OFF, day(4, 1), 14_000);
        book.pay(null, day(5, 1), 12_000);
        assertThat(parts(standing().givenUp())).containsExactly("taxed 10 11000 1000", "untaxed null 3000 0");
        assertThat(parts(standing().recovered())).containsExactly("taxed 10 11000 1000", "untaxed null 1000 0");
    }

    @Test
    void eachBillKeepsItsRate() {
        Posting.Billed old = book.billed(JANUARY, 10_800, 0, day(1, 11), DUE);
        Posting.Rules rules = old.rules();
        book.post(new Posting.Billed(
                old.bill(),
                new Posting.Rules(
                        rules.version(),
                        rules.terms(),
                        new GeneralTerms.Tax(Exact.of(8), rules.tax().rounding()))));
        book.bill(FEBRUARY, 11_000, 0, day(3, 12));
        book.adjust(Kind.WRITE_OFF, day(4, 1), 21_800);
        book.pay(null, day(5, 1), 11_900);

        assertThat(parts(standing().givenUp())).containsExactly("taxed 8 10800 800", "taxed 10 11000 1000");
        assertThat(parts(standing().recovered())).containsExactly("taxed 8 10800 800", "taxed 10 1100 100");
    }

    @Test
    void aLowerBillARecoveryAndAReversalEachStandOnTheirOwnDay() {
        book.bill(JANUARY, 11_000, 0, DUE);
        long writeOff = book.adjust(Kind.WRITE_OFF, day(3, 31), 11_000).id();
        book.bill(JANUARY, 8_800, 0, day(4, 2), DUE);
        book.pay(null, day(5, 2), 3_300);
        assertThat(parts(standing().givenUp())).containsExactly("taxed 10 8800 800");
        assertThat(parts(standing().recovered())).containsExactly("taxed 10 3300 300");

        book.reverse(writeOff, day(6, 2));

        assertThat(book.ledger.badDebts()).isEmpty();
        assertThat(changes())
                .containsExactly(
                        "2025-03-31 write-off 11000 1000",
                        "2025-04-02 correction -2200 -200",
                        "2025-05-02 recovery 3300 300",
                        "2025-06-02 reversal -8800 -800",
                        "2025-06-02 recovery -3300 -300");
    }

    @Test
    void recoveriesGiveBackJustTheTaxThatWasDeducted() {
        book.bill(JANUARY, 3_000, 0, DUE);
        book.adjust(Kind.WRITE_OFF, day(3, 31), 3_000);
        book.pay(null, day(3, 20), 1_000);
        long bounced = book.pay(null, day(4, 1), 1_000);
        book.reverse(bounced, day(5, 1));
        book.pay(null, day(6, 1), 5_000);

        assertThat(changes())
                .containsExactly(
                        "2025-03-31 write-off 3000 272",
                        "2025-03-31 recovery 1000 90",
                        "2025-04-01 recovery 1000 91",
                        "2025-05-01 recovery -1000 -91",
                        "2025-06-01 recovery 2000 182");
    }

    private BadDebt standing() {
        assertThat(book.ledger.badDebts()).hasSize(1);
        return book.ledger.badDebts().get(0);
    }

    private List<String> changes() {
        return BadDebtChange.of(book.ledger).stream()
                .map(one -> one.day() + " " + one.kind().code() + " "
                        + one.part().amount() + " " + one.part().tax())
                .toList();
    }

    private static List<String> parts(List<BadDebt.Part> parts) {
        return parts.stream()
                .map(part -> part.treatment().taxClass().code() + " "
                        + part.treatment().percent() + " " + part.amount() + " " + part.knownTax())
                .toList();
    }

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2025, month, day);
    }
}
