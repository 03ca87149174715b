package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.receivables.GivenReference;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.debit.DebitPolicy;
import org.ryokin.domain.receivables.AdjustmentPolicy;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** The ledgers of a customer's contracts, shown together. */
final class CustomerLedger {
    private final PageBuilder page;
    private final Customer customer;
    private final Map<String, Ledger> ledgers;
    private final LocalDate today;

    private record Owed(String contract, Due due) {}

    /** A posting, with when it was recorded. An entry has its author. */
    private record Row(
            String contract,
            Posting posting,
            Instant at,
            @Nullable Author author) {}

    CustomerLedger(PageBuilder page, Customer customer) {
        this.page = page;
        this.customer = customer;
        this.ledgers = new TreeMap<>(page.platform.receivables().ledgers(customer.contracts()));
        this.today = page.platform.audit().today();
    }

    /** The whole ledger, a page at a time. */
    static Part.Screen show(PageBuilder page) {
        Customer customer = Customer.of(page.platform, page.field("customer"));
        long skipped = Page.number(page.field("after"));
        page.add(new Part.Links("subject", List.of(customer.link(page))));
        if (new CustomerLedger(page, customer).postings(skipped, PageBuilder.ROWS_PER_PAGE)) {
            page.links(page.link(
                    page.say("frame.next-page"),
                    PageBuilder.url(
                            "ledger", "customer", customer.id(), "after", skipped + PageBuilder.ROWS_PER_PAGE)));
        }
        return page.screen(page.say("customer.ledger"));
    }

    boolean hasCredit() {
        return sum(Ledger::credit) > 0;
    }

    boolean hasUnclaimed() {
        return sum(Ledger::unclaimed) > 0;
    }

    List<Part.Cell> tiles() {
        long overdue = balances().values().stream()
                .mapToLong(Balances.Balance::overdue)
                .sum();
        return List.of(
                page.tile("money.balance", sum(Ledger::balance)),
                page.tile("money.overdue", overdue).styled(overdue > 0 ? "attention" : ""),
                page.tile("money.credit", sum(Ledger::credit)),
                page.tile(
                        "money.next-due",
                        owed().flatMap(one -> Stream.ofNullable(one.due.day()))
                                .filter(day -> !day.isBefore(today))
                                .findFirst()
                                .map(LocalDate::toString)
                                .orElse("—")));
    }

    /** A table of what is unpaid, earliest first. */
    void dues() {
        Map<String, List<Debit>> debits = page.platform.debits().history().underWay(customer.contracts());
        Map<String, Balances.Balance> balances = balances();
        Set<Long> uninvoiced =
                page.platform.invoices().waiting(customer.id(), "", PageBuilder.ROWS_PER_PAGE).items().stream()
                        .flatMap(waiting -> waiting.bills().stream())
                        .map(Bill::number)
                        .collect(Collectors.toSet());
        List<Owed> all = owed().toList();
        page.table(
                page.columns("column.due", "column.contract", "column.detail", "column.amount", "column.status"),
                all.stream().limit(PageBuilder.ROWS_PER_PAGE).toList(),
                one -> {
                    Due due = one.due;
                    boolean waits = due.day() == null || (due.bill() != null && uninvoiced.contains(due.bill()));
                    boolean late = !waits
                            && requireNonNull(balances.get(one.contract)).overdue() > 0
                            && requireNonNull(ledgers.get(one.contract))
                                    .overdueOn(today)
                                    .contains(due);
                    String debited = debits.getOrDefault(one.contract, List.of()).stream()
                            .filter(debit -> !debit.withdrawn()
                                    && debit.ask().shares().stream()
                                            .anyMatch(share -> Objects.equals(share.month(), due.claimedWith())))
                            .filter(debit -> !DebitsUnderWay.willBeDropped(page.platform, debit))
                            .findFirst()
                            .map(debit -> page.say("money.debit-on", debit.day()))
                            .orElse("");
                    return List.of(
                            page.cell(waits ? "—" : due.day()),
                            page.contract(one.contract),
                            page.link(
                                    what(due),
                                    due.bill() == null
                                            ? ""
                                            : page.bill(due.bill()).href()),
                            page.number(due.amount()),
                            waits
                                    ? page.cell(message("money.not-invoiced"))
                                    : page.cell(message(late ? "money.late" : "money.not-late"))
                                            .styled(late ? "removed" : "")
                                            .noted(debited));
                },
                message("money.nothing-due"));
        if (all.size() > PageBuilder.ROWS_PER_PAGE) {
            page.notice("lead", message("frame.more", all.size() - PageBuilder.ROWS_PER_PAGE));
        }
    }

    /** A table of some postings, newest first. It tells whether there are older ones. */
    boolean postings(long skipped, int limit) {
        Map<Long, LedgerStore.Stored> entries = page.platform.receivables().entries(customer.contracts()).stream()
                .collect(Collectors.toMap(stored -> stored.entry().id(), stored -> stored));
        List<Row> rows = new ArrayList<>();
        ledgers.forEach((contract, ledger) -> {
            Instant at = Instant.MIN;
            for (Posting posting : ledger.postings()) {
                LedgerStore.Stored stored =
                        posting instanceof Posting.Entry ? requireNonNull(entries.get(posting.id())) : null;
                // A ledger's own order stands, whatever the clocks said.
                at = Collections.max(List.of(
                        at,
                        stored != null
                                ? stored.at()
                                : ((Posting.Billed) posting).bill().issuedAt()));
                if (stored == null || stored.entry().kind() != Posting.Kind.INVOICE) {
                    rows.add(new Row(contract, posting, at, stored == null ? null : stored.author()));
                }
            }
        });
        rows.sort(Comparator.comparing(Row::at));
        long[] balances = rows.stream().mapToLong(row -> row.posting.amount()).toArray();
        Arrays.parallelPrefix(balances, Long::sum);
        page.table(
                page.columns(
                        "column.day",
                        "column.contract",
                        "column.kind",
                        "column.why",
                        "column.amount",
                        "column.balance",
                        "column.untitled"),
                IntStream.iterate(rows.size() - 1, i -> i >= 0, i -> i - 1)
                        .skip(skipped)
                        .limit(limit)
                        .boxed()
                        .toList(),
                i -> cells(rows.get(i), balances[i]),
                message("contract.ledger-empty"));
        return rows.size() > skipped + limit;
    }

