package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;
import static org.ryokin.rest.console.Roles.STAFF;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ryokin.application.access.Role;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.contract.ContractStatus;

/** One customer: what they owe and when, their contracts, invoices, ledger, mandates and details. */
final class CustomerPage {
    private static final int LATEST = 12;

    private final PageBuilder page;
    private final Customer customer;
    private final Object[] which;

    private CustomerPage(PageBuilder page, Customer customer) {
        this.page = page;
        this.customer = customer;
        this.which = new Object[] {"customer", customer.id()};
    }

    static Part.Screen show(PageBuilder page) {
        Customer customer = Customer.of(page.platform, page.field("id"));
        new CustomerPage(page, customer).fill();
        return page.screen(page.say("customer.subject", customer.name(), customer.id()));
    }

    private void fill() {
        Page<String> contracts = Page.of(
                PageBuilder.ROWS_PER_PAGE,
                most -> customer.contracts().stream()
                        .filter(id -> id.compareTo(page.field("after")) > 0)
                        .sorted()
                        .limit(most)
                        .toList(),
                id -> id);
        if (!Roles.admit(STAFF, page.caller) || customer.contracts().isEmpty()) {
            contracts(contracts);
            details();
            return;
        }
        CustomerLedger ledger = new CustomerLedger(page, customer);
        page.add(new Part.Tiles(ledger.tiles()));
        page.actions(
                page.action("pay", which).styled("main"),
                page.action("pay-months", which),
                page.action("adjust", which),
                ledger.hasCredit() ? page.action("refund", which) : page.cell(""),
                ledger.hasCredit() && customer.contracts().size() > 1
                        ? page.action("move-credit", which)
                        : page.cell(""),
                ledger.hasUnclaimed() ? page.action("invoice-charges", which) : page.cell(""));
        waiting();
        page.heading("customer.dues");
        ledger.dues();
        contracts(contracts);
        details();
        page.heading("menu.invoices");
        InvoiceSearchPage.latest(page, customer, LATEST);
        page.heading("customer.ledger");
        if (ledger.postings(0, LATEST)) {
            page.links(page.link(page.say("home.all"), PageBuilder.url("ledger", which)));
        }
        page.heading("menu.debits");
        DebitPages.ofCustomer(page, customer, contracts.items(), LATEST);
    }

    private void waiting() {
        List<MonthState> pending = page.platform.bills().pendingOf(customer.contracts());
        if (!pending.isEmpty()) {
            page.heading("home.pending");
            PendingPages.table(
                    page, pending.stream().limit(PageBuilder.ROWS_PER_PAGE).toList());
        }
        List<WaitingInvoice> waiting =
                page.platform.invoices().waiting(customer.id(), "", LATEST).items();
        if (!waiting.isEmpty()) {
            page.heading("home.waiting");
            WaitingInvoicesPage.table(page, waiting);
        }
    }

    private void contracts(Page<String> ids) {
        LocalDate today = page.platform.audit().today();
        Map<String, Placement> placements = page.platform.accounts().placements(ids.items());
        page.heading("menu.contracts");
        page.table(
                page.columns(
                        "column.contract",
                        "new-contract.terms",
                        "column.supply-point",
                        "column.supply",
                        "column.status",
                        "column.untitled"),
                ids.items().stream()
                        .map(id -> page.platform.contracts().get(id).contract())
                        .toList(),
                contract -> List.of(
                        page.contract(contract.id()),
                        page.cell(ContractText.terms(page, contract.stageOn(today))),
                        page.cell(contract.supplyPoint())
                                .noted(Objects.toString(
                                        requireNonNull(placements.get(contract.id()))
                                                .siteAddress(),
                                        "")),
                        page.cell(contract.start() + " – "
                                + Objects.toString(contract.supply().end(), "")),
                        page.cell(ContractText.status(page, ContractStatus.of(contract, today)))
                                .noted(
                                        page.platform
                                                        .runs()
                                                        .oneContract()
                                                        .hold(contract.id())
                                                        .isPresent()
                                                ? page.say("pending.by-clerk")
                                                : ""),
                        page.hasRole(Role.BACK_OFFICE)
                                ? page.link(
                                        page.say("customer.work-on-contract"),
                                        page.contract(contract.id()).href())
                                : page.cell("")),
                message("customer.no-contracts"));
        page.nextPageLink(ids, next -> PageBuilder.url("customer", "id", customer.id(), "after", next));
        page.actions(page.action("new-contract", which));
    }

    private void details() {
        page.heading("customer.details");
        if (customer.account().erased()) {
            page.notice("empty", message("customer.erased"));
        }
        page.details(AccountForms.rows(page, customer.account()));
        page.actions(
                page.action("edit-customer", which),
                page.action("change-name", which),
                page.action("correct-name", which),
                page.action("erase", which),
                page.link(page.say("customer.history"), PageBuilder.url("customer-history", which)));
    }

    /** Who changed the customer's details, and why. */
    static Part.Screen history(PageBuilder page) {
        Customer customer = Customer.of(page.platform, page.field("customer"));
        page.add(new Part.Links("subject", List.of(customer.link(page))));
        List<AccountRevision> history = page.platform.accounts().history(customer.id());
        page.table(
                page.columns("column.revision", "column.when", "column.who", "column.detail"),
                IntStream.range(0, history.size())
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                i -> {
                    AccountRevision one = history.get(i);
                    Map<String, String> before = i == 0
                            ? Map.of()
                            : AccountForms.rows(page, history.get(i - 1).account());
                    Map<String, String> after = AccountForms.rows(page, one.account());
                    return List.of(
                            page.cell(one.account().revision()),
                            page.cell(one.at()),
                            page.cell(one.author().actor()).noted(one.author().reason()),
                            page.cell(
                                    one.account().erased()
                                            ? page.say("customer.erased")
                                            : PageBuilder.differing(before, after).stream()
                                                    .map(label -> page.say(
                                                            "contract.fact", label, after.getOrDefault(label, "—")))
                                                    .collect(joining(" / "))));
                },
                message("customer.never-changed"));
        return page.screen(page.say("customer.history"));
    }
}
