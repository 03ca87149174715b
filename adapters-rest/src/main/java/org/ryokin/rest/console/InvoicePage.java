package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.rest.http.Call;

/** One invoice. */
final class InvoicePage {

    private InvoicePage() {}

    static Part.Screen show(PageBuilder page) {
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

    static Text kind(Invoice invoice) {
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
}
