package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.DueRule;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;

/** Something that happens to a running contract. Whether the plan's rules allow it is judged on the result. */
public sealed interface Change {

    Contract applyTo(Contract contract, Catalog catalog);

    /** Whether it reports what has happened, and so is recorded even if the contract then no longer meets its plan. */
    @Internal
    default boolean isFact() {
        return this instanceof EquipmentReported || this instanceof OfFacts;
    }

    /** A change of plan. What is left null stays as it was, except options and rates, which belong to the old plan. */
    record OfPlan(
            LocalDate on,
            String plan,
            @Nullable Capacity capacity,
            @Nullable List<Equipment> equipment,
            Set<String> options,
            @Nullable Integer powerFactor,
            @Nullable Facts facts,
            @Internal @Nullable Map<String, Money> rates,
            @Internal @Nullable Map<String, Exact> standby)
            implements Change {
        public OfPlan(
                LocalDate on,
                String plan,
                @Nullable Capacity capacity,
                @Nullable List<Equipment> equipment,
                Set<String> options,
                @Nullable Integer powerFactor,
                @Nullable Facts facts) {
            this(on, plan, capacity, equipment, options, powerFactor, facts, null, null);
        }

        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            if (equipment != null && contract.stageOn(on).terms().plan().equals(plan)) {
                throw Refusal.of(
                        ErrorCode.INVALID_TERMS,
                        "プランが変わらないときの機器の変更は、equipment-reported と equipment-confirmed で行ってください。",
                        "The plan stays the same, so change the equipment with equipment-reported and equipment-confirmed.");
            }
            PlanVersion version = catalog.plan(plan, on);
            String old = contract.stageOn(on).terms().plan();
            if (catalog.planIds().contains(old)) {
                catalog.governing(old, on).voltage().whyNot(version.voltage()).ifPresent(why -> {
                    throw new Problem(ErrorCode.NOT_ELIGIBLE, why, Map.of())
                            .with("rule", "voltage")
                            .with("plan", plan)
                            .refusal();
                });
            }
            boolean sized = !version.capacities().isEmpty() || version.highVoltage() != null;
            return contract.changedFrom(
                    on,
                    stage -> new Stage(
                            on,
                            new Terms(
                                    plan,
                                    capacity == null && sized ? stage.terms().capacity() : capacity,
                                    equipment == null ? stage.terms().equipment() : equipment,
                                    options,
                                    powerFactor == null ? stage.terms().powerFactor() : powerFactor,
                                    special(stage.terms())),
                            equipment == null ? stage.awaiting() : List.of(),
                            facts == null ? stage.facts() : facts));
        }

