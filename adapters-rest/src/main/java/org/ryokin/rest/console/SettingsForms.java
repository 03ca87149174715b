package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.invoice.PaymentInstructions;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.receivables.BankAccount;

/** The forms that change settings. */
final class SettingsForms {
    private static final int LONGEST_CONSIGNOR = 40;

    private SettingsForms() {}

    static Procedure.Work issuer(Form form) {
        Optional<InvoiceIssuer> old = form.platform.statements().issuer();
        Question name = form.field("name", "settings.issuer-name")
                .initially(old.map(InvoiceIssuer::name).orElse(null));
        List<Question> others = List.of(
                form.field("registrationNumber", "settings.registration-number")
                        .hint("settings.registration-hint")
                        .initially(old.map(InvoiceIssuer::registrationNumber).orElse(null)),
                form.ask("address", message("settings.issuer-address"), "long")
                        .initially(old.map(InvoiceIssuer::address).orElse(null)),
                form.ask("contact", message("settings.issuer-contact"), "long")
                        .initially(old.map(InvoiceIssuer::contact).orElse(null)));
        Answer<InvoiceIssuer> issuer = form.document(InvoiceIssuer::read, List.of(name), others);
        return change(
                form, SettingsPage::issuer, author -> form.platform.statements().set(issuer.get(), author));
    }

    static Procedure.Work collector(Form form) {
        Optional<Collector> old = SettingsPage.collectorOf(form.platform);
        Question code = form.field("consignorCode", "settings.consignor-code")
                .initially(old.map(Collector::code).orElse(null));
        Answer<String> digits = code.required(typed -> BankAccount.digits(typed, 10));
        Answer<BankAccount> account = BankQuestions.ask(form, old.map(Collector::account), LONGEST_CONSIGNOR);
        return change(
                form,
                SettingsPage::collector,
                author -> form.platform.debits().set(new Collector(digits.get(), account.get()), author));
    }

    static Procedure.Work holdRule(Form form) {
        HoldRule old = form.platform.settings().hold();
        form.page.notice("lead", message("settings.hold-lead"));
        Answer<Exact> factor = form.field("factor", "settings.hold-factor")
                .hint("settings.hold-factor-hint")
                .initially(old.factor())
                .required(typed -> new HoldRule(Typing.number(typed), old.leastYen(), old.leastBills()).factor());
        Answer<Long> yen = form.yen("leastYen", "settings.hold-yen")
                .initially(old.leastYen())
                .required(typed -> new HoldRule(old.factor(), Typing.yen(typed), old.leastBills()).leastYen());
        Answer<Integer> bills = form.field("leastBills", "settings.hold-bills")
                .initially(old.leastBills())
                .required(Typing.between(1, HoldRule.MONTHS));
        return change(
                form,
                SettingsPage::holdRule,
                author -> form.platform.settings().set(new HoldRule(factor.get(), yen.get(), bills.get()), author));
    }

    static Procedure.Work instructions(Form form) {
        PaymentInstructions instructions = form.platform.invoices().instructions();
        Answer<String> text = form.ask("text", message("settings.instructions-text"), "lines")
                .hint("settings.instructions-hint")
                .initially(instructions.get().orElse(null))
                .optional(PaymentInstructions::checked);
        return change(form, SettingsPage::instructions, author -> instructions.set(text.orNull(), author));
    }

    static Procedure.Work daysToPay(Form form) {
        Answer<Integer> days = form.field("days", "settings.days-to-pay")
                .hint("settings.days-to-pay-hint")
                .initially(form.platform.settings().leastDaysToPay())
                .blamedFor(problem -> true)
                .required(Typing.between(0, 999));
        return change(
                form,
                SettingsPage::daysToPay,
                author -> form.platform.settings().setLeastDaysToPay(days.get(), author));
    }

    private static Procedure.Work change(
            Form form, Function<PageBuilder, Map<String, String>> rows, Consumer<Author> set) {
        form.about(form.page.link(form.page.say("menu.settings"), PageBuilder.url("settings")));
        form.section("form.record");
        Supplier<Author> author = form.note();
        return effects -> {
            Map<String, String> before = rows.apply(effects);
            set.accept(author.get());
            effects.changes(before, rows.apply(effects));
            return form.subject().href();
        };
    }
}
