package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.metering.HeldPowerFactors;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.billing.IssuePolicy;
import org.ryokin.domain.billing.OverlapPolicy;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.supply.SupplyPoint;

/** Gathers what the billing policies need for some contracts, and drafts each bill that is due. It writes nothing. */
final class BillDrafter {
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

    private static final YearMonth EVER = YearMonth.of(1900, 1);

    private final PeriodResolver resolver;
    private final MonthStore states;
    private final ReadingStore readings;
    private final HoldRule hold;
    private final DueDates dueDates;
    private final LocalDate today;
    private final @Nullable YearMonth unfinished;

    /** A month that is ready for its readings. */
    private record Task(
            StoredContract contract,
            MonthState state,
            PeriodResolver.Resolved resolved,
            @Nullable Warning warning) {}

    /** A month's calculation, and the blocks of readings that it used. */
    private record Rated(Task task, Calculation calculation, List<Long> blocks) {}

    BillDrafter(
            PeriodResolver resolver,
            MonthStore states,
            ReadingStore readings,
            HoldRule hold,
            DueDates dueDates,
            LocalDate today,
            @Nullable YearMonth unfinished) {
        this.unfinished = unfinished;
        this.dueDates = dueDates;
        this.states = states;
        this.resolver = resolver;
        this.readings = readings;
        this.hold = hold;
        this.today = today;
    }

    /**
     * Decisions in order of contract and month.
     *
     * @param released tells which held bills a person has approved
     * @param outdated grounds whose bills are taken as stale, though they are not marked so
     */
    List<MonthDecision> draft(
            List<StoredContract> contracts,
            RunScope scope,
            Predicate<MonthDecision> released,
            Set<String> outdated,
            EarlierBills earlier) {
        Map<String, NavigableMap<YearMonth, MonthState>> known = new HashMap<>();
        load(
                contracts.stream().map(stored -> stored.contract().id()).toList(),
                outdated.isEmpty() ? scope.months().get(0).minusMonths(OverlapPolicy.REACH) : EVER,
                known);
        known.values().forEach(months -> months.replaceAll((month, state) -> state.staleIfOn(outdated)));
        List<MonthDecision> decisions = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        HeldPowerFactors factors =
                new HeldPowerFactors(readings, contracts.stream().map(StoredContract::contract), resolver.catalog());
        for (StoredContract stored : contracts) {
            NavigableMap<YearMonth, MonthState> months =
                    known.computeIfAbsent(stored.contract().id(), id -> new TreeMap<>());
            scope.months()
                    .forEach(month -> months.putIfAbsent(
                            month, MonthState.blank(stored.contract().id(), month)));
            for (MonthState state : months.values()) {
                boolean inScope = scope.includes(stored.contract(), state.month());
                if (state.needsCorrecting() || (inScope && state.live() == null)) {
                    prepare(stored, state, inScope, factors, tasks::add).ifPresent(decisions::add);
                }
            }
        }
        Map<SupplyPoint, Days> wanted = new HashMap<>();
        tasks.forEach(task -> wanted.merge(
                task.contract.contract().supplyPoint(), task.resolved.period().meteredDays(), Days::spanning));
        Map<SupplyPoint, List<Block>> blocks = readings.blocks(wanted);
        List<Rated> rated = new ArrayList<>();
        for (Task task : tasks) {
            try {
                rated.add(
                        rate(task, blocks.getOrDefault(task.contract.contract().supplyPoint(), List.of())));
            } catch (Refusal refusal) {
                decisions.add(setAside(task.contract, task.state, refusal));
            }
        }
        DueDates.Batch dues = dueDates.batch(
                rated.stream()
                        .flatMap(one -> Stream.ofNullable(one.task.state.live())
                                .filter(live -> DueDates.keepsDate(one.calculation, live)))
                        .map(MonthState.Live::number)
                        .toList(),
                earlier);

        List<MonthDecision> doubted = new ArrayList<>();
        for (Rated one : rated) {
            MonthDecision decision = decide(one, dues);
            boolean plausible = !decision.issues() || hold.isAmong(charged(decision), history(decision, known));
            (plausible ? decisions : doubted).add(decision);
        }
        // Nearly every bill is close to those of the last two months, so the whole year is fetched only for the rest.
        load(
                doubted.stream().map(decision -> decision.before().contractId()).toList(),
                scope.months().get(0).minusMonths(HoldRule.MONTHS),
                known);
        doubted.forEach(decision -> decisions.add(IssuePolicy.hold(
                        hold, charged(decision), history(decision, known), released.test(decision))
                .or(() -> released.test(decision) ? Optional.empty() : objectionToFirst(decision, known))
                .map(why -> decision.blocked(Outcome.HELD, new Problem(ErrorCode.IMPLAUSIBLE_BILL, why, Map.of())))
                .orElse(decision)));
        Map<String, BillingHold> holds =
                states.holds().map(store -> store.on(known.keySet())).orElse(Map.of());
        decisions.replaceAll(
                decision -> decision.under(holds.get(decision.before().contractId())));

        Map<String, List<MonthDecision>> byContract = decisions.stream()
                .collect(Collectors.groupingBy(
                        decision -> decision.before().contractId(), TreeMap::new, Collectors.toList()));
        return byContract.entrySet().stream()
                .flatMap(entry -> withoutOverlaps(entry.getValue(), requireNonNull(known.get(entry.getKey()))).stream())
                .toList();
    }

