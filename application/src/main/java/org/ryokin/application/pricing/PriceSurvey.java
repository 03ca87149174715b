package org.ryokin.application.pricing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.Shortfall;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Catalog;

/**
 * Adds up what contracts lack for a bill month. Each period is resolved as a run would resolve it, so the two cannot
 * disagree, but no reading is fetched. It keeps counts and a few ids, however many contracts it is shown.
 */
@Internal
public final class PriceSurvey {
    private static final int CASES_KEPT = 5_000;
    private static final int EXAMPLES = 3;
    private static final Comparator<Series> ORDER =
            Comparator.comparing(Series::kind).thenComparing(Series::id);

    private final YearMonth month;
    private final Catalog catalog;
    private final PriceIndex prices;
    private final boolean estimatesAllowed;
    private final Map<BillingCase, Shortfall> known = new HashMap<>();
    private final Map<Series, MonthlyTally> monthly = new TreeMap<>(ORDER);
    private final Map<Area, SpotTally> spot = new EnumMap<>(Area.class);
    private final Map<ErrorCode, UncheckedTally> unchecked = new EnumMap<>(ErrorCode.class);
    private long contracts;

    private record MonthlyTally(boolean estimated, Tally who, Set<Series> plain, Set<Series> net) {}

    private record SpotTally(Tally who, Set<LocalDate> days) {}

    private record UncheckedTally(Problem first, Tally who) {}

    /** {@code estimatesAllowed} is for the demo, which bills on them. */
    public PriceSurvey(YearMonth month, Catalog catalog, PriceIndex prices, boolean estimatesAllowed) {
        this.month = month;
        this.catalog = catalog;
        this.prices = prices;
        this.estimatesAllowed = estimatesAllowed;
    }

    public void add(Contract contract) {
        try {
            contract.periodIn(month).ifPresent(period -> add(contract.id(), BillingCase.of(period, contract, catalog)));
        } catch (Refusal refusal) {
            contracts++;
            unchecked
                    .computeIfAbsent(refusal.code(), code -> new UncheckedTally(refusal.asProblem(), new Tally()))
                    .who
                    .add(contract.id(), List.of());
        }
    }

    public PriceNeeds needs() {
        return new PriceNeeds(
                month,
                contracts,
                monthly.entrySet().stream()
                        .map(need -> monthly(need.getKey(), need.getValue()))
                        .toList(),
                spot.entrySet().stream()
                        .map(need -> new PriceNeeds.Spot(
                                need.getKey(),
                                runs(need.getValue().days),
                                need.getValue().who.who()))
                        .toList(),
                unchecked.values().stream()
                        .map(some -> new PriceNeeds.Unchecked(some.first, some.who.who()))
                        .toList());
    }

    private void add(String id, BillingCase billed) {
        if (known.size() > CASES_KEPT) {
            known.clear();
        }
        Shortfall shortfall = known.computeIfAbsent(billed, key -> ResolvedPeriod.shortfall(key, catalog, prices));
        contracts++;
        List<String> plans = billed.terms().entries().stream()
                .map(entry -> entry.terms().plan())
                .toList();
        for (Shortfall.Lack lack : shortfall.monthly()) {
            if (!(lack.estimated() && estimatesAllowed)) {
                MonthlyTally tally = monthly.computeIfAbsent(
                        lack.series(),
                        key -> new MonthlyTally(
                                lack.estimated(), new Tally(), new TreeSet<>(ORDER), new TreeSet<>(ORDER)));
                tally.who.add(id, plans);
                // A way that leaves even one contract needing the figure itself is no alternative.
                tally.plain.addAll(lack.plain().isEmpty() ? Set.of(lack.series()) : lack.plain());
                tally.net.addAll(lack.net().isEmpty() ? Set.of(lack.series()) : lack.net());
            }
        }
        shortfall.spotDays().forEach((area, days) -> {
            SpotTally tally = spot.computeIfAbsent(area, key -> new SpotTally(new Tally(), new TreeSet<>()));
            tally.who.add(id, plans);
            tally.days.addAll(days);
        });
    }

    private static PriceNeeds.Monthly monthly(Series series, MonthlyTally tally) {
        return new PriceNeeds.Monthly(
                series,
                tally.estimated,
                tally.who.who(),
                Stream.of(tally.plain, tally.net)
                        .filter(way -> !way.contains(series))
                        .map(List::copyOf)
                        .distinct()
                        .toList());
    }

    private static List<Days> runs(Set<LocalDate> sorted) {
        List<Days> runs = new ArrayList<>();
        for (LocalDate day : sorted) {
            int last = runs.size() - 1;
            LocalDate from = last >= 0 && runs.get(last).to().equals(day)
                    ? runs.remove(last).from()
                    : day;
            runs.add(new Days(from, day.plusDays(1)));
        }
        return runs;
    }

    private static final class Tally {
        private final Set<String> plans = new TreeSet<>();
        private final List<String> examples = new ArrayList<>();
        private long contracts;

        void add(String id, List<String> itsPlans) {
            contracts++;
            plans.addAll(itsPlans);
            if (examples.size() < EXAMPLES) {
                examples.add(id);
            }
        }

        PriceNeeds.Who who() {
            return new PriceNeeds.Who(contracts, List.copyOf(plans), List.copyOf(examples));
        }
    }
}
