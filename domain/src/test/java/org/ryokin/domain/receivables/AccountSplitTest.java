package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.domain.receivables.Book.DUE;
import static org.ryokin.domain.receivables.Book.FEBRUARY;
import static org.ryokin.domain.receivables.Book.JANUARY;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class AccountSplitTest {
    private final Book home = new Book();
    private final Book shop = new Book();
    private final Map<String, Ledger> ledgers = new TreeMap<>(Map.of("home", home.ledger, "shop", shop.ledger));

    @Test
    void creditGoesToTheContractThatOwesAsOfTheDayThatItWasPaid() {
        home.bill(JANUARY, 1_000, 0, DUE);
        shop.bill(JANUARY, 2_000, 0, DUE);
        home.pay(JANUARY, DUE, 3_500);

        assertThat(AccountSplit.pool(ledgers)).containsExactly(new AccountSplit.Move("home", "shop", DUE, 2_000));
    }

    @Test
    void anEarlierPaymentRecordedLaterGetsTheSharesOfItsOwnDay() {
        home.bill(JANUARY, 1_000, 0, DUE);
        shop.bill(JANUARY, 2_000, 0, DUE);
        home.bill(FEBRUARY, 2_500, 0, DUE.plusDays(31));
        shop.bill(FEBRUARY, 600, 0, DUE.plusDays(31));
        AccountSplit.Paid first = new AccountSplit.Paid("first", null, DUE, 3_000);
        AccountSplit.Paid second = new AccountSplit.Paid("second", null, DUE.plusDays(31), 3_100);

        Map<String, Long> alone = AccountSplit.shares(ledgers, List.of(second)).get(second);
        Map<AccountSplit.Paid, Map<String, Long>> both = AccountSplit.shares(ledgers, List.of(second, first));

        assertThat(alone).isEqualTo(Map.of("home", 1_100L, "shop", 2_000L));
        assertThat(both.get(first)).isEqualTo(Map.of("home", 1_000L, "shop", 2_000L));
        assertThat(AccountSplit.reshare(second.day(), alone, both.get(second)))
                .containsExactly(new AccountSplit.Move("shop", "home", second.day(), 1_400));
    }

    @Test
    void aBillThatWaitsForItsInvoiceTakesNoMoneyFromWhatAPaperAskedFor() {
        home.ledger.awaitInvoice(Set.of(2L));
        home.bill(JANUARY, 1_000, 0, DUE.minusDays(30), DUE.plusDays(40));
        home.bill(FEBRUARY, 3_000, 0, DUE, DUE.plusDays(30));
        home.pay(null, DUE.plusDays(40), 1_000);

        assertThat(home.dues()).containsExactly("charges 2025-03-12 3000");
        assertThat(home.ledger.overdue(DUE.plusDays(60))).isZero();
    }

    @Test
    void moneyThatHasGoneToALaterBillPaysAnotherContractsEarlierOne() {
        home.bill(JANUARY, 1_000, 0, DUE);
        shop.bill(JANUARY, 2_000, 0, DUE);
        home.pay(JANUARY, DUE.minusDays(9), 1_700);
        home.bill(FEBRUARY, 3_000, 0, DUE.minusDays(2), DUE.plusDays(28));
        home.pay(FEBRUARY, DUE, 500);

        assertThat(AccountSplit.pool(ledgers))
                .containsExactly(new AccountSplit.Move("home", "shop", DUE.minusDays(9), 700));
    }

    @Test
    void whatIsOverIsTheFirstContractsCredit() {
        shop.bill(JANUARY, 2_000, 0, DUE);
        AccountSplit.Paid paid = new AccountSplit.Paid("early", null, DUE.minusDays(40), 2_500);

        assertThat(AccountSplit.shares(ledgers, List.of(paid)).get(paid))
                .isEqualTo(Map.of("shop", 2_000L, "home", 500L));
    }

    @Test
    void aBillThatWaitedTakesNoCreditThatAnEarlierPaperCountedOn() {
        home.pay(null, DUE.minusDays(40), 200);
        long waited = home.bill(JANUARY, 1_000, 0, DUE);
        home.bill(FEBRUARY, 3_000, 0, DUE.plusDays(30));
        home.pay(null, DUE.plusDays(30), 2_800);
        home.invoice(waited, DUE.plusDays(33), DUE.plusDays(53));

        assertThat(home.dues()).containsExactly("charges 2025-04-04 1000");
    }
}
