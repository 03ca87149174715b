package org.ryokin.application.statement;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.debit.Mandates;
import org.ryokin.application.invoice.InvoiceFinder;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.statement.Circumstances.Role;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Gathers what statements and printed invoices show. */
public final class Statements {
    static final String ISSUER = "issuer";

    private final Bills bills;
    private final Receivables receivables;
    private final Mandates mandates;
    private final Settings settings;
    private final @Nullable Records records;

    /** Where to find how things stood on a day of issue. {@code invoices} is null where storage keeps none. */
    @Internal
    public record Records(
            @Nullable InvoiceFinder invoices, Accounts accounts, Contracts contracts, Tariffs tariffs, Audit audit) {}

    /** Statements that know of no invoices, and show today's issuer and way to pay. The platform's show that day's. */
    public Statements(Bills bills, Receivables receivables, Mandates mandates, Settings settings) {
        this(bills, receivables, mandates, settings, null);
    }

    @Internal
    public Statements(
            Bills bills, Receivables receivables, Mandates mandates, Settings settings, @Nullable Records records) {
        this.bills = bills;
        this.receivables = receivables;
        this.mandates = mandates;
        this.settings = settings;
        this.records = records;
    }

    public Optional<InvoiceIssuer> issuer() {
        return settings.get(ISSUER, InvoiceIssuer::read);
    }

    public void set(InvoiceIssuer issuer, Author author) {
        settings.put(ISSUER, issuer.document(), issuer.document(), author);
    }

    /** A bill's statement, with its invoice. Its figures are those of the moment at which the bill was issued. */
    public Statement of(long number) {
        Bills.Detail detail = bills.get(number);
        InvoiceFinder invoices = records == null ? null : records.invoices();
        InvoiceView view = invoices == null ? null : invoices.forBill(number).orElse(null);
        if (view != null) {
            return of(detail, view.invoice().kind() == Invoice.Kind.SEPARATE ? Role.INVOICE : Role.BREAKDOWN, view);
        }
        return of(
                detail, invoices != null && invoices.isBreakdownOnly(number) ? Role.BREAKDOWN : Role.STANDALONE, null);
    }

    /** An invoice as it was issued. */
    @Internal
    public Paper invoice(long number) {
        return paper(invoices().get(number));
    }

    /** The copy (再発行) of an invoice that was last made. */
    @Internal
    public Paper lastCopy(long number) {
        return paper(invoices().lastCopy(number));
    }

    /**
     * A month's invoices that have not been replaced, cancellations among them, in order of number. A page may have fewer
     * than the limit and still not be the last.
     *
     * @param issuedFrom leaves out those issued before this day
     */
    @Internal
    public Page<Paper> toPost(YearMonth month, @Nullable LocalDate issuedFrom, String after, int limit) {
        Page<InvoiceView> page = invoices().ofMonth(month, after, limit);
        return new Page<>(
                page.items().stream()
                        .filter(view -> view.replacedBy() == null)
                        .filter(view ->
                                issuedFrom == null || !view.invoice().issuedOn().isBefore(issuedFrom))
                        .map(this::paper)
                        .toList(),
                page.next());
    }

    @Internal
    public Paper paper(InvoiceView view) {
        Invoice invoice = view.invoice();
        Statement statement = invoice.kind() != Invoice.Kind.SEPARATE
                ? null
                : billsOn(invoice)
                        .findFirst()
                        .map(number -> of(bills.get(number), Role.INVOICE, view))
                        .orElse(null);
        if (statement != null) {
            return statement.paper().orElseThrow();
        }
        List<String> contracts =
                invoice.parts().stream().map(InvoicePart::contractId).toList();
        Map<String, Ledger> ledgers = receivables.ledgers(contracts);
        Map<String, Site> sites = new HashMap<>();
        for (InvoicePart part : invoice.parts()) {
            String id = part.contractId();
            Collection<Posting.Billed> live = live(
                            requireNonNull(ledgers.get(id)),
                            bill -> !bill.issuedAt().isAfter(invoice.issuedAt()))
                    .values();
            sites.put(id, site(placementOn(invoice, id), part.last() ? end(live) : null, live));
        }
        return new Paper(view, sites, null);
    }

    private Statement of(Bills.Detail detail, Role role, @Nullable InvoiceView view) {
        Bill bill = detail.listed().issued().bill();
        Ledger ledger = receivables.ledger(bill.contractId());
        SortedMap<YearMonth, Posting.Billed> live = live(ledger, other -> other.number() <= bill.number());
        SortedMap<YearMonth, Long> kwh = new TreeMap<>();
        live.subMap(
                        bill.month().minusMonths(Statement.CHART_MONTHS - 1),
                        bill.month().plusMonths(1))
                .forEach((month, billed) ->
                        kwh.put(month, billed.bill().amounts().kwh()));
        Ledger.Claim claim = ledger.claim(bill.number());
        if (records == null) {
            boolean debit = mandates.find(bill.contractId()).isPresent();
            return new Statement(issuer().orElse(null), detail, claim, kwh, debit, settings.isSample());
        }
        DayOfIssue then = new DayOfIssue(records.audit(), bill);
        LocalDate end = end(live.values());
        boolean ended = view == null
                ? end != null && end.equals(recordedEnd(detail.listed().issued()))
                : view.invoice().parts().stream()
                        .anyMatch(part -> part.last() && part.contractId().equals(bill.contractId()));
        Placement placement = view != null && view.invoice().isReaddressed()
                ? placementOn(view.invoice(), bill.contractId())
                : records.accounts()
                        .placementsOver(bill.contractId())
                        .apply(detail.listed().issued().contractRevision());
        Circumstances circumstances = new Circumstances(
                role,
                view,
                role == Role.STANDALONE ? null : addressee(bill, view),
                site(placement, ended ? end : null, live.values()),
                // The grid's average charges are those of low voltage.
                role == Role.STANDALONE || powerOf(detail).isPresent()
                        ? null
                        : then.wheeling(records.tariffs().current().loaded()).orElse(null),
                ledger.month(bill.month())
                        .map(month -> month.first().bill().dueDate())
                        .orElse(null),
                power(detail, live));
        return new Statement(
                view == null ? then.issuer().orElse(null) : issuerOf(view.invoice()),
                detail,
                claim,
                kwh,
                then.hadMandate(),
                settings.isSample(),
                circumstances);
    }