    /** Either decides the month at once, or adds a task that waits for its readings. */
    private Optional<MonthDecision> prepare(
            StoredContract stored, MonthState state, boolean inScope, HeldPowerFactors factors, Consumer<Task> tasks) {
        try {
            DuePolicy.Step step = DuePolicy.of(stored.contract(), state.month(), state.billed(), inScope, today);
            if (step instanceof DuePolicy.Rate rate) {
                tasks.accept(task(stored, state, rate.period(), factors));
                return Optional.empty();
            }
            return switch ((DuePolicy.Skip) step) {
                case NOT_YET_DUE -> Optional.of(new MonthDecision(stored, state, Outcome.NOT_YET_DUE, null, null));
                case WAIT_FOR_ITS_RUN -> Optional.of(MonthDecision.leftAsItIs(stored, state));
                case CANCEL -> Optional.of(new MonthDecision(stored, state, Outcome.CANCELLED, null, null));
                case NO_SUPPLY ->
                    state.live() == null && state.pending() == null
                            ? Optional.empty()
                            : Optional.of(new MonthDecision(stored, state, null, null, null));
            };
        } catch (Refusal refusal) {
            return Optional.of(
                    state.live() == null && !inScope
                            ? MonthDecision.leftAsItIs(stored, state)
                            : setAside(stored, state, refusal));
        }
    }

    /** A preview of a period that is still going has no power factor yet, and takes the last one measured. */
    private Task task(StoredContract stored, MonthState state, ReadingPeriod period, HeldPowerFactors factors) {
        BillingCase billed = factors.addTo(resolver.caseOf(period, stored.contract()), stored.contract());
        Optional<PowerFactor> last = state.month().equals(unfinished) && billed.powerFactor() == null
                ? factors.lastBefore(period, stored.contract())
                : Optional.empty();
        if (last.isEmpty()) {
            return new Task(stored, state, resolver.resolve(billed), null);
        }
        int percent = last.get().value().percent();
        return new Task(
                stored,
                state,
                resolver.resolve(billed.withPowerFactor(percent)),
                new Warning(
                        Warning.Code.ESTIMATED_READINGS,
                        Text.of(
                                "この期間の力率はまだないため、{0} の {1}% で試算しています。",
                                "This period has no power factor yet, so the preview takes the {1}% of {0}.",
                                last.get().days().text(),
                                percent)));
    }

    private static Rated rate(Task task, List<Block> blocks) {
        ResolvedPeriod period = task.resolved.period();
        MeterRecord record = new MeterRecord(period.meteredDays(), blocks);
        Calculation calculation = period.rate(record.values());
        List<Block> used = record.sources();
        if (used.stream().anyMatch(block -> block.quality() == Quality.ESTIMATED)) {
            calculation = calculation.with(ESTIMATED);
        }
        if (used.stream().anyMatch(block -> block.quality() == Quality.PRELIMINARY)) {
            calculation = calculation.with(PRELIMINARY);
        }
        if (task.warning != null) {
            calculation = calculation.with(task.warning);
        }
        return new Rated(task, calculation, used.stream().map(Block::id).toList());
    }

