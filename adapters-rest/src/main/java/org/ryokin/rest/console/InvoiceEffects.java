package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.domain.invoice.Invoice;

/** Says, in a form's review, which invoices the form issues. */
final class InvoiceEffects {

    private InvoiceEffects() {}

    /** Gives a step that shows which of an account's invoices have been issued since this call. */
    static Runnable watch(PageBuilder effects, String account) {
        LocalDate today = effects.platform.audit().today();
        Set<Long> known = InvoiceSearchPage.since(effects, account, today).stream()
                .map(view -> view.invoice().number())
                .collect(Collectors.toSet());
        return () -> issued(
                effects,
                InvoiceSearchPage.since(effects, account, today).stream()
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
                            InvoicePage.kind(invoice),
                            view.addressee().name(),
                            PageBuilder.yen(invoice.total()),
                            PageBuilder.yen(invoice.toPay())));
            if (view.addressee().address() == null) {
                effects.notice("warning", message("invoices.no-address"));
            }
        }
    }
}
