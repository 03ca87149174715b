package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;

/** The questions about a contract's terms. Which are asked follows from the plan. */
final class TermsQuestions {
    private static final String BREAKER = "breaker";
    private static final int SPARE_ROWS = 2;
    private static final int MOST_ROWS = 100;

    private TermsQuestions() {}

    /** Asks for a plan, and gives its version on a day. */
    static Answer<PlanVersion> plan(Form form, LocalDate day, Predicate<PlanVersion> offered) {
        Catalog catalog = form.platform.tariffs().current().catalog();
        return form.ask("plan", message("column.plan"), "select")
                .choices(
                        catalog.planIds().stream()
                                .map(id -> catalog.governing(id, day))
                                .filter(offered)
                                .sorted(Comparator.comparing(PlanVersion::area))
                                .toList(),
                        PlanVersion::id,
                        plan -> message("terms.plan-choice", plan.area().text(), plan.name(), plan.id()))
                .decidesOthers("terms.show-questions")
                .blamedFor(rule("tariff-version"))
                .required(id -> catalog.governing(id, day));
    }

    /** One of the plan's sizes or a main breaker. Nothing is asked on a plan that has no capacity. */
    static Supplier<Optional<Capacity>> capacity(Form form, PlanVersion plan, @Nullable Capacity now) {
        if (plan.capacities().isEmpty() && plan.demand() == null && plan.highVoltage() == null) {
            return Optional::empty;
        }
        Question size = form.field("capacity", "terms.capacity")
                .initially(now instanceof Capacity.MainBreaker ? BREAKER : now)
                .blamedFor(rule("capacity"));
        if (plan.highVoltage() != null) {
            Function<String, Capacity> kw =
                    typed -> Capacity.parse(Typed.plain(typed).matches("[\\d,]+") ? typed + "kW" : typed);
            return (plan.demand() == null
                            ? size.hint("business.agreed-kw").required(kw)
                            : size.hint("business.agreed-or-demand").optional(kw))::sound;
        }
        if (plan.capacities().isEmpty()) {
            return size.hint("terms.capacity-by-demand").optional(Capacity::parse)::sound;
        }
        List<Capacity.Stated> sizes = plan.capacities().stream()
                .flatMap(offer -> offer.sizes().stream())
                .toList();
        size.choices(sizes, one -> one, Capacity::text);
        if (sizes.stream().allMatch(one -> one.measure() == Capacity.Measure.AMPERES)) {
            return size.required(Capacity::parse)::sound;
        }
        Answer<String> chosen =
                size.choice(BREAKER, message("terms.by-breaker")).required(typed -> typed);
        Supplier<Capacity> breaker =
                breaker(form, size.typed().equals(BREAKER), now instanceof Capacity.MainBreaker old ? old : null);
        return () -> Optional.of(chosen.get().equals(BREAKER) ? breaker.get() : Capacity.parse(chosen.get()));
    }

    static boolean fromLoads(Form form, PlanVersion plan, boolean now) {
        return (now || has(plan, Condition.FromLoads.class).findAny().isPresent())
                && form.field("fromLoads", "terms.from-loads").initially(now).ticked();
    }

    static Set<String> options(Form form, PlanVersion plan, Set<String> now) {
        Set<String> chosen = new TreeSet<>();
        for (PlanOption option : plan.options()) {
            if (form.ask("option-" + option.id(), option.name(), "checkbox")
                    .initially(now.contains(option.id()))
                    .ticked()) {
                chosen.add(option.id());
            }
        }
        return chosen;
    }

    static Answer<Integer> powerFactor(Form form, PlanVersion plan, @Nullable Integer now) {
        return now == null && plan.charges(BasicCharge.class).stream().allMatch(basic -> basic.powerFactor() == null)
                ? new Answer<>(null)
                : form.field("powerFactor", "terms.power-factor").initially(now).optional(Typing.between(1, 100));
    }

    static boolean dependsOnEquipment(PlanVersion plan) {
        return has(plan, Condition.HasEquipment.class).findAny().isPresent()
                || !plan.charges(EquipmentDiscount.class).isEmpty();
    }

    /** A row for each appliance, and some to spare. With {@code replaced}, each old one can be marked as renewed. */
    static List<Equipment> equipment(Form form, List<Equipment> now, @Nullable List<Equipment> replaced) {
        form.section("terms.equipment");
        int used = IntStream.rangeClosed(1, MOST_ROWS)
                .filter(row -> !form.page.field("kind" + row).isEmpty())
                .max()
                .orElse(0);
        int rows = Math.min(MOST_ROWS, Math.max(now.size(), used) + SPARE_ROWS);
        List<Equipment> items = new ArrayList<>();
        for (int row = 1; row <= rows; row++) {
            Optional<Equipment> old = now.stream().skip(row - 1L).findFirst();
            Optional<Equipment> item = appliance(form, row, old, row == rows);
            item.ifPresent(items::add);
            if (replaced != null
                    && old.isPresent()
                    && form.field("replaced" + row, "terms.replaced", row).ticked()) {
                item.ifPresent(replaced::add);
            }
        }
        return items;
    }

