package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.tariff.PlanVersion;

/** What the forms that revise one contract share: its revision, the reason, the exceptions, and the effects. */
final class ContractForm {
    final Contract contract;
    final int revision;
    private final Form form;

    ContractForm(Form form) {
        this.form = form;
        StoredContract stored = form.platform.contracts().get(form.page.field("contract"));
        this.contract = stored.contract();
        this.revision = stored.revision();
        form.about(ContractPages.subject(form.page, contract));
        form.revision("revision", revision, () -> {
            List<ContractRevision> history = form.platform.contracts().history(contract.id());
            ContractRevision last = history.get(history.size() - 1);
            return message(
                    "form.last-change",
                    last.author().actor(),
                    form.page.cell(last.at()).text(),
                    last.author().reason());
        });
        if (form.isStale()) {
            form.platform.contracts().history(contract.id()).stream()
                    .filter(seen -> String.valueOf(seen.stored().revision()).equals(form.page.field("revision")))
                    .findFirst()
                    .ifPresent(seen -> {
                        form.page.heading("form.others-change");
                        ContractText.compare(form.page, seen.stored().contract(), contract);
                    });
        }
    }

    /** Asks from which day a change holds. */
    Answer<LocalDate> from() {
        return form.day("on", "change.from")
                .initially(usualDay())
                .blamedFor(ErrorCode.INVALID_TERMS, ErrorCode.INVALID_PERIOD)
                .required(Typing::day);
    }

    /** The terms on the day of a change, from which its form starts. */
    Stage stageOn(Answer<LocalDate> day) {
        return contract.stageOn(day.orElse(usualDay()));
    }

    PlanVersion planOn(Answer<LocalDate> day) {
        return form.platform
                .tariffs()
                .current()
                .catalog()
                .governing(stageOn(day).terms().plan(), day.orElse(usualDay()));
    }

    /** Asks for the reason, and gives the work of making a change. */
    Procedure.Work change(Supplier<Change> change) {
        return revise(request -> form.platform.contracts().change(contract.id(), revision, change.get(), request));
    }

    Procedure.Work correct(Supplier<Contract> corrected) {
        return revise(request -> form.platform.contracts().correct(corrected.get(), revision, request));
    }

    private Procedure.Work revise(Function<Contracts.Request, Contracts.Saved> work) {
        form.section("form.record");
        Supplier<Author> author = form.reason();
        Overrides overrides = new Overrides(form);
        return effects -> {
            Contracts.Saved saved = work.apply(overrides.by(author.get()));
            Contract after = saved.stored().contract();
            if (after.equals(contract)) {
                throw ConsoleMessages.refusal(ErrorCode.INVALID_REQUEST, "form.no-change");
            }
            Overrides.show(effects, saved.warnings());
            ContractText.compare(effects, contract, after);
            if (!form.isConfirmed()) {
                billsToCome(after);
            }
            return form.subject().href();
        };
    }

    /** Shows the corrections that a change in the past brings, and the last bill that an end does. */
    private void billsToCome(Contract after) {
        LocalDate end = after.supply().end();
        boolean ends = end != null && !after.supply().equals(contract.supply());
        List<BillPreviews.Correction> corrections =
                form.platform.runs().previews().corrections(contract.id());
        boolean lowers = corrections.stream().anyMatch(one -> one.difference() < 0);
        DebitsUnderWay.warn(form.outlook, List.of(contract.id()), debit -> ends || lowers);
        if (!corrections.isEmpty()) {
            show(form.outlook, corrections);
        }
        if (end != null && ends) {
            lastBill(
                    end,
                    corrections.stream().map(BillPreviews.Correction::month).toList());
        }
    }

    private static void show(PageBuilder page, List<BillPreviews.Correction> corrections) {
        long total = corrections.stream()
                .mapToLong(BillPreviews.Correction::difference)
                .sum();
        page.notice("warning", message("change.corrects", corrections.size(), PageBuilder.yen(total)));
        if (corrections.stream().anyMatch(one -> one.total() == null)) {
            page.notice("warning", message("change.not-all-known"));
        }
        page.table(
                page.columns("column.month", "column.before", "column.after", "column.change", "column.untitled"),
                corrections,
                one -> List.of(
                        page.cell(one.month()),
                        page.number(one.billed()),
                        page.numberOrBlank(one.total()),
                        page.numberOrBlank(one.total() == null ? null : one.difference()),
                        page.cell(one.problem() == null ? "" : one.problem().message())),
                Text.of(""));
    }

    private void lastBill(LocalDate end, List<YearMonth> corrected) {
        try {
            BillPreviews.Preview bill = form.platform.runs().previews().of(contract.id(), null, end);
            if (bill.liveBill() == null) {
                form.outlook.notice(
                        "good",
                        message(
                                "end.last-bill",
                                bill.month(),
                                PageBuilder.yen(bill.calculation().total())));
            }
            List<YearMonth> others = bill.otherMonths().stream()
                    .filter(month -> !corrected.contains(month))
                    .toList();
            if (!others.isEmpty()) {
                form.outlook.notice("warning", message("change.other-months", others));
            }
        } catch (Refusal cannot) {
            form.outlook.notice(
                    "warning",
                    cannot.code() == ErrorCode.NOTHING_TO_BILL ? cannot.text() : message("end.not-yet", cannot.text()));
        }
    }

    private LocalDate usualDay() {
        return Collections.max(List.of(form.platform.audit().today(), contract.start()));
    }
}
