package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Working;

class LedgerTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);
    private static final LocalDate DUE = LocalDate.of(2025, 2, 10);

    @ParameterizedTest
    @CsvSource({
        "2025-02-10, 2025-02-20, 0",
        "2025-02-10, 2025-02-21, 50",
        "2024-02-13, 2024-03-13, 131",
        "2024-01-10, 2025-01-10, 1664"
    })
    void interestStartsOnTheEleventhDayAndDividesBy365InLeapYearsToo(LocalDate due, LocalDate paid, long interest) {
        Book book = new Book();
        book.bill(JANUARY, 20_000, 1_745, due);
        book.pay(JANUARY, paid, 20_000);
        assertThat(book.interest(JANUARY)).isEqualTo(interest);
        assertThat(book.ledger.balance()).isEqualTo(interest);
    }

    @Test
    void onlyTheLatePartOfABillBearsInterestAndTheNextBillClaimsIt() {
        Book book = new Book();
        book.bill(JANUARY, 20_000, 1_745, DUE);
        book.pay(JANUARY, DUE, 15_000);
        book.pay(JANUARY, DUE.plusDays(73), 5_000);
        // A quarter of 16,595, for a fifth of a year.
        assertThat(book.interest(JANUARY)).isEqualTo(82);
        Ledger.Claim next = book.ledger.claim(book.bill(JANUARY.plusMonths(1), 9_000, 0, DUE.plusMonths(4)));
        assertThat(List.of(next.total(), next.lateInterest(), next.toPay())).containsExactly(9_000L, 82L, 9_082L);
        assertThat(book.ledger
                        .claim(book.bill(JANUARY.plusMonths(2), 9_000, 0, DUE.plusMonths(5)))
                        .lateInterest())
                .isZero();
    }

    @Test
    void anOverpaymentStaysWithTheBillThatTookItWhenTheFirstIsRaised() {
        Book book = new Book();
        book.bill(JANUARY, 10_000, 0, DUE);
        book.pay(JANUARY, DUE, 12_000);
        assertThat(book.ledger
                        .claim(book.bill(JANUARY.plusMonths(1), 9_000, 0, DUE.plusMonths(1)))
                        .toPay())
                .isEqualTo(7_000);
        assertThat(book.ledger
                        .claim(book.bill(JANUARY, 10_500, 0, DUE.plusMonths(6)))
                        .toPay())
                .isEqualTo(500);
        book.pay(JANUARY, DUE.plusMonths(6), 500);
        assertThat(book.interest(JANUARY)).isZero();
        assertThat(book.ledger.balance()).isEqualTo(7_000);
    }

    @Test
    void aLatePaidBillCorrectedDownGivesBackMoneyAndInterest() {
        Book book = new Book();
        book.bill(JANUARY, 22_000, 0, DUE);
        book.pay(JANUARY, DUE.plusDays(73), 22_400);
        assertThat(book.ledger.balance()).isZero();
        book.bill(JANUARY, 11_000, 0, DUE);
        assertThat(book.interest(JANUARY)).isEqualTo(200);
        assertThat(book.ledger.credit()).isEqualTo(11_200);
    }

    @Test
    void afterAReversalALaterPaymentGoesToTheMonthThatItNames() {
        Book book = new Book();
        book.bill(JANUARY, 10_000, 0, DUE);
        book.bill(JANUARY.plusMonths(1), 11_000, 0, DUE.plusMonths(1));
        long bounced = book.pay(JANUARY, DUE, 15_000);
        book.pay(JANUARY.plusMonths(1), DUE.plusMonths(1).plusDays(73), 11_000);
        book.bill(JANUARY.plusMonths(2), 9_000, 0, DUE.plusMonths(4));
        book.reverse(book.ledger
                .entries()
                .filter(entry -> entry.id() == bounced)
                .findFirst()
                .orElseThrow());
        assertThat(book.ledger.months()).extracting(Ledger.Month::paid).containsExactly(0L, 11_000L, 0L);
        assertThat(book.interest(JANUARY.plusMonths(1))).isEqualTo(200);
    }

    @Test
    void moneyFreedByACorrectionCountsFromTheDayThatItWasPaid() {
        Book book = new Book();
        book.bill(JANUARY, 11_000, 0, DUE);
        book.bill(JANUARY.plusMonths(1), 11_000, 0, DUE.plusMonths(1));
        book.pay(JANUARY, DUE, 11_000);
        book.pay(JANUARY.plusMonths(1), DUE.plusMonths(1).plusDays(73), 11_000);
        book.bill(JANUARY, 5_500, 0, DUE);
        assertThat(book.interest(JANUARY.plusMonths(1))).isEqualTo(100);
    }

    @Test
    void aMendedOrderMovesTheMoneyAndGivesInterestBackButLeavesWhatABillAskedFor() {
        Book book = new Book();
        book.bill(JANUARY, 11_000, 0, DUE);
        book.bill(JANUARY.plusMonths(1), 11_000, 0, DUE, DUE.plusDays(73));
        book.pay(JANUARY.plusMonths(1), DUE, 11_000);
        book.pay(JANUARY, DUE.plusDays(73), 11_000);
        long march = book.bill(JANUARY.plusMonths(2), 9_000, 0, DUE.plusMonths(4));

        book.ledger.changeOrder(new AllocationOrder(3, named -> Comparator.comparing(AllocationOrder.Owed::month)));

        assertThat(book.ledger.postInterest(DUE.plusMonths(3), () -> 99))
                .extracting(Posting::amount)
                .containsExactly(-200L);
        assertThat(book.ledger.claim(march).toPay()).isEqualTo(9_200);
        assertThat(book.ledger.balance()).isEqualTo(9_000);
    }

    @Property(tries = 300, seed = "6")
    void theBalanceIsAlwaysTheSumOfTheEntries(@ForAll long seed) {
        Random random = new Random(seed);
        Book book = new Book();
        Ledger ledger = book.ledger;
        List<Posting.Entry> standing = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            YearMonth month = JANUARY.plusMonths(random.nextInt(4));
            int event = ledger.month(month).isEmpty() ? 0 : random.nextInt(6);
            if (event <= 1) {
                book.bill(
                        month,
                        random.nextInt(5) == 0 ? 0 : 1_000 + random.nextInt(20_000),
                        0,
                        DUE.plusDays(random.nextInt(90)));
            } else if (event <= 3) {
                long id = book.pay(month, DUE.plusDays(random.nextInt(200)), 1 + random.nextInt(20_000));
                ledger.entries().filter(entry -> entry.id() == id).forEach(standing::add);
            } else if (event == 4 && !standing.isEmpty()) {
                book.reverse(standing.remove(random.nextInt(standing.size())));
            } else if (ledger.credit() > 0) {
                book.post(new Posting.Entry(
                        ++book.last, Posting.Kind.REFUND, null, DUE, 1 + random.nextLong(ledger.credit()), null, null));
            }
            assertThat(ledger.balance())
                    .isEqualTo(ledger.postings().stream()
                            .mapToLong(Posting::amount)
                            .sum());
            assertThat(ledger.credit()).isEqualTo(Math.max(0, -ledger.balance()));
            // Money goes to the month that it names, where it may meet interest that was claimed with the bill.
            long interest =
                    ledger.months().stream().mapToLong(Ledger.Month::interest).sum();
            assertThat(ledger.months()).allSatisfy(one -> {
                long named = standing.stream()
                        .filter(payment -> one.bill().month().equals(payment.month()))
                        .mapToLong(payment -> -payment.amount())
                        .sum();
                assertThat(one.paid())
                        .isBetween(
                                one.bill().revision() == 1
                                        ? Math.min(
                                                named - interest,
                                                one.bill().amounts().total())
                                        : 0,
                                one.bill().amounts().total());
                assertThat(one.interest())
                        .isEqualTo(one.working() == null ? 0 : one.working().yen());
            });
        }
        Ledger replayed = new Ledger();
        ledger.postings().forEach(replayed::post);
        assertThat(replayed.months()).isEqualTo(ledger.months());
    }

    @ParameterizedTest
    @CsvSource({"みほん　きょうこ, ﾐﾎﾝ ｷﾖｳｺ", "ヴァーグ・パン, ｳﾞｱ-ｸﾞ.ﾊﾟﾝ", "ｶ)ﾐﾎﾝｼｮｯﾌﾟ, ｶ)ﾐﾎﾝｼﾖﾂﾌﾟ", "Ｍihon １, MIHON 1"})
    void aHoldersNameIsConvertedToWhatBanksPermit(String name, String converted) {
        assertThat(BankText.of(name, 30)).isEqualTo(converted);
        assertThat(BankText.of(converted, 30)).isEqualTo(converted);
    }

    @Test
    void aNameThatCannotBeConvertedIsRefusedByName() {
        assertThatThrownBy(() -> BankText.of("見本 タロウ", 30))
                .hasMessageContaining("見本 タロウ")
                .hasMessageContaining("\"見\"");
        assertThatThrownBy(() -> BankText.of("ガ".repeat(16), 30)).hasMessageContaining("32");
    }

    @Test
    void manySmallLatePaymentsEarnWhatOneDoesInAShallowWorking() {
        Book whole = new Book();
        Book split = new Book();
        whole.bill(JANUARY, 10_000, 0, DUE);
        split.bill(JANUARY, 10_000, 0, DUE);
        whole.pay(JANUARY, DUE.plusDays(20), 10_000);
        for (int i = 0; i < 2_000; i++) {
            split.pay(JANUARY, DUE.plusDays(20), 5);
        }

        // (10,000 - 909 of tax) × 10% × 20 ÷ 365 = 49.8
        assertThat(whole.ledger.month(JANUARY).orElseThrow().interest()).isEqualTo(49);
        Ledger.Month month = split.ledger.month(JANUARY).orElseThrow();
        assertThat(month.interest()).isEqualTo(49);
        assertThat(month.working()).satisfies(interest -> {
            assertThat(interest.yen()).isEqualTo(49);
            assertThat(depth(((Working.Rounded) interest.working()).unrounded()))
                    .isLessThan(100);
        });
    }

    private static int depth(Working working) {
        return working instanceof Working.Operation both ? 1 + Math.max(depth(both.left()), depth(both.right())) : 0;
    }
}
