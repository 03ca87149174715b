package org.ryokin.application;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Idempotency;
import org.ryokin.application.access.Keys;
import org.ryokin.application.account.AccountStore;
import org.ryokin.application.account.AccountWriter;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.account.MoveWatcher;
import org.ryokin.application.account.NoAccounts;
import org.ryokin.application.account.Placements;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.billing.BillInvoicer;
import org.ryokin.application.billing.BillingPorts;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.Publisher;
import org.ryokin.application.billing.Releases;
import org.ryokin.application.billing.UnbilledMonths;
import org.ryokin.application.bulk.BulkChanges;
import org.ryokin.application.bulk.BulkPorts;
import org.ryokin.application.bulk.Calendars;
import org.ryokin.application.bulk.NextReadings;
import org.ryokin.application.closing.ContractSettlement;
import org.ryokin.application.contract.ContractAccounts;
import org.ryokin.application.contract.ContractImports;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.debit.Debits;
import org.ryokin.application.debit.Mandates;
import org.ryokin.application.document.Json;
import org.ryokin.application.files.Jobs;
import org.ryokin.application.files.Mappings;
import org.ryokin.application.history.CatalogHistory;
import org.ryokin.application.impact.Impacts;
import org.ryokin.application.invoice.InvoicePorts;
import org.ryokin.application.invoice.InvoiceStore;
import org.ryokin.application.invoice.Invoicer;
import org.ryokin.application.invoice.Invoices;
import org.ryokin.application.metering.Metering;
import org.ryokin.application.metering.PowerFactors;
import org.ryokin.application.metering.ReadingLimits;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.application.pricing.PriceSurvey;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.proof.Proofs;
import org.ryokin.application.receivables.AccountLedgers;
import org.ryokin.application.receivables.AllocationUpgrade;
import org.ryokin.application.receivables.Ledgers;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.reconciliation.BalanceReconciler;
import org.ryokin.application.reconciliation.Reconciler;
import org.ryokin.application.release.Release;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statements;
import org.ryokin.application.storage.Ticker;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.application.time.BusinessClock;
import org.ryokin.application.time.Rehearsal;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/** Every use case that works on stored data, wired to its ports. */
public record Platform(
        Tariffs tariffs,
        Contracts contracts,
        ContractImports contractImports,
        Metering metering,
        Prices prices,
        BillingRuns runs,
        Releases releases,
        Publisher publisher,
        Bills bills,
        Audit audit,
        Keys keys,
        Idempotency idempotency,
        Settings settings,
        Reconciler reconciler,
        Jobs jobs,
        Mappings mappings,
        Receivables receivables,
        Payments payments,
        Mandates mandates,
        Debits debits,
        Statements statements,
        CatalogHistory history,
        Impacts impacts,
        Proofs proofs,
        Json json,
        @Internal @Nullable Accounts accounts,
        @Internal @Nullable Invoices invoices,
        @Internal @Nullable BulkPorts bulk) {

    /** The prices that the stored contracts still need for a bill month. */
    @Internal
    public PriceNeeds priceNeeds(YearMonth month) {
        PriceSurvey survey = new PriceSurvey(
                month, tariffs.current().catalog(), prices.inForce().index(), settings.demo() != Settings.Demo.NO);
        contracts.forEach(survey::add);
        return survey.needs();
    }

    /** A platform without accounts or invoices. */
    public Platform(
            Tariffs tariffs,
            Contracts contracts,
            ContractImports contractImports,
            Metering metering,
            Prices prices,
            BillingRuns runs,
            Releases releases,
            Publisher publisher,
            Bills bills,
            Audit audit,
            Keys keys,
            Idempotency idempotency,
            Settings settings,
            Reconciler reconciler,
            Jobs jobs,
            Mappings mappings,
            Receivables receivables,
            Payments payments,
            Mandates mandates,
            Debits debits,
            Statements statements,
            CatalogHistory history,
            Impacts impacts,
            Proofs proofs,
            Json json) {
        this(
                tariffs,
                contracts,
                contractImports,
                metering,
                prices,
                runs,
                releases,
                publisher,
                bills,
                audit,
                keys,
                idempotency,
                settings,
                reconciler,
                jobs,
                mappings,
                receivables,
                payments,
                mandates,
                debits,
                statements,
                history,
                impacts,
                proofs,
                json,
                null,
                null,
                null);
    }

    @Internal
    @Override
    public Accounts accounts() {
        return requireNonNull(accounts, "Platform.of wires accounts");
    }

    @Internal
    @Override
    public Invoices invoices() {
        return requireNonNull(invoices, "Platform.of wires invoices");
    }

    @Internal
    public BulkChanges changes() {
        return new BulkChanges(requireNonNull(bulk, "Platform.of wires changes"));
    }

    @Internal
    public Calendars calendars() {
        return new Calendars(requireNonNull(bulk, "Platform.of wires calendars"));
    }

    @Internal
    public AccountLedgers accountLedgers() {
        return payments.byAccount();
    }

    /**
     * Wires the use cases, with the system's ticker.
     *
     * @deprecated Pass a {@link Ticker} as well.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public static Platform of(Stores stores, Tariffs tariffs, Json json, Clock clock) {
        return of(stores, tariffs, json, clock, Ticker.system());
    }

    /** Wires the use cases. {@code clock} is the machine's: where the database is a rehearsal, its day outranks it. */
    public static Platform of(Stores stores, Tariffs tariffs, Json json, Clock clock, Ticker ticker) {
        return of(stores, tariffs, json, clock, ticker, Release.CURRENT);
    }

    /** As above, for any release's rules. */
    @Internal
    public static Platform of(Stores stores, Tariffs tariffs, Json json, Clock clock, Ticker ticker, Release release) {
        Transactions transactions = stores.transactions();
        BusinessClock businessClock = new BusinessClock(
                clock,
                ticker,
                transactions,
                () -> stores.settings().get(Rehearsal.SETTING),
                () -> stores.bills().lastNumber() > 0);
        Audit audit = new Audit(stores.audit(), transactions, json, businessClock);
        Prices prices = new Prices(stores.prices(), tariffs, transactions, audit);
        Settings settings = new Settings(stores.settings(), transactions, audit, json);
        AccountStore accountStore = requireNonNullElse(stores.accounts(), new NoAccounts(stores.contracts()));
        AccountWriter accountWriter = new AccountWriter(accountStore, stores.contracts(), transactions, audit);
        Bills bills = new Bills(stores.bills(), stores.months(), transactions, json);
        Ledgers ledgers = new Ledgers(stores.ledgers(), stores.bills(), release);
        Accounts accounts = new Accounts(
                accountWriter,
                new ContractSettlement(
                        stores.contracts(),
                        stores.months(),
                        new Receivables(ledgers, stores.ledgers(), bills, transactions)));
        Receivables receivables = new Receivables(ledgers, stores.ledgers(), bills, transactions, accounts);
        Payments payments = new Payments(
                        ledgers,
                        stores.ledgers(),
                        transactions,
                        audit,
                        stores.spools()::openSorted,
                        Payments.Limits.STATED)
                .with(accounts);
        CatalogHistory history = new CatalogHistory(stores.history(), transactions, audit, release);
        InvoiceStore invoiceStore = stores.invoices();
        InvoicePorts invoicing = invoiceStore == null
                ? null
                : new InvoicePorts(
                        invoiceStore,
                        stores.contracts(),
                        stores.bills(),
                        stores.months(),
                        stores.debits(),
                        accounts,
                        receivables,
                        payments.invoicing(),
                        () -> settings.get("issuer", InvoiceIssuer::read)
                                .map(issuer -> new Invoice.Issuer(
                                        issuer.name(),
                                        issuer.address(),
                                        issuer.contact(),
                                        issuer.registrationNumber())),
                        tariffs,
                        settings,
                        audit,
                        transactions,
                        json);
        Invoicer invoicer = invoicing == null ? null : new Invoicer(invoicing);
        Invoices invoices = invoicing == null ? null : new Invoices(invoicing);
        ContractAccounts placements = stores.accounts() == null
                ? ContractAccounts.NONE
                : new Placements(accountWriter, invoicer == null ? MoveWatcher.NONE : invoicer::moved);
        Contracts contracts = new Contracts(
                stores.contracts(),
                new UnbilledMonths(stores.runs(), stores.months(), audit::record),
                placements,
                tariffs,
                transactions,
                audit);
        BulkPorts bulk = new BulkPorts(
                contracts, stores.contracts(), stores.months(), stores.spools(), tariffs, transactions, audit, json);
        Mandates mandates = new Mandates(stores.debits(), contracts, transactions, audit);
        BillingPorts billing = new BillingPorts(
                stores.contracts(),
                stores.readings(),
                stores.bills(),
                stores.months(),
                stores.runs(),
                stores.chunks(),
                ledgers,
                history,
                tariffs,
                prices,
                settings,
                audit,
                transactions,
                json,
                release,
                new AllocationUpgrade(ledgers, stores.ledgers(), stores.bills(), release, transactions, audit),
                invoicer == null ? BillInvoicer.NONE : invoicer);
        return new Platform(
                tariffs,
                contracts,
                new ContractImports(
                        stores.contracts(), placements, stores.spools(), tariffs, transactions, audit, json),
                new Metering(
                        stores.readings(),
                        ReadingLimits.byPlan(stores.contracts(), tariffs),
                        new PowerFactors(stores.readings(), stores.contracts(), tariffs, transactions, audit),
                        new NextReadings(bulk),
                        stores.spools(),
                        transactions,
                        audit),
                prices,
                new BillingRuns(billing),
                new Releases(billing),
                new Publisher(billing),
                bills,
                audit,
                new Keys(stores.keys(), transactions, audit),
                new Idempotency(stores.replies(), transactions, clock),
                settings,
                new Reconciler(
                        stores.contracts(),
                        stores.readings(),
                        tariffs,
                        prices,
                        transactions,
                        new BalanceReconciler(receivables.balances(), stores.spools()::openSorted, transactions)),
                new Jobs(stores.jobs(), transactions, audit),
                new Mappings(stores.settings(), transactions, audit),
                receivables,
                invoicer == null ? payments : payments.watchedBy(invoicer::adjusted),
                mandates,
                new Debits(stores.debits(), receivables, payments, settings, tariffs, transactions, audit, accounts),
                new Statements(
                        bills,
                        receivables,
                        mandates,
                        settings,
                        new Statements.Records(invoices, accounts, contracts, tariffs, audit)),
                history,
                new Impacts(
                        stores.contracts(),
                        stores.readings(),
                        tariffs,
                        prices,
                        transactions,
                        businessClock.withZone(Dates.JST)),
                new Proofs(
                        new Proofs.Ports(
                                stores.audit(),
                                stores.bills(),
                                stores.readings(),
                                stores.ledgers(),
                                stores.prices(),
                                tariffs,
                                json),
                        transactions,
                        stores.inventory(),
                        billing,
                        invoiceStore),
                json,
                accounts,
                invoices,
                bulk);
    }
}
