package org.ryokin.bootstrap.lives;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Platform;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.testing.TestPlatform;

/**
 * The test of every money rule: a customer who pays what the latest paper says, by the day that it says, owes nothing more;
 * and papers, ledgers and debits show the same yen. {@code -Dlives=10000 -Dmonths=24} runs it at full size.
 */
@Tag("long")
class CustomersLivesTest {
    private static final int LIVES = Integer.getInteger("lives", 48);
    private static final int MONTHS = Integer.getInteger("months", 5);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int MOST_WEEKS_TO_SETTLE = 50;
    private static final int PRINTED_EVERY = Math.max(5, LIVES / 100);

    private final TestPlatform retailer = new TestPlatform();
    private final Platform platform = retailer.platform;
    private final SoftAssertions softly = new SoftAssertions();
    private final Map<String, Integer> papers = new TreeMap<>();

    @AfterEach
    void close() {
        retailer.close();
    }

    @Test
    void whoeverPaysAsTheirPapersSayOwesNothingMore() {
        softly.setAfterAssertionErrorCollected(
                error -> System.out.println(error.getMessage().strip()));
        Town town = new Town(retailer, LIVES, MONTHS, SEED);
        LocalDate quiet = town.lastReadingDay().plusDays(160);
        while (town.today.isBefore(quiet)
                || !town.bank.isIdle()
                || town.balances(Balances.Which.ALL).stream().anyMatch(one -> one.balance() > 0)) {
            if (town.today.isAfter(quiet.plusWeeks(MOST_WEEKS_TO_SETTLE))
                    || town.today.isAfter(LocalDate.of(2027, 11, 1))) {
                break;
            }
            checkPapers(town.week());
            checkOverdue(town);
            if (LIVES > 1_000) {
                System.out.println(town.today + " " + papers);
            }
        }
        town.payLastPapers();
        town.refund();

        int byFormula = town.customers.stream().mapToInt(this::checkLife).sum();
        System.out.printf(
                Locale.ROOT,
                "%d customers, %d contracts, until %s: papers %s, %d late readings, %d corrections, %d move-outs, %d transfers (%d recorded out of order), %d debits (%d failed), %d late months held to the formula%n",
                LIVES,
                town.byContract.size(),
                town.today,
                papers,
                town.grid.late,
                town.grid.corrections,
                town.moveOuts,
                town.bank.transfersSent,
                town.bank.outOfOrder,
                town.bank.debits,
                town.bank.failedDebits,
                byFormula);
        softly.assertThat(List.of(
                        town.grid.late,
                        town.grid.corrections,
                        town.moveOuts,
                        town.bank.outOfOrder,
                        town.bank.failedDebits,
                        byFormula))
                .as("each kind of trouble happened")
                .doesNotContain(0);
        softly.assertThat(platform.proofs().verify(null, null).faults()).isEmpty();
        assertThat(softly.errorsCollected().stream().map(Throwable::getMessage).limit(20))
                .isEmpty();
    }