        private SpecialTerms special(Terms old) {
            Map<String, Money> kept = old.plan().equals(plan) ? old.rates() : Map.of();
            return new SpecialTerms(rates == null ? kept : rates, standby == null ? old.standby() : standby);
        }
    }

    /**
     * Negotiated rates from a day. Those that are not named stay as they were.
     *
     * @param withdrawn the ids that go back to the plan's own rate
     */
    @Internal
    record OfRates(LocalDate on, Map<String, Money> rates, Set<String> withdrawn) implements Change {
        public OfRates {
            for (String id : withdrawn) {
                if (rates.containsKey(id)) {
                    throw Refusal.of(
                            ErrorCode.INVALID_TERMS,
                            "単価 {0} の設定と取りやめは同時にできません。どちらかにしてください。",
                            "The rate {0} is both set and withdrawn. Do one or the other.",
                            Typed.quote(id));
                }
            }
        }

        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                // Withdrawing a misspelt id would otherwise seem to work.
                Map<String, Money> notHeld = new HashMap<>();
                withdrawn.stream()
                        .filter(id -> !stage.terms().rates().containsKey(id))
                        .forEach(id -> notHeld.put(id, Money.ZERO));
                if (!notHeld.isEmpty()) {
                    catalog.governing(stage.terms().plan(), on).withRates(notHeld);
                }
                Map<String, Money> all = new HashMap<>(stage.terms().rates());
                all.keySet().removeAll(withdrawn);
                all.putAll(rates);
                return stage.with(stage.terms().withRates(all));
            });
        }
    }

    /**
     * Replaces all the standby supply, from a day.
     *
     * @param rates negotiated rates to set with it, since a plan may list none for standby
     */
    @Internal
    record OfStandby(LocalDate on, Map<String, Exact> standby, Map<String, Money> rates) implements Change {
        public OfStandby(LocalDate on, Map<String, Exact> standby) {
            this(on, standby, Map.of());
        }

        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return new OfRates(on, rates, Set.of())
                    .applyTo(contract, catalog)
                    .changedFrom(on, stage -> stage.with(stage.terms().withStandby(standby)));
        }
    }

    /** Adds to the demand of months that another system billed, or corrects it. */
    @Internal
    record OfEarlierDemand(Map<YearMonth, Exact> demand) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            Map<YearMonth, Exact> all = new HashMap<>(old.earlierDemand());
            all.putAll(demand);
            return old.with(old.particulars().withEarlierDemand(all));
        }
    }

    /** Sets the rule for the due dates of bills still to be issued. Null goes back to the general terms'. */
    @Internal
    record OfDueRule(@Nullable DueRule rule) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            return old.with(old.particulars().withDueRule(rule));
        }
    }

    /** Names the meter's schedule code, or with null removes it. */
    @Internal
    record OfScheduleCode(@Nullable String code) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            return old.with(old.particulars().withScheduleCode(code));
        }
    }

    /** A change of capacity, accepted on a day. It takes effect then, or on the next reading date if the plan says so. */
    record OfCapacity(LocalDate on, Capacity capacity, boolean fromLoads) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            if (!DeferredCapacity.appliesTo(contract.stageOn(on).terms().plan(), on, catalog)) {
                return contract.changedFrom(on, stage -> stage.withCapacity(capacity, fromLoads));
            }
            Contract changed = contract.changedFrom(
                    contract.schedule().nextAfter(on), stage -> stage.withCapacity(capacity, fromLoads));
            return changed.equals(contract)
                    ? contract
                    : changed.with(Stream.concat(
                                    contract.capacityOrders().stream(),
                                    Stream.of(new CapacityOrder(on, capacity, fromLoads)))
                            .toList());
        }
    }

    /**
     * The customer reports all the equipment now in use. What has gone stops counting; what is new awaits confirmation.
     *
     * @param replaced those of the items that are new, though just like the ones that they replace
     */
    record EquipmentReported(LocalDate on, List<Equipment> equipment, List<Equipment> replaced) implements Change {
        public EquipmentReported(LocalDate on, List<Equipment> equipment) {
            this(on, equipment, List.of());
        }

        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                List<Equipment> added = new ArrayList<>(equipment);
                for (Equipment item : replaced) {
                    added.remove(added.stream()
                            .filter(item::isSameAs)
                            .findFirst()
                            .orElseThrow(() -> Refusal.of(
                                    ErrorCode.INVALID_TERMS,
                                    "replaced の {0} が equipment にありません。equipment には使用中の機器をすべて書いてください。",
                                    "{0} is in replaced, but not in equipment, which must list everything in use.",
                                    item.text())));
                }
                List<Equipment> kept = new ArrayList<>();
                for (Equipment item : stage.terms().equipment()) {
                    added.stream().filter(item::isSameAs).findFirst().ifPresent(same -> {
                        added.remove(same);
                        kept.add(item);
                    });
                }
                added.addAll(replaced);
                return withEquipment(stage, kept, added);
            });
        }
    }

    /** The retailer confirms the reported equipment, which counts from that day. */
    record EquipmentConfirmed(LocalDate on) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                if (stage.awaiting().isEmpty()) {
                    throw Refusal.of(
                            ErrorCode.INVALID_TERMS,
                            "{0} の時点で確認待ちの機器はありません。先に申出を登録してください。",
                            "No equipment awaits confirmation on {0}. Report it first.",
                            on);
                }
                return withEquipment(stage, stage.installed(), List.of());
            });
        }
    }

    /** The options and the power factor from a day. What is left null stays as it was. */
    record OfOptions(
            LocalDate on,
            @Nullable Set<String> options,
            @Nullable Integer powerFactor) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                Terms old = stage.terms();
                Terms terms = new Terms(
                        old.plan(),
                        old.capacity(),
                        old.equipment(),
                        options == null ? old.options() : options,
                        powerFactor == null ? old.powerFactor() : powerFactor,
                        old.special());
                List<String> ruledOut = ruledOut(terms, stage.facts(), on, catalog);
                if (!ruledOut.isEmpty()) {
                    throw Refusal.of(
                            ErrorCode.OPTION_NOT_OFFERED,
                            "オプション {0} の前提となる事実が {1} には false です。先に facts を変更してください。",
                            "The option {0} needs a fact that is false on {1}. Change the facts first.",
                            ruledOut,
                            on);
                }
                return new Stage(on, terms, stage.awaiting(), stage.facts());
            });
        }
    }

    /** Replaces all the declared facts, from a day. */
    record OfFacts(LocalDate on, Facts facts) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                Terms old = stage.terms();
                Set<String> options = new HashSet<>(old.options());
                options.removeAll(ruledOut(old, facts, on, catalog));
                return new Stage(
                        on,
                        new Terms(
                                old.plan(), old.capacity(), old.equipment(), options, old.powerFactor(), old.special()),
                        stage.awaiting(),
                        facts);
            });
        }
    }

    /** Levy relief for some bill months. A ratio of 0 withdraws it. */
    record OfRelief(Contract.Relief relief) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            List<Contract.Relief> reliefs =
                    Stream.concat(old.reliefs().stream(), Stream.of(relief)).toList();
            return new Contract(
                    old.id(),
                    old.customerName(),
                    old.supplyPoint(),
                    old.supply(),
                    old.schedule(),
                    old.stages(),
                    reliefs,
                    old.firstBillMonth(),
                    old.capacityOrders(),
                    old.particulars());
        }
    }

    /**
     * An addition to the reading schedule: a new usual day from some bill month on, or the dates of particular months.
     */
    record OfSchedule(Map<YearMonth, Integer> days, Map<YearMonth, LocalDate> dates) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            NavigableMap<YearMonth, Integer> allDays =
                    new TreeMap<>(old.schedule().laterDays());
            NavigableMap<YearMonth, LocalDate> allDates =
                    new TreeMap<>(old.schedule().dates());
            allDays.putAll(days);
            allDates.putAll(dates);
            return old.rescheduled(
                    new ReadingSchedule(old.schedule().day(), allDays, allDates, old.scheduleCode() != null), catalog);
        }
    }

    /** Supply ends: {@code on} is the first day not supplied. Later changes lapse, and an end on the start withdraws the contract. */
    record End(LocalDate on, boolean includeEndDay) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            Supply supply = new Supply(old.start(), on, includeEndDay);
            List<Stage> stages = old.stages().stream()
                    .filter(stage -> stage.from().isBefore(on) || stage.from().equals(old.start()))
                    .toList();
            return new Contract(
                    old.id(),
                    old.customerName(),
                    old.supplyPoint(),
                    supply,
                    old.schedule(),
                    stages,
                    old.reliefs(),
                    old.firstBillMonth(),
                    old.capacityOrders(),
                    old.particulars());
        }
    }

    /** Those of some terms' options that need a fact which is declared false. */
    private static List<String> ruledOut(Terms terms, Facts facts, LocalDate day, Catalog catalog) {
        return terms.options().isEmpty()
                ? List.of()
                : catalog.governing(terms.plan(), day).options().stream()
                        .filter(option -> terms.has(option.id())
                                && option.needsFact() != null
                                && !facts.declared().getOrDefault(option.needsFact(), true))
                        .map(PlanOption::id)
                        .toList();
    }

    private static Stage withEquipment(Stage stage, List<Equipment> confirmed, List<Equipment> awaiting) {
        return new Stage(stage.from(), stage.terms().withEquipment(confirmed), awaiting, stage.facts());
    }
}
