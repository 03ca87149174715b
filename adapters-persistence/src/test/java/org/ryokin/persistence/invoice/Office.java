package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.Invoices;
import org.ryokin.application.receivables.Payment;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.testing.TestPlatform;

/** A retailer's back office, for tests that share one database. Each test signs contracts of its own. */
final class Office implements AutoCloseable {
    final TestPlatform test;
    final Platform platform;
    final Invoices invoices;

    Office() {
        this(new TestPlatform());
    }

    Office(TestPlatform test) {
        this.test = test;
        platform = test.platform;
        invoices = platform.invoices();
        publish("-8", "2025-01", "2025-02", "2025-03", "2025-04", "2025-05", "2025-06");
    }

    /** Publishes a made-up fuel-cost adjustment. */
    void publish(String fuel, String... months) {
        List<Price> prices = new ArrayList<>();
        for (String month : months) {
            Map.of("tohoku", fuel, "island", "0")
                    .forEach((id, value) -> prices.add(new Price(
                            Series.unitPrice(id),
                            YearMonth.parse(month),
                            Exact.parse(value),
                            Price.Status.PUBLISHED,
                            Text.of("test"))));
        }
        assertThat(platform.prices().record(prices, AUTHOR).faults()).isEmpty();
    }

    void on(String day) {
        test.clock.set(LocalDate.parse(day).atTime(12, 0).atZone(Dates.JST).toInstant());
    }

    /** Signs {@code C-number} from 10 December 2024, with readings up to a day. */
    String sign(int number, String readTo) {
        test.sign(number, "2024-12-10");
        test.deliver(number, "2024-12-10", readTo, 200);
        return "C-" + number;
    }

    /** Opens an account with combined invoices, and puts some contracts in it. */
    String combine(String account, String... contracts) {
        platform.accounts().changes().open(account, details("見本商事", InvoiceMode.COMBINED), AUTHOR);
        List.of(contracts).forEach(contract -> place(contract, account));
        return account;
    }

    void place(String contract, String account) {
        platform.contracts().place(contract, revision -> true, new PlacementOrder(account, null), AUTHOR);
    }

    void correct(String account, String name, InvoiceMode mode) {
        platform.accounts().changes().correct(account, revision -> true, details(name, mode), AUTHOR);
    }

    /** Bills one contract's month, and gives its latest invoice. */
    Invoice bill(String contract, String month) {
        billOnly(contract, month);
        return latest(contract);
    }

    void billOnly(String contract, String month) {
        platform.runs().oneContract().bill(contract, YearMonth.parse(month), AUTHOR);
    }

    /** A real run, for a month in which nothing is supplied. */
    void run() {
        test.bill("2024-06");
    }

    long pay(String contract, @Nullable String month, String day, long yen) {
        return platform.payments()
                .record(
                        new Payment(
                                contract,
                                month == null ? null : YearMonth.parse(month),
                                LocalDate.parse(day),
                                yen,
                                null),
                        AUTHOR)
                .entry()
                .id();
    }

    long adjust(String contract, Adjustment.Kind kind, long yen, boolean exempt) {
        return platform.payments()
                .adjustments()
                .record(
                        new Adjustment(
                                contract, kind, platform.audit().today(), yen, "見本の理由", null, exempt, null, null),
                        AUTHOR)
                .entry()
                .id();
    }

    void reverse(long entry) {
        platform.payments().adjustments().reverse(entry, AUTHOR);
    }

    void end(String contract, String day) {
        platform.contracts()
                .change(
                        contract,
                        revision -> true,
                        new Change.End(LocalDate.parse(day), false),
                        new Contracts.Request(AUTHOR, Map.of()));
    }

    Ledger ledger(String contract) {
        return platform.receivables().ledger(contract);
    }

    /** A contract's invoices in order, each checked to add up and to run on from the one before. */
    List<Invoice> of(String contract) {
        List<Invoice> all = invoices.search(InvoiceFilter.ofContract(contract), "", 1000).items().stream()
                .map(InvoiceView::invoice)
                .toList();
        Long owed = null;
        for (Invoice invoice : all) {
            InvoicePart part = part(invoice, contract);
            assertThat(part.owed())
                    .as("the sum owed on %s", invoice)
                    .isEqualTo(part.dues().stream()
                                    .mapToLong(InvoicePart.Due::amount)
                                    .sum()
                            - part.credit());
            if (!invoice.isReaddressed() && !part.isHandedOver()) {
                boolean joins = invoice.kind() == Invoice.Kind.BALANCE && part.has(InvoicePart.Change.Kind.JOINED);
                if (owed != null) {
                    assertThat(part.previous())
                            .as("the previous balance on %s", invoice)
                            .isEqualTo(joins ? 0 : owed);
                }
                owed = part.owed();
            }
        }
        return all;
    }

    Invoice latest(String contract) {
        List<Invoice> all = of(contract);
        return all.get(all.size() - 1);
    }

    /** Checks the whole record, and that the invoices' numbers have no gaps. */
    void verify() {
        assertThat(platform.proofs().verify(null, null).faults()).isEmpty();
        List<Long> numbers =
                test.sql().fetch("select number from invoice order by 1").getValues(0, Long.class);
        assertThat(numbers)
                .isEqualTo(LongStream.rangeClosed(1, numbers.size()).boxed().toList());
    }

    static InvoicePart part(Invoice invoice, String contract) {
        return invoice.parts().stream()
                .filter(part -> part.contractId().equals(contract))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void close() {
        test.close();
    }

    private static AccountDetails details(String name, InvoiceMode mode) {
        return new AccountDetails(
                name, new Contact(null, "000-0000", "見本市" + name + "通1", null, null), mode, WayToPay.SLIP, null);
    }
}
