package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.tariff.DueRule;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.ListedRate;
import org.ryokin.domain.tariff.PlanVersion;

/** The questions and forms for what mostly businesses' contracts have. */
final class BusinessForms {
    private BusinessForms() {}

    static Procedure.Work rates(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Map<String, Money> now = about.stageOn(on).terms().rates();
        form.page.notice("lead", message("change.now", ContractText.terms(form.page, about.stageOn(on))));
        Map<String, Money> rates = askRates(form, about.planOn(on), now);
        Set<String> withdrawn = new HashSet<>(now.keySet());
        withdrawn.removeAll(rates.keySet());
        return about.change(() -> new Change.OfRates(on.get(), rates, withdrawn));
    }

    static Procedure.Work standby(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<LocalDate> on = about.from();
        Terms now = about.stageOn(on).terms();
        PlanVersion plan = about.planOn(on);
        form.page.notice("lead", message("change.now", ContractText.terms(form.page, about.stageOn(on))));
        Map<String, Exact> standby = askStandby(form, plan, now.standby());
        Map<String, Money> rates = new TreeMap<>();
        Map<String, ListedRate> listed = ListedRate.of(plan);
        listed.values().stream()
                .filter(rate -> plan.standby().stream().anyMatch(one -> one.id().equals(rate.id())))
                .forEach(rate -> askRate(form, rate, now.rates()).ifPresent(yen -> rates.put(rate.id(), yen)));
        return about.change(() -> new Change.OfStandby(on.get(), standby, rates));
    }

    static Procedure.Work earlierDemand(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<? extends Map<YearMonth, Exact>> demand = demandQuestion(form)
                .initially(TermsNotation.text(about.contract.earlierDemand()))
                .required(TermsNotation::demand);
        // The form shows every month, so one that the clerk takes out is removed.
        return about.correct(
                () -> about.contract.with(about.contract.particulars().withEarlierDemand(demand.get())));
    }

    static Procedure.Work dueRule(Form form) {
        ContractForm about = new ContractForm(form);
        form.page.notice("lead", message("business.due-lead"));
        Answer<DueRule> rule = askDueRule(form, about.contract.dueRule());
        return about.change(() -> new Change.OfDueRule(rule.orNull()));
    }

    static Procedure.Work scheduleCode(Form form) {
        ContractForm about = new ContractForm(form);
        Answer<String> code = askScheduleCode(form, about.contract.scheduleCode());
        return about.change(() -> new Change.OfScheduleCode(code.orNull()));
    }

    /** On joining a plan. Rates are asked for only at high voltage, or where the plan's file names them. */
    static SpecialTerms askSpecialTerms(Form form, PlanVersion plan, Map<String, Exact> standbyNow) {
        if (plan.highVoltage() == null && !plan.namedCharges().equals(plan.charges())) {
            return SpecialTerms.NONE;
        }
        return new SpecialTerms(askRates(form, plan, Map.of()), askStandby(form, plan, standbyNow));
    }

    /** On signing. A low-voltage plan has none of these questions. */
    static Particulars askParticulars(Form form, PlanVersion plan) {
        if (plan.highVoltage() == null) {
            return Particulars.NONE;
        }
        form.section("business.high-voltage");
        boolean readOnFirst = form.field("readOnFirst", "business.read-on-first")
                .hint("business.read-on-first-hint")
                .blamedFor(ErrorCode.INVALID_TERMS)
                .ticked();
        Map<YearMonth, Exact> demand = plan.demand() == null
                ? Map.of()
                : demandQuestion(form).optional(TermsNotation::demand).orElse(new TreeMap<>());
        return Particulars.NONE
                .withReadOnFirst(readOnFirst)
                .withEarlierDemand(demand)
                .withDueRule(askDueRule(form, null).orNull());
    }

    static Answer<String> askScheduleCode(Form form, @Nullable String now) {
        return form.field("scheduleCode", "business.schedule-code")
                .initially(now)
                .optional(ContractDocument::scheduleCode);
    }

    private static Map<String, Money> askRates(Form form, PlanVersion plan, Map<String, Money> now) {
        form.section("business.rates");
        Map<String, Money> rates = new TreeMap<>();
        ListedRate.of(plan).forEach((id, rate) -> askRate(form, rate, now).ifPresent(yen -> rates.put(id, yen)));
        return rates;
    }

    private static Optional<Money> askRate(Form form, ListedRate rate, Map<String, Money> now) {
        Question question = form.field("rate-" + rate.id(), "business.rate", rate.charge(), rate.id())
                .initially(
                        Optional.ofNullable(now.get(rate.id())).map(Money::yen).orElse(null));
        Exact own = rate.yen();
        return (own == null ? question.hint("business.no-listed-rate") : question.hint("business.listed-rate", own))
                .optional(typed -> SpecialTerms.checkedRate(rate.id(), Typing.number(typed)))
                .sound()
                .map(Money::new);
    }

    private static Map<String, Exact> askStandby(Form form, PlanVersion plan, Map<String, Exact> now) {
        Map<String, Exact> standby = new TreeMap<>();
        for (HighVoltage.Standby kind : plan.standby()) {
            form.field("standby-" + kind.id(), "business.standby-kw", kind.name())
                    .initially(now.get(kind.id()))
                    .blamedFor(TermsQuestions.rule("standby")
                            .and(problem -> problem.message().en().contains(Typed.quote(kind.id()))))
                    .optional(Typing.between(1, HighVoltage.MOST_KW))
                    .sound()
                    .ifPresent(kw -> standby.put(kind.id(), Exact.of(kw)));
        }
        return standby;
    }

    private static Question demandQuestion(Form form) {
        return form.ask("earlierDemand", message("business.earlier-demand"), "lines")
                .hint("business.earlier-demand-hint");
    }

    private static Answer<DueRule> askDueRule(Form form, @Nullable DueRule now) {
        List<DueRule> usual = Stream.concat(
                        Stream.ofNullable(now),
                        Stream.of(
                                        "end-of-bill-month",
                                        "day-20-of-next-month",
                                        "day-25-of-next-month",
                                        "end-of-next-month",
                                        "end-of-month-after-next",
                                        "30-days")
                                .map(DueRule::parse))
                .toList();
        Answer<DueRule> chosen = form.field("dueRule", "business.due-rule")
                .hint("business.due-rule-hint")
                .choices(usual, one -> one, DueRule::text)
                .initially(now)
                .optional(DueRule::parse);
        Answer<DueRule> other = form.field("otherDueRule", "business.other-due-rule")
                .hint("business.other-due-rule-hint")
                .optional(DueRule::parse);
        return other.sound().isPresent() ? other : chosen;
    }
}
