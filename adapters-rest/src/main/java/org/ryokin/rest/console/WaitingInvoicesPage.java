package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.application.storage.Page;

/** The combined invoices that wait for an account's other contracts. */
final class WaitingInvoicesPage {
    private static final int AWAITED_SHOWN = 5;

    private WaitingInvoicesPage() {}

    static Part.Screen show(PageBuilder page) {
        Page<WaitingInvoice> found =
                page.platform.invoices().waiting(null, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        table(page, found.items());
        page.nextPageLink(found, next -> PageBuilder.url("waiting-invoices", "after", next));
        return page.screen(page.say("home.waiting"));
    }

    static void table(PageBuilder page, List<WaitingInvoice> waiting) {
        page.table(
                page.columns(
                        "column.name",
                        "column.month",
                        "invoices.billed-so-far",
                        "invoices.waits-for",
                        "column.untitled"),
                waiting,
                one -> List.of(
                        page.link(one.name(), Customer.address(one.accountId())),
                        page.cell(one.month()),
                        page.number(one.total()),
                        page.link(
                                        one.awaited().stream()
                                                .limit(AWAITED_SHOWN)
                                                .map(WaitingInvoice.Awaited::contractId)
                                                .collect(joining(", ")),
                                        one.awaited().stream()
                                                .findFirst()
                                                .map(first -> first.pending() == null
                                                        ? page.contract(first.contractId())
                                                                .href()
                                                        : PendingPages.remedyOf(first.contractId(), one.month()))
                                                .orElse(""))
                                .noted(one.awaited().stream()
                                        .findFirst()
                                        .map(first -> first.pending() == null
                                                ? message("invoices.not-billed-yet")
                                                : first.pending().message())
                                        .orElse(message("invoices.ready"))
                                        .in(page.language)),
                        page.action("issue-waiting", "customer", one.accountId(), "month", one.month())),
                message("runs.nothing-pending"));
    }
}
