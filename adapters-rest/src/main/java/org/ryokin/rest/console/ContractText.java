package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ContractStatus;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ListedRate;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;

/** A contract in words. */
final class ContractText {
    private ContractText() {}

    /** Shows how two revisions differ. Their terms are compared on each day on which either changes. */
    static void compare(PageBuilder page, Contract before, Contract after) {
        List<Stage> stages =
                Stream.concat(before.stages().stream(), after.stages().stream()).toList();
        Map<String, Text> meanings = new HashMap<>();
        stages.forEach(stage -> plan(page, stage)
                .ifPresent(plan -> plan.conditions().forEach(condition -> {
                    if (condition.requirement() instanceof Condition.Declared rule) {
                        meanings.put(rule.fact(), rule.meaning());
                    }
                })));
        List<LocalDate> days =
                stages.stream().map(Stage::from).distinct().sorted().toList();
        page.changes(rows(page, before, days, meanings), rows(page, after, days, meanings));
    }

    /** All that a form can change, as values by their labels. */
    private static Map<String, String> rows(
            PageBuilder page, Contract contract, List<LocalDate> days, Map<String, Text> meanings) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put(page.say("column.name"), contract.customerName());
        rows.put(page.say("contract.supply-point"), contract.supplyPoint().toString());
        rows.put(page.say("contract.supply-starts"), contract.start().toString());
        LocalDate end = contract.supply().end();
        if (end != null) {
            rows.put(
                    page.say("contract.supply-ends"),
                    contract.supply().includeEndDay() ? page.say("end.with-its-day", end) : end.toString());
        }
        rows.put(
                page.say("new-contract.reading-day"),
                Objects.toString(contract.schedule().day(), ""));
        contract.schedule()
                .laterDays()
                .forEach((month, day) -> rows.put(page.say("contract.reading-day-from", month), day.toString()));
        contract.schedule()
                .dates()
                .forEach((month, date) -> rows.put(page.say("contract.reading-date", month), date.toString()));
        rows.putAll(particulars(page, contract));
        for (LocalDate day : days) {
            if (end == null || day.isBefore(end)) {
                rows.put(page.say("contract.terms-from", day), terms(page, contract.stageOn(day)));
                facts(contract.stageOn(day).facts(), meanings)
                        .forEach((fact, value) ->
                                rows.put(page.say("contract.fact-from", fact, day), value.in(page.language)));
            }
        }
        contract.reliefs()
                .forEach(one -> rows.put(
                        page.say("contract.relief", one.from(), one.through()),
                        Figures.text(one.relief().ratio(), Unit.RATIO).in(page.language)));
        rows.values().removeIf(String::isEmpty);
        return rows;
    }

    /** What only some contracts have, as values by their labels. */
    static Map<String, String> particulars(PageBuilder page, Contract contract) {
        Map<String, String> rows = new LinkedHashMap<>();
        if (contract.readOnFirst()) {
            rows.put(page.say("business.read-on-first"), page.say("form.yes"));
        }
        Optional.ofNullable(contract.scheduleCode())
                .ifPresent(code -> rows.put(page.say("business.schedule-code"), code));
        Optional.ofNullable(contract.dueRule())
                .ifPresent(rule ->
                        rows.put(page.say("business.due-rule"), rule.text().in(page.language)));
        contract.earlierDemand().forEach((month, kw) -> rows.put(page.say("business.demand-of", month), kw + " kW"));
        return rows;
    }

    /** The plan by its name, with the capacity, equipment, options, standby and negotiated rates. */
    static String terms(PageBuilder page, Stage stage) {
        Terms terms = stage.terms();
        Optional<PlanVersion> plan = plan(page, stage);
        List<Text> words = new ArrayList<>(List.of(plan.map(PlanVersion::name).orElse(Text.of(terms.plan()))));
        Optional.ofNullable(terms.capacity()).map(Capacity::text).ifPresent(words::add);
        terms.equipment().forEach(item -> words.add(item.text()));
        stage.awaiting().forEach(item -> words.add(message("contract.awaiting", item.text())));
        terms.options()
                .forEach(id -> words.add(plan.stream()
                        .flatMap(version -> version.options().stream())
                        .filter(option -> option.id().equals(id))
                        .map(PlanOption::name)
                        .findFirst()
                        .orElse(Text.of(id))));
        Optional.ofNullable(terms.powerFactor())
                .ifPresent(percent -> words.add(message("contract.power-factor", percent)));
        if (!terms.special().equals(SpecialTerms.NONE)) {
            Map<String, ListedRate> listed = plan.map(ListedRate::of).orElse(Map.of());
            Function<String, Text> name = id ->
                    Optional.ofNullable(listed.get(id)).map(ListedRate::charge).orElse(Text.of(id));
            terms.standby().forEach((id, kw) -> words.add(message("business.standby", name.apply(id), kw)));
            terms.rates()
                    .forEach((id, rate) -> words.add(message("business.negotiated", name.apply(id), id, rate.yen())));
        }
        return Text.of("{0}", "{0}", words).in(page.language);
    }

    static String status(PageBuilder page, ContractStatus status) {
        return page.say(
                switch (status) {
                    case UPCOMING -> "contracts.status.upcoming";
                    case ACTIVE -> "contracts.status.active";
                    case ENDED -> "contracts.status.ended";
                    case WITHDRAWN -> "contracts.status.withdrawn";
                });
    }

    private static Map<Text, Text> facts(Facts facts, Map<String, Text> meanings) {
        Map<Text, Text> words = new LinkedHashMap<>();
        facts.declared()
                .forEach((fact, holds) ->
                        words.put(meanings.getOrDefault(fact, Text.of(fact)), message(holds ? "form.yes" : "form.no")));
        Optional.ofNullable(facts.powerContractKw())
                .ifPresent(kw -> words.put(message("terms.power-contract"), Text.of(kw.toString())));
        Optional.ofNullable(facts.previousCapacity())
                .ifPresent(had -> words.put(message("terms.previous-capacity"), had.text()));
        if (facts.capacityFromLoads()) {
            words.put(message("terms.from-loads"), message("form.yes"));
        }
        return words;
    }

    static Optional<PlanVersion> plan(PageBuilder page, Stage stage) {
        Catalog catalog = page.platform.tariffs().current().catalog();
        return Optional.of(stage.terms().plan())
                .filter(catalog.planIds()::contains)
                .map(id -> catalog.governing(id, stage.from()));
    }
}
