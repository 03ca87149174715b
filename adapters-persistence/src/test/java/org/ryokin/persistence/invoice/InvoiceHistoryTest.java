package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Platform;
import org.ryokin.application.Stores;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePolicy;
import org.ryokin.domain.receivables.Adjustment.Kind;
import org.ryokin.domain.receivables.AdjustmentPolicy;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

class InvoiceHistoryTest {
    @Test
    void billsFromBeforeInvoicesGetOneOnlyWhenCorrectedAndTheirBalanceIsCarriedOn() {
        try (Office office = new Office()) {
            office.on("2025-01-11");
            String id = office.sign(1, "2025-03-10");
            ContractBilling before = withoutInvoices(office).runs().oneContract();
            before.bill(id, YearMonth.of(2025, 1), AUTHOR);
            office.on("2025-03-03");
            office.pay(id, "2025-01", "2025-03-03", office.ledger(id).balance());
            long interest = office.ledger(id).unclaimedInterest();
            long old = before.bill(id, YearMonth.of(2025, 2), AUTHOR).get(0).bill();
            long printed = office.ledger(id).claim(old).toPay();
            office.test.sql().execute("insert into invoices_begin values (?)", old);
            office.run();
            assertThat(office.of(id)).isEmpty();
            assertThat(office.invoices.isBreakdownOnly(old)).isFalse();

            office.pay(id, "2025-02", "2025-03-03", 1_000);
            office.publish("-7", "2025-02");
            office.run();

            Invoice correction = office.latest(id);
            assertThat(interest).isPositive();
            assertThat(correction.original())
                    .extracting(
                            Invoice.Original::invoice,
                            Invoice.Original::bill,
                            Invoice.Original::total,
                            Invoice.Original::reasons)
                    .containsExactly(null, old, printed - interest, List.of(Invoice.Reason.PRICES));
            assertThat(List.of(correction.previous(), correction.received(), correction.owed()))
                    .containsExactly(printed, 1_000L, office.ledger(id).balance());
            office.on("2025-03-11");
            assertThat(office.bill(id, "2025-03").lines()).hasSize(1);
        }
    }

    /** {@code Office.of} holds that each invoice adds up and runs on from the last. */
    @Test
    void whateverHappensEachBillAndFeeEndsOnOneLiveInvoiceAndTheLastAgreesWithTheLedger() {
        Random random = new Random(Long.getLong("seed", 1));
        try (Office office = new Office()) {
            office.platform.settings().set(new HoldRule(Exact.ZERO, 0, 1), AUTHOR);
            office.on("2025-01-11");
            List<String> ids = IntStream.rangeClosed(1, 5)
                    .mapToObj(number -> office.sign(number, "2025-01-10"))
                    .toList();
            String account = office.combine("A-1", "C-1", "C-2", "C-3");

            for (YearMonth month = YearMonth.of(2025, 1);
                    month.getMonthValue() <= Integer.getInteger("months", 2);
                    month = month.plusMonths(1)) {
                office.on(month.atDay(11).toString());
                for (int number = 1; number <= ids.size() && month.getMonthValue() > 1; number++) {
                    office.test.deliver(
                            number,
                            month.minusMonths(1).atDay(10).toString(),
                            month.atDay(10).toString(),
                            200);
                }
                ids.stream().filter(id -> random.nextBoolean()).toList().forEach(bill(office, month));
                for (int step = 0; step < 14; step++) {
                    LocalDate day = month.atDay(11).plusDays(2L * step);
                    office.on(day.toString());
                    happen(office, ids.get(random.nextInt(ids.size())), month, day, random);
                    if (step == 7) {
                        office.test.bill(month.toString());
                    }
                }
            }
            office.on("2025-06-11");
            for (String id : ids) {
                office.adjust(id, Kind.CHARGE, 1, true);
            }
            office.run();
            assertThat(office.invoices.waiting(account, "", 10).items()).isEmpty();
            for (String id : ids) {
                office.adjust(id, Kind.CHARGE, 2, true);
                office.invoices.issueCharges(id, AUTHOR);
                checkAgainstLedger(office, id);
            }
            office.verify();
        }
    }