    /** What the plan's conditions ask about. Facts that it does not ask about are kept. */
    static Facts facts(Form form, PlanVersion plan, Facts now, boolean fromLoads, boolean joining) {
        form.section("terms.facts");
        Map<String, Boolean> declared = new TreeMap<>(now.declared());
        has(plan, Condition.Declared.class)
                .forEach(rule -> declare(form, declared, rule.fact(), rule.meaning(), joining));
        has(plan, Condition.HasEquipment.class)
                .flatMap(rule -> Stream.ofNullable(rule.grandfathering()))
                .forEach(rule -> declare(form, declared, rule.fact(), message("terms.grandfathered"), false));
        has(plan, Condition.FromLoads.class)
                .forEach(rule -> declare(form, declared, rule.unsuitedFact(), message("terms.unsuited"), false));
        Exact power = now.powerContractKw();
        for (Condition.CombinedCapacity rule :
                has(plan, Condition.CombinedCapacity.class).limit(1).toList()) {
            power = form.field("power-contract-kw", "terms.power-contract")
                    .initially(power)
                    .optional(typed -> alone(
                                    "power-contract-kw", Typing.number(typed).toString())
                            .powerContractKw())
                    .orNull();
            declare(form, declared, rule.unlessFact(), message("terms.grid-agrees"), false);
        }
        Capacity previous =
                has(plan, Condition.InheritedCapacity.class).findAny().isEmpty()
                        ? now.previousCapacity()
                        : form.field("previous-capacity", "terms.previous-capacity")
                                .initially(now.previousCapacity())
                                .optional(Capacity::parse)
                                .orNull();
        return new Facts(declared, power, previous, fromLoads);
    }

    static Predicate<Problem> rule(String id) {
        return problem -> id.equals(problem.attributes().get("rule"));
    }

    private static Facts alone(String fact, String value) {
        return Node.ofMap(Map.of(fact, Node.ofScalar(value, 0)), 0)
                .read(ErrorCode.INVALID_VALUE, ContractDocument::facts);
    }

    private static void declare(Form form, Map<String, Boolean> declared, String fact, Text meaning, boolean required) {
        Question question = form.ask("fact-" + fact, meaning, "select")
                .choice(true, message("form.yes"))
                .choice(false, message("form.no"))
                .initially(declared.remove(fact))
                .blamedFor(rule(fact));
        Answer<Boolean> answer = required ? question.required(Boolean::valueOf) : question.optional(Boolean::valueOf);
        answer.sound().ifPresent(holds -> declared.put(fact, holds));
    }

    private static Supplier<Capacity> breaker(Form form, boolean chosen, Capacity.@Nullable MainBreaker now) {
        Question amperes = form.field("amperes", "terms.breaker-amperes")
                .hint("terms.breaker-only")
                .initially(now == null ? null : now.amperes());
        Question wiring = form.field("wiring", "terms.wiring")
                .hint("terms.breaker-only")
                .choices(List.of(Capacity.Wiring.values()), one -> one, TermsQuestions::name)
                .initially(now == null ? null : now.wiring());
        Answer<Integer> rating = chosen ? amperes.required(Typing.between(1, 9999)) : new Answer<>(null);
        Answer<Capacity.Wiring> system =
                chosen ? wiring.required(code -> Coded.parse(Capacity.Wiring.class, code)) : new Answer<>(null);
        return () -> new Capacity.MainBreaker(rating.get(), system.get());
    }

    private static Optional<Equipment> appliance(Form form, int row, Optional<Equipment> old, boolean last) {
        Question kind = form.ask("kind" + row, message("terms.appliance", row), "select")
                .choices(List.of(EquipmentKind.values()), one -> one, EquipmentKind::text)
                .startsRow()
                .initially(old.map(Equipment::kind).orElse(null));
        Question input = form.field("input" + row, "terms.input", row)
                .initially(old.map(Equipment::inputKva).orElse(null));
        Question volts = form.field("volts" + row, "terms.volts", row)
                .choices(List.of(100, 200), one -> one, one -> Text.of(one + " V"))
                .initially(old.map(Equipment::volts).orElse(null));
        if (last) {
            volts.decidesOthers("terms.more-rows");
        }
        Function<String, EquipmentKind> reader = code -> Coded.parse(EquipmentKind.class, code);
        // Clearing an old row's kind removes it. A new row with figures and no kind is a slip.
        Answer<EquipmentKind> which =
                old.isEmpty() && !input.typed().isEmpty() ? kind.required(reader) : kind.optional(reader);
        return which.sound()
                .map(known -> new Equipment(
                        known,
                        input.optional(typed -> new Equipment(known, Typing.number(typed), null).inputKva())
                                .orNull(),
                        volts.optional(Integer::valueOf).orNull()));
    }

    private static Text name(Capacity.Wiring wiring) {
        return message(
                switch (wiring) {
                    case SINGLE_PHASE_TWO_WIRE_100 -> "terms.wiring.two-wire-100";
                    case SINGLE_PHASE_TWO_WIRE_200 -> "terms.wiring.two-wire-200";
                    case SINGLE_PHASE_THREE_WIRE -> "terms.wiring.three-wire";
                    case THREE_PHASE -> "terms.wiring.three-phase";
                });
    }

    private static <R extends Condition.Requirement> Stream<R> has(PlanVersion plan, Class<R> kind) {
        return plan.conditions().stream()
                .map(Condition::requirement)
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
