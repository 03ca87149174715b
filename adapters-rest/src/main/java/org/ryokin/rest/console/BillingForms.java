package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;

/** The forms that bill: one contract now, its hold and release, and a month's run. */
final class BillingForms {
    private BillingForms() {}

    static Procedure.Work bill(Form form) {
        String id = contract(form).id();
        Answer<YearMonth> month =
                form.month("month", "bill.month").hint("next-bill.month-hint").optional(Typing::month);
        Supplier<Author> author = form.note();
        return effects -> {
            Runnable showInvoices = watchInvoices(effects, id);
            List<ContractBilling.Done> done = form.platform.runs().oneContract().bill(id, month.orNull(), author.get());
            show(effects, done, message("next-bill.nothing"));
            int parts = effects.parts().size();
            showInvoices.run();
            if (effects.parts().size() == parts
                    && done.stream()
                            .allMatch(one -> one.bill() == null && one.item().problem() == null)) {
                throw new Problem(
                                ErrorCode.NOTHING_TO_BILL,
                                Text.join(
                                        " ",
                                        Stream.concat(
                                                        Stream.of(message("next-bill.nothing")),
                                                        done.stream().map(ContractBilling.Done::text))
                                                .toList()),
                                Map.of())
                        .refusal();
            }
            if (done.stream().anyMatch(one -> one.bill() == null && one.item().problem() != null)) {
                effects.notice("warning", message("next-bill.will-wait"));
            }
            return form.subject().href();
        };
    }

    static Procedure.Work hold(Form form) {
        String id = contract(form).id();
        Supplier<Author> author = form.reason();
        return effects -> {
            form.platform.runs().oneContract().hold(id, author.get());
            effects.notice("effect", message("next-bill.hold-effect", id));
            return form.subject().href();
        };
    }

    static Procedure.Work lift(Form form) {
        String id = contract(form).id();
        NextBillPage.showHold(form.page, id);
        Supplier<Author> author = form.reason();
        return effects -> {
            effects.notice("effect", message("next-bill.release-effect", id));
            Runnable showInvoices = watchInvoices(effects, id);
            show(effects, form.platform.runs().oneContract().release(id, author.get()), message("next-bill.released"));
            showInvoices.run();
            return form.subject().href();
        };
    }

    static Procedure.Work run(Form form) {
        form.about(form.page.link(form.page.say("runs.title"), PageBuilder.url("runs")));
        Answer<YearMonth> month = form.month("month", "bill.month")
                .initially(YearMonth.from(form.platform.audit().today()))
                .required(Typing::month);
        boolean dryRun = form.field("dryRun", "runs.dry-run").ticked();
        Supplier<Author> author = form.note();
        return effects -> {
            effects.notice("effect", message(dryRun ? "runs.dry-effect" : "runs.effect", month.get()));
            return form.isConfirmed()
                    ? PageBuilder.url(
                            "run",
                            "id",
                            form.platform
                                    .runs()
                                    .share(RunScope.of(month.get()), dryRun, author.get())
                                    .id())
                    : "";
        };
    }

    static Runnable watchInvoices(PageBuilder effects, String contract) {
        return InvoiceEffects.watch(
                effects, effects.platform.accounts().placement(contract).accountId());
    }

    /** The contract that a form is about. */
    static Contract contract(Form form) {
        Contract contract =
                form.platform.contracts().get(form.page.field("contract")).contract();
        form.about(ContractPages.subject(form.page, contract));
        return contract;
    }

    static void show(PageBuilder effects, List<ContractBilling.Done> done, Text ifNone) {
        effects.table(
                effects.columns("column.month", "column.outcome", "column.bill-total", "column.added", "column.due"),
                done,
                one -> {
                    Run.Item item = one.item();
                    Long number = one.bill();
                    return List.of(
                            effects.cell(item.month()),
                            effects.cell(item.outcome().text())
                                    .noted(
                                            item.problem() == null
                                                    ? ""
                                                    : item.problem().message().in(effects.language)),
                            effects.numberOrBlank(item.total()),
                            effects.numberOrBlank(number == null ? null : item.difference()),
                            effects.cell(
                                    number == null
                                            ? null
                                            : effects.platform
                                                    .bills()
                                                    .get(number)
                                                    .listed()
                                                    .issued()
                                                    .bill()
                                                    .dueDate()));
                },
                ifNone);
    }
}
