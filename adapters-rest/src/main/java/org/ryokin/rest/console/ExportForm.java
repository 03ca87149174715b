package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.receivables.Balances;
import org.ryokin.domain.common.Text;

/** Starts an export, whose file is fetched from its job's page. */
final class ExportForm {
    static final List<Offered> ALL = List.of(
            new Offered(JobKind.BILLS_EXPORT, "export.bills", form -> ofMonth(form, Export.Bills::new)),
            new Offered(JobKind.INVOICES_EXPORT, "export.invoices", form -> ofMonth(form, Export.Invoices::new)),
            new Offered(
                    JobKind.RECEIVABLES_EXPORT, "export.receivables", form -> ofMonth(form, Export.Receivables::new)),
            new Offered(JobKind.WRITE_OFFS_EXPORT, "export.write-offs", form -> ofMonth(form, Export.WriteOffs::new)),
            new Offered(JobKind.OVERDUE_EXPORT, "export.overdue", form -> onDay(form, Export.Overdue::new)),
            new Offered(JobKind.CONTRACTS_EXPORT, "export.contracts", form -> {
                boolean history = form.field("history", "export.history").ticked();
                return () -> new Export.Contracts(history);
            }),
            new Offered(JobKind.BALANCES_EXPORT, "export.balances", form -> {
                Answer<Balances.Which> which = form.field("only", "export.which")
                        .initially(Balances.Which.ALL)
                        .oneOf(Balances.Which.class, one -> message(BalancePages.titleKey(one)));
                return () -> new Export.ContractBalances(which.get(), null);
            }),
            new Offered(JobKind.ACCOUNTS_EXPORT, "export.accounts", form -> Export.Accounts::new),
            new Offered(
                    JobKind.UNMET_CONDITIONS_EXPORT, "export.unmet-conditions", form -> Export.UnmetConditions::new));

    /** An export, and the questions that it needs. */
    record Offered(JobKind kind, String aboutKey, Function<Form, Supplier<Export>> questions) {}

    private ExportForm() {}

    static Procedure.Work ask(Form form) {
        Offered offered = ALL.stream()
                .filter(one -> one.kind.code().equals(form.page.field("kind")))
                .findFirst()
                .orElseThrow(FailurePage::noSuchPage);
        form.page.caller.requireAnyOf(offered.kind.operators());
        form.about(form.page.link(form.page.say("menu.files"), PageBuilder.url("files")));
        form.page.notice("lead", message(offered.aboutKey));
        Supplier<Export> export = offered.questions.apply(form);
        Answer<TableFormat> format = form.field("format", "export.format")
                .initially(TableFormat.XLSX)
                .oneOf(TableFormat.class, ExportForm::name);
        return effects -> {
            JobOrder order = new JobOrder.Exporting(export.get(), format.get());
            effects.notice("effect", message("export.effect", order.fileName(), message(offered.aboutKey)));
            Author author = new Author(form.page.caller.name(), "export");
            return form.isConfirmed()
                    ? PageBuilder.url(
                            "job",
                            "id",
                            form.platform
                                    .jobs()
                                    .queue()
                                    .submit(order, author, effects.language)
                                    .id())
                    : "";
        };
    }

    private static Supplier<Export> ofMonth(Form form, Function<YearMonth, Export> export) {
        Answer<YearMonth> month = form.month("month", "bill.month")
                .initially(YearMonth.from(form.platform.audit().today()))
                .required(Typing::month);
        return () -> export.apply(month.get());
    }

    private static Supplier<Export> onDay(Form form, Function<LocalDate, Export> export) {
        Answer<LocalDate> day = form.day("on", "export.as-of")
                .initially(form.platform.audit().today())
                .required(Typing::day);
        return () -> export.apply(day.get());
    }

    private static Text name(TableFormat format) {
        return message(
                switch (format) {
                    case CSV -> "export.format.plain";
                    case EXCEL -> "export.format.excel";
                    case CP932 -> "export.format.cp932";
                    case XLSX -> "export.format.workbook";
                });
    }
}
