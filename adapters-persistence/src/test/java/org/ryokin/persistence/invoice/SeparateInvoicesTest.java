package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jooq.exception.DataAccessException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.Invoice.Reason;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Change;
import org.ryokin.domain.invoice.InvoicePart.Due;
import org.ryokin.domain.invoice.InvoicePart.Owed;
import org.ryokin.domain.receivables.Adjustment.Kind;
import org.ryokin.domain.receivables.BankAccount;

class SeparateInvoicesTest {
    private static final YearMonth JANUARY = YearMonth.of(2025, 1);
    private static final YearMonth FEBRUARY = YearMonth.of(2025, 2);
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
    void aBillIsInvoicedOnceAndTheNextInvoiceRunsOnFromIt() {
        String id = office.sign(1, "2025-03-10");
        Invoice january = office.bill(id, "2025-01");
        Bill bill = office.ledger(id).month(JANUARY).orElseThrow().bill();
        assertThat(january.kind()).isEqualTo(Invoice.Kind.SEPARATE);
        assertThat(january.recipient()).isEqualTo(new Invoice.Recipient(id, 0, "見本 髙子"));
        assertThat(List.of(january.total(), january.tax(), january.owed()))
                .containsExactly(
                        bill.amounts().total(),
                        bill.amounts().tax(),
                        bill.amounts().total());
        assertThat(january.dueDate()).isEqualTo("2025-02-10");
        assertThat(office.bill(id, "2025-01")).isEqualTo(january);
        assertThat(office.invoices.forBill(bill.number()).orElseThrow().invoice())
                .isEqualTo(january);

        office.on("2025-02-11");
        Invoice february = office.bill(id, "2025-02");
        assertThat(february.dues())
                .containsExactly(
                        new Due(
                                Owed.ELECTRICITY,
                                JANUARY,
                                LocalDate.parse("2025-02-10"),
                                january.total(),
                                true,
                                null,
                                false),
                        new Due(
                                Owed.ELECTRICITY,
                                FEBRUARY,
                                LocalDate.parse("2025-03-12"),
                                february.total(),
                                false,
                                null,
                                false));
        assertThat(february.dueDate()).isEqualTo("2025-03-12");

        office.pay(id, "2025-01", "2025-02-11", january.total());
        office.on("2025-03-11");
        Invoice march = office.bill(id, "2025-03");
        assertThat(march.received()).isEqualTo(january.total());
        assertThat(march.owed())
                .isEqualTo(february.total() + march.total())
                .isEqualTo(office.ledger(id).balance());
    }

    @Test
    void interestAndFeesComeWithTheNextBillAndOnlyTaxedOnesHoldTax() {
        String id = office.sign(2, "2025-03-10");
        Invoice january = office.bill(id, "2025-01");
        office.on("2025-03-01");
        office.pay(id, "2025-01", "2025-03-01", january.total());
        long interest = office.ledger(id).unclaimedInterest();
        office.adjust(id, Kind.CHARGE, 1_105, false);
        office.adjust(id, Kind.CHARGE, 3_000, true);
        office.reverse(office.adjust(id, Kind.CHARGE, 77, false));
        office.adjust(id, Kind.CREDIT, 500, false);

        Invoice february = office.bill(id, "2025-02");

        long bill =
                office.ledger(id).month(FEBRUARY).orElseThrow().bill().amounts().total();
        assertThat(interest).isPositive();
        assertThat(february.total()).isEqualTo(bill + 1_105 + 3_000 + interest);
        assertThat(february.tax()).isEqualTo((bill + 1_105) * 10 / 110);
        assertThat(february.untaxed()).isEqualTo(3_000 + interest);
        assertThat(february.parts().get(0).changes())
                .extracting(Change::kind, Change::amount)
                .containsExactly(tuple(Change.Kind.PAYMENT, -january.total()), tuple(Change.Kind.CREDIT, -500L));
        assertThat(february.owed()).isEqualTo(office.ledger(id).balance());
        assertThat(february.dues()).allMatch(due -> !due.earlier() && due.day().equals(february.dueDate()));
    }

