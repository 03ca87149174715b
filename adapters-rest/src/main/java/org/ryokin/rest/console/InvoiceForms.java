package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.rest.http.Call;

/** The forms that reissue an invoice, and issue those that would otherwise wait. */
final class InvoiceForms {
    private InvoiceForms() {}

    static Procedure.Work copy(Form form) {
        InvoiceView view = about(form);
        Supplier<Author> author = form.note();
        return effects -> {
            form.platform.invoices().copy(view.invoice().number(), author.get());
            effects.notice("effect", message("invoices.copy-effect"));
            effects.details(InvoicePage.addressing(effects, view));
            return form.subject().href();
        };
    }

    static Procedure.Work readdress(Form form) {
        InvoiceView view = about(form);
        form.page.notice("lead", message("invoices.readdress-lead"));
        Supplier<Author> author = form.reason();
        return effects -> {
            InvoiceView next = form.platform.invoices().readdress(view.invoice().number(), author.get());
            effects.notice(
                    "effect",
                    message("invoices.readdress-effect", view.invoice().number()));
            effects.changes(InvoicePage.addressing(effects, view), InvoicePage.addressing(effects, next));
            return InvoicePage.link(effects, next.invoice().number()).href();
        };
    }

    static Procedure.Work waiting(Form form) {
        Customer customer = Customer.of(form);
        form.page.notice("lead", message("invoices.issue-lead"));
        Answer<YearMonth> month =
                form.month("month", "bill.month").hint("invoices.month-hint").optional(Typing::month);
        Supplier<Author> author = form.reason();
        return effects -> {
            InvoiceEffects.issued(
                    effects, form.platform.invoices().issueWaiting(customer.id(), month.orNull(), author.get()));
            return form.subject().href();
        };
    }

    static Procedure.Work charges(Form form) {
        Customer customer = Customer.of(form);
        new CustomerLedger(form.page, customer).dues();
        Answer<String> contract =
                customer.whichContract(form, "for", "column.contract").required(id -> id);
        Supplier<Author> author = form.reason();
        return effects -> {
            InvoiceEffects.issued(effects, form.platform.invoices().issueCharges(contract.get(), author.get()));
            return form.subject().href();
        };
    }

    private static InvoiceView about(Form form) {
        InvoiceView view = form.platform.invoices().get(Call.number(form.page.field("number")));
        form.about(InvoicePage.link(form.page, view.invoice().number()));
        return view;
    }
}
