package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.supply.SupplyPoint;

/** Decides what is due on some contracts. It reads their readings, and writes nothing. */
final class Assessor {
    private static final Warning ESTIMATED = new Warning(
            Warning.Code.ESTIMATED_READINGS,
            new Text(
                    "30分値の一部は推定値です。実測値が届いて金額が変われば訂正します。",
                    "Some half hours are estimates. The bill is corrected if real values change it."));
    private static final Warning PRELIMINARY = new Warning(
            Warning.Code.PRELIMINARY_READINGS,
            new Text(
                    "30分値の一部は速報値です。確定値が届いて金額が変われば訂正します。",
                    "Some half hours are preliminary. The bill is corrected if confirmed values change it."));

    /** How far apart two bill months can be, and still have a day in common. */
    private static final int NEIGHBOURS = 2;

    private final Resolver resolver;
    private final MonthStore states;
    private final ReadingStore readings;
    private final HoldRule hold;
    private final LocalDate today;

    /** A month that is ready for its readings. */
    private record Task(StoredContract contract, MonthState state, Resolver.Resolved resolved) {}

    Assessor(Resolver resolver, MonthStore states, ReadingStore readings, HoldRule hold, LocalDate today) {
        this.states = states;
        this.resolver = resolver;
        this.readings = readings;
        this.hold = hold;
        this.today = today;
    }

    /** Decisions in order of contract and month. {@code released} tells which held bills a person has approved. */
    List<Decision> assess(List<StoredContract> contracts, RunScope scope, Predicate<Decision> released) {
        Map<String, NavigableMap<YearMonth, MonthState>> known = new HashMap<>();
        load(
                contracts.stream().map(stored -> stored.contract().id()).toList(),
                scope.months().get(0).minusMonths(NEIGHBOURS),
                known);
        List<Decision> decisions = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (StoredContract stored : contracts) {
            NavigableMap<YearMonth, MonthState> months =
                    known.computeIfAbsent(stored.contract().id(), id -> new TreeMap<>());
            scope.months()
                    .forEach(month -> months.putIfAbsent(
                            month, MonthState.blank(stored.contract().id(), month)));
            for (MonthState state : months.values()) {
                boolean inScope = scope.includes(stored.contract(), state.month());
                if (state.needsCorrecting() || (inScope && state.live() == null)) {
                    prepare(stored, state, inScope, tasks::add).ifPresent(decisions::add);
                }
            }
        }
        Map<SupplyPoint, Days> wanted = new HashMap<>();
        tasks.forEach(task -> wanted.merge(
                task.contract.contract().supplyPoint(), task.resolved.period().meteredDays(), Days::spanning));
        Map<SupplyPoint, List<Block>> blocks = readings.blocks(wanted);
        List<Decision> doubted = new ArrayList<>();
        for (Task task : tasks) {
            Decision decision =
                    price(task, blocks.getOrDefault(task.contract.contract().supplyPoint(), List.of()));
            boolean plausible = !decision.issues()
                    || released.test(decision)
                    || hold.isAmong(charged(decision), history(decision, known));
            (plausible ? decisions : doubted).add(decision);
        }
        // The last two months vouch for nearly every bill, so the whole year is fetched only for the rest.
        load(
                doubted.stream().map(decision -> decision.before().contractId()).toList(),
                scope.months().get(0).minusMonths(HoldRule.MONTHS),
                known);
        doubted.forEach(decision -> decisions.add(hold.objection(charged(decision), history(decision, known))
                .map(why -> decision.blocked(Outcome.HELD, new Problem(ErrorCode.IMPLAUSIBLE_BILL, why, Map.of())))
                .orElse(decision)));
        Map<String, List<Decision>> byContract = decisions.stream()
                .collect(Collectors.groupingBy(
                        decision -> decision.before().contractId(), TreeMap::new, Collectors.toList()));
        return byContract.entrySet().stream()
                .flatMap(entry -> withoutOverlaps(entry.getValue(), requireNonNull(known.get(entry.getKey()))).stream())
                .toList();
    }

    /** Either decides the month at once, or adds a task. */
    private Optional<Decision> prepare(StoredContract stored, MonthState state, boolean inScope, Consumer<Task> tasks) {
        Contract contract = stored.contract();
        MonthState.Live live = state.live();
        // A first bill is issued only by a run for its own month, so that none appears unasked.
        boolean waits = live == null && !inScope;
        if (!waits && live == null && state.month().minusMonths(2).atDay(1).isAfter(today)) {
            return Optional.of(new Decision(stored, state, Outcome.NOT_YET_DUE, null, null));
        }
        try {
            Optional<ReadingPeriod> period = contract.periodIn(state.month());
            if (period.isEmpty()) {
                boolean billed = live != null && live.supplied() != null;
                return live == null && state.pending() == null
                        ? Optional.empty()
                        : Optional.of(new Decision(stored, state, billed ? Outcome.CANCELLED : null, null, null));
            }
            if (waits) {
                return Optional.of(Decision.leftAsItIs(stored, state));
            }
            if (live == null
                    && contract.supply()
                            .within(period.get().days())
                            .orElseThrow()
                            .to()
                            .isAfter(today)) {
                return Optional.of(new Decision(stored, state, Outcome.NOT_YET_DUE, null, null));
            }
            tasks.accept(new Task(stored, state, resolver.resolve(resolver.caseOf(period.get(), contract))));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(waits ? Decision.leftAsItIs(stored, state) : setAside(stored, state, refusal));
        }
    }

