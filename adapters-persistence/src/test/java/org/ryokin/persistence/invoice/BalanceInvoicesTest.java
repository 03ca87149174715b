package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.ResultGroup;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.receivables.SplitPayment;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Due;
import org.ryokin.domain.invoice.InvoicePart.Undebited;
import org.ryokin.domain.receivables.Adjustment.Kind;
import org.ryokin.domain.receivables.BankAccount;

/** Whenever what a customer must do changes, a paper says so. */
class BalanceInvoicesTest {
    private static Office office;

    @BeforeAll
    static void open() {
        office = new Office();
    }

    @AfterAll
    static void verifyAndClose() {
        try (Office closing = office) {
            closing.verify();
        }
    }

    @BeforeEach
    void startInJanuary() {
        office.on("2025-01-11");
    }

    @Test
    void theInvoiceThatCallsOffAPromisedDebitGivesTimeToPayEvenWhereItIsACorrection() {
        String id = mandated(office.sign(1, "2025-03-10"));
        office.bill(id, "2025-01");
        office.on("2025-02-11");
        office.bill(id, "2025-02");
        office.on("2025-03-12");
        office.platform.mandates().end(id, AUTHOR);
        office.on("2025-04-14");
        office.test.deliver(1, "2025-02-09", "2025-02-10", 100);

        office.test.bill("2025-03");

        // Twenty days on is a Sunday, and two holidays follow it.
        LocalDate fresh = LocalDate.parse("2025-05-07");
        assertThat(office.of(id)).hasSize(4);
        assertThat(office.of(id).get(2).dues())
                .extracting(Due::day, Due::undebited)
                .containsExactly(tuple(fresh, Undebited.CALLED_OFF), tuple(fresh, Undebited.CALLED_OFF));
        assertThat(office.ledger(id).overdue(fresh)).isZero();
        office.on(fresh.toString());
        office.pay(id, null, fresh.toString(), office.latest(id).toPay());
        assertThat(office.ledger(id).balance()).isZero();
    }

    @Test
    void withNoNextBillARunCallsOffTheDebitOnce() {
        String id = mandated(ended(2));
        long total = office.bill(id, "2025-01").total();
        office.on("2025-03-12");
        office.run();
        assertThat(office.of(id)).hasSize(1);
        office.correct(id, office.platform.accounts().get(id).names().latest(), InvoiceMode.SEPARATE);

        office.run();
        office.run();

        assertThat(office.of(id))
                .extracting(Invoice::kind)
                .containsExactly(Invoice.Kind.SEPARATE, Invoice.Kind.BALANCE);
        assertThat(office.latest(id).dues())
                .extracting(Due::amount, Due::day, Due::undebited)
                .containsExactly(tuple(total, LocalDate.parse("2025-04-01"), Undebited.CALLED_OFF));
    }

    @Test
    void aFailedDebitIsToldOnTheNextInvoiceOrElseOnABalanceInvoiceAndKeepsItsDate() {
        String running = mandated(office.sign(3, "2025-02-10"));
        String over = mandated(ended(4));
        Invoice january = office.bill(running, "2025-01");
        office.bill(over, "2025-01");
        LocalDate day = LocalDate.parse("2025-02-10");
        long request = office.platform
                .debits()
                .request(YearMonth.of(2025, 1), day, AUTHOR)
                .id();
        office.platform.debits().file(request, (held, items) -> new byte[] {1}, AUTHOR);
        office.on("2025-02-10");
        fail(request, day);

        office.run();

        assertThat(office.bill(running, "2025-02").dues())
                .extracting(Due::undebited, Due::debitPromised)
                .containsExactly(tuple(Undebited.FAILED, false), tuple(null, true));
        assertThat(office.latest(running).dues().get(0).day()).isEqualTo(january.dueDate());
        assertThat(office.latest(over).kind()).isEqualTo(Invoice.Kind.BALANCE);
        assertThat(office.latest(over).dues()).extracting(Due::undebited).containsExactly(Undebited.FAILED);
    }

