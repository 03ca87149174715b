package org.ryokin.application.impact;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.metering.HeldPowerFactors;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Versioned;

/** Prices stored usage under the catalog and under a draft. It issues and stores nothing. */
public final class Impacts {
    private static final int BATCH_SIZE = 200;
    private static final int MAX_MONTHS = 24;

    private final ContractStore contracts;
    private final ReadingStore readings;
    private final Tariffs tariffs;
    private final Prices prices;
    private final Transactions transactions;
    private final Clock clock;

    public Impacts(
            ContractStore contracts,
            ReadingStore readings,
            Tariffs tariffs,
            Prices prices,
            Transactions transactions,
            Clock clock) {
        this.contracts = contracts;
        this.readings = readings;
        this.tariffs = tariffs;
        this.prices = prices;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** {@code files} are the draft's texts by name. The months default to the last twelve. */
    public Impact of(Map<String, String> files, @Nullable YearMonth first, @Nullable YearMonth last) {
        return of(files, first, last, contracts -> {});
    }

    /** Refuses a draft or months that {@link #of} would refuse, without pricing anything. */
    @Internal
    public void check(Map<String, String> files, @Nullable YearMonth first, @Nullable YearMonth last) {
        simulation(files, first, last);
    }

    /** As {@link #of(Map, YearMonth, YearMonth)}, telling how many contracts it has been through. */
    @Internal
    public Impact of(
            Map<String, String> files, @Nullable YearMonth first, @Nullable YearMonth last, LongConsumer progress) {
        return of(files, first, last, progress, revision -> {});
    }

    /** As above, and shows each contract that the draft touches and can bill. */
    @Internal
    public Impact of(
            Map<String, String> files,
            @Nullable YearMonth first,
            @Nullable YearMonth last,
            LongConsumer progress,
            Consumer<Revision> each) {
        DraftSimulation simulation = simulation(files, first, last);
        simulation.each = each;
        transactions.inSnapshot(() -> {
            long done = 0;
            for (List<StoredContract> some = contracts.list("", null, BATCH_SIZE);
                    !some.isEmpty();
                    some = contracts.list(some.get(some.size() - 1).contract().id(), null, BATCH_SIZE)) {
                simulation.price(some.stream()
                        .map(StoredContract::contract)
                        .filter(simulation::touches)
                        .toList());
                done += some.size();
                progress.accept(done);
            }
        });
        simulation.customers.sort(
                Comparator.comparingLong(Impact.Customer::change).reversed());
        return new Impact(
                simulation.editions,
                simulation.day,
                simulation.months.get(0),
                simulation.months.get(simulation.months.size() - 1),
                simulation.customers,
                simulation.skipped,
                simulation.unbillable,
                simulation.estimated);
    }

    private DraftSimulation simulation(Map<String, String> files, @Nullable YearMonth first, @Nullable YearMonth last) {
        YearMonth through = last != null ? last : YearMonth.now(clock.withZone(Dates.JST));
        YearMonth from = first != null ? first : through.minusMonths(11);
        if (from.isAfter(through) || !from.plusMonths(MAX_MONTHS).isAfter(through)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "{0}〜{1} ではなく、1〜{2} か月の範囲にしてください。",
                    "Give from 1 to {2} months, not {0} through {1}.",
                    from,
                    through,
                    MAX_MONTHS);
        }
        List<Versioned> drafts = tariffs.source().draft(files);
        return new DraftSimulation(
                drafts,
                Stream.iterate(from, month -> !month.isAfter(through), month -> month.plusMonths(1))
                        .toList());
    }

    private final class DraftSimulation {
        final Set<Edition> editions;
        final LocalDate day;
        final List<YearMonth> months;
        final Catalog without;
        final Catalog with;
        final PriceIndex index = prices.inForce().index();
        final List<Impact.Customer> customers = new ArrayList<>();
        final Map<ErrorCode, Long> skipped = new EnumMap<>(ErrorCode.class);
        final Map<String, Problem> unbillable = new LinkedHashMap<>();
        boolean estimated;
        Consumer<Revision> each = revision -> {};

        DraftSimulation(List<Versioned> drafts, List<YearMonth> months) {
            this.editions =
                    drafts.stream().map(Versioned::edition).collect(Collectors.toCollection(LinkedHashSet::new));
            this.day = editions.stream()
                    .map(Edition::effective)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            this.months = months;
            this.without = tariffs.current().catalog().pinnedTo(day);
            this.with = without.with(drafts);
        }

        boolean touches(Contract contract) {
            return editions.stream()
                    .anyMatch(edition -> edition.kind() != Edition.Kind.PLAN
                            || contract.stages().stream()
                                    .anyMatch(stage -> stage.terms().plan().equals(edition.id())));
        }

        void price(List<Contract> some) {
            // Wide enough for any reading date, and for the year that demand looks back.
            int back = some.stream()
                            .flatMap(contract -> contract.stages().stream())
                            .map(stage -> stage.terms().plan())
                            .distinct()
                            .filter(with.planIds()::contains)
                            .anyMatch(
                                    plan -> with.versions(plan).stream().anyMatch(version -> version.demand() != null))
                    ? 14
                    : 2;
            Days wanted = new Days(
                    months.get(0).minusMonths(back).atDay(1),
                    months.get(months.size() - 1).plusMonths(2).atDay(2));
            Map<SupplyPoint, List<Block>> blocks = readings.blocks(some.stream()
                    .map(Contract::supplyPoint)
                    .distinct()
                    .collect(Collectors.toMap(point -> point, point -> wanted)));
            HeldPowerFactors factors = new HeldPowerFactors(readings, some.stream(), with);
            some.forEach(contract -> price(
                    contract,
                    factors,
                    new MeterRecord(wanted, blocks.getOrDefault(contract.supplyPoint(), List.of())).values()));
        }

        void price(Contract contract, HeldPowerFactors factors, HalfHours usage) {
            Impact.Customer sum = new Impact.Customer(contract.id(), 0, 0, 0);
            List<Revision.Month> priced = new ArrayList<>();
            for (YearMonth month : months) {
                Calculation before = null;
                try {
                    ReadingPeriod period = contract.periodOf(month);
                    if (contract.supply().within(period.days()).isEmpty()) {
                        continue;
                    }
                    before = ResolvedPeriod.of(factors.caseOf(period, contract, without), without, index)
                            .rate(usage);
                    Calculation after = ResolvedPeriod.of(factors.caseOf(period, contract, with), with, index)
                            .rate(usage);
                    estimated |= after.basis().restsOnEstimates();
                    priced.add(new Revision.Month(
                            period,
                            contract.supply()
                                    .within(period.days())
                                    .orElseThrow()
                                    .count(),
                            after.kwh(),
                            before.total(),
                            after.total(),
                            after.basis().restsOnEstimates()));
                    sum = new Impact.Customer(
                            contract.id(),
                            sum.months() + 1,
                            sum.before() + before.total(),
                            sum.after() + after.total());
                } catch (Refusal refusal) {
                    if (before == null) {
                        skipped.merge(refusal.code(), 1L, Long::sum);
                    } else {
                        unbillable.putIfAbsent(contract.id(), refusal.problems().get(0));
                    }
                }
            }
            if (sum.months() > 0) {
                customers.add(sum);
            }
            if (!unbillable.containsKey(contract.id())) {
                each.accept(new Revision(contract, without, with, day, priced));
            }
        }
    }
}
