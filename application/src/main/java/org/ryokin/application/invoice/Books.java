package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitBook;
import org.ryokin.application.debit.DebitHistory;
import org.ryokin.application.receivables.Invoicing;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Carried;
import org.ryokin.domain.invoice.Collecting;
import org.ryokin.domain.invoice.DebitShare;
import org.ryokin.domain.invoice.DrawnPart;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePolicy;
import org.ryokin.domain.invoice.PartDraft;
import org.ryokin.domain.invoice.Standing;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.BusinessDays;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.GeneralTerms;

/** What the invoices of some locked contracts are drawn up from. It follows each part that is drawn. */
final class Books {
    private final InvoicePorts ports;
    private final InvoiceWriter writer;
    private final Map<String, Contract> contracts = new TreeMap<>();
    private final Map<String, Account> accounts;
    private final Set<String> mandated;
    private final Map<String, List<DebitShare>> debits = new HashMap<>();
    private final Map<String, Map<YearMonth, Collecting.Tried>> tried;
    private final LocalDate issuedOn;
    private final long lastBillWithout;
    private final Map<String, Carried> carried = new HashMap<>();
    private final Map<String, Set<Long>> waiting = new HashMap<>();
    private final Map<String, Ledger> ledgers = new HashMap<>();
    private final Map<Long, String> reasons = new HashMap<>();
    private @Nullable Integer leastDays;

    Books(InvoicePorts ports, Collection<Contract> locked, InvoiceWriter writer) {
        this.writer = writer;
        this.ports = ports;
        locked.forEach(contract -> contracts.put(contract.id(), contract));
        Set<String> ids = contracts.keySet();
        accounts = ports.accounts().of(locked);
        lastBillWithout = ports.store().lastBillWithout();
        ports.store().carried(ids).forEach((id, text) -> carried.put(id, CarriedCodec.read(text, ports.json())));
        ports.store().waiting(ids).forEach(bill -> waiting(bill.contractId()).add(bill.number()));
        DebitBook book = ports.debits().book();
        Map<String, DebitBook.Held> held = book.held(ids);
        mandated = new HashSet<>(held.keySet());
        if (!mandated.isEmpty()) {
            mandated.removeAll(book.voidMandates(mandated));
        }
        Set<String> debited = new HashSet<>(held.keySet());
        ids.stream().filter(this::mayCallOffDebit).forEach(debited::add);
        tried = debited.isEmpty() ? Map.of() : ports.store().triedByDebit(debited);
        issuedOn = ports.audit().today();
        book.underWay(ids).forEach((id, some) -> debits.put(id, shares(some, held.get(id))));
    }

    Contract contract(String id) {
        return requireNonNull(contracts.get(id));
    }

    Account account(String contract) {
        return requireNonNull(accounts.get(contract));
    }

    /** The numbers of a contract's bills that wait. Whoever invoices one, or adds one, changes this set. */
    Set<Long> waiting(String contract) {
        return waiting.computeIfAbsent(contract, id -> new HashSet<>());
    }

    boolean predatesInvoices(@Nullable Long bill) {
        return bill != null && bill <= lastBillWithout;
    }

    /** What a contract's next invoice runs on from, where that is known without its ledger. */
    Optional<Carried> carried(String contract) {
        return Optional.ofNullable(carried.getOrDefault(contract, lastBillWithout == 0 ? Carried.NOTHING : null));
    }

    /** Reads some ledgers as they now stand. */
    void load(Collection<String> ids) {
        if (ids.isEmpty()) {
            return;
        }
        ledgers.putAll(ports.receivables().ledgers(ids));
        List<String> worded = ids.stream()
                .filter(id -> ledger(id)
                        .entries()
                        .anyMatch(entry -> entry.kind() == Posting.Kind.CHARGE || entry.kind() == Posting.Kind.CREDIT))
                .toList();
        if (!worded.isEmpty()) {
            ports.receivables()
                    .entries(worded)
                    .forEach(stored ->
                            reasons.put(stored.entry().id(), stored.author().reason()));
        }
    }

