package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.AccountDocument;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.MandatePreview;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.BankAccount;

/** The forms that set and end a customer's mandates. */
final class MandateForms {
    /** No contract can have this id. */
    private static final String EVERY_CONTRACT = "..";

    private MandateForms() {}

    static Procedure.Work set(Form form) {
        Customer customer = Customer.of(form);
        Question whose = customer.whichContract(form, "for", "column.contract");
        if (customer.contracts().size() > 1) {
            whose.choice(EVERY_CONTRACT, message("mandate.every-contract"))
                    .initially(form.page.has("contract") ? form.page.field("contract") : EVERY_CONTRACT);
        }
        Answer<List<String>> contracts =
                whose.required(id -> id.equals(EVERY_CONTRACT) ? customer.contracts() : List.of(id));
        Answer<BankAccount> account = BankQuestions.ask(form, Optional.empty(), AccountDocument.HOLDER);
        form.section("form.record");
        Supplier<Author> author = form.note();
        return effects -> {
            List<MandatePreview> previews = form.platform.mandates().preview(contracts.get(), account.get());
            form.platform.mandates().setAll(contracts.get(), account.get(), author.get());
            effects.table(
                    effects.columns("column.contract", "column.outcome", "column.now", "column.afterwards"),
                    previews,
                    one -> List.of(
                            effects.cell(one.contractId()),
                            effects.cell(one.change().text()),
                            one.before() == null
                                    ? effects.cell("—")
                                    : BankQuestions.cell(effects, one.before().account()),
                            BankQuestions.cell(effects, one.after()).styled("added")),
                    Text.of(""));
            previews.stream()
                    .filter(one -> one.change() == MandatePreview.Change.CHANGED)
                    .forEach(one -> underWay(effects, one.underWay()));
            WayToPay way = customer.account().paysBy(true);
            if (way != WayToPay.DEBIT) {
                effects.notice("warning", message("mandate.other-way", AccountForms.name(way)));
            }
            return form.subject().href();
        };
    }

    static Procedure.Work end(Form form) {
        Customer.of(form);
        String contract = form.page.field("contract");
        Supplier<Author> author = form.reason();
        return effects -> {
            List<Debit> underWay =
                    form.platform.debits().history().underWay(List.of(contract)).getOrDefault(contract, List.of());
            Mandate ended = form.platform.mandates().end(contract, author.get());
            effects.notice("effect", message("mandate.end-effect", contract, ended.account()));
            underWay(effects, underWay);
            return form.subject().href();
        };
    }

    private static void underWay(PageBuilder effects, List<Debit> debits) {
        debits.forEach(debit -> effects.notice(
                "warning",
                message(
                        debit.fetched() ? "mandate.still-debited" : "mandate.dropped",
                        debit.contractId(),
                        debit.day(),
                        PageBuilder.yen(debit.yen()))));
    }
}
