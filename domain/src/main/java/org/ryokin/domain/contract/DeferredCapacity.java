package org.ryokin.domain.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;

/**
 * Keeps changes of capacity on the first reading date after they were accepted, when reading dates move. One accepted on
 * 9 June takes effect on 10 June; if June's reading moves to the 8th, it waits for July's.
 */
final class DeferredCapacity {

    /** A change of capacity, the day on which it took effect, and the day on which it now does. */
    private record Move(
            LocalDate was, LocalDate now, @Nullable Capacity capacity, boolean fromLoads) {}

    private DeferredCapacity() {}

    static boolean appliesTo(String plan, LocalDate day, Catalog catalog) {
        return catalog.governing(plan, day).conditions().stream()
                .anyMatch(condition -> condition.requirement() instanceof Condition.CapacityOnReadingDate);
    }

    /** A contract's stages under a new schedule. Whatever else changed on the old reading date stays on it. */
    static List<Stage> rescheduled(Contract contract, ReadingSchedule schedule, Catalog catalog) {
        List<Move> moves = ordered(contract, schedule);
        moves.addAll(withoutOrder(contract, schedule, catalog, moves));
        moves.sort(Comparator.comparing(Move::was));
        if (moves.stream().allMatch(move -> move.was.equals(move.now))) {
            return contract.stages();
        }
        NavigableSet<LocalDate> days = new TreeSet<>();
        contract.stages().forEach(stage -> days.add(stage.from()));
        moves.forEach(move -> days.addAll(List.of(move.was, move.now)));
        List<Stage> stages = new ArrayList<>();
        for (LocalDate day :
                days.subSet(contract.start(), contract.endOf(contract.stages().size() - 1))) {
            Contract.addUnlessSame(stages, stageOn(day, contract, moves));
        }
        return stages;
    }

    private static Stage stageOn(LocalDate day, Contract contract, List<Move> moves) {
        Stage stage = contract.stageOn(day).movedTo(day);
        Move held = lastBy(day, moves, Move::was);
        Move due = lastBy(day, moves, Move::now);
        if (Objects.equals(held, due)) {
            return stage;
        }
        if (due != null && (held == null || !due.was.isBefore(held.was))) {
            return withCapacity(stage, contract.stageOn(due.was), due.capacity, due.fromLoads);
        }
        Stage before = contract.stageOn(requireNonNull(held).was.minusDays(1));
        return withCapacity(
                stage, before, before.terms().capacity(), before.facts().capacityFromLoads());
    }

    /** A change of plan brings its own capacity, which the old plan's does not replace. */
    private static Stage withCapacity(Stage stage, Stage source, @Nullable Capacity capacity, boolean fromLoads) {
        return capacity != null && stage.terms().plan().equals(source.terms().plan())
                ? stage.withCapacity(capacity, fromLoads)
                : stage;
    }

    private static @Nullable Move lastBy(LocalDate day, List<Move> moves, Function<Move, LocalDate> effect) {
        return moves.stream()
                .filter(move -> !effect.apply(move).isAfter(day))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The orders that still stand. A correction or a move-out may have overtaken one. */
    private static List<Move> ordered(Contract contract, ReadingSchedule schedule) {
        Map<LocalDate, List<CapacityOrder>> byEffect = new TreeMap<>();
        contract.capacityOrders().stream()
                .sorted(Comparator.comparing(CapacityOrder::acceptedOn))
                .forEach(order -> contract.schedule()
                        .firstAfter(order.acceptedOn())
                        .ifPresent(day -> byEffect.computeIfAbsent(day, any -> new ArrayList<>())
                                .add(order)));
        List<Move> moves = new ArrayList<>();
        byEffect.forEach((day, orders) -> {
            Stage stage = contract.stageOn(day);
            if (orders.get(orders.size() - 1).capacity().equals(stage.terms().capacity())
                    && (orders.size() > 1 || stage.from().equals(day))) {
                orders.forEach(order -> moves.add(
                        new Move(day, schedule.nextAfter(order.acceptedOn()), order.capacity(), order.fromLoads())));
            }
        });
        return moves;
    }

    /** An imported change, or one stored by release 0.1.0, has no day of acceptance, and stays with its month's reading. */
    private static List<Move> withoutOrder(
            Contract contract, ReadingSchedule schedule, Catalog catalog, List<Move> ordered) {
        List<Move> moves = new ArrayList<>();
        for (Stage stage : contract.stages()) {
            LocalDate day = stage.from();
            Terms before = contract.stageOn(day.minusDays(1)).terms();
            if (before.plan().equals(stage.terms().plan())
                    && !Objects.equals(before.capacity(), stage.terms().capacity())
                    && ordered.stream().noneMatch(move -> move.was.equals(day))
                    && appliesTo(before.plan(), day, catalog)) {
                Stream.of(-1, 0, 1)
                        .map(YearMonth.from(day)::plusMonths)
                        .filter(month -> contract.schedule().dateFor(month).equals(Optional.of(day)))
                        .findFirst()
                        .flatMap(schedule::dateFor)
                        .ifPresent(now -> moves.add(new Move(
                                day,
                                now,
                                stage.terms().capacity(),
                                stage.facts().capacityFromLoads())));
            }
        }
        return moves;
    }
}
