package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.billing.RunWork;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.SplitPayment;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.Invoice.Reason;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.receivables.Adjustment.Kind;
import org.ryokin.testing.TestPlatform;

class CombinedInvoicesTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);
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
    void itWaitsForEveryContractThatHadSupplyAndMovesTheirDueDates() {
        String first = office.sign(1, "2025-01-10");
        String late = office.sign(2, "2025-01-09");
        office.test.sign(3, "2025-01-10");
        String account = office.combine("A-1", first, late, "C-3");
        office.billOnly(first, "2025-01");
        office.billOnly(late, "2025-01");

        assertThat(office.of(first)).isEmpty();
        assertThat(office.invoices.isBreakdownOnly(january(first).number())).isTrue();
        WaitingInvoice waiting =
                office.invoices.waiting(account, "", 10).items().get(0);
        assertThat(waiting.bills()).containsExactly(january(first));
        assertThat(waiting.awaited())
                .extracting(
                        WaitingInvoice.Awaited::contractId,
                        awaited -> awaited.pending().outcome())
                .containsExactly(tuple(late, Outcome.SET_ASIDE));

        office.on("2025-01-20");
        office.adjust(late, Kind.CHARGE, 1_000, false);
        office.on("2025-03-08");
        office.test.deliver(2, "2025-01-09", "2025-01-10", 200);
        Invoice invoice = office.bill(late, "2025-01");

        long total = january(first).amounts().total() + january(late).amounts().total() + 1_000;
        assertThat(invoice.kind()).isEqualTo(Invoice.Kind.COMBINED);
        assertThat(invoice.parts())
                .extracting(InvoicePart::contractId, InvoicePart::payBy)
                .containsExactly(tuple(first, InvoicePart.PayBy.SLIP), tuple(late, InvoicePart.PayBy.SLIP));
        assertThat(List.of(invoice.total(), invoice.tax(), invoice.toPay()))
                .containsExactly(total, total * 10 / 110, total);
        assertThat(invoice.dueDate()).isEqualTo("2025-03-28");
        assertThat(office.invoices.waiting(account, "", 10).items()).isEmpty();
        office.on("2025-04-07");
        office.pay(first, "2025-01", "2025-04-07", january(first).amounts().total());
        assertThat(office.ledger(first).balance()).isZero();
    }

    @Test
    void anOperatorIssuesItWithoutThoseHeldUpWhichComeOnAFurtherOne() {
        String ready = office.sign(4, "2025-01-10");
        String held = office.sign(5, "2025-01-09");
        String account = office.combine("A-2", ready, held);
        assertThatThrownBy(() -> office.invoices.issueWaiting(account, JANUARY, AUTHOR))
                .hasMessageContaining("no bill for 2025-01");
        office.billOnly(ready, "2025-01");
        office.on("2025-02-03");

        Invoice first =
                office.invoices.issueWaiting(account, JANUARY, AUTHOR).get(0).invoice();
        office.test.deliver(5, "2025-01-09", "2025-01-10", 200);
        Invoice further = office.bill(held, "2025-01");

        assertThat(first.total()).isEqualTo(january(ready).amounts().total());
        assertThat(first.dueDate())
                .as("20 days on is a holiday, and so is the next")
                .isEqualTo("2025-02-25");
        assertThat(further.original()).isNull();
        assertThat(further.total()).isEqualTo(january(held).amounts().total());
        assertThat(further.previous()).isEqualTo(first.total());
        assertThat(further.owed()).isEqualTo(first.total() + further.total());
    }

    @Test
    void creditIsPooledFirstAndCorrectionsOfSeveralBillsGiveOneReplacement() {
        String rich = office.sign(6, "2025-01-10");
        String other = office.sign(7, "2025-01-10");
        office.combine("A-3", rich, other);
        office.pay(rich, null, "2025-01-11", 50_000);
        office.billOnly(rich, "2025-01");
        Invoice first = office.bill(other, "2025-01");
        assertThat(List.of(first.toPay(), first.credit())).containsExactly(0L, 50_000 - first.total());

        office.test.deliver(6, "2025-01-09", "2025-01-10", 100);
        office.test.deliver(7, "2025-01-09", "2025-01-10", 600);
        office.run();

        Invoice second = office.latest(rich);
        assertThat(office.of(other)).containsExactly(first, second);
        assertThat(second.original().reasons()).containsExactly(Reason.READINGS);
        assertThat(second.total())
                .isEqualTo(january(rich).amounts().total()
                        + january(other).amounts().total());
        assertThat(List.of(second.toPay(), second.credit())).containsExactly(0L, 50_000 - second.total());
    }

    @Test
    void billsThatWaitFollowAChangeOfModeOrAccountAndACancelledOneIsNeverInvoiced() {
        List<String> ids =
                List.of(office.sign(8, "2025-01-10"), office.sign(9, "2025-01-10"), office.sign(10, "2025-01-10"));
        String account = office.combine("A-4", ids.get(0), ids.get(1), ids.get(2), office.sign(11, "2025-01-09"));
        ids.forEach(id -> office.billOnly(id, "2025-01"));
        office.place(ids.get(0), office.combine("A-5"));
        office.end(ids.get(1), "2024-12-10");
        office.test.deliver(10, "2025-01-09", "2025-01-10", 300);
        office.run();
        assertThat(office.of(ids.get(2))).isEmpty();
        office.correct(account, "見本商事", InvoiceMode.SEPARATE);
        office.on("2025-02-12");

        office.run();

        assertThat(office.of(ids.get(0)))
                .extracting(invoice -> invoice.recipient().accountId())
                .containsExactly("A-5");
        assertThat(office.of(ids.get(1))).isEmpty();
        assertThat(office.of(ids.get(2)))
                .extracting(Invoice::kind, Invoice::original, Invoice::toPay, Invoice::dueDate)
                .containsExactly(tuple(
                        Invoice.Kind.SEPARATE,
                        null,
                        january(ids.get(2)).amounts().total(),
                        LocalDate.parse("2025-03-04")));
        assertThat(office.invoices.waiting(account, "", 10).items()).isEmpty();
    }

    @Test
    void aReplacementShowsNoBalanceOfAContractThatHasLeftTheAccount() {
        String stays = office.sign(12, "2025-01-10");
        String leaves = office.sign(13, "2025-01-10");
        String account = office.combine("A-6", stays, leaves);
        office.billOnly(stays, "2025-01");
        Invoice first = office.bill(leaves, "2025-01");
        office.place(leaves, office.combine("A-7"));
        office.end(stays, "2025-01-05");

        Invoice second = office.bill(stays, "2025-01");

        assertThat(second.recipient().accountId()).isEqualTo(account);
        assertThat(second.original().reasons()).containsExactly(Reason.CONTRACT);
        assertThat(Office.part(second, leaves).lines())
                .isEqualTo(Office.part(first, leaves).lines());
        assertThat(second.owed()).isEqualTo(office.ledger(stays).balance());
    }

    @Test
    void aMovedContractsCorrectionRestatesTheSaleToOneAccountAndAsksOnlyTheOther() {
        String stays = office.sign(19, "2025-01-10");
        String leaves = office.sign(20, "2025-01-10");
        String from = office.combine("A-11", stays, leaves);
        office.billOnly(stays, "2025-01");
        Invoice first = office.bill(leaves, "2025-01");
        long was = january(leaves).amounts().total();
        office.place(leaves, office.combine("A-12"));
        office.on("2025-01-28");
        office.test.deliver(20, "2025-01-09", "2025-01-10", 600);

        office.run();

        long rise = january(leaves).amounts().total() - was;
        Invoice sale = office.latest(stays);
        Invoice debt = office.latest(leaves);
        assertThat(List.of(sale, debt))
                .extracting(invoice -> invoice.recipient().accountId(), Invoice::kind, Invoice::total, Invoice::toPay)
                .containsExactly(
                        tuple(from, Invoice.Kind.COMBINED, first.total() + rise, first.total() - was),
                        tuple("A-12", Invoice.Kind.BALANCE, 0L, was + rise));
        assertThat(sale.tax()).isEqualTo(sale.total() * 10 / 110);
        assertThat(debt.dues())
                .extracting(InvoicePart.Due::amount, InvoicePart.Due::day)
                .containsExactly(tuple(was, first.dueDate()), tuple(rise, LocalDate.parse("2025-02-27")));
        office.on("2025-02-10");
        for (Invoice paper : List.of(sale, debt)) {
            office.platform
                    .payments()
                    .byAccount()
                    .pay(
                            new SplitPayment(
                                    paper.recipient().accountId(),
                                    LocalDate.parse("2025-02-10"),
                                    paper.toPay(),
                                    List.of(),
                                    null),
                            AUTHOR);
        }
        assertThat(List.of(office.ledger(stays).balance(), office.ledger(leaves).balance()))
                .containsOnly(0L);
    }

    @Test
    void aSeparateInvoiceStaysWithItsAccountWhenAFeeIsReversedOrItsBillCorrectedAfterAMove() {
        String id = office.sign(21, "2025-01-10");
        String from = office.combine("A-13", id);
        office.correct(from, "見本商事", InvoiceMode.SEPARATE);
        long fee = office.adjust(id, Kind.CHARGE, 1_100, false);
        long billed = office.bill(id, "2025-01").total() - 1_100;
        office.place(id, office.combine("A-14"));

        office.reverse(fee);
        office.test.deliver(21, "2025-01-09", "2025-01-10", 600);
        office.run();

        long raised = january(id).amounts().total();
        assertThat(office.of(id))
                .extracting(invoice -> invoice.recipient().accountId(), Invoice::total, Invoice::toPay)
                .containsExactly(
                        tuple(from, billed + 1_100, billed + 1_100),
                        tuple(from, 0L, 0L),
                        tuple("A-14", 0L, billed + 1_100),
                        tuple(from, billed, 0L),
                        tuple("A-14", 0L, billed),
                        tuple(from, raised, 0L),
                        tuple("A-14", 0L, raised));
    }

    @Test
    void aFeeThatIsReversedLeavesItsInvoiceAtTheNextRun() {
        String charged = office.sign(17, "2025-01-10");
        String other = office.sign(18, "2025-01-10");
        office.combine("A-10", charged, other);
        long fee = office.adjust(charged, Kind.CHARGE, 1_100, false);
        office.billOnly(charged, "2025-01");
        Invoice first = office.bill(other, "2025-01");
        office.reverse(fee);
        office.on("2025-01-15");
        office.adjust(charged, Kind.CREDIT, 10_000, false);

        office.run();

        Invoice second = office.latest(charged);
        assertThat(second.original().reasons()).containsExactly(Reason.FEE_REVERSED);
        assertThat(List.of(second.total(), second.tax(), second.owed()))
                .containsExactly(first.total() - 1_100, first.tax() - 100, first.total() - 11_100);
    }

    @Test
    void anInvoiceKeepsItsDaysNameAndAddressUntilAMisspellingIsReissued() {
        String id = office.sign(14, "2025-01-10");
        String account = office.combine("A-8", id);
        long number = office.bill(id, "2025-01").number();
        office.correct(account, "見本商會", InvoiceMode.COMBINED);
        office.platform
                .accounts()
                .changes()
                .changeName(account, revision -> true, LocalDate.parse("2025-01-20"), "新社名", null, AUTHOR);
        office.on("2025-01-25");

        assertThat(office.invoices.get(number).addressee())
                .isEqualTo(new InvoiceView.Addressee("見本商事", "000-0000", "見本市見本商事通1", null));
        assertThat(office.invoices.readdress(number, AUTHOR).addressee())
                .isEqualTo(new InvoiceView.Addressee("見本商會", "000-0000", "見本市見本商會通1", null));
    }

    @Test
    void whatARunLeavesWhenItIsKilledBeforeItsLastChunkIsIssuedOnceByTheNext() {
        office.test.sign(15, "2025-04-10");
        office.test.sign(16, "2025-04-10");
        office.on("2025-05-11");
        office.test.deliver(15, "2025-04-10", "2025-05-10", 200);
        office.test.deliver(16, "2025-04-10", "2025-05-10", 200);
        office.combine("A-9", "C-15", "C-16");
        RunWork work = office.platform.runs().work();
        Run run = office.platform.runs().open(RunScope.of(YearMonth.of(2025, 5)), false, AUTHOR);
        work.perform(ChunkStore.Chunk.first(run.id())).orElseThrow().added().forEach(work::perform);
        assertThat(office.ledger("C-15").balance()).isPositive();
        assertThat(office.of("C-15")).isEmpty();

        CompletableFuture.allOf(
                        CompletableFuture.runAsync(office::run, task -> new Thread(task).start()),
                        CompletableFuture.runAsync(
                                () -> work.perform(ChunkStore.Chunk.last(run.id())), task -> new Thread(task).start()))
                .join();

        assertThat(office.of("C-15")).hasSize(1).isEqualTo(office.of("C-16"));
    }

    private static Bill january(String contract) {
        return office.ledger(contract).month(JANUARY).orElseThrow().bill();
    }

    @Test
    void aPaperForOneContractAlsoShowsTheOthersThatMoneyMovedFrom() {
        String home = office.sign(91, "2025-01-10");
        String shop = office.sign(92, "2025-01-10");
        office.combine("A-91", home, shop);
        office.billOnly(home, "2025-01");
        long owed = office.bill(shop, "2025-01").total();
        long ofHome = january(home).amounts().total();
        office.test
                .platform
                .payments()
                .record(new Payment(home, null, LocalDate.of(2025, 1, 11), ofHome + 500, null), TestPlatform.AUTHOR);
        office.test.platform.accountLedgers().move(home, shop, 500, null, TestPlatform.AUTHOR);
        office.adjust(shop, Kind.CHARGE, 330, false);

        Invoice paper =
                office.invoices.issueCharges(shop, TestPlatform.AUTHOR).get(0).invoice();

        assertThat(paper.parts()).extracting(InvoicePart::contractId).containsExactly(home, shop);
        assertThat(List.of(paper.received(), paper.owed())).containsExactly(ofHome + 500, owed - ofHome - 500 + 330);
    }
}