    private Decision price(Task task, List<Block> blocks) {
        ResolvedPeriod period = task.resolved.period();
        MeterRecord record = new MeterRecord(period.meteredDays(), blocks);
        Calculation calculation;
        LocalDate due = task.resolved.dueDate();
        MonthState.Live live = task.state.live();
        try {
            calculation = period.rate(record.values());
            if (live != null && calculation.total() > live.total()) {
                due = Collections.max(List.of(due, resolver.dueAfter(today, period)));
            }
        } catch (Refusal refusal) {
            return setAside(task.contract, task.state, refusal);
        }
        List<Block> used = record.sources();
        if (used.stream().anyMatch(block -> block.quality() == Quality.ESTIMATED)) {
            calculation = calculation.with(ESTIMATED);
        }
        if (used.stream().anyMatch(block -> block.quality() == Quality.PRELIMINARY)) {
            calculation = calculation.with(PRELIMINARY);
        }
        Decision.Priced priced = Decision.Priced.of(
                calculation,
                task.resolved,
                used.stream().map(Block::id).toList(),
                task.contract.contract().supplyPoint(),
                due);
        Outcome outcome = live == null
                ? Outcome.ISSUED
                : live.digest().equals(priced.digest()) ? Outcome.UNCHANGED : Outcome.SUPERSEDED;
        return new Decision(task.contract, task.state, outcome, priced, null);
    }

    private void load(List<String> contracts, YearMonth from, Map<String, NavigableMap<YearMonth, MonthState>> known) {
        states.states(contracts, from)
                .forEach(state -> known.computeIfAbsent(state.contractId(), id -> new TreeMap<>())
                        .put(state.month(), state));
    }

    private static HoldRule.Charged charged(Decision decision) {
        return new HoldRule.Charged(
                decision.total(), decision.daysAfter().orElseThrow().count());
    }

    /** The month's own live bill counts too: a small correction to a released bill needs no second release. */
    private static List<HoldRule.Charged> history(
            Decision decision, Map<String, NavigableMap<YearMonth, MonthState>> known) {
        YearMonth month = decision.before().month();
        List<HoldRule.Charged> history = new ArrayList<>();
        for (MonthState state : requireNonNull(known.get(decision.before().contractId()))
                .subMap(month.minusMonths(HoldRule.MONTHS), true, month, true)
                .values()) {
            MonthState.Live live = state.live();
            Days days = live == null ? null : live.supplied();
            if (live != null && days != null) {
                history.add(new HoldRule.Charged(live.total(), days.count()));
            }
        }
        return history;
    }

    /** When reading dates move, a month must not be billed again for days that its neighbour's live bill still has. */
    private static Collection<Decision> withoutOverlaps(List<Decision> decisions, Map<YearMonth, MonthState> months) {
        NavigableMap<YearMonth, Decision> byMonth = new TreeMap<>();
        decisions.forEach(decision -> byMonth.put(decision.before().month(), decision));
        Function<YearMonth, Optional<Days>> daysOf = month -> byMonth.containsKey(month)
                ? requireNonNull(byMonth.get(month)).daysAfter()
                : Optional.ofNullable(months.get(month)).map(MonthState::live).map(MonthState.Live::supplied);
        for (boolean again = true; again; ) {
            again = false;
            for (Map.Entry<YearMonth, Decision> entry : byMonth.entrySet()) {
                Optional<Days> own =
                        entry.getValue().issues() ? entry.getValue().daysAfter() : Optional.empty();
                Optional<YearMonth> clash = Stream.of(-NEIGHBOURS, -1, 1, NEIGHBOURS)
                        .map(entry.getKey()::plusMonths)
                        .filter(other -> own.flatMap(days -> daysOf.apply(other).flatMap(days::overlap))
                                .isPresent())
                        .findFirst();
                if (clash.isPresent()) {
                    entry.setValue(entry.getValue()
                            .blocked(
                                    Outcome.SET_ASIDE,
                                    Problem.of(
                                            ErrorCode.PERIOD_OVERLAP,
                                            "{0}分の請求と日が重なります。先にその月を訂正できるようにしてください。",
                                            "Some of its days are still on the bill for {0}. Clear what holds up that month first.",
                                            clash.get())));
                    again = true;
                }
            }
        }
        return byMonth.values();
    }

    private static Decision setAside(StoredContract contract, MonthState state, Refusal refusal) {
        return new Decision(contract, state, Outcome.SET_ASIDE, null, refusal.asProblem());
    }
}