    /** From the bills that stood when this one was issued, and the earlier demand that its contract then had. */
    private SortedMap<YearMonth, PowerMonth> power(Bills.Detail detail, SortedMap<YearMonth, Posting.Billed> live) {
        SortedMap<YearMonth, PowerMonth> months = new TreeMap<>();
        if (powerOf(detail).isEmpty()) {
            return months;
        }
        IssuedBill issued = detail.listed().issued();
        YearMonth first = issued.bill().month().minusMonths(Statement.CHART_MONTHS - 1);
        YearMonth after = issued.bill().month().plusMonths(1);
        asBilled(issued)
                .ifPresent(contract -> contract.earlierDemand()
                        .subMap(first, after)
                        .forEach((month, kw) -> months.put(month, new PowerMonth(null, kw, null))));
        live.subMap(first, after)
                .forEach((month, billed) ->
                        powerOf(bills.get(billed.bill().number())).ifPresent(power -> months.put(month, power)));
        return months;
    }

    private static Optional<PowerMonth> powerOf(Bills.Detail detail) {
        return Optional.ofNullable(detail.calculation()).map(Calculation::power).map(PowerMonth::of);
    }

    private @Nullable String addressee(Bill bill, @Nullable InvoiceView view) {
        return view != null
                ? view.addressee().name()
                : requireNonNull(records)
                        .accounts()
                        .namesOn(bill.issuedOn(), List.of(bill.contractId()))
                        .get(bill.contractId());
    }

    /** A contract's site as it was recorded when an invoice was issued. */
    private Placement placementOn(Invoice invoice, String contract) {
        int revision = requireNonNull(records).contracts().history(contract).stream()
                .filter(one -> !one.at().isAfter(invoice.issuedAt()))
                .mapToInt(one -> one.stored().revision())
                .max()
                .orElse(0);
        return records.accounts().placementsOver(contract).apply(revision);
    }

    /** The end day in the revision of the contract that a bill was made from. */
    private @Nullable LocalDate recordedEnd(IssuedBill issued) {
        return asBilled(issued).map(contract -> contract.supply().end()).orElse(null);
    }

    private Optional<Contract> asBilled(IssuedBill issued) {
        return requireNonNull(records).contracts().history(issued.bill().contractId()).stream()
                .filter(revision -> revision.stored().revision() == issued.contractRevision())
                .findFirst()
                .map(revision -> revision.stored().contract());
    }

    private InvoiceFinder invoices() {
        return requireNonNull(
                requireNonNull(records, "Platform.of wires invoices").invoices());
    }

    private static Stream<Long> billsOn(Invoice invoice) {
        return invoice.lines()
                .flatMap(line -> line instanceof InvoiceLine.Electricity bill ? Stream.of(bill.bill()) : Stream.of());
    }

    /** The bill that stood for each month, of those that had been issued. A cancelled month has none. */
    private static SortedMap<YearMonth, Posting.Billed> live(Ledger ledger, Predicate<Bill> issued) {
        SortedMap<YearMonth, Posting.Billed> live = new TreeMap<>();
        for (Posting posting : ledger.postings()) {
            if (posting instanceof Posting.Billed billed && issued.test(billed.bill())) {
                live.put(billed.month(), billed);
            }
        }
        live.values().removeIf(billed -> billed.bill().isCancellation());
        return live;
    }

    /** The day after the last that is billed. */
    private static @Nullable LocalDate end(Collection<Posting.Billed> live) {
        return live.stream()
                .map(billed -> requireNonNull(billed.bill().supplied()))
                .map(Days::to)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static Site site(Placement placement, @Nullable LocalDate endedOn, Collection<Posting.Billed> live) {
        return new Site(
                placement.siteAddress(),
                endedOn,
                live.stream()
                        .map(Posting.Billed::rules)
                        .filter(Objects::nonNull)
                        .reduce((earlier, later) -> later)
                        .map(rules -> rules.terms().interest().value())
                        .orElse(null));
    }

    private static @Nullable InvoiceIssuer issuerOf(Invoice invoice) {
        Invoice.Issuer issuer = invoice.issuer();
        return issuer == null
                ? null
                : new InvoiceIssuer(issuer.name(), issuer.address(), issuer.contact(), issuer.registrationNumber());
    }
}