    @Test
    void aMoveTellsBothAccountsAndEachOwesNothingOnceItHasPaidItsPaper() {
        String stays = office.sign(5, "2025-01-10");
        String leaves = office.sign(6, "2025-01-10");
        String there = office.sign(7, "2025-01-10");
        String from = office.combine("A-1", stays, leaves);
        String to = office.combine("A-2", there);
        office.billOnly(stays, "2025-01");
        long each = Office.part(office.bill(leaves, "2025-01"), leaves).total();
        office.bill(there, "2025-01");
        office.on("2025-02-07");

        office.place(leaves, to);

        Invoice former = office.latest(stays);
        Invoice next = office.latest(there);
        assertThat(List.of(former, next))
                .extracting(invoice -> invoice.recipient().accountId(), Invoice::kind, Invoice::toPay)
                .containsExactly(tuple(from, Invoice.Kind.BALANCE, each), tuple(to, Invoice.Kind.BALANCE, 2 * each));
        assertThat(Office.part(former, leaves).isHandedOver()).isTrue();
        assertThat(Office.part(next, leaves).has(InvoicePart.Change.Kind.JOINED))
                .isTrue();
        assertThat(next.dues()).extracting(due -> due.day().toString()).containsExactly("2025-02-10", "2025-02-27");
        payAccount(from, "2025-02-10", each);
        payAccount(to, "2025-02-10", each);
        payAccount(to, "2025-02-27", each);
        assertThat(List.of(stays, leaves, there))
                .allMatch(id -> office.ledger(id).balance() == 0);
    }

    @Test
    void anOverdueSumKeepsItsDateWhenItMovesAndASettledContractBringsNothing() {
        String owing = office.sign(8, "2025-01-10");
        String paid = office.sign(9, "2025-01-10");
        Invoice first = office.bill(owing, "2025-01");
        office.pay(paid, null, "2025-01-11", office.bill(paid, "2025-01").total());
        office.on("2025-03-03");

        office.place(owing, office.combine("A-3"));
        office.combine("A-4", paid);

        assertThat(office.of(owing))
                .extracting(invoice -> invoice.recipient().accountId())
                .containsExactly(owing, "A-3");
        assertThat(office.latest(owing).dues()).extracting(Due::day).containsExactly(first.dueDate());
        assertThat(office.latest(paid))
                .extracting(Invoice::previous, Invoice::received, Invoice::owed)
                .containsOnly(0L);
    }

    @Test
    void correctionsAfterAMoveArePooledOnTheNewAccountsLatestPaper() {
        office.combine("A-5", office.sign(10, "2025-01-10"), office.sign(11, "2025-01-10"));
        office.sign(12, "2025-01-10");
        office.sign(13, "2025-01-10");
        List<String> ids = List.of("C-10", "C-11", "C-12", "C-13");
        ids.forEach(id -> office.billOnly(id, "2025-01"));
        ids.forEach(id -> office.pay(id, null, "2025-01-11", office.ledger(id).balance()));
        office.combine("A-6", "C-10", "C-11");
        office.combine("A-7", "C-12", "C-13");
        office.on("2025-01-28");
        Map.of(10, 0, 11, 250, 12, 0, 13, 250)
                .forEach((number, wh) -> office.test.deliver(number, "2025-01-05", "2025-01-10", wh));

        office.run();

        for (List<String> pair : List.of(ids.subList(0, 2), ids.subList(2, 4))) {
            Invoice latest = office.latest(pair.get(0));
            assertThat(office.latest(pair.get(1))).isEqualTo(latest);
            assertThat(latest.toPay()).isZero();
            assertThat(office.ledger(pair.get(1)).balance()).isZero();
            assertThat(latest.credit())
                    .isPositive()
                    .isEqualTo(office.ledger(pair.get(0)).credit());
        }
        assertThat(office.of("C-10"))
                .filteredOn(invoice -> invoice.kind() == Invoice.Kind.BALANCE)
                .extracting(invoice -> invoice.recipient().accountId())
                .containsExactly("A-5", "A-6", "A-6");
    }

