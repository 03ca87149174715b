package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.PlanVersion;

/** Signs a contract. */
final class NewContractForm {
    private NewContractForm() {}

    static Procedure.Work ask(Form form) {
        Answer<String> name = form.field("customerName", "column.name").required(ContractDocument::name);
        Function<String, Contract> contract = contract(form);
        form.section("form.record");
        Supplier<Author> author = form.reason("new contract");
        Overrides overrides = new Overrides(form);
        return effects -> {
            Contracts.Saved saved =
                    form.platform.contracts().create(contract.apply(name.get()), overrides.by(author.get()));
            show(effects, saved);
            return effects.contract(saved.stored().contract().id()).href();
        };
    }

    /** Asks for all of a contract but the customer's name. */
    private static Function<String, Contract> contract(Form form) {
        form.section("column.contract");
        Answer<String> id = form.field("contractId", "new-contract.id")
                .blamedFor(ErrorCode.CONTRACT_EXISTS)
                .required(typed -> Labels.id(Typed.plain(typed)));
        Answer<SupplyPoint> point = form.field("supplyPoint", "contract.supply-point")
                .hint("new-contract.supply-point-hint")
                .blamedFor(ErrorCode.SUPPLY_POINT_TAKEN)
                .blamedFor(TermsQuestions.rule("area"))
                .required(SupplyPoint::parse);
        Answer<LocalDate> start = form.day("start", "contract.supply-starts").required(Typing::day);
        Answer<Integer> readingDay = form.field("readingDay", "new-contract.reading-day")
                .hint("new-contract.reading-day-hint")
                .required(Typing.between(1, 31));
        form.section("new-contract.terms");
        Optional<Supplier<Stage>> stage = TermsQuestions.plan(
                        form, start.orElse(form.platform.audit().today()), plan -> true)
                .sound()
                .map(plan -> stage(form, plan, start));
        return name -> new Contract(
                id.get(),
                name,
                point.get(),
                new Supply(start.get(), null, false),
                new ReadingSchedule(readingDay.get(), new TreeMap<>(), new TreeMap<>()),
                List.of(stage.orElseThrow().get()),
                List.of(),
                null);
    }

    private static Supplier<Stage> stage(Form form, PlanVersion plan, Answer<LocalDate> start) {
        Supplier<Optional<Capacity>> capacity = TermsQuestions.capacity(form, plan, null);
        boolean fromLoads = TermsQuestions.fromLoads(form, plan, false);
        Answer<Integer> powerFactor = TermsQuestions.powerFactor(form, plan, null);
        Set<String> options = TermsQuestions.options(form, plan, Set.of());
        List<Equipment> equipment =
                TermsQuestions.dependsOnEquipment(plan) ? TermsQuestions.equipment(form, List.of(), null) : List.of();
        Facts facts = TermsQuestions.facts(form, plan, Facts.NONE, fromLoads, true);
        return () -> new Stage(
                start.get(),
                new Terms(plan.id(), capacity.get().orElse(null), equipment, options, powerFactor.orNull()),
                List.of(),
                facts);
    }

    private static void show(PageBuilder effects, Contracts.Saved saved) {
        Contract contract = saved.stored().contract();
        effects.notice(
                "effect",
                message(
                        "new-contract.effect",
                        contract.id(),
                        contract.customerName(),
                        contract.start(),
                        ContractText.terms(effects, contract.stages().get(0))));
        NextBillPolicy.next(contract, null)
                .ifPresent(month -> contract.suppliedIn(month)
                        .ifPresent(days -> effects.notice(
                                "effect",
                                message(
                                        "new-contract.first-bill",
                                        month,
                                        days.from(),
                                        days.to().minusDays(1)))));
        Overrides.show(effects, saved.warnings());
    }
}