    private static Consumer<String> bill(Office office, YearMonth month) {
        return id -> office.billOnly(id, month.toString());
    }

    private static void happen(Office office, String id, YearMonth month, LocalDate day, Random random) {
        Ledger ledger = office.ledger(id);
        List<Posting.Entry> undoable = ledger.entries()
                .filter(entry -> AdjustmentPolicy.isReversible(entry) && !ledger.isReversed(entry.id()))
                .toList();
        long interest =
                ledger.months().stream().mapToLong(Ledger.Month::interest).sum();
        switch (random.nextInt(12)) {
            case 0, 1, 2 ->
                office.pay(
                        id,
                        null,
                        day.toString(),
                        random.nextBoolean() ? Math.max(1, ledger.balance()) : 1 + random.nextInt(15_000));
            case 3, 4 -> office.adjust(id, Kind.CHARGE, 3 + random.nextInt(3_000), random.nextBoolean());
            case 5 ->
                office.adjust(
                        id,
                        Kind.CREDIT,
                        7_000 + random.nextInt(6_000),
                        ledger.months().isEmpty());
            case 6, 7 -> {
                if (!undoable.isEmpty()) {
                    office.reverse(undoable.get(random.nextInt(undoable.size())).id());
                }
            }
            case 8, 9 -> {
                LocalDate from = month.atDay(8).minusMonths(random.nextInt(month.getMonthValue()));
                office.test.deliver(
                        Integer.parseInt(id.substring(2)),
                        from.minusDays(3).toString(),
                        from.toString(),
                        random.nextInt(900));
                office.run();
            }
            case 10 -> {
                if (interest > 0) {
                    office.adjust(id, Kind.WAIVER, 1 + random.nextLong(interest), false);
                } else if (ledger.balance() > 0) {
                    office.adjust(id, Kind.WRITE_OFF, 1 + random.nextLong(ledger.balance()), false);
                }
            }
            default -> {
                if (office.platform.contracts().get(id).contract().supply().end() == null) {
                    office.end(
                            id,
                            month.atDay(10).minusDays(random.nextInt(2) * 31L).toString());
                }
            }
        }
    }

    private static void checkAgainstLedger(Office office, String id) {
        Ledger ledger = office.ledger(id);
        assertThat(Office.part(office.latest(id), id).owed()).isEqualTo(ledger.balance());
        List<InvoiceLine> live = office.invoices.search(InvoiceFilter.ofContract(id), "", 1000).items().stream()
                .filter(view -> view.status() == InvoiceView.Status.LIVE)
                .flatMap(view -> Office.part(view.invoice(), id).lines().stream())
                .filter(line -> !line.isCancelled())
                .toList();
        assertThat(live.stream()
                        .filter(InvoiceLine.Electricity.class::isInstance)
                        .map(line -> ((InvoiceLine.Electricity) line).bill()))
                .containsExactlyInAnyOrderElementsOf(ledger.months().stream()
                        .map(Ledger.Month::bill)
                        .filter(bill -> !bill.isCancellation())
                        .map(Bill::number)
                        .toList());
        assertThat(live.stream().flatMap(line -> line.ledgerEntry().stream()))
                .containsExactlyInAnyOrderElementsOf(ledger.entries()
                        .filter(entry -> entry.kind() == Posting.Kind.CHARGE || InvoicePolicy.needsReturnInvoice(entry))
                        .map(Posting.Entry::id)
                        .filter(entry -> !ledger.isReversed(entry))
                        .toList());
    }

    /** The same database, as a program that keeps no invoices has it. */
    private static Platform withoutInvoices(Office office) {
        Stores all = office.test.stores;
        return Platform.of(
                new Stores(
                        all.transactions(),
                        all.spools(),
                        all.audit(),
                        all.contracts(),
                        all.readings(),
                        all.prices(),
                        all.bills(),
                        all.months(),
                        all.runs(),
                        all.chunks(),
                        all.keys(),
                        all.replies(),
                        all.settings(),
                        all.jobs(),
                        all.ledgers(),
                        all.debits(),
                        all.history()),
                office.platform.tariffs(),
                office.platform.json(),
                office.test.clock.utc(),
                System::nanoTime);
    }
}
