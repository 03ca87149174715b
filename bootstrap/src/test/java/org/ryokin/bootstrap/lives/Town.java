package org.ryokin.bootstrap.lives;

import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.application.Platform;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Range;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.testing.TestPlatform;

/** A retailer and its customers, week by week on a rehearsal's clock. */
final class Town {
    private static final YearMonth FIRST = YearMonth.of(2024, 12);
    private static final int COMBINED_EVERY = Integer.getInteger("combinedEvery", 12);

    final List<Customer> customers = new ArrayList<>();
    final Map<String, Customer> byContract = new HashMap<>();
    final Grid grid;
    final Bank bank;
    LocalDate today = FIRST.minusMonths(1).atDay(1);
    int moveOuts;

    private final TestPlatform retailer;
    private final Platform platform;
    private final Random random;
    private final List<YearMonth> months;
    private final Diary<Runnable> clerk = new Diary<>();
    private long lastInvoice;

    Town(TestPlatform retailer, int size, int monthCount, long seed) {
        this.retailer = retailer;
        this.platform = retailer.platform;
        this.random = new Random(seed);
        this.months = Stream.iterate(FIRST, month -> month.plusMonths(1))
                .limit(monthCount)
                .toList();
        platform.settings().rehearse(today, AUTHOR);
        platform.prices()
                .record(
                        months.stream()
                                .flatMap(month -> Stream.of("tohoku", "island")
                                        .map(formula -> new Price(
                                                Series.unitPrice(formula),
                                                month,
                                                Exact.of(
                                                        formula.equals("island") ? 0 : -700 + random.nextInt(200), 100),
                                                Price.Status.PUBLISHED,
                                                Text.of("made up"))))
                                .toList(),
                        AUTHOR);
        this.bank = new Bank(platform, byContract, random);
        for (int i = 0; i < size; i++) {
            moveIn(i);
        }
        this.grid = new Grid(customers, months, random);
    }

    LocalDate lastReadingDay() {
        return lastMonth().atDay(28);
    }

    /** Lets a week go by, or a month once the last readings are in, and gives the papers that were sent in that time. */
    List<Invoice> week() {
        today = today.plusDays(today.isAfter(lastReadingDay()) ? 28 : 7);
        platform.settings().rehearse(today, AUTHOR);
        customers.forEach(customer -> customer.pay(today).forEach(sent -> bank.send(customer, sent)));
        bank.report(today);
        clerk.take(today).forEach(Runnable::run);
        YearMonth current = Collections.min(List.of(YearMonth.from(today), lastMonth()));
        Set<YearMonth> toBill = grid.deliver(platform, today);
        if (toBill.isEmpty()) {
            toBill.add(current);
        }
        toBill.forEach(month -> retailer.bill(month.toString()));
        if (today.isAfter(lastReadingDay().plusDays(75))) {
            // Billing stops here though supply goes on, so no next bill will claim these.
            balances(Balances.Which.UNCLAIMED).stream()
                    .filter(balance -> !bank.unrecorded().contains(byContract.get(balance.contractId())))
                    .forEach(balance -> platform.invoices().issueCharges(balance.contractId(), AUTHOR));
        }
        List<Invoice> papers = post();
        bank.request(current, today);
        return papers;
    }

    /** The shipped holidays end with 2027, so no later paper can be dated. Whoever still holds one pays it. */
    void payLastPapers() {
        today = LocalDate.of(2027, 12, 31);
        platform.settings().rehearse(today, AUTHOR);
        customers.forEach(customer -> customer.pay(today).forEach(sent -> bank.send(customer, sent)));
        bank.report(LocalDate.MAX);
    }

    /** Pays every credit back. */
    void refund() {
        for (Balances.Balance balance : balances(Balances.Which.CREDIT)) {
            platform.payments().refund(balance.contractId(), today, -balance.balance(), null, AUTHOR);
            byContract.get(balance.contractId()).spent += balance.balance();
        }
    }

    List<Balances.Balance> balances(Balances.Which which) {
        List<Balances.Balance> all = new ArrayList<>();
        Page.forEach(after -> platform.receivables().balances().list(which, today, after, 1_000), all::add);
        return all;
    }

    private List<Invoice> post() {
        List<Invoice> papers = new ArrayList<>();
        InvoiceFilter all = new InvoiceFilter(null, null, null, Range.all(), Range.all(), false);
        Page.<InvoiceView>forEach(
                after -> platform.invoices().search(all, after.isEmpty() ? Long.toString(lastInvoice) : after, 1_000),
                view -> papers.add(view.invoice()));
        for (Invoice paper : papers) {
            byContract.get(paper.parts().get(0).contractId()).read(paper);
            lastInvoice = paper.number();
        }
        return papers;
    }

    private void moveIn(int index) {
        int siteCount = (index + 1) % COMBINED_EVERY == 0 ? 2 + random.nextInt(2) : 1;
        List<Site> sites = IntStream.rangeClosed(1, siteCount)
                .mapToObj(
                        i -> Site.draw(byContract.size() + i, today, lastMonth().atDay(1), random))
                .toList();
        Customer.Habit habit = List.of(Customer.Habit.values()).get(random.nextInt(4));
        Customer customer = new Customer(
                siteCount > 1 ? "A-" + index : sites.get(0).id(),
                sites,
                habit,
                habit == Customer.Habit.LATE ? 5 + random.nextInt(40) : 0);
        customers.add(customer);
        if (siteCount > 1) {
            platform.accounts()
                    .changes()
                    .open(
                            customer.id,
                            new AccountDetails("見本商店", Contact.NONE, InvoiceMode.COMBINED, null, null),
                            AUTHOR);
        }
        for (Site site : sites) {
            byContract.put(site.id(), customer);
            sign(customer, site);
        }
    }

    private void sign(Customer customer, Site site) {
        platform.contracts()
                .create(
                        platform.json().read(site.json()).read(ErrorCode.INVALID_REQUEST, ContractDocument::read),
                        new Contracts.Request(
                                AUTHOR,
                                Map.of(),
                                new PlacementOrder(customer.sites.size() > 1 ? customer.id : null, null)));
        if (customer.habit == Customer.Habit.DEBIT) {
            bank.takeMandate(site);
        }
        if (site.end() != null) {
            clerk.on(site.endKnown(), () -> {
                platform.contracts()
                        .change(
                                site.id(),
                                revision -> true,
                                new Change.End(site.end(), false),
                                new Contracts.Request(AUTHOR, Map.of()));
                customer.corrected |= site.endKnown().isAfter(site.end());
                moveOuts++;
            });
        }
        switch (random.nextInt(12)) {
            case 0 -> adjust(customer, site, Adjustment.Kind.OPENING_BALANCE, 0, -1 - random.nextInt(9_000));
            case 1 -> adjust(customer, site, Adjustment.Kind.CHARGE, random.nextInt(months.size() * 15), 330);
            case 2 -> adjust(customer, site, Adjustment.Kind.CREDIT, random.nextInt(months.size() * 15), 1_000);
            default -> {}
        }
    }

    private void adjust(Customer customer, Site site, Adjustment.Kind kind, int daysIn, long yen) {
        clerk.on(site.start().plusDays(daysIn), () -> {
            customer.adjusted += platform.payments()
                    .adjustments()
                    .record(Adjustment.of(site.id(), kind, today, yen, "見本"), AUTHOR)
                    .entry()
                    .amount();
            customer.corrected = true;
        });
    }

    private YearMonth lastMonth() {
        return months.get(months.size() - 1);
    }
}