    @Test
    void anErasedAccountCannotBeMadeToOweUntilItHasAnAddressAndThenGetsAPaper() {
        String id = ended(14);
        long total = office.bill(id, "2025-01").total();
        office.on("2025-03-03");
        office.pay(id, null, "2025-03-03", total);
        office.run();
        long interest = office.ledger(id).balance();
        long waiver = office.adjust(id, Kind.WAIVER, interest, false);
        office.platform.accounts().erasure().erase(id, AUTHOR);

        assertThatThrownBy(() -> office.reverse(waiver)).hasMessageContaining("account set");
        assertThatThrownBy(() -> office.adjust(id, Kind.CHARGE, 330, false)).hasMessageContaining("account set");
        assertThat(office.ledger(id).balance()).isZero();
        office.correct(id, office.platform.accounts().get(id).names().latest(), InvoiceMode.SEPARATE);
        office.reverse(waiver);
        office.run();
        office.run();

        assertThat(office.of(id))
                .extracting(Invoice::kind, Invoice::toPay)
                .containsExactly(
                        tuple(Invoice.Kind.SEPARATE, total),
                        tuple(Invoice.Kind.SUNDRY, interest),
                        tuple(Invoice.Kind.BALANCE, interest));
    }

    @Test
    void aPaymentThatBouncesIsReversedEvenOnAnErasedAccountAndAskedForAgain() {
        String id = ended(15);
        long total = office.bill(id, "2025-01").total();
        long payment = office.pay(id, null, "2025-01-11", total);
        office.platform.accounts().erasure().erase(id, AUTHOR);

        office.reverse(payment);
        office.run();

        assertThat(office.latest(id))
                .extracting(Invoice::kind, Invoice::toPay)
                .containsExactly(Invoice.Kind.BALANCE, total);
    }

    @Test
    void aSundrySumThatIsReopenedKeepsItsDebitWhoseFailureIsListedToldOnceAndMakesItArrears() {
        String id = owingInterest(16);
        long interest = office.latest(id).toPay();
        YearMonth month = YearMonth.of(2025, 3);
        LocalDate day = LocalDate.parse("2025-04-02");
        long request = office.platform.debits().request(month, day, AUTHOR).id();
        office.platform.debits().file(request, (held, items) -> new byte[] {1}, AUTHOR);
        office.on("2025-03-10");
        office.reverse(office.adjust(id, Kind.WAIVER, interest, false));
        office.run();

        assertThat(office.latest(id).dues())
                .extracting(Due::amount, Due::debitOn)
                .containsExactly(tuple(interest, day));
        assertThat(office.latest(id).debits()).isEqualTo(Map.of(day, interest));
        assertThat(office.platform.debits().warnings(request, "", 10).items()).isEmpty();

        int papers = office.of(id).size();
        office.on("2025-04-02");
        fail(request, day);
        office.run();
        office.run();

        assertThat(office.of(id)).hasSize(papers + 1);
        assertThat(office.latest(id).kind()).isEqualTo(Invoice.Kind.BALANCE);
        assertThat(office.latest(id).dues())
                .extracting(Due::amount, Due::undebited, Due::debitPromised)
                .containsExactly(tuple(interest, Undebited.FAILED, false));
        assertThat(office.platform.debits().history().unpaidFailures("", 10).items())
                .extracting(failure -> failure.debit().contractId(), failure -> failure.unpaid())
                .contains(tuple(id, interest));
        assertThat(debited(new DebitOrder(month, day.plusDays(1), false))).doesNotContain(id);
        assertThat(debited(new DebitOrder(month, day.plusDays(1), true))).contains(id);
    }

    @Test
    void aSundryInvoicesDebitIsCalledOffOnceWhenTheMandateEnds() {
        String id = owingInterest(17);
        office.platform.mandates().end(id, AUTHOR);

        office.run();
        office.run();

        assertThat(office.of(id))
                .extracting(Invoice::kind)
                .containsExactly(Invoice.Kind.SEPARATE, Invoice.Kind.SUNDRY, Invoice.Kind.BALANCE);
        assertThat(office.latest(id).dues())
                .extracting(Due::undebited, Due::debitPromised)
                .containsExactly(tuple(Undebited.CALLED_OFF, false));
    }