    /** What is owed and held, as amounts by their labels, so that a form can show how they change. */
    Map<String, String> standing() {
        Map<String, Long> sums = new LinkedHashMap<>();
        owed().forEach(one -> sums.merge(
                page.say(
                        one.due.day() == null ? "money.owed-undated" : "money.owed",
                        one.contract,
                        what(one.due),
                        Objects.toString(one.due.day(), "")),
                one.due.amount(),
                Long::sum));
        ledgers.forEach((contract, ledger) -> {
            if (ledger.credit() > 0) {
                sums.put(page.say("money.credit-of", contract), ledger.credit());
            }
        });
        sums.put(page.say("money.balance"), sum(Ledger::balance));
        Map<String, String> rows = new LinkedHashMap<>();
        sums.forEach((label, yen) -> rows.put(label, PageBuilder.yen(yen).in(page.language)));
        return rows;
    }

    /** A table of the entries made since an earlier reading. They are not numbered, since a review is undone. */
    void postedSince(CustomerLedger before) {
        Set<Long> known = before.ledgers.values().stream()
                .flatMap(Ledger::entries)
                .map(Posting.Entry::id)
                .collect(Collectors.toSet());
        page.heading("money.to-post");
        entries(
                page,
                page.platform.receivables().entries(customer.contracts()).stream()
                        .filter(one ->
                                !known.contains(one.entry().id()) && one.entry().kind() != Posting.Kind.INVOICE)
                        .toList());
    }

    static void entries(PageBuilder page, List<LedgerStore.Stored> entries) {
        page.table(
                page.columns("column.day", "column.contract", "column.kind", "column.amount"),
                entries.stream()
                        .sorted(Comparator.comparingLong(one -> one.entry().id()))
                        .toList(),
                one -> List.of(
                        page.cell(one.entry().day()),
                        page.cell(one.contractId()),
                        page.cell(kind(one.entry())),
                        page.number(one.entry().amount())),
                message("form.nothing-shown"));
    }

    /** How much of what a debit asks for is unpaid. */
    long stillOwed(Debit debit) {
        return DebitPolicy.stillOwed(debit.ask(), requireNonNull(ledgers.get(debit.contractId())))
                .yen();
    }

    /** The late interest that has been posted, in all. */
    long interest() {
        return sum(ledger -> ledger.entries()
                .filter(entry -> entry.kind() == Posting.Kind.INTEREST)
                .mapToLong(Posting.Entry::amount)
                .sum());
    }

    long credit() {
        return sum(Ledger::credit);
    }

    private List<Part.Cell> cells(Row row, long balance) {
        Posting posting = row.posting;
        Posting.Entry entry = posting instanceof Posting.Entry one ? one : null;
        boolean reversed =
                entry != null && requireNonNull(ledgers.get(row.contract)).isReversed(entry.id());
        return List.of(
                page.cell(posting.day()),
                page.cell(row.contract)
                        .noted(Optional.ofNullable(entry)
                                .flatMap(one -> GivenReference.of(row.contract, one))
                                .map(reference -> page.say("money.with-reference", reference))
                                .orElse("")),
                page.link(kind(posting), entry == null ? page.bill(posting.id()).href() : "")
                        .noted(entry == null ? "" : note(entry)),
                row.author == null
                        ? page.cell("")
                        : page.cell(row.author.reason()).noted(row.author.actor()),
                page.number(posting.amount()),
                page.number(balance),
                reversed
                        ? page.cell(message("money.reversed"))
                        : entry != null && AdjustmentPolicy.isReversible(entry)
                                ? page.action("reverse", "customer", customer.id(), "entry", entry.id())
                                : page.cell(""));
    }

    private static Text kind(Posting posting) {
        return posting.month() == null
                ? LedgerDocument.kind(posting)
                : message("money.of-month", LedgerDocument.kind(posting), posting.month());
    }

    private String note(Posting.Entry entry) {
        if (entry.reverses() != null) {
            return page.say("money.entry-reverses", entry.id(), entry.reverses());
        }
        String other = entry.particulars().otherContract();
        return other != null ? page.say("money.entry-with", entry.id(), other) : page.say("money.entry", entry.id());
    }

    private static Text what(Due due) {
        Text kind = LedgerDocument.kind(due);
        return due.month() == null ? kind : message("money.of-month", kind, due.month());
    }

    private Map<String, Balances.Balance> balances() {
        return page.platform.receivables().balances().of(customer.contracts(), today).stream()
                .collect(Collectors.toMap(Balances.Balance::contractId, balance -> balance));
    }

    private Stream<Owed> owed() {
        return ledgers.entrySet().stream()
                .flatMap(ledger -> ledger.getValue().dues().stream().map(due -> new Owed(ledger.getKey(), due)))
                .sorted(Comparator.comparing(one -> one.due.day(), Comparator.nullsLast(Comparator.naturalOrder())));
    }

    private long sum(ToLongFunction<Ledger> figure) {
        return ledgers.values().stream().mapToLong(figure).sum();
    }
}
