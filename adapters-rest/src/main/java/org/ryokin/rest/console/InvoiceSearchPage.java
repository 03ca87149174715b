package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Range;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.rest.http.Call;

/** Lists of invoices: those that a search finds, and a customer's latest. */
final class InvoiceSearchPage {
    private static final List<String> FILTERS =
            List.of("number", "customer", "contract", "month", "from", "through", "least", "most", "all");
    private static final int READ_AT_ONCE = 500;

    private InvoiceSearchPage() {}

    static Part.Screen show(PageBuilder page) {
        page.add(new Part.Form(
                PageBuilder.url("invoices"),
                false,
                List.of(
                        page.input("customer", "customer.id", "text", false),
                        page.input("contract", "new-contract.id", "text", false),
                        page.input("month", "bill.month", "text", false),
                        page.input("number", "invoices.number", "text", false),
                        page.input("from", "invoices.issued-from", "text", false),
                        page.input("through", "invoices.issued-through", "text", false),
                        page.input("least", "invoices.least", "text", false),
                        page.input("most", "invoices.most", "text", false),
                        new Part.Input(
                                "all",
                                page.say("column.status"),
                                "select",
                                page.field("all"),
                                false,
                                List.of(
                                        page.cell("").noted(page.say("invoices.live-only")),
                                        page.cell("1").noted(page.say("invoices.replaced-too"))))),
                page.say("contracts.search")));
        page.attempt(() -> results(page));
        return page.screen(page.say("menu.invoices"));
    }

    /** A customer's newest invoices, with a link to them all. */
    static void latest(PageBuilder page, Customer customer, int count) {
        Page<InvoiceView> found =
                page.platform.invoices().search(InvoiceFilter.ofAccount(customer.id()), "", READ_AT_ONCE);
        // The search gives the oldest first, so for a large account it is narrowed to the last few weeks.
        List<InvoiceView> all = found.next() == null
                ? found.items()
                : since(page, customer.id(), page.platform.audit().today().minusWeeks(5));
        table(
                page,
                all.stream()
                        .sorted(Comparator.comparing(
                                        (InvoiceView view) -> view.invoice().number())
                                .reversed())
                        .limit(count)
                        .toList());
        if (found.items().size() > count) {
            page.links(
                    page.link(page.say("home.all"), PageBuilder.url("invoices", "customer", customer.id(), "all", 1)));
        }
    }

    /** An account's invoices that were issued on or after a day. */
    static List<InvoiceView> since(PageBuilder page, String account, LocalDate day) {
        InvoiceFilter filter = new InvoiceFilter(account, null, null, new Range<>(day, null), Range.all(), false);
        List<InvoiceView> found = new ArrayList<>();
        Page.forEach(after -> page.platform.invoices().search(filter, after, READ_AT_ONCE), found::add);
        return found;
    }

    private static void results(PageBuilder page) {
        if (!page.field("number").isEmpty()) {
            table(page, List.of(page.platform.invoices().get(Call.number(Typed.plain(page.field("number"))))));
            return;
        }
        InvoiceFilter filter = new InvoiceFilter(
                page.optional("customer", id -> id),
                page.optional("contract", id -> id),
                page.optional("month", Typing::month),
                new Range<>(
                        page.optional("from", Typing::day),
                        page.optional("through", day -> Typing.day(day).plusDays(1))),
                new Range<>(page.optional("least", Typing::yen), page.optional("most", yen -> Typing.yen(yen) + 1)),
                page.field("all").isEmpty());
        Page<InvoiceView> found =
                page.platform.invoices().search(filter, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        table(page, found.items());
        page.nextPageLink(
                found,
                next -> PageBuilder.url(
                        "invoices",
                        Stream.concat(
                                        FILTERS.stream().flatMap(name -> Stream.of(name, page.field(name))),
                                        Stream.of("after", next))
                                .toArray()));
    }

    private static void table(PageBuilder page, List<InvoiceView> views) {
        page.table(
                page.columns(
                        "invoices.number",
                        "invoices.issued-on",
                        "invoices.addressee",
                        "column.month",
                        "column.kind",
                        "column.bill-total",
                        "column.due"),
                views,
                view -> {
                    Invoice invoice = view.invoice();
                    return List.of(
                            InvoicePage.link(page, invoice.number()),
                            page.cell(invoice.issuedOn()),
                            page.link(
                                    view.addressee().name(),
                                    Customer.address(invoice.recipient().accountId())),
                            page.cell(invoice.month()),
                            page.cell(InvoicePage.kind(invoice))
                                    .noted(
                                            view.replacedBy() == null
                                                    ? ""
                                                    : page.say("invoices.replaced-by", view.replacedBy())),
                            page.number(invoice.total()),
                            page.cell(invoice.dueDate()));
                },
                message("invoices.empty"));
    }
}
