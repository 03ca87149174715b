package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Range;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.rest.http.Call;

/** Invoices: their search, one invoice, and those that wait for an account's other contracts. */
final class InvoicePages {
    private static final List<String> FILTERS =
            List.of("number", "customer", "contract", "month", "from", "through", "least", "most", "all");
    private static final int READ_AT_ONCE = 500;
    private static final int AWAITED_SHOWN = 5;

    private InvoicePages() {}

    static Part.Screen search(PageBuilder page) {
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

    static Part.Screen invoice(PageBuilder page) {
        InvoiceView view = page.platform.invoices().get(Call.number(page.field("number")));
        Invoice invoice = view.invoice();
        long number = invoice.number();
        page.add(new Part.Links(
                "subject",
                List.of(Customer.of(page.platform, invoice.recipient().accountId())
                        .link(page))));
        Optional.ofNullable(view.replacedBy()).ifPresent(next -> {
            page.notice("warning", message("invoices.replaced-by", next));
            page.links(link(page, next));
        });
        page.add(new Part.Tiles(List.of(
                page.tile("invoices.total", invoice.total()),
                page.tile("invoices.to-pay", invoice.toPay()),
                page.tile("invoices.issued-on", invoice.issuedOn()),
                page.tile("bill.month", invoice.month()))));
        page.actions(
                page.link(page.say("invoices.view"), PageBuilder.url("invoice-paper", "number", number))
                        .styled("main"),
                page.link("PDF", PageBuilder.url("invoice-paper", "number", number, "form", "pdf")),
                page.action("copy-invoice", "number", number),
                view.replacedBy() == null ? page.action("readdress-invoice", "number", number) : page.cell(""));
        copy(page, number);
        page.details(rows(page, view));
        page.heading("invoices.lines");
        page.table(
                page.columns("column.contract", "column.detail", "column.amount"),
                invoice.parts().stream()
                        .flatMap(part -> part.lines().stream().map(line -> Map.entry(part.contractId(), line)))
                        .toList(),
                line -> List.of(
                        page.contract(line.getKey()),
                        line(page, line.getValue()),
                        page.number(line.getValue().amount())),
                message("invoices.no-lines"));
        Optional.ofNullable(invoice.original())
                .map(Invoice.Original::invoice)
                .ifPresent(old -> page.links(page.link(
                        page.say("invoices.replaces", old), link(page, old).href())));
        return page.screen(page.say("invoices.title", number));
    }

    static Part.Screen waiting(PageBuilder page) {
        Page<WaitingInvoice> found =
                page.platform.invoices().waiting(null, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        waiting(page, found.items());
        page.nextPageLink(found, next -> PageBuilder.url("waiting-invoices", "after", next));
        return page.screen(page.say("home.waiting"));
    }

    static void waiting(PageBuilder page, List<WaitingInvoice> waiting) {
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

    /** Gives a step that shows which of an account's invoices have been issued since this call. */
    static Runnable watch(PageBuilder effects, String account) {
        LocalDate today = effects.platform.audit().today();
        Set<Long> known = since(effects, account, today).stream()
                .map(view -> view.invoice().number())
                .collect(Collectors.toSet());
        return () -> issued(
                effects,
                since(effects, account, today).stream()
                        .filter(view -> !known.contains(view.invoice().number()))
                        .toList());
    }

    /** Says what invoices a form issues. Their numbers are left out, since others may be issued first. */
    static void issued(PageBuilder effects, List<InvoiceView> views) {
        for (InvoiceView view : views) {
            Invoice invoice = view.invoice();
            effects.notice(
                    "effect",
                    message(
                            "invoices.effect",
                            kind(invoice),
                            view.addressee().name(),
                            PageBuilder.yen(invoice.total()),
                            PageBuilder.yen(invoice.toPay())));
            if (view.addressee().address() == null) {
                effects.notice("warning", message("invoices.no-address"));
            }
        }
    }

    static Part.Cell link(PageBuilder page, long number) {
        return page.link(page.say("invoices.title", number), PageBuilder.url("invoice", "number", number));
    }

    static Map<String, String> addressing(PageBuilder page, InvoiceView view) {
        Invoice.Issuer issuer = view.invoice().issuer();
        return page.rows(
                "invoices.addressee", view.addressee().name(),
                "customer.postcode", view.addressee().postcode(),
                "customer.address", view.addressee().address(),
                "customer.payer-code", view.addressee().payerCode(),
                "settings.issuer",
                        issuer == null
                                ? null
                                : Stream.of(
                                                issuer.name(),
                                                issuer.address(),
                                                issuer.contact(),
                                                issuer.registrationNumber())
                                        .filter(Objects::nonNull)
                                        .collect(joining(" / ")),
                "settings.instructions", view.invoice().instructions());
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
                            link(page, invoice.number()),
                            page.cell(invoice.issuedOn()),
                            page.link(
                                    view.addressee().name(),
                                    Customer.address(invoice.recipient().accountId())),
                            page.cell(invoice.month()),
                            page.cell(kind(invoice))
                                    .noted(
                                            view.replacedBy() == null
                                                    ? ""
                                                    : page.say("invoices.replaced-by", view.replacedBy())),
                            page.number(invoice.total()),
                            page.cell(invoice.dueDate()));
                },
                message("invoices.empty"));
    }

