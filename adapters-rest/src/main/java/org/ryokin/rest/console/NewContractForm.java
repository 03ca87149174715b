package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.account.FoundAccount;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.PlanVersion;

/** Signs a contract, for a new customer or for one who has others. */
final class NewContractForm {
    private static final int NAMESAKES = 5;

    /** A contract, and the address of the place that it supplies. */
    private record Asked(Function<String, Contract> named, Answer<String> site) {}

    private NewContractForm() {}

    /** Opens an account together with its first contract. */
    static Procedure.Work withCustomer(Form form) {
        form.section("customer.details");
        Answer<String> name = form.field("name", "column.name").required(ContractDocument::name);

        Answer<String> id = form.field("accountId", "customer.id")
                .hint("new-contract.customer-id-hint")
                .blamedFor(ErrorCode.ACCOUNT_EXISTS)
                .optional(typed -> Labels.id(Typed.plain(typed)));
        Function<String, AccountDetails> details = AccountForms.details(form, Account.named("", ""));
        return sign(form, name::get, (contract, author) -> {
            if (!form.isConfirmed()) {
                namesakes(form, name.get());
            }
            return form.platform.accounts().changes().open(id.orElse(contract.id()), details.apply(name.get()), author);
        });
    }

    static Procedure.Work forCustomer(Form form) {
        Customer customer = Customer.of(form);
        return sign(form, customer.account().names()::latest, (contract, author) -> customer.account());
    }

    private static Procedure.Work sign(Form form, Supplier<String> name, BiFunction<Contract, Author, Account> payer) {
        Asked asked = contract(form);
        form.section("form.record");
        Supplier<Author> author = form.note();
        Overrides overrides = new Overrides(form);
        return effects -> {
            Contract contract = asked.named.apply(name.get());
            Account account = payer.apply(contract, author.get());
            Contracts.Saved saved = form.platform
                    .contracts()
                    .create(
                            contract,
                            new Contracts.Request(
                                    author.get(),
                                    overrides.by(author.get()).overrides(),
                                    new PlacementOrder(account.id(), asked.site.orNull())));
            show(effects, saved);
            effects.notice("effect", message("new-contract.payer", account.id()));
            if (account.contact().address() == null) {
                effects.notice("warning", message("invoices.no-address"));
            }
            return Customer.address(account.id());
        };
    }

    /** Lets the clerk see that a new customer may be an old one. */
    private static void namesakes(Form form, String name) {
        List<FoundAccount> found =
                form.platform.accounts().search(name, "", NAMESAKES).items();
        if (!found.isEmpty()) {
            form.outlook.notice("warning", message("new-contract.namesakes"));
            SearchPage.table(form.outlook, found, Text.of(""));
        }
    }

    /** Asks for all of a contract but the customer's name. */
    private static Asked contract(Form form) {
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
        Answer<String> scheduleCode = BusinessForms.askScheduleCode(form, null);
        Answer<String> site =
                form.ask("siteAddress", message("place.site"), "long").optional(ContactForms::address);
        form.section("new-contract.terms");
        Optional<PlanVersion> chosen = TermsQuestions.plan(
                        form, start.orElse(form.platform.audit().today()), plan -> true)
                .sound();
        Optional<Supplier<Stage>> stage = chosen.map(plan -> stage(form, plan, start));
        Particulars particulars =
                chosen.map(plan -> BusinessForms.askParticulars(form, plan)).orElse(Particulars.NONE);
        return new Asked(
                name -> new Contract(
                                id.get(),
                                name,
                                point.get(),
                                new Supply(start.get(), null, false),
                                new ReadingSchedule(readingDay.get(), new TreeMap<>(), new TreeMap<>()),
                                List.of(stage.orElseThrow().get()),
                                List.of(),
                                null)
                        .with(particulars.withScheduleCode(scheduleCode.orNull())),
                site);
    }

    private static Supplier<Stage> stage(Form form, PlanVersion plan, Answer<LocalDate> start) {
        Supplier<Optional<Capacity>> capacity = TermsQuestions.capacity(form, plan, null);
        boolean fromLoads = TermsQuestions.fromLoads(form, plan, false);
        Answer<Integer> powerFactor = TermsQuestions.powerFactor(form, plan, null);
        Set<String> options = TermsQuestions.options(form, plan, Set.of());
        SpecialTerms special = BusinessForms.askSpecialTerms(form, plan, Map.of());
        List<Equipment> equipment =
                TermsQuestions.dependsOnEquipment(plan) ? TermsQuestions.equipment(form, List.of(), null) : List.of();
        Facts facts = TermsQuestions.facts(form, plan, Facts.NONE, fromLoads, true);
        return () -> new Stage(
                start.get(),
                new Terms(plan.id(), capacity.get().orElse(null), equipment, options, powerFactor.orNull(), special),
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