    @Test
    void anIncreaseIsDueOnTheEarlierDayOnlyWhileTheFirstAmountIsUnpaid() {
        String id = office.sign(3, "2025-01-10");
        Invoice first = office.bill(id, "2025-01");
        office.on("2025-01-28");
        office.test.deliver(3, "2025-01-09", "2025-01-10", 300);
        Invoice second = office.bill(id, "2025-01");

        assertThat(second.original())
                .isEqualTo(new Invoice.Original(
                        first.number(), null, first.issuedOn(), first.total(), first.tax(), List.of(Reason.READINGS)));
        assertThat(second.dues())
                .extracting(due -> due.day().toString(), Due::amount)
                .containsExactly(
                        tuple("2025-02-10", first.total()), tuple("2025-02-27", second.total() - first.total()));
        assertThat(second.dueDate()).isEqualTo("2025-02-10");
        assertThat(office.invoices.get(first.number()).replacedBy()).isEqualTo(second.number());

        office.on("2025-02-04");
        office.pay(id, "2025-01", "2025-02-04", second.total());
        office.test.deliver(3, "2025-01-09", "2025-01-10", 400);
        Invoice third = office.bill(id, "2025-01");
        assertThat(third.dueDate()).isEqualTo("2025-03-06");
        assertThat(third.toPay()).isEqualTo(third.total() - second.total());
        assertThat(office.invoices.search(InvoiceFilter.of(JANUARY), "", 1000).items())
                .extracting(InvoiceView::invoice)
                .contains(third)
                .doesNotContain(first, second);
    }

    @Test
    void aDecreaseSaysWhereItsCreditWentThoughTwoMonthsAreCorrectedTogether() {
        String id = office.sign(4, "2025-02-10");
        Invoice january = office.bill(id, "2025-01");
        office.on("2025-02-11");
        office.pay(id, "2025-01", "2025-02-10", january.total());
        office.bill(id, "2025-02");
        office.test.deliver(4, "2025-01-08", "2025-01-12", 100);

        office.run();

        List<Invoice> all = office.of(id);
        Invoice corrected = all.get(2);
        assertThat(all).hasSize(4);
        assertThat(corrected.parts().get(0).applied())
                .containsExactly(
                        new InvoicePart.Applied(Owed.ELECTRICITY, FEBRUARY, january.total() - corrected.total()));
        assertThat(all.stream().flatMap(invoice -> invoice.parts().get(0).changes().stream()))
                .extracting(Change::kind)
                .containsExactly(Change.Kind.PAYMENT, Change.Kind.REPLACED, Change.Kind.REPLACED);
        assertThat(all.get(3).owed()).isEqualTo(office.ledger(id).balance());
    }

    @Test
    void aCancelledBillLeavesItsInterestToAnInvoiceOfItsOwn() {
        String id = office.sign(5, "2025-02-10");
        Invoice january = office.bill(id, "2025-01");
        office.on("2025-03-03");
        office.pay(id, "2025-01", "2025-03-03", january.total());
        long interest = office.ledger(id).unclaimedInterest();
        Invoice february = office.bill(id, "2025-02");
        office.end(id, "2025-01-10");

        office.run();
        office.run();

        List<Invoice> later = office.of(id).stream()
                .filter(one -> one.number() > february.number())
                .toList();
        assertThat(later)
                .extracting(
                        Invoice::kind,
                        Invoice::isCancellation,
                        Invoice::total,
                        Invoice::tax,
                        Invoice::owed,
                        Invoice::dueDate)
                .containsExactly(
                        tuple(Invoice.Kind.SEPARATE, true, 0L, 0L, 0L, null),
                        tuple(Invoice.Kind.SUNDRY, false, interest, 0L, interest, LocalDate.parse("2025-04-02")));
        assertThat(later.get(0).original().reasons()).containsExactly(Reason.NO_SUPPLY);
        assertThat(office.ledger(id).overdue(LocalDate.parse("2025-04-03"))).isEqualTo(interest);
    }

    @Test
    void aMoveOutThatIsCalledOffCancelsTheLastBillAndItsMonthIsBilledAgain() {
        String id = office.sign(6, "2025-02-10");
        Contract running = office.platform.contracts().get(id).contract();
        assertThat(office.bill(id, "2025-01").isLast()).isFalse();
        office.on("2025-01-21");
        office.end(id, "2025-01-20");
        assertThat(office.bill(id, "2025-02").isLast()).isTrue();

        office.platform.contracts().correct(running, revision -> true, new Contracts.Request(AUTHOR, Map.of()));
        Invoice cancellation = office.bill(id, "2025-02");
        office.on("2025-02-11");
        office.adjust(id, Kind.CHARGE, 220, false);
        Invoice again = office.bill(id, "2025-02");

        assertThat(cancellation.original().reasons()).containsExactly(Reason.MOVE_OUT_CALLED_OFF);
        assertThat(again.original().reasons()).containsExactly(Reason.BILLED_AGAIN);
        assertThat(again.isLast()).isFalse();
        assertThat(again.owed())
                .isEqualTo(office.ledger(id).balance() - office.ledger(id).unclaimed());
    }

