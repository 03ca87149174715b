package org.ryokin.application.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.receivables.Invoicing;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.DrawnPart;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePolicy;
import org.ryokin.domain.invoice.PartDraft;
import org.ryokin.domain.invoice.Standing;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.GeneralTerms;

/**
 * Issues, among some locked contracts, the invoices that no bill brings in its own transaction. It leaves any that needs
 * a contract which is not locked. Each step reads the ledgers anew, since the last may have moved money or dates.
 */
final class Completion {
    private final InvoicePorts ports;
    private final List<Contract> contracts;
    private final Set<String> ids;
    private final Author author;
    private final Books books;
    private final InvoiceWriter writer;
    private final WaitingBills waiting;
    private final int leastDays;

    Completion(InvoicePorts ports, List<StoredContract> locked, Author author) {
        this.ports = ports;
        this.contracts = locked.stream().map(StoredContract::contract).toList();
        this.ids = contracts.stream().map(Contract::id).collect(Collectors.toCollection(TreeSet::new));
        this.author = author;
        this.writer = new InvoiceWriter(ports, author);
        this.books = new Books(ports, contracts, writer);
        this.waiting = new WaitingBills(ports, contracts);
        this.leastDays = ports.settings().leastDaysToPay();
    }

    /**
     * Issues all that is ready, and gives it.
     *
     * @param unheld the groups that go without the contracts that hold them up
     * @param charged the contracts whose interest and fees are invoiced even though a bill is to come
     */
    List<Invoice> issue(Predicate<WaitingBills.Group> unheld, Set<String> charged) {
        take(waiting.cancelled());
        waiting.cancelled().forEach(bill -> books.waiting(bill.contractId()).remove(bill.number()));
        Set<String> adjusted = ports.store().withEntriesToInvoice(ids);
        Map<Long, Long> stating = ports.store().stating(ids);
        books.load(adjusted);
        replace(replacements(adjusted, stating));
        Set<String> corrected = writer.added().stream()
                .map(invoice -> invoice.recipient().accountId())
                .collect(Collectors.toSet());
        waiting.groups().stream()
                .filter(group -> !group.account().isCombined() || waiting.hasAll(waiting.members(group)))
                .filter(group -> unheld.test(group) || waiting.awaited(group).isEmpty())
                .collect(Collectors.groupingBy(WaitingBills.Group::month, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::invoice);
        adjusted.forEach(contract -> giveBack(contract, stating));
        charge(
                contracts.stream()
                        .filter(contract -> charged.contains(contract.id())
                                || contract.supply().end() != null)
                        .map(Contract::id)
                        .toList(),
                charged);
        new BalanceInvoices(ports, books, writer).issue(contracts, corrected);
        return writer.save();
    }

    /** Issues only what credits and reversals call for, and any correction that waits. */
    void followAdjustments() {
        Map<Long, Long> stating = ports.store().stating(ids);
        books.load(ids);
        replace(replacements(ids, stating));
        ids.forEach(contract -> giveBack(contract, stating));
        writer.save();
    }

    private Collection<Replacement> replacements(Set<String> adjusted, Map<Long, Long> stating) {
        NavigableMap<Long, Replacement> found = waiting.replacements();
        List<Long> undone = adjusted.stream()
                .flatMap(contract -> books.ledger(contract).entries())
                .flatMap(entry ->
                        Stream.ofNullable(entry.reverses()).map(stating::get).filter(Objects::nonNull))
                .toList();
        ports.invoices(undone).forEach((number, invoice) -> found.putIfAbsent(number, new Replacement(invoice)));
        return found.values().stream()
                .filter(one -> ids.containsAll(one.contracts()))
                .toList();
    }

    private void replace(Collection<Replacement> replacements) {
        List<Bill> corrections = replacements.stream()
                .flatMap(one -> one.corrections().values().stream())
                .flatMap(List::stream)
                .toList();
        take(corrections);
        Map<String, Long> times = replacements.stream()
                .flatMap(one -> one.contracts().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        Map<Replacement, Account> accounts = new LinkedHashMap<>();
        List<Invoicing.Dated> dates = new ArrayList<>();
        List<List<String>> pools = new ArrayList<>();
        int papers = 0;
        for (Replacement one : replacements) {
            long number = writer.nextNumber() + papers;
            Account account = one.recipient(books, ports);
            papers += 1
                    + (int) one.handedOver(books, account).stream()
                            .map(books::account)
                            .distinct()
                            .count();
            accounts.put(one, account);
            for (List<Bill> revisions : one.corrections().values()) {
                List<Bill> increases =
                        revisions.stream().filter(bill -> bill.difference() > 0).toList();
                if (!increases.isEmpty()) {
                    dates.addAll(deferred(increases, dueAfterWaiting(increases), number));
                }
            }
            // Where several months are corrected, the first paper would show credit leaving before it has come.
            if (one.contracts().stream().allMatch(id -> times.getOrDefault(id, 0L) == 1)) {
                one.contracts().stream()
                        .collect(Collectors.groupingBy(books::account, LinkedHashMap::new, Collectors.toList()))
                        .forEach((payer, own) -> {
                            if (payer.isCombined() || payer.id().equals(account.id())) {
                                pools.add(own);
                            }
                        });
            }
        }
        ports.ledgers().date(dates, author);
        ports.ledgers().pool(pools, author);
        books.load(times.keySet());
        CorrectionReasons why = new CorrectionReasons(ports, corrections);
        accounts.forEach((one, account) ->
                one.drafts(books, account, why, writer.today(), null).forEach(writer::add));
    }

    /** Invoices one month's groups. An account that is no longer combined gets an invoice for each bill. */
    private void invoice(List<WaitingBills.Group> ready) {
        Map<WaitingBills.Group, LocalDate> days = new LinkedHashMap<>();
        List<Invoicing.Dated> dates = new ArrayList<>();
        List<Bill> taken = new ArrayList<>();
        for (WaitingBills.Group whole : ready) {
            for (WaitingBills.Group group : whole.account().isCombined()
                    ? List.of(whole)
                    : whole.bills().stream()
                            .map(one -> new WaitingBills.Group(whole.account(), whole.month(), List.of(one)))
                            .toList()) {
                List<Bill> bills = group.bills().stream().flatMap(List::stream).toList();
                LocalDate due = dueAfterWaiting(bills);
                dates.addAll(deferred(bills, due, writer.nextNumber() + days.size()));
                days.put(group, due);
                taken.addAll(bills);
            }
        }
        take(taken);
        List<List<String>> shown = days.keySet().stream().map(this::shown).toList();
        ports.ledgers().date(dates, author);
        ports.ledgers().pool(shown, author);
        books.load(shown.stream().flatMap(List::stream).toList());
        days.forEach((group, due) -> writer.add(draft(group, due)));
    }

    /** A combined invoice shows every contract of the account that has anything to tell, so that its sum is the whole. */
    private List<String> shown(WaitingBills.Group group) {
        return group.account().isCombined()
                ? waiting.members(group)
                : List.of(group.bills().get(0).get(0).contractId());
    }

    private InvoiceWriter.Draft draft(WaitingBills.Group group, LocalDate due) {
        Map<String, Bill> live = new LinkedHashMap<>();
        for (List<Bill> revisions : group.bills()) {
            revisions.forEach(bill -> books.waiting(bill.contractId()).remove(bill.number()));
            live.put(revisions.get(0).contractId(), WaitingBills.last(revisions));
        }
        List<DrawnPart> parts = new ArrayList<>();
        for (String id : shown(group)) {
            PartDraft draft = books.draft(id, null);
            Bill bill = live.get(id);
            if (bill != null) {
                draft.charge(books.billed(id, bill.number()))
                        .claim(books.tax(id, group.month(), writer.today()).percent());
            }
            boolean last =
                    bill == null ? books.isOver(id) : InvoicePolicy.hasNoNextBill(books.contract(id), group.month());
            parts.add(books.draw(id, draft, last, null));
        }
        parts.removeIf(DrawnPart::isBlank);
        return new InvoiceWriter.Draft(
                group.account().isCombined() ? Invoice.Kind.COMBINED : Invoice.Kind.SEPARATE,
                group.month(),
                group.account(),
                null,
                parts,
                books.tax(live.keySet().iterator().next(), group.month(), writer.today())
                        .rounding(),
                due);
    }

    /** A 適格返還請求書 for each credit that needs one. */
    private void giveBack(String contract, Map<Long, Long> stating) {
        Ledger ledger = books.ledger(contract);
        for (Posting.Entry credit :
                ledger.entries().filter(InvoicePolicy::needsReturnInvoice).toList()) {
            if (!ledger.isReversed(credit.id()) && !stating.containsKey(credit.id())) {
                GeneralTerms.Tax tax = books.tax(contract, credit.month(), writer.today());
                PartDraft draft = books.draft(contract, null)
                        .giveBack(credit, tax.percent())
                        .applied(Standing.applied(ledger, credit::equals));
                addAlone(Invoice.Kind.RETURN, contract, draft, tax, null, Set.of());
            }
        }
    }

    /** An invoice for the interest and fees of each contract that has no next bill, or that is asked for. */
    private void charge(List<String> candidates, Set<String> asked) {
        books.load(candidates);
        Map<String, LocalDate> days = new LinkedHashMap<>();
        List<Invoicing.Dated> dates = new ArrayList<>();
        for (String id : candidates) {
            boolean unclaimed = books.ledger(id).unclaimed() > 0;
            // A fee that credit has paid is still a sale, and needs its invoice.
            if ((asked.contains(id) || books.isOver(id))
                    && (unclaimed || books.trial(id).hasFeeToCharge())) {
                LocalDate today = writer.today();
                int term = Math.max(books.terms(id, today).payment().dueDays().value(), leastDays);
                LocalDate due = books.businessDayFrom(today.plusDays(term), id, today);
                dates.add(new Invoicing.Dated(id, null, due, writer.nextNumber() + days.size()));
                days.put(id, due);
            }
        }
        ports.ledgers().date(dates, author);
        books.load(days.keySet());
        Set<String> later = new HashSet<>(days.keySet());
        days.forEach((id, due) -> {
            later.remove(id);
            GeneralTerms.Tax tax = books.tax(id, null, writer.today());
            addAlone(Invoice.Kind.SUNDRY, id, books.draft(id, null).claim(tax.percent()), tax, due, later);
        });
    }

    /** {@code later} are the contracts that get a paper of their own straight after this one. */
    private void addAlone(
            Invoice.Kind kind,
            String contract,
            PartDraft draft,
            GeneralTerms.Tax tax,
            @Nullable LocalDate due,
            Set<String> later) {
        Account account = books.account(contract);
        List<DrawnPart> parts = new ArrayList<>(List.of(books.draw(contract, draft, books.isOver(contract), due)));
        parts.addAll(books.drawOthers(
                account, Stream.concat(Stream.of(contract), later.stream()).toList()));
        parts.sort(Comparator.comparing(drawn -> drawn.part().contractId()));
        writer.add(new InvoiceWriter.Draft(
                kind, YearMonth.from(writer.today()), account, null, parts, tax.rounding(), due));
    }

    private LocalDate dueAfterWaiting(List<Bill> bills) {
        LocalDate today = writer.today();
        return InvoicePolicy.dueAfterWaiting(
                bills,
                today,
                leastDays,
                day -> books.businessDayFrom(day, bills.get(0).contractId(), today));
    }

    /** The ledger is told of each bill that is asked for later than it was issued, or by a later day. */
    private List<Invoicing.Dated> deferred(List<Bill> bills, LocalDate due, long invoice) {
        return bills.stream()
                .filter(bill -> bill.dueDate() != null
                        && bill.difference() >= 0
                        && (bill.dueDate().isBefore(due) || bill.issuedOn().isBefore(writer.today())))
                .map(bill -> new Invoicing.Dated(bill.contractId(), bill.number(), due, invoice))
                .toList();
    }

    private void take(List<Bill> bills) {
        ports.store().removeWaiting(bills.stream().map(Bill::number).toList());
    }
}