    Ledger ledger(String contract) {
        return requireNonNull(ledgers.get(contract));
    }

    Stream<Posting.Billed> bills(String contract) {
        return ledger(contract).postings().stream()
                .filter(Posting.Billed.class::isInstance)
                .map(Posting.Billed.class::cast);
    }

    Posting.Billed billed(String contract, long number) {
        return bills(contract)
                .filter(billed -> billed.id() == number)
                .findFirst()
                .orElseThrow();
    }

    /** Whether a contract's last invoice promised a debit, and it no longer pays that way. */
    boolean mayCallOffDebit(String contract) {
        return !carried.getOrDefault(contract, Carried.NOTHING).promised().isEmpty()
                && payBy(contract) != InvoicePart.PayBy.DEBIT;
    }

    /**
     * Begins a part of the next invoice from a loaded ledger. Where that calls off a promised debit, the bills first get time
     * to be paid another way. {@code before} leaves out a bill that was issued later in the same batch.
     */
    PartDraft draft(String contract, @Nullable Long before) {
        if (mayCallOffDebit(contract)) {
            Collecting collecting = collecting(contract);
            Carried last = last(contract);
            List<Invoicing.Dated> dates = timeToPay(
                    contract,
                    due -> collecting.undebited(due, last) == InvoicePart.Undebited.CALLED_OFF,
                    writer.nextNumber());
            if (!dates.isEmpty()) {
                ports.ledgers().date(dates, writer.author());
                load(List.of(contract));
            }
        }
        return draftFrom(contract, Standing.of(ledger(contract), waiting(contract), before));
    }

    /** A part that is only looked at, and goes on no invoice as it is. It posts nothing. */
    PartDraft trial(String contract) {
        return draftFrom(contract, standing(contract));
    }

    Standing standing(String contract) {
        return Standing.of(ledger(contract), waiting(contract), null);
    }

    /** The due dates by which an invoice leaves the least days to pay some of a contract's sums. Its ledger is loaded. */
    List<Invoicing.Dated> timeToPay(String contract, Predicate<Due> which, long invoice) {
        if (leastDays == null) {
            leastDays = ports.settings().leastDaysToPay();
        }
        LocalDate day = businessDayFrom(issuedOn.plusDays(leastDays), contract, issuedOn);
        Standing now = standing(contract);
        return InvoicePolicy.billsDueBefore(
                        now.dues().stream().filter(now::asksFor).filter(which), day)
                .stream()
                .map(bill -> new Invoicing.Dated(contract, bill, day, invoice))
                .toList();
    }

    /** Whether a contract's last paper no longer says what must be done. Its ledger is loaded. */
    boolean isOutdated(String contract) {
        return InvoicePolicy.isOutdated(last(contract), standing(contract), collecting(contract));
    }

    /** Where a contract's last paper left it. Its ledger is loaded. */
    Carried last(String contract) {
        return carried(contract).orElseGet(() -> Carried.fromStatement(ledger(contract), lastBillWithout));
    }

    PartDraft draftFrom(String contract, Standing standing) {
        return new PartDraft(last(contract), standing, entry -> requireNonNull(reasons.get(entry)));
    }

    /** Finishes a part, which the contract's next part then runs on from. */
    DrawnPart draw(String contract, PartDraft draft, boolean last, @Nullable LocalDate due) {
        DrawnPart drawn = draft.draw(contract, collecting(contract), last, due);
        if (!drawn.isBlank()) {
            carried.put(contract, requireNonNull(drawn.carried()));
        }
        return drawn;
    }

    /**
     * The parts of a combined account's other contracts that have anything to tell. Money moves between them, so a paper that
     * showed only one end of a move would ask for too little.
     */
    List<DrawnPart> drawOthers(Account account, Collection<String> shown) {
        List<String> others = !account.isCombined()
                ? List.of()
                : contracts.keySet().stream()
                        .filter(id -> !shown.contains(id) && account(id).id().equals(account.id()))
                        .toList();
        load(others);
        return others.stream()
                .map(id -> draw(id, draft(id, null), isOver(id), null))
                .filter(drawn -> !drawn.isBlank())
                .toList();
    }

