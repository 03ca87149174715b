package org.ryokin.domain.eligibility;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.PricedCapacity;
import org.ryokin.domain.tariff.Source;

/**
 * Checks a contract's whole history against the conditions of its plans (適用条件). New contracts, changes and
 * corrections all go through this one check, so none of them can bypass a rule.
 */
public final class Eligibility {
    private final Contract contract;
    private final List<Contract> others;
    private final Catalog catalog;
    private final List<Finding> findings = new ArrayList<>();

    private Eligibility(Contract contract, List<Contract> others, Catalog catalog) {
        this.contract = contract;
        this.others = others;
        this.catalog = catalog;
    }

    /**
     * Every rule that the contract does not keep. Refuses a plan that is not in the catalog.
     *
     * @param others the other contracts on its supply point
     */
    public static List<Finding> of(Contract contract, List<Contract> others, Catalog catalog) {
        Eligibility eligibility = new Eligibility(contract, others, catalog);
        for (int i = 0; i < contract.stages().size() && !contract.isWithdrawn(); i++) {
            eligibility.checkStage(i);
        }
        if (contract.isWithdrawn() && contract.supply().includeEndDay()) {
            eligibility.add(new Finding(
                    "end-day",
                    Finding.Kind.UNBILLABLE,
                    contract.stages().get(0).terms().plan(),
                    contract.start(),
                    false,
                    false,
                    new Text(
                            "開始日に終了する契約には請求する日がなく、消滅日の使用量も請求できません。その日の分を請求するなら、翌日を終了日にして includeEndDay を外してください。",
                            "A contract that ends on its start has no day to bill, so its end day's usage cannot be billed. To bill that day, end it on the next, without includeEndDay."),
                    null));
        }
        return List.copyOf(eligibility.findings);
    }

    /**
     * The conditions of its plan that a contract in supply is known not to meet on a day, such as a heater that has been
     * removed. Each finding's day is the one since which it has not. Conditions on joining or changing are left out.
     */
    @Internal
    public static List<Finding> unmetOn(LocalDate day, Contract contract, Catalog catalog) {
        int index = contract.stages().indexOf(contract.stageOn(day));
        if (day.isBefore(contract.start()) || !day.isBefore(contract.endOf(index))) {
            return List.of();
        }
        List<Finding> unmet = new ArrayList<>();
        for (Finding finding : unmet(contract, index, catalog)) {
            Finding first = finding;
            for (int earlier = index - 1; earlier >= 0; earlier--) {
                Optional<Finding> same = unmet(contract, earlier, catalog).stream()
                        .filter(finding::repeats)
                        .findFirst();
                if (same.isEmpty()) {
                    break;
                }
                first = same.get();
            }
            unmet.add(first);
        }
        return unmet;
    }

    private static List<Finding> unmet(Contract contract, int index, Catalog catalog) {
        Stage stage = contract.stages().get(index);
        if (!catalog.planIds().contains(stage.terms().plan())) {
            return List.of();
        }
        PlanVersion version = catalog.governing(stage.terms().plan(), stage.from());
        CustomerHistory history = new CustomerHistory(contract, index, List.of());
        return version.conditions().stream()
                .filter(condition -> ConditionKind.of(condition.requirement()) != ConditionKind.INHERITED_CAPACITY)
                .flatMap(condition -> new QualificationRules(history, version, condition, catalog).check().stream())
                .filter(finding -> finding.kind() == Finding.Kind.FAILED)
                .toList();
    }