    private static Map<String, String> rows(PageBuilder page, InvoiceView view) {
        Invoice invoice = view.invoice();
        Map<String, String> rows = page.rows("column.kind", kind(invoice));
        rows.putAll(addressing(page, view));
        rows.putAll(page.rows(
                "invoices.previous", PageBuilder.yen(invoice.previous()),
                "invoices.received", PageBuilder.yen(invoice.received()),
                "invoices.other-changes", PageBuilder.yen(invoice.otherChanges()),
                "invoices.total",
                        message("invoices.with-tax", PageBuilder.yen(invoice.total()), PageBuilder.yen(invoice.tax())),
                "invoices.due-date", invoice.dueDate(),
                "invoices.owed", PageBuilder.yen(invoice.owed())));
        return rows;
    }

    private static Part.Cell line(PageBuilder page, InvoiceLine line) {
        if (line instanceof InvoiceLine.Electricity bill) {
            return page.link(
                    message("money.of-month", message("money.electricity"), bill.month()),
                    page.bill(bill.bill()).href());
        } else if (line instanceof InvoiceLine.Interest interest) {
            return page.cell(message("money.of-month", message("money.interest"), interest.month()));
        } else if (line instanceof InvoiceLine.Fee fee) {
            return page.cell(message("money.fee")).noted(fee.description());
        }
        return page.cell(message("adjust.credit")).noted(((InvoiceLine.Return) line).description());
    }

    private static void copy(PageBuilder page, long number) {
        try {
            page.notice(
                    "lead",
                    message(
                            "invoices.copied-on",
                            requireNonNull(
                                    page.platform.invoices().lastCopy(number).copiedOn())));
            page.links(
                    page.link(
                            page.say("invoices.view-copy"),
                            PageBuilder.url("invoice-paper", "number", number, "copy", 1)),
                    page.link(
                            page.say("invoices.copy-pdf"),
                            PageBuilder.url("invoice-paper", "number", number, "copy", 1, "form", "pdf")));
        } catch (Refusal none) {
            if (none.code() != ErrorCode.NOT_FOUND) {
                throw none;
            }
        }
    }

    private static List<InvoiceView> since(PageBuilder page, String account, LocalDate day) {
        InvoiceFilter filter = new InvoiceFilter(account, null, null, new Range<>(day, null), Range.all(), false);
        List<InvoiceView> found = new ArrayList<>();
        Page.forEach(after -> page.platform.invoices().search(filter, after, READ_AT_ONCE), found::add);
        return found;
    }

    private static Text kind(Invoice invoice) {
        if (invoice.original() != null) {
            return message(
                    invoice.isReaddressed()
                            ? "invoices.kind.readdressed"
                            : invoice.isCancellation() ? "invoices.kind.cancellation" : "invoices.kind.corrected");
        }
        return message(
                switch (invoice.kind()) {
                    case SEPARATE -> invoice.isLast() ? "invoices.kind.last" : "invoices.kind.separate";
                    case COMBINED -> "invoices.kind.combined";
                    case BALANCE -> "invoices.kind.balance";
                    case SUNDRY -> "invoices.kind.sundry";
                    case RETURN -> "invoices.kind.return";
                });
    }
}
