package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.metering.PowerFactors;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.PowerFactor;

/** Records a high-voltage month's power factor, and bills or corrects that month if it is over. */
final class PowerFactorForm {
    private static final int MONTHS_SHOWN = 13;

    private PowerFactorForm() {}

    static Procedure.Work record(Form form) {
        Contract contract = BillingForms.contract(form);
        PowerFactors factors = form.platform.metering().powerFactors();
        List<PowerFactors.OfMonth> held = factors.of(contract.id());
        form.page.notice("lead", message("power-factor.lead"));
        form.page.table(
                form.page.columns("column.month", "power-factor.percent"),
                held.subList(Math.max(0, held.size() - MONTHS_SHOWN), held.size()),
                one -> List.of(
                        form.page.cell(one.month()),
                        form.page.cell(one.measured().value().percent())),
                message("power-factor.none"));
        Answer<YearMonth> month = form.month("month", "bill.month").required(Typing::month);
        Answer<Integer> percent = form.field("powerFactor", "power-factor.percent")
                .optional(typed -> PowerFactor.Value.percent(
                        Typing.number(Typed.plain(typed).replaceFirst("%$", ""))));
        Answer<Exact> active = form.field("activeKwh", "power-factor.active").optional(Typing::number);
        Answer<Exact> reactive =
                form.field("reactiveKvarh", "power-factor.reactive").optional(Typing::number);
        Supplier<Author> author = form.reason();
        return effects -> {
            PowerFactor.Value value = PowerFactor.Value.of(percent.orNull(), active.orNull(), reactive.orNull());
            factors.record(contract.id(), month.get(), value, "console", author.get())
                    .warnings()
                    .forEach(warning -> effects.notice("warning", warning.message()));
            effects.notice("effect", message("power-factor.effect", month.get(), value.percent()));
            if (DuePolicy.hasEnded(contract, month.get(), form.platform.audit().today())) {
                Runnable showInvoices = BillingForms.watchInvoices(effects, contract.id());
                BillingForms.show(
                        effects,
                        form.platform.runs().oneContract().bill(contract.id(), month.get(), author.get()),
                        message("next-bill.nothing"));
                showInvoices.run();
            }
            return form.subject().href();
        };
    }
}
