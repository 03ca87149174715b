package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.Catalog;

/** The forms that mend what has set a bill aside or held it. */
final class RemedyForms {
    private RemedyForms() {}

    static Procedure.Work estimate(Form form) {
        Contract contract = BillingForms.contract(form);
        YearMonth month = pendingMonth(form, contract);
        form.page.notice("lead", message("remedy.estimate.lead"));
        Supplier<Author> author = form.reason();
        return effects -> {
            ImportReport report = form.platform.metering().estimate(contract, month, author.get());
            effects.notice("effect", message("remedy.estimate.effect", report.count(ImportReport.Count.VALUES_STORED)));
            Runnable showInvoices = BillingForms.watchInvoices(effects, contract.id());
            List<ContractBilling.Done> done =
                    form.platform.runs().oneContract().bill(contract.id(), month, author.get());
            BillingForms.show(effects, done, message("next-bill.nothing"));
            showInvoices.run();
            return form.subject().href();
        };
    }

    static Procedure.Work release(Form form) {
        Contract contract = BillingForms.contract(form);
        YearMonth month = pendingMonth(form, contract);
        Supplier<Author> author = form.reason();
        return effects -> {
            Runnable showInvoices = BillingForms.watchInvoices(effects, contract.id());
            Bill bill = form.platform
                    .releases()
                    .release(contract.id(), month, null, author.get())
                    .bill();
            effects.notice(
                    "effect",
                    message(
                            "remedy.release.effect",
                            month,
                            PageBuilder.yen(bill.amounts().total()),
                            Objects.toString(bill.dueDate(), "—")));
            showInvoices.run();
            return effects.bill(bill.number()).href();
        };
    }

    static Procedure.Work price(Form form) {
        Answer<YearMonth> month = form.month("month", "bill.month").required(Typing::month);
        Answer<Series> series = seriesChoice(form).required(Series::parse);
        Answer<Exact> value = form.field("value", "remedy.price.value")
                .required(typed -> series.sound()
                        .map(known -> known.kind().checked(Typing.number(typed)))
                        .orElseGet(() -> Typing.number(typed)));
        Answer<String> source =
                form.ask("reason", message("remedy.price.source"), "long").required(Form::checkedReason);
        return effects -> {
            Price price =
                    new Price(series.get(), month.get(), value.get(), Price.Status.PUBLISHED, Text.of(source.get()));
            Function<Price, Map<String, String>> words = one -> Map.of(
                    effects.say("remedy.price.of", one.billMonth(), one.series().text()),
                    effects.say(
                            one.status() == Price.Status.PUBLISHED ? "remedy.price.published" : "remedy.price.other",
                            Figures.text(one.value(), one.series().unit())));
            effects.changes(
                    form.platform.prices().inForce().in(month.get()).stream()
                            .filter(old -> old.series().equals(series.get()))
                            .reduce((earlier, later) -> later)
                            .map(words)
                            .orElse(Map.of()),
                    words.apply(price));
            effects.notice("effect", message("remedy.price.effect"));
            // Prices are cached for every request, so one that is only being tried is never stored.
            if (form.isConfirmed()) {
                form.platform.prices().record(List.of(price), new Author(form.page.caller.name(), source.get()));
            }
            return form.page.field("contract").isEmpty()
                    ? PageBuilder.url("home")
                    : PendingPages.remedyOf(form.page.field("contract"), month.get());
        };
    }

    /** Every series that the catalog can use, each with its unit. */
    static Question seriesChoice(Form form) {
        Catalog catalog = form.platform.tariffs().current().catalog();
        Set<Series> all = new LinkedHashSet<>(List.of(
                Series.LEVY, Series.SUBSIDY, Series.HIGH_VOLTAGE_SUBSIDY, Series.CRUDE, Series.LNG, Series.COAL));
        for (String formula : catalog.formulaIds()) {
            Stream.of(
                            Series.Kind.UNIT_PRICE,
                            Series.Kind.COVERED_PRICE,
                            Series.Kind.NET_UNIT_PRICE,
                            Series.Kind.NET_COVERED_PRICE)
                    .forEach(kind -> all.add(new Series(kind, formula)));
        }
        catalog.formulaVersions()
                .forEach(formula -> formula.bands()
                        .forEach(band ->
                                all.add(Series.unitPrice(formula.edition().id(), band))));
        catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> version.charges(AddOn.class).stream())
                .forEach(addOn -> all.add(new Series(Series.Kind.ADD_ON, addOn.series())));
        return form.field("series", "remedy.price.series").choices(all, one -> one, Series::text);
    }

    private static YearMonth pendingMonth(Form form, Contract contract) {
        YearMonth month = Dates.month(form.page.field("month"));
        form.platform
                .bills()
                .pending(contract.id(), month)
                .ifPresent(why -> form.page.notice("warning", why.message()));
        return month;
    }
}