    @Test
    void afterAMoveEachPayersPapersRunOnFromItsOwnLastAndShowOnlyItsOwnPayments() {
        String settled = office.sign(18, "2025-01-10");
        String owing = office.sign(19, "2025-02-10");
        String from = office.combine("A-8", settled, owing);
        String to = office.combine("A-9");
        office.billOnly(settled, "2025-01");
        long each = Office.part(office.bill(owing, "2025-01"), owing).total();
        office.pay(settled, null, "2025-01-11", each);
        office.pay(owing, null, "2025-01-11", 1_000);
        office.on("2025-01-20");

        office.place(settled, to);
        office.place(owing, to);
        office.on("2025-01-22");
        office.pay(owing, null, "2025-01-19", 200);
        office.pay(owing, null, "2025-01-21", 30);
        office.adjust(owing, Kind.CHARGE, 5, true);
        office.invoices.issueCharges(owing, AUTHOR);

        assertThat(papersTo(from))
                .extracting(Invoice::previous, Invoice::received, Invoice::owed)
                .containsExactly(
                        tuple(0L, 0L, 2 * each),
                        tuple(2 * each, each + 1_000, each - 1_000),
                        tuple(each - 1_000, 0L, 0L));
        assertThat(papersTo(to))
                .extracting(Invoice::previous, Invoice::received, Invoice::owed)
                .containsExactly(
                        tuple(0L, 0L, 0L), tuple(0L, 0L, each - 1_000), tuple(each - 1_000, 30L, each - 1_225));
    }

    private static List<Invoice> papersTo(String account) {
        return office.invoices.search(InvoiceFilter.ofAccount(account), "", 100).items().stream()
                .map(InvoiceView::invoice)
                .toList();
    }

    /** An ended contract whose latest paper promises to debit the interest on its last bill. */
    private static String owingInterest(int number) {
        String id = ended(number);
        long total = office.bill(id, "2025-01").total();
        office.on("2025-03-03");
        office.pay(id, null, "2025-03-03", total);
        mandated(id);
        office.run();
        assertThat(office.latest(id).dues()).extracting(Due::debitPromised).containsExactly(true);
        return id;
    }

    private static List<String> debited(DebitOrder order) {
        return office.platform.debits().preview(order, 100).debits().stream()
                .map(Debit::contractId)
                .toList();
    }

    private static void fail(long request, LocalDate day) {
        Map<String, DebitRequest.Result> results =
                office.platform.debits().items(request, false, "", 10).items().stream()
                        .collect(Collectors.toMap(
                                DebitRequest.Item::key, item -> DebitRequest.Result.INSUFFICIENT_FUNDS));
        assertThat(office.platform
                        .debits()
                        .settleAs(
                                request,
                                List.of(new ResultGroup(
                                        new DebitRequest.Answer("1234567890", MonthDay.from(day), results), 0, 0)),
                                false,
                                AUTHOR)
                        .isApplied())
                .isTrue();
    }

    private static String ended(int number) {
        String id = office.sign(number, "2025-01-10");
        office.end(id, "2025-01-08");
        return id;
    }

    private static String mandated(String id) {
        BankAccount bank = new BankAccount("0001", "", "001", "", BankAccount.Type.ORDINARY, "1234567", "ﾐﾎﾝ");
        office.platform.debits().set(new Collector("1234567890", bank), AUTHOR);
        office.platform.mandates().setAll(List.of(id), bank, AUTHOR);
        return id;
    }

    private static void payAccount(String account, String day, long yen) {
        office.on(day);
        office.platform
                .payments()
                .byAccount()
                .pay(new SplitPayment(account, LocalDate.parse(day), yen, List.of(), null), AUTHOR);
    }
}