    private static MonthDecision decide(Rated rated, DueDates.Batch dues) {
        Task task = rated.task;
        Calculation calculation = rated.calculation;
        DueDate due;
        try {
            due = dues.of(calculation, task.resolved.period(), task.contract.contract(), task.state.live());
        } catch (Refusal refusal) {
            return setAside(task.contract, task.state, refusal);
        }
        IssuePolicy.Summary live =
                task.state.live() == null ? null : task.state.live().summary();
        String digest = BillCodec.digest(task.contract.contract().supplyPoint(), calculation);
        MonthDecision.Priced priced = new MonthDecision.Priced(calculation, task.resolved, rated.blocks, digest, due);
        Outcome outcome = switch (IssuePolicy.of(new IssuePolicy.Summary(calculation.total(), digest), live)) {
            case ISSUE -> Outcome.ISSUED;
            case SUPERSEDE -> Outcome.SUPERSEDED;
            case LEAVE -> Outcome.UNCHANGED;
        };
        return new MonthDecision(task.contract, task.state, outcome, priced, null);
    }

    private void load(List<String> contracts, YearMonth from, Map<String, NavigableMap<YearMonth, MonthState>> known) {
        states.states(contracts, from)
                .forEach(state -> known.computeIfAbsent(state.contractId(), id -> new TreeMap<>())
                        .put(state.month(), state));
    }

    private Optional<Text> objectionToFirst(
            MonthDecision decision, Map<String, NavigableMap<YearMonth, MonthState>> known) {
        MonthDecision.Priced priced = decision.priced();
        boolean first =
                requireNonNull(known.get(decision.before().contractId()))
                        .headMap(decision.before().month())
                        .values()
                        .stream()
                        .allMatch(state -> state.live() == null);
        return first && priced != null
                ? hold.objectionToFirst(
                        priced.calculation(), priced.resolved().period().generalTerms())
                : Optional.empty();
    }

    private static HoldRule.Charged charged(MonthDecision decision) {
        // A leaving fee says nothing of whether the readings are right.
        MonthDecision.Priced priced = decision.priced();
        return new HoldRule.Charged(
                decision.total() - (priced == null ? 0 : priced.calculation().leavingFee()),
                decision.daysAfter().orElseThrow().count());
    }

    /** The month's own live bill counts too: a small correction to a released bill needs no second release. */
    private static List<HoldRule.Charged> history(
            MonthDecision decision, Map<String, NavigableMap<YearMonth, MonthState>> known) {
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

    /** Sets aside each bill that overlaps a neighbour's. That leaves its old days in place, so the others are looked at again. */
    private static Collection<MonthDecision> withoutOverlaps(
            List<MonthDecision> decisions, Map<YearMonth, MonthState> months) {
        NavigableMap<YearMonth, MonthDecision> byMonth = new TreeMap<>();
        decisions.forEach(decision -> byMonth.put(decision.before().month(), decision));
        Function<YearMonth, Optional<Days>> daysOf = month -> byMonth.containsKey(month)
                ? requireNonNull(byMonth.get(month)).daysAfter()
                : Optional.ofNullable(months.get(month)).map(MonthState::live).map(MonthState.Live::supplied);
        for (boolean again = true; again; ) {
            again = false;
            for (Map.Entry<YearMonth, MonthDecision> entry : byMonth.entrySet()) {
                Optional<Days> own =
                        entry.getValue().issues() ? entry.getValue().daysAfter() : Optional.empty();
                Optional<Problem> clash = own.flatMap(days -> OverlapPolicy.objection(entry.getKey(), days, daysOf));
                if (clash.isPresent()) {
                    entry.setValue(entry.getValue().blocked(Outcome.SET_ASIDE, clash.get()));
                    again = true;
                }
            }
        }
        return byMonth.values();
    }

    private static MonthDecision setAside(StoredContract contract, MonthState state, Refusal refusal) {
        return new MonthDecision(contract, state, Outcome.SET_ASIDE, null, refusal.asProblem());
    }
}