    /** Each contract's latest paper lists just what its ledger asks for, and leaves time to pay. */
    private void checkPapers(List<Invoice> sent) {
        Map<String, InvoicePart> latest = new HashMap<>();
        for (Invoice paper : sent) {
            papers.merge(paper.kind().code() + (paper.original() == null ? "" : " corrected"), 1, Integer::sum);
            paper.parts().forEach(part -> latest.put(part.contractId(), part));
            softly.assertThat(paper.owed())
                    .as("invoice %d adds up", paper.number())
                    .isEqualTo(paper.dues().stream()
                                    .mapToLong(InvoicePart.Due::amount)
                                    .sum()
                            - paper.credit());
            if (paper.number() % PRINTED_EVERY == 0 || (LIVES < 1_000 && paper.original() != null)) {
                checkPrinted(paper);
            }
            if (paper.original() == null && paper.dueDate() != null) {
                softly.assertThat(paper.dueDate())
                        .as("invoice %d leaves time to pay", paper.number())
                        .isAfterOrEqualTo(paper.issuedOn().plusDays(20));
            }
        }
        Set<Long> waiting = retailer.stores
                .transactions()
                .call(() -> retailer.stores.ledgers().awaitingInvoice(latest.keySet()));
        platform.receivables().ledgers(latest.keySet()).forEach((contract, ledger) -> {
            if (ledger.postings().stream()
                    .noneMatch(posting -> posting instanceof Posting.Billed && waiting.contains(posting.id()))) {
                softly.assertThat(latest.get(contract).dues().stream()
                                .collect(Collectors.toMap(InvoicePart.Due::day, InvoicePart.Due::amount, Long::sum)))
                        .as("%s's paper of %s", contract, sent.get(0).issuedOn())
                        .isEqualTo(ledger.dues().stream()
                                .filter(due -> due.day() != null)
                                .collect(Collectors.toMap(Due::day, Due::amount, Long::sum)));
            }
        });
    }

    /** The customers act on an invoice's sums and days, so the page must say just those. */
    private void checkPrinted(Invoice paper) {
        String page = new String(
                new StatementPrinter(List.of())
                        .print(platform.statements().invoice(paper.number()), Statement.Form.HTML, Language.EN),
                UTF_8);
        List<String> told = new ArrayList<>(List.of(
                paper.toPay() > 0
                        ? String.format(Locale.ROOT, "%,d yen", paper.toPay())
                        : paper.debits().isEmpty() ? "Nothing to pay" : "direct debit"));
        paper.dues().stream()
                .filter(due -> due.debitOn() == null && !due.day().isBefore(paper.issuedOn()))
                .forEach(due -> told.add(due.day().toString()));
        softly.assertThat(told.stream().filter(words -> !page.contains(words)))
                .as("not printed on invoice %d", paper.number())
                .isEmpty();
    }

    private void checkOverdue(Town town) {
        Set<Customer> unrecorded = town.bank.unrecorded();
        softly.assertThat(town.balances(Balances.Which.OVERDUE).stream().filter(balance -> {
                    Customer customer = town.byContract.get(balance.contractId());
                    return customer.isBlameless()
                            && customer.habit != Customer.Habit.DEBIT
                            && !unrecorded.contains(customer);
                }))
                .as("overdue on %s, though they paid as asked", town.today)
                .isEmpty();
    }

    /** Gives how many months' interest it could hold to the formula. */
    private int checkLife(Customer customer) {
        Collection<Ledger> ledgers = platform.receivables()
                .ledgers(customer.sites.stream().map(Site::id).toList())
                .values();
        List<Ledger.Month> months =
                ledgers.stream().flatMap(ledger -> ledger.months().stream()).toList();
        long interest = months.stream().mapToLong(Ledger.Month::interest).sum();
        String who = customer.id + " " + customer.habit;
        softly.assertThat(ledgers)
                .as("%s's balances", who)
                .extracting(Ledger::balance)
                .containsOnly(0L);
        softly.assertThat(customer.spent)
                .as("what %s paid", who)
                .isEqualTo(months.stream()
                                .mapToLong(month -> month.bill().amounts().total())
                                .sum()
                        + customer.adjusted
                        + interest);
        if (customer.isBlameless()) {
            softly.assertThat(interest).as("%s's interest", who).isZero();
        }
        if (customer.habit != Customer.Habit.LATE || customer.corrected || customer.sites.size() > 1) {
            return 0;
        }
        for (Ledger.Month month : months) {
            Bill.Amounts bill = month.bill().amounts();
            long base = bill.total() - bill.levy() - (bill.total() * 10 / 110 - bill.levy() * 10 / 110);
            softly.assertThat(month.interest())
                    .as("%s's interest for %s", who, month.bill().month())
                    .isEqualTo(customer.daysLate <= 10 ? 0 : base * customer.daysLate / 3_650);
        }
        return months.size();
    }
}
