package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;

/** Something that happens to a running contract. Whether the plan's rules allow it is judged on the result. */
public sealed interface Change {

    Contract applyTo(Contract contract, Catalog catalog);

    /** A change of plan. What is left null stays as it was, except options, which belong to the old plan. */
    record OfPlan(
            LocalDate on,
            String plan,
            @Nullable Capacity capacity,
            @Nullable List<Equipment> equipment,
            Set<String> options,
            @Nullable Facts facts)
            implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            boolean sized = !catalog.plan(plan, on).capacities().isEmpty();
            return contract.changedFrom(
                    on,
                    stage -> new Stage(
                            on,
                            new Terms(
                                    plan,
                                    capacity == null && sized ? stage.terms().capacity() : capacity,
                                    equipment == null ? stage.terms().equipment() : equipment,
                                    options),
                            equipment == null ? stage.awaiting() : List.of(),
                            facts == null ? stage.facts() : facts));
        }
    }

    /** A change of capacity, accepted on a day. It takes effect then, or on the next reading date if the plan says so. */
    record OfCapacity(LocalDate on, Capacity capacity, boolean fromLoads) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            boolean deferred = catalog.plan(contract.stageOn(on).terms().plan(), on).conditions().stream()
                    .anyMatch(condition -> condition.requirement() instanceof Condition.CapacityOnReadingDate);
            LocalDate from = deferred ? contract.schedule().nextAfter(on) : on;
            return contract.changedFrom(from, stage -> {
                Terms terms = stage.terms();
                Facts facts = stage.facts();
                return new Stage(
                        from,
                        new Terms(terms.plan(), capacity, terms.equipment(), terms.options()),
                        stage.awaiting(),
                        new Facts(facts.declared(), facts.powerContractKw(), facts.previousCapacity(), fromLoads));
            });
        }
    }

    /** The customer reports all the equipment now in use. What has gone stops counting; what is new awaits confirmation. */
    record EquipmentReported(LocalDate on, List<Equipment> equipment) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> {
                List<Equipment> added = new ArrayList<>(equipment);
                List<Equipment> kept = new ArrayList<>();
                for (Equipment item : stage.terms().equipment()) {
                    if (added.remove(item)) {
                        kept.add(item);
                    }
                }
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

    /** The facts from a day, in full. */
    record OfFacts(LocalDate on, Facts facts) implements Change {
        @Override
        public Contract applyTo(Contract contract, Catalog catalog) {
            return contract.changedFrom(on, stage -> new Stage(on, stage.terms(), stage.awaiting(), facts));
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
                    old.firstBillMonth());
        }
    }

    /** More of the reading schedule: usual days from some bill months on, and the dates of particular months. */
    record OfSchedule(Map<YearMonth, Integer> days, Map<YearMonth, LocalDate> dates) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            NavigableMap<YearMonth, Integer> allDays =
                    new TreeMap<>(old.schedule().laterDays());
            NavigableMap<YearMonth, LocalDate> allDates =
                    new TreeMap<>(old.schedule().dates());
            allDays.putAll(days);
            allDates.putAll(dates);
            ReadingSchedule schedule = new ReadingSchedule(old.schedule().day(), allDays, allDates);
            return new Contract(
                    old.id(),
                    old.customerName(),
                    old.supplyPoint(),
                    old.supply(),
                    schedule,
                    old.stages(),
                    old.reliefs(),
                    old.firstBillMonth());
        }
    }

    /** Supply ends: {@code on} is the first day not supplied. Changes that were to come after it lapse. */
    record End(LocalDate on, boolean includeEndDay) implements Change {
        @Override
        public Contract applyTo(Contract old, Catalog catalog) {
            Supply supply = new Supply(old.start(), on, includeEndDay);
            List<Stage> stages = old.stages().stream()
                    .filter(stage -> stage.from().isBefore(on))
                    .toList();
            return new Contract(
                    old.id(),
                    old.customerName(),
                    old.supplyPoint(),
                    supply,
                    old.schedule(),
                    stages,
                    old.reliefs(),
                    old.firstBillMonth());
        }
    }

    private static Stage withEquipment(Stage stage, List<Equipment> confirmed, List<Equipment> awaiting) {
        Terms terms = stage.terms();
        return new Stage(
                stage.from(),
                new Terms(terms.plan(), terms.capacity(), confirmed, terms.options()),
                awaiting,
                stage.facts());
    }
}
