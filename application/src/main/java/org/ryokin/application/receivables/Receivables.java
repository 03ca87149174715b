package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;

/** Reads what is owed. */
public final class Receivables {
    private static final int AT_ONCE = 1_000;

    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Bills bills;
    private final Transactions transactions;
    private final @Nullable Accounts accounts;

    /**
     * What is left of the amount that one bill added, some days after it was due.
     *
     * @param due the bill's due date, or the later one of its combined invoice
     * @param name who owes it, as now corrected
     */
    public record Overdue(
            Bill bill,
            long outstanding,
            long days,
            @Internal @Nullable LocalDate due,
            @Internal String name) {
        public Overdue(Bill bill, long outstanding, long days) {
            this(bill, outstanding, days, bill.dueDate(), bill.customerName());
        }

        public String age() {
            return days <= 30 ? "1-30" : days <= 60 ? "31-60" : days <= 90 ? "61-90" : "over-90";
        }
    }

    /** A bill, and the interest on earlier months that it claimed. */
    public record Claimed(BillStore.Listed listed, long lateInterest) {}

    public Receivables(Ledgers ledgers, LedgerStore store, Bills bills, Transactions transactions) {
        this(ledgers, store, bills, transactions, null);
    }

    /** Without accounts, its lists have the names that the bills had. */
    @Internal
    public Receivables(
            Ledgers ledgers, LedgerStore store, Bills bills, Transactions transactions, @Nullable Accounts accounts) {
        this.accounts = accounts;
        this.ledgers = ledgers;
        this.store = store;
        this.bills = bills;
        this.transactions = transactions;
    }

    public Ledger ledger(String contract) {
        return requireNonNull(
                transactions.call(() -> ledgers.load(List.of(contract))).get(contract));
    }

    @Internal
    public LedgerView view(String contract, LocalDate today) {
        return transactions.call(() -> LedgerView.of(contract, ledger(contract), List.of(), store, today));
    }

    /** Whether an entry has since been undone. */
    @Internal
    public boolean isReversed(long entry) {
        return transactions.call(() -> store.find(entry)
                .filter(found -> ledger(found.contractId()).isReversed(entry))
                .isPresent());
    }

    /** A ledger for each of some contracts. */
    @Internal
    public Map<String, Ledger> ledgers(Collection<String> contracts) {
        return transactions.call(() -> ledgers.load(contracts));
    }

    /** Some contracts' entries in the order written, each with its author and reason. */
    @Internal
    public List<LedgerStore.Stored> entries(Collection<String> contracts) {
        return transactions.call(() -> store.entries(contracts));
    }

    @Internal
    public Balances balances() {
        return new Balances(ledgers, store, transactions, accounts);
    }

    @Internal
    public BadDebts badDebts() {
        return new BadDebts(ledgers, store, transactions, accounts);
    }

    /** How each live bill of a month stands. */
    public Page<Ledger.Month> list(YearMonth month, String after, int limit) {
        return transactions.call(() -> {
            Page<BillStore.Listed> page = bills.list(new BillStore.Filter(month, null, true), after, limit);
            List<String> contracts = page.items().stream()
                    .map(listed -> listed.issued().bill().contractId())
                    .toList();
            Map<String, Ledger> loaded = ledgers.load(contracts);
            return new Page<>(
                    contracts.stream()
                            .map(contract -> requireNonNull(loaded.get(contract))
                                    .month(month)
                                    .orElseThrow())
                            .toList(),
                    page.next());
        });
    }

    /** Bills, each with the interest that it claimed. */
    public Page<Claimed> claims(BillStore.Filter filter, String after, int limit) {
        return transactions.call(() -> {
            Page<BillStore.Listed> page = bills.list(filter, after, limit);
            Map<String, Ledger> loaded = ledgers.load(store.withInterest(page.items().stream()
                    .map(listed -> listed.issued().bill().contractId())
                    .toList()));
            return new Page<>(
                    page.items().stream()
                            .map(listed -> {
                                Ledger ledger =
                                        loaded.get(listed.issued().bill().contractId());
                                return new Claimed(
                                        listed,
                                        ledger == null
                                                ? 0
                                                : ledger.claim(listed.issued()
                                                                .bill()
                                                                .number())
                                                        .lateInterest());
                            })
                            .toList(),
                    page.next());
        });
    }

    /** What is now unpaid of the bills that were due before a day, the oldest first. */
    public Page<Overdue> overdue(LocalDate day, String after, int limit) {
        String[] key = (after.isEmpty() ? "1950-01-01 0" : after).split(" ", -1);
        if (key.length != 2) {
            throw Page.badKey();
        }
        return transactions.call(() -> Page.of(
                limit,
                most -> overdue(day, Dates.day(key[0]), Page.number(key[1]), most),
                one -> one.bill.dueDate() + " " + one.bill.number()));
    }

    /** Visits every page of a list as it stands at one moment. */
    public <T> void forEach(BiFunction<String, Integer, Page<T>> pages, Consumer<T> visitor) {
        transactions.inSnapshot(() -> Page.forEach(after -> pages.apply(after, AT_ONCE), visitor));
    }

    private List<Overdue> overdue(LocalDate day, LocalDate afterDue, long afterNumber, int most) {
        List<Overdue> found = new ArrayList<>();
        List<Bill> batch = store.maybeOverdue(day, afterDue, afterNumber, most);
        while (!batch.isEmpty()) {
            Map<String, Ledger> loaded =
                    ledgers.load(batch.stream().map(Bill::contractId).toList());

            batch.stream()
                    .flatMap(bill -> overdue(bill, requireNonNull(loaded.get(bill.contractId())), day).stream())
                    .forEach(found::add);
            Bill last = batch.get(batch.size() - 1);
            batch = found.size() >= most
                    ? List.of()
                    : store.maybeOverdue(day, requireNonNull(last.dueDate()), last.number(), AT_ONCE);
        }
        return named(found.subList(0, Math.min(most, found.size())), day);
    }

    private List<Overdue> named(List<Overdue> page, LocalDate day) {
        Map<String, String> names = accounts == null
                ? Map.of()
                : accounts.namesOn(
                        day, page.stream().map(one -> one.bill.contractId()).collect(Collectors.toSet()));
        return page.stream()
                .map(one -> new Overdue(
                        one.bill,
                        one.outstanding,
                        one.days,
                        one.due,
                        names.getOrDefault(one.bill.contractId(), one.name)))
                .toList();
    }

    private static Optional<Overdue> overdue(Bill bill, Ledger ledger, LocalDate day) {
        List<Due> late = ledger.overdueOn(day).stream()
                .filter(due -> due.kind() == AllocationOrder.Kind.CHARGES && Objects.equals(due.bill(), bill.number()))
                .toList();
        return late.stream()
                .findFirst()
                .map(oldest -> requireNonNull(oldest.day()))
                .map(due -> new Overdue(
                        bill, Due.sum(late.stream()), ChronoUnit.DAYS.between(due, day), due, bill.customerName()));
    }

    /** What a bill asked for when it was issued. */
    public Ledger.Claim claim(Bill bill) {
        return ledger(bill.contractId()).claim(bill.number());
    }
}