    /** A balance invoice of some parts. It holds no tax. */
    InvoiceWriter.Draft balance(Account account, List<DrawnPart> parts) {
        return new InvoiceWriter.Draft(
                Invoice.Kind.BALANCE,
                YearMonth.from(writer.today()),
                account,
                null,
                parts.stream()
                        .sorted(Comparator.comparing(drawn -> drawn.part().contractId()))
                        .toList(),
                null,
                null);
    }

    /** Whether a contract has ended, and all its bills are issued and invoiced. Its ledger is loaded. */
    boolean isOver(String contract) {
        if (contract(contract).supply().end() == null || !waiting(contract).isEmpty()) {
            return false;
        }
        Map<YearMonth, Bill> live = new HashMap<>();
        bills(contract).forEach(billed -> live.put(billed.month(), billed.bill()));
        return InvoicePolicy.hasNoNextBill(
                contract(contract),
                live.values().stream()
                        .filter(bill -> !bill.isCancellation())
                        .map(Bill::month)
                        .max(Comparator.naturalOrder())
                        .orElse(null));
    }

    /** The tax of a contract's bill for a month, or else of its latest bill, or else of its terms. Its ledger is loaded. */
    GeneralTerms.Tax tax(String contract, @Nullable YearMonth month, LocalDate today) {
        return bills(contract)
                .filter(billed -> billed.rules() != null)
                .max(Comparator.comparing(
                                (Posting.Billed billed) -> billed.month().equals(month))
                        .thenComparing(Posting.Billed::month)
                        .thenComparing(Posting.Billed::id))
                .map(billed -> requireNonNull(billed.rules()).tax())
                .orElseGet(() -> terms(contract, today).tax().value());
    }

    /** The general terms of a contract's plan, as they stand today or when its supply starts. */
    GeneralTerms terms(String contract, LocalDate today) {
        Contract held = contract(contract);
        LocalDate day = Collections.max(List.of(today, held.start()));
        Catalog catalog = catalog();
        return catalog.generalTerms(
                catalog.governing(held.stageOn(day).terms().plan(), day)
                        .generalTerms()
                        .value(),
                day);
    }

    LocalDate businessDayFrom(LocalDate day, String contract, LocalDate today) {
        return BusinessDays.except(terms(contract, today).bankHolidays(), catalog())
                .onOrAfter(day);
    }

    private Collecting collecting(String contract) {
        // A contract whose ledger need not be read owes nothing but bills.
        Ledger ledger = ledgers.get(contract);
        return new Collecting(
                payBy(contract),
                issuedOn,
                debits.getOrDefault(contract, List.of()),
                tried.getOrDefault(contract, Map.of()),
                ledger == null
                        ? null
                        : DebitHistory.othersFailedBy(ports.debits().book(), contract, ledger),
                ledger == null ? List.of() : ledger.entries().toList());
    }

    private InvoicePart.PayBy payBy(String contract) {
        return InvoicePolicy.payBy(account(contract), mandated.contains(contract));
    }

    /** A debit whose file has not been fetched is dropped then if its mandate or the way to pay has changed. */
    private List<DebitShare> shares(List<Debit> underWay, DebitBook.@Nullable Held held) {
        return underWay.stream()
                .filter(debit -> !debit.withdrawn())
                .filter(debit -> debit.fetched()
                        || (held != null
                                && held.mandate().equals(debit.item().mandate())
                                && payBy(debit.contractId()) == InvoicePart.PayBy.DEBIT))
                .flatMap(debit -> debit.ask().shares().stream()
                        .map(share -> new DebitShare(
                                debit.day(),
                                share.month(),
                                share.yen(),
                                debit.ask().bills(),
                                debit.ask().othersDueBy(),
                                debit.fetched())))
                .toList();
    }

    private Catalog catalog() {
        return ports.tariffs().current().catalog();
    }
}
