package org.ryokin.rest.console;

import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.AUDITORS;
import static org.ryokin.rest.console.Roles.STAFF;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;

/** The console's pages, by the last part of their address. Those with a label make up the menu. */
final class Pages {
    private static final List<Listed> ALL = List.of(
            new Listed("home", "menu.home", ANYONE, HomePage::show),
            new Listed("customers", "menu.customers", ANYONE, SearchPage::show),
            new Listed("contracts", "menu.contracts", ANYONE, ContractSearchPage::show),
            new Listed("invoices", "menu.invoices", STAFF, InvoiceSearchPage::show),
            new Listed("balances", "menu.balances", STAFF, BalancePages::show),
            new Listed("debits", "menu.debits", STAFF, DebitPages::list),
            new Listed("runs", "menu.runs", STAFF, RunPages::list),
            new Listed("files", "menu.files-short", ANYONE, FilesPage::show),
            new Listed("jobs", "menu.jobs", ANYONE, JobPages::list),
            new Listed("plans", "menu.plans", ANYONE, PlanPages::list),
            new Listed("compare", "menu.compare", ANYONE, UploadPages::compare),
            new Listed("impact", "menu.impact", STAFF, UploadPages::impact),
            new Listed("audit", "menu.audit", AUDITORS, AuditPage::show),
            new Listed("settings", "menu.settings", STAFF, SettingsPage::show),
            new Listed("plan", ANYONE, PlanPages::plan),
            new Listed("diff", ANYONE, PlanPages::diff),
            new Listed("assumptions", ANYONE, PlanPages::assumptions),
            new Listed("history", STAFF, PlanPages::history),
            new Listed("cited", STAFF, PlanPages::cited),
            new Listed("customer", ANYONE, CustomerPage::show),
            new Listed("customer-history", ANYONE, CustomerPage::history),
            new Listed("ledger", STAFF, CustomerLedger::show),
            new Listed("invoice", STAFF, InvoicePage::show),
            new Listed("waiting-invoices", STAFF, WaitingInvoicesPage::show),
            new Listed("debit", STAFF, DebitPages::request),
            new Listed("failed-debits", STAFF, DebitPages::failed),
            new Listed("contract", ANYONE, ContractPages::contract),
            new Listed("bill", ANYONE, BillPage::show),
            new Listed("next-bill", STAFF, NextBillPage::show),
            new Listed("run", STAFF, RunPages::run),
            new Listed("pending", STAFF, PendingPages::list),
            new Listed("remedy", STAFF, PendingPages::remedy),
            new Listed("price-check", ANYONE, PriceCheckPage::show),
            new Listed("holds", STAFF, PendingPages::holds),
            new Listed("audit-entry", AUDITORS, AuditPage::entry),
            new Listed("import", ANYONE, ImportPages::show),
            new Listed("job", ANYONE, JobPages::job),
            new Listed("cancel", ANYONE, JobPages::askToCancel));

    record Listed(String name, @Nullable String menuKey, List<Role> roles, Function<PageBuilder, Part.Screen> screen) {
        Listed(String name, List<Role> roles, Function<PageBuilder, Part.Screen> screen) {
            this(name, null, roles, screen);
        }
    }

    private Pages() {}

    static Optional<Listed> named(String name) {
        return ALL.stream().filter(listed -> listed.name.equals(name)).findFirst();
    }

    static List<Listed> menuFor(Caller caller) {
        return ALL.stream()
                .filter(listed -> listed.menuKey != null && Roles.admit(listed.roles, caller))
                .toList();
    }
}