    @Test
    void aRunningContractsFeeIsInvoicedOnlyOnDemandAndItsReversalCancelsThatInvoice() {
        String id = office.sign(7, "2025-02-10");
        long fee = office.adjust(id, Kind.CHARGE, 1_100, false);
        office.run();
        assertThat(office.invoices.preview(invoices -> invoices.issueCharges(id, AUTHOR)))
                .extracting(view -> view.invoice().total())
                .containsExactly(1_100L);
        assertThat(office.of(id)).isEmpty();

        Invoice own = office.invoices.issueCharges(id, AUTHOR).get(0).invoice();
        assertThat(List.of(own.total(), own.tax(), own.toPay())).containsExactly(1_100L, 100L, 1_100L);
        assertThatThrownBy(() -> office.invoices.issueCharges(id, AUTHOR))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.NOTHING_TO_INVOICE));
        Invoice january = office.bill(id, "2025-01");
        assertThat(january.lines()).hasSize(1);

        office.reverse(fee);
        Invoice cancellation = office.latest(id);
        assertThat(cancellation.isCancellation()).isTrue();
        assertThat(cancellation.original().invoice()).isEqualTo(own.number());
        assertThat(cancellation.original().reasons()).containsExactly(Reason.FEE_REVERSED);
        assertThat(cancellation.owed()).isEqualTo(january.total());
    }

    @Test
    void aFeeThatCreditPaidAfterTheLastBillStillGetsItsInvoice() {
        String id = office.sign(8, "2025-01-10");
        office.end(id, "2025-01-10");
        office.pay(id, "2025-01", "2025-01-11", office.bill(id, "2025-01").total() + 2_000);
        office.adjust(id, Kind.CHARGE, 550, false);

        office.run();

        Invoice fee = office.latest(id);
        assertThat(List.of(fee.total(), fee.tax(), fee.toPay(), fee.credit())).containsExactly(550L, 50L, 0L, 1_450L);
    }

    @Test
    void aLargeCreditGetsAReturnInvoiceWhichItsReversalCancels() {
        String id = office.sign(9, "2025-02-10");
        Invoice january = office.bill(id, "2025-01");
        office.on("2025-01-20");
        office.adjust(id, Kind.CREDIT, 9_999, false);
        long credit = office.adjust(id, Kind.CREDIT, 10_000, false);

        Invoice given = office.latest(id);
        assertThat(office.of(id)).hasSize(2);
        assertThat(given.lines())
                .containsExactly(new InvoiceLine.Return(
                        credit,
                        LocalDate.parse("2025-01-20"),
                        LocalDate.parse("2025-01-09"),
                        "見本の理由",
                        -10_000,
                        Exact.of(10)));
        assertThat(given.tax()).isEqualTo(-909);
        assertThat(given.owed()).isEqualTo(january.total() - 19_999);

        office.reverse(credit);
        office.on("2025-02-11");
        office.bill(id, "2025-02");
        assertThat(office.of(id))
                .filteredOn(Invoice::isCancellation)
                .extracting(invoice -> invoice.original().reasons())
                .containsExactly(List.of(Reason.CREDIT_REVERSED));
        assertThat(office.latest(id).owed()).isEqualTo(office.ledger(id).balance());
    }

    @Test
    void anInvoiceKeepsItsDaysLetterheadUntilItIsReaddressed() {
        String id = office.sign(10, "2025-02-10");
        Invoice first = office.bill(id, "2025-01");
        assertThatThrownBy(() -> office.invoices.readdress(first.number(), AUTHOR))
                .hasMessageContaining("make a copy");
        assertThatThrownBy(() -> office.invoices.lastCopy(first.number())).hasMessageContaining("No copy");
        office.platform.statements().set(new InvoiceIssuer("見本電力", null, null, "T1234567890123"), AUTHOR);
        office.invoices.instructions().set("見本銀行 本店\r\n普通 1234567", AUTHOR);
        office.on("2025-01-15");

        assertThat(office.invoices.copy(first.number(), AUTHOR).invoice()).isEqualTo(first);
        assertThat(office.invoices.lastCopy(first.number()).copiedOn()).isEqualTo("2025-01-15");
        Invoice second = office.invoices.readdress(first.number(), AUTHOR).invoice();

        assertThat(first.issuer()).isNull();
        assertThat(second.issuer().registrationNumber()).isEqualTo("T1234567890123");
        assertThat(second.instructions()).isEqualTo("見本銀行 本店\n普通 1234567");
        assertThat(second.parts()).isEqualTo(first.parts());
        assertThat(second.figuresOn()).isEqualTo("2025-01-11");
        long bill = office.ledger(id).month(JANUARY).orElseThrow().bill().number();
        assertThat(office.invoices.forBill(bill).orElseThrow().invoice()).isEqualTo(second);
        assertThatThrownBy(() -> office.invoices.readdress(first.number(), AUTHOR))
                .hasMessageContaining("has been replaced");
        office.on("2025-02-11");
        assertThat(office.bill(id, "2025-02").previous()).isEqualTo(first.total());
    }

    @Test
    void whatADebitUnderWayWillTakeIsNotAskedForAgain() {
        String id = mandated(12);
        Invoice january = office.bill(id, "2025-01");
        office.platform.debits().request(JANUARY, LocalDate.parse("2025-02-13"), AUTHOR);
        office.on("2025-02-11");

        Invoice february = office.bill(id, "2025-02");

        assertThat(february.parts().get(0).payBy()).isEqualTo(InvoicePart.PayBy.DEBIT);
        assertThat(february.dues())
                .extracting(Due::amount, Due::debitOn)
                .containsExactly(tuple(january.total(), LocalDate.parse("2025-02-13")), tuple(february.total(), null));
        assertThat(february.toPay()).isEqualTo(february.total());
    }

    @Test
    void aFeeOnItsOwnInvoiceStillAwaitsItsDebitAfterItsDay() {
        String id = mandated(49);
        office.adjust(id, Kind.CHARGE, 1_100, false);
        office.invoices.issueCharges(id, AUTHOR);
        office.on("2025-03-01");

        assertThat(office.bill(id, "2025-01").dues())
                .extracting(Due::debitPromised)
                .containsExactly(true, true);
    }

    @Test
    void aPromisedDebitThatIsNeverRequestedCostsTheCustomerNothing() {
        String kept = mandated(41);
        String ended = mandated(42);
        long january = office.bill(kept, "2025-01").total();
        office.bill(ended, "2025-01");
        office.on("2025-02-20");
        office.platform.mandates().end(ended, AUTHOR);
        office.on("2025-03-01");

        assertThat(office.bill(kept, "2025-02").dues())
                .extracting(Due::debitPromised)
                .containsExactly(true, true);
        assertThat(office.bill(ended, "2025-02").dues())
                .extracting(Due::debitPromised)
                .containsExactly(false, false);
        assertThat(office.ledger(kept).overdue(LocalDate.parse("2025-03-01"))).isEqualTo(january);
        office.on("2025-03-20");
        office.pay(kept, "2025-01", "2025-03-20", january);
        office.pay(ended, "2025-01", "2025-03-20", january);
        assertThat(office.ledger(kept).unclaimedInterest()).isZero();
        assertThat(office.ledger(ended).unclaimedInterest()).isZero();
        office.platform.mandates().end(kept, AUTHOR);
    }

    @Test
    void aFetchedDebitIsStatedWholeAndOneThatIsNotFetchedAsItWillBeLowered() {
        String id = mandated(43);
        long first = office.bill(id, "2025-01").total();
        LocalDate day = LocalDate.parse("2025-01-28");
        long request = office.platform.debits().request(JANUARY, day, AUTHOR).id();
        office.test.deliver(43, "2025-01-09", "2025-01-10", 100);
        Invoice lowered = office.bill(id, "2025-01");
        office.platform.debits().file(request, (held, items) -> new byte[] {1}, AUTHOR);
        office.end(id, "2024-12-15");

        Invoice last = office.bill(id, "2025-01");

        assertThat(lowered.total()).isLessThan(first);
        assertThat(List.of(lowered.debits(), last.debits())).containsOnly(new TreeMap<>(Map.of(day, lowered.total())));
        assertThat(last.parts().get(0).excess())
                .containsExactly(new InvoicePart.Excess(day, lowered.total() - last.total()));
        office.platform.mandates().end(id, AUTHOR);
    }

    private static String mandated(int number) {
        String id = office.sign(number, "2025-02-10");
        BankAccount bank = new BankAccount("0001", "", "001", "", BankAccount.Type.ORDINARY, "1234567", "ﾐﾎﾝ");
        office.platform.debits().set(new Collector("1234567890", bank), AUTHOR);
        office.platform.mandates().setAll(List.of(id), bank, AUTHOR);
        return id;
    }

    @Test
    void verifyNamesAnInvoiceThatWasTamperedWith() {
        Invoice invoice = office.bill(office.sign(11, "2025-01-10"), "2025-01");
        String change = "alter table %1$s disable trigger append_only; update %1$s set %2$s where %3$s = %4$d;"
                + " alter table %1$s enable trigger append_only";
        assertThatThrownBy(() -> office.test.sql().execute("delete from invoice"))
                .isInstanceOf(DataAccessException.class);
        for (List<String> edit : List.of(
                List.of("invoice", "total = -total", "number"),
                List.of("invoice_part", "carried = reverse(carried)", "invoice"))) {
            String toggle = change.formatted(edit.get(0), edit.get(1), edit.get(2), invoice.number());
            office.test.sql().execute(toggle);
            List<Problem> faults = office.platform.proofs().verify(null, null).faults();
            office.test.sql().execute(toggle);
            assertThat(faults)
                    .extracting(fault -> fault.message().en())
                    .containsExactly("invoice " + invoice.number() + ": It has been altered since it was recorded.");
        }
    }
}
