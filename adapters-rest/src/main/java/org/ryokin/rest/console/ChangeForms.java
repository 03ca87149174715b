package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.PlanVersion;

/** The forms for changes to a running contract. */
final class ChangeForms {
    private static final Exact HUNDRED = Exact.of(100);

    private ChangeForms() {}

    static Procedure.Work plan(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Stage now = about.stageOn(on);
        form.page.notice("lead", message("change.now", ContractText.terms(form.page, now)));
        Answer<PlanVersion> chosen = TermsQuestions.plan(
                form,
                on.orElse(now.from()),
                plan -> plan.area() == about.contract.supplyPoint().area()
                        && !plan.id().equals(now.terms().plan())
                        && ContractText.plan(form.page, now)
                                .map(old -> old.voltage() == plan.voltage())
                                .orElse(true));
        Optional<Supplier<Change>> change = chosen.sound().map(plan -> {
            Supplier<Optional<Capacity>> capacity =
                    TermsQuestions.capacity(form, plan, now.terms().capacity());
            boolean fromLoads = TermsQuestions.fromLoads(form, plan, now.facts().capacityFromLoads());
            Answer<Integer> powerFactor =
                    TermsQuestions.powerFactor(form, plan, now.terms().powerFactor());
            Set<String> options = TermsQuestions.options(form, plan, Set.of());
            SpecialTerms special =
                    BusinessForms.askSpecialTerms(form, plan, now.terms().standby());
            List<Equipment> equipment = TermsQuestions.dependsOnEquipment(plan)
                    ? TermsQuestions.equipment(form, now.installed(), null)
                    : now.installed();
            Facts facts = TermsQuestions.facts(form, plan, now.facts(), fromLoads, true);
            return () -> new Change.OfPlan(
                    on.get(),
                    plan.id(),
                    capacity.get().orElse(null),
                    equipment.equals(now.installed()) ? null : equipment,
                    options,
                    powerFactor.orNull(),
                    facts,
                    special.rates(),
                    special.standby());
        });
        return about.change(() -> change.orElseThrow().get());
    }

    static Procedure.Work capacity(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Stage now = about.stageOn(on);
        form.page.notice("lead", message("change.now", ContractText.terms(form.page, now)));
        Supplier<Optional<Capacity>> capacity =
                TermsQuestions.capacity(form, about.planOn(on), now.terms().capacity());
        boolean fromLoads =
                TermsQuestions.fromLoads(form, about.planOn(on), now.facts().capacityFromLoads());
        return about.change(() -> new Change.OfCapacity(
                on.get(),
                capacity.get()
                        .orElseThrow(() -> ConsoleMessages.refusal(ErrorCode.INVALID_REQUEST, "change.no-capacity")),
                fromLoads));
    }

    static Procedure.Work options(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Terms now = about.stageOn(on).terms();
        if (about.planOn(on).options().isEmpty()) {
            form.page.notice("empty", message("change.no-options"));
        }
        Answer<Integer> powerFactor = TermsQuestions.powerFactor(form, about.planOn(on), now.powerFactor());
        Set<String> options = TermsQuestions.options(form, about.planOn(on), now.options());
        return about.change(() -> new Change.OfOptions(on.get(), options, powerFactor.orNull()));
    }

    static Procedure.Work reportEquipment(Form form) {
        ContractForm about = new ContractForm(form);
        form.page.notice("lead", message("change.report-lead"));
        Answer<LocalDate> on = about.from();
        List<Equipment> replaced = new ArrayList<>();
        List<Equipment> equipment =
                TermsQuestions.equipment(form, about.stageOn(on).installed(), replaced);
        return about.change(() -> new Change.EquipmentReported(on.get(), equipment, replaced));
    }

    static Procedure.Work confirmEquipment(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        form.page.notice("lead", message("change.now", ContractText.terms(form.page, about.stageOn(on))));
        return about.change(() -> new Change.EquipmentConfirmed(on.get()));
    }

    static Procedure.Work facts(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Facts now = about.stageOn(on).facts();
        Facts facts = TermsQuestions.facts(form, about.planOn(on), now, now.capacityFromLoads(), false);
        return about.change(() -> new Change.OfFacts(on.get(), facts));
    }

    static Procedure.Work readingDay(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<YearMonth> month = form.month("month", "bill.month").required(Typing::month);
        Question date = form.day("date", "change.one-date");
        Question day = form.field("day", "change.usual-day").hint("change.date-or-day");
        Answer<LocalDate> once = date.optional(Typing::day);
        Answer<Integer> usual =
                date.typed().isEmpty() ? day.required(Typing.between(1, 31)) : day.optional(Typing.between(1, 31));
        return about.change(() -> new Change.OfSchedule(
                usual.sound().map(one -> Map.of(month.get(), one)).orElse(Map.of()),
                once.sound().map(one -> Map.of(month.get(), one)).orElse(Map.of())));
    }

    static Procedure.Work relief(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<YearMonth> from = form.month("from", "impact.first-month").required(Typing::month);
        Answer<YearMonth> through = form.month("through", "impact.last-month")
                .blamedFor(ErrorCode.INVALID_VALUE)
                .required(Typing::month);
        Answer<Integer> percent = form.field("percent", "change.relief-percent")
                .hint("change.relief-hint")
                .required(Typing.between(0, 100));
        return about.change(() -> new Change.OfRelief(new Contract.Relief(
                from.get(),
                through.get(),
                new LevyRelief(Exact.of(percent.get()).dividedBy(HUNDRED)))));
    }
}