    private void checkStage(int index) {
        Stage stage = contract.stages().get(index);
        checkBillable(stage, contract.endOf(index));
        PlanVersion version = catalog.governing(stage.terms().plan(), stage.from());
        if (contract.supplyPoint().area() != version.area()) {
            Source source = version.conditions().stream()
                    .filter(one -> one.requirement() instanceof Condition.InArea)
                    .map(Condition::source)
                    .findFirst()
                    .orElse(version.source());
            Text message = Text.of(
                    "供給地点は{0}エリアですが、{1}は{2}エリアのプランです。",
                    "The supply point is in {0}, but {1} is sold in {2}.",
                    contract.supplyPoint().area().text(),
                    version.name(),
                    version.area().text());
            add(new Finding(
                    "area", Finding.Kind.UNBILLABLE, version.id(), stage.from(), false, false, message, source));
        }
        BusinessRules.check(contract, index, version, catalog).forEach(this::add);
        CustomerHistory history = new CustomerHistory(contract, index, others);
        for (Condition condition : version.conditions()) {
            new QualificationRules(history, version, condition, catalog).check().ifPresent(this::add);
            new ContractChangeRules(history, version, condition).checkArrival().ifPresent(this::add);
        }
        Optional<String> before =
                history.previous().map(previous -> previous.terms().plan()).filter(catalog.planIds()::contains);
        if (before.isPresent()) {
            PlanVersion left = catalog.governing(before.get(), stage.from());
            left.conditions()
                    .forEach(condition -> new ContractChangeRules(history, left, condition)
                            .checkDeparture()
                            .ifPresent(this::add));
        }
    }

    /**
     * Checks that every plan version in force during the stage offers its capacity, options, rates and standby, and has a discount
     * class for its equipment.
     */
    private void checkBillable(Stage stage, LocalDate end) {
        LocalDate from = Optional.ofNullable(contract.firstBillMonth())
                .flatMap(month -> contract.readingDateFor(month.minusMonths(1)))
                .filter(stage.from()::isBefore)
                .orElse(stage.from());
        Terms terms = stage.terms();
        List<PlanVersion> versions = catalog.versions(terms.plan());
        LocalDate first = versions.get(0).edition().effective();
        if (from.isBefore(first) && from.isBefore(end)) {
            Text message = Text.of(
                    "{0} には {1} より前の版がなく、それ以前の日は請求できません。",
                    "No version of {0} is held before {1}, so earlier days cannot be billed.", terms.plan(), first);
            add(new Finding(
                    "tariff-version", Finding.Kind.FAILED, terms.plan(), stage.from(), false, false, message, null));
        }
        for (int v = 0; v < versions.size(); v++) {
            PlanVersion version = versions.get(v);
            LocalDate day = from.isAfter(version.edition().effective())
                    ? from
                    : version.edition().effective();
            if (!day.isBefore(end)
                    || (v + 1 < versions.size()
                            && !day.isBefore(versions.get(v + 1).edition().effective()))) {
                continue;
            }
            Source offer = version.capacities().isEmpty()
                    ? version.source()
                    : version.capacities().get(0).source();
            attempt(
                    "capacity",
                    version,
                    day,
                    offer,
                    () -> PricedCapacity.of(
                            terms.capacity(),
                            version,
                            catalog.generalTerms(version.generalTerms().value(), day)));
            attempt("options", version, day, version.source(), () -> version.requireOffered(terms.options()));
            if (!terms.special().equals(SpecialTerms.NONE)
                    && attempt("rates", version, day, null, () -> version.withRates(terms.rates()))) {
                attempt(
                        "standby",
                        version,
                        day,
                        null,
                        () -> version.withRates(terms.rates())
                                .requireStandby(terms.standby().keySet()));
            }
            for (EquipmentDiscount discount : version.charges(EquipmentDiscount.class)) {
                attempt("discount-class", version, day, discount.noClass(), () -> discount.match(stage.installed()));
            }
        }
    }

    /** Whether it can be billed. */
    private boolean attempt(
            String rule, PlanVersion version, LocalDate day, @Nullable Source source, Runnable billing) {
        try {
            billing.run();
            return true;
        } catch (Refusal refusal) {
            add(new Finding(rule, Finding.Kind.UNBILLABLE, version.id(), day, false, false, refusal.text(), source));
            return false;
        }
    }

    private void add(Finding finding) {
        if (findings.stream()
                .noneMatch(
                        earlier -> finding.repeats(earlier) || finding.message().equals(earlier.message()))) {
            findings.add(finding);
        }
    }
}
