package org.ryokin.application.reconciliation;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.Catalog;

/**
 * Finds why another system's total differs from ours, by billing again in each of the ways in which systems commonly
 * differ. A cause is reported as a match only if it reproduces their total to the yen.
 */
final class DifferenceAnalyzer {
    private static final int KWH_TRIED_EACH_SIDE = 2;

    private final Catalog catalog;
    private final PriceIndex prices;
    private final List<AlternativeTariff> alternatives;

    /** A cause that reproduces their total, and how many of their other figures still disagree. */
    private record Match(Cause cause, int misses) {}

    DifferenceAnalyzer(Catalog catalog, PriceIndex prices) {
        this.catalog = catalog;
        this.prices = prices;
        this.alternatives = AlternativeTariff.all(catalog, prices);
    }

    /** At least one cause, the likeliest first. */
    List<Cause> explain(LegacyBill theirs, BillingCase billed, HalfHours usage, Calculation ours) {
        List<Match> matches = new ArrayList<>();
        for (AlternativeTariff alternative : alternatives) {
            attempt(
                            () -> ResolvedPeriod.of(billed, alternative.catalog(), alternative.prices())
                                    .rate(usage),
                            theirs,
                            alternative.cause())
                    .ifPresent(matches::add);
        }
        onListedRates(theirs, billed, usage).ifPresent(matches::add);
        AlternativeTotals.of(ours).forEach((cause, total) -> {
            if (total.equals(theirs.total())) {
                matches.add(
                        new Match(cause, theirs.differingFrom(ours).stream().anyMatch(Component.KWH::equals) ? 1 : 0));
            }
        });
        List<Cause> causes = new ArrayList<>(matches.stream()
                .sorted(Comparator.comparingInt(Match::misses).thenComparing(match -> match.cause.kind()))
                .map(Match::cause)
                .distinct()
                .toList());

        Exact theirKwh = theirs.figures().get(Component.KWH);
        if (theirKwh != null && !Component.KWH.agrees(theirKwh, ours)) {
            long more = theirKwh.whole(RoundingMode.HALF_UP).toLong() - ours.kwh();
            boolean whole = givesTotal(theirs, billed, ours, more);
            boolean roundedOtherwise = matches.stream().anyMatch(match -> match.misses == 0);
            causes.add(
                    roundedOtherwise ? causes.size() : 0,
                    new Cause(
                            Cause.Kind.KWH,
                            Text.of(
                                    "先方は {0} kWh、当方は {1} kWh{2}",
                                    "they billed {0} kWh and we {1} kWh{2}",
                                    theirKwh,
                                    ours.kwh(),
                                    whole ? new Text("（この差で全額を説明できます）", ", which explains all of it") : "")));
        } else if (theirKwh == null && causes.isEmpty()) {
            guessKwh(theirs, billed, ours).ifPresent(causes::add);
        }
        if (causes.isEmpty()) {
            causes.add(lastResort(theirs, ours));
        }
        return causes;
    }

    /** Bills without the contract's negotiated rates. Standby keeps its own, since a plan may list none. */
    private Optional<Match> onListedRates(LegacyBill theirs, BillingCase billed, HalfHours usage) {
        Timeline listed = new Timeline(billed.terms().entries().stream()
                .map(entry -> {
                    Map<String, Money> kept = new HashMap<>(entry.terms().rates());
                    kept.keySet().retainAll(entry.terms().standby().keySet());
                    return new Timeline.Entry(entry.from(), entry.terms().withRates(kept));
                })
                .toList());
        if (listed.equals(billed.terms())) {
            return Optional.empty();
        }
        BillingCase other = new BillingCase(
                billed.period(), billed.supply(), listed, billed.levyRelief(), billed.demandFrom(), billed.extras());
        return attempt(
                () -> ResolvedPeriod.of(other, catalog, prices).rate(usage),
                theirs,
                new Cause(Cause.Kind.LISTED_RATES, new Text("プランの標準の単価で計算", "they billed the plan's listed rates")));
    }

    /** Looks for a usage that gives their total, where their bill states no kWh. A match may be chance, and says so. */
    private Optional<Cause> guessKwh(LegacyBill theirs, BillingCase billed, Calculation ours) {
        ResolvedPeriod resolved = ResolvedPeriod.of(billed, catalog, prices);
        for (String register : byRegister(ours).keySet()) {
            Exact perKwh;
            try {
                perKwh = Exact.of(resolved.rate(shifted(ours, register, 10)).total() - ours.total(), 10);
            } catch (Refusal needsHalfHours) {
                return Optional.empty();
            }
            long about = perKwh.signum() == 0
                    ? 0
                    : theirs.total()
                            .minus(Exact.of(ours.total()))
                            .dividedBy(perKwh)
                            .whole(RoundingMode.HALF_UP)
                            .toLong();
            for (long step = about - KWH_TRIED_EACH_SIDE; step <= about + KWH_TRIED_EACH_SIDE; step++) {
                long more = step;
                Cause cause = new Cause(
                        Cause.Kind.KWH,
                        Text.of(
                                "使用量が {0} kWh なら一致します（偶然の可能性もあります）",
                                "{0} kWh would give their total, though that may be chance", ours.kwh() + more));
                if (more != 0
                        && attempt(() -> resolved.rate(shifted(ours, register, more)), theirs, cause)
                                .filter(match -> match.misses == 0)
                                .isPresent()) {
                    return Optional.of(cause);
                }
            }
        }
        return Optional.empty();
    }

    private boolean givesTotal(LegacyBill theirs, BillingCase billed, Calculation ours, long more) {
        ResolvedPeriod resolved = ResolvedPeriod.of(billed, catalog, prices);
        Cause any = new Cause(Cause.Kind.KWH, Text.of(""));
        return byRegister(ours).keySet().stream()
                .anyMatch(register -> attempt(() -> resolved.rate(shifted(ours, register, more)), theirs, any)
                        .isPresent());
    }

    private static Cause lastResort(LegacyBill theirs, Calculation ours) {
        List<String> differing = theirs.differingFrom(ours).stream()
                .filter(component -> component != Component.TOTAL && component != Component.TAX)
                .map(Component::code)
                .toList();
        boolean estimated = ours.basis().restsOnEstimates();
        // Estimates are good to about 0.02 yen a kWh, so they explain no more than a few times that.
        Exact apart = theirs.total().minus(Exact.of(ours.total()));
        if (estimated && apart.abs().compareTo(Exact.of(ours.kwh() + 20, 20)) <= 0) {
            return new Cause(
                    Cause.Kind.ESTIMATED_PRICE,
                    new Text(
                            "当方の単価は推定値です。公表値を登録して照合し直してください",
                            "our prices for the month are estimates: record the published ones, and reconcile again"));
        }
        return new Cause(
                Cause.Kind.UNEXPLAINED,
                differing.isEmpty()
                        ? new Text("どの仮説でも一致しません", "no usual suspect gives their total")
                        : Text.of(
                                "どの仮説でも一致しません。違う項目: {0}",
                                "no usual suspect gives their total; these parts differ: {0}", differing));
    }

    private static Optional<Match> attempt(Supplier<Calculation> billing, LegacyBill theirs, Cause cause) {
        try {
            List<Component> differing = theirs.differingFrom(billing.get());
            return differing.contains(Component.TOTAL)
                    ? Optional.empty()
                    : Optional.of(new Match(cause, differing.size()));
        } catch (Refusal cannotBeSo) {
            return Optional.empty();
        }
    }

    private static Usage shifted(Calculation bill, String register, long more) {
        Map<String, Exact> kwh = byRegister(bill);
        kwh.merge(register, Exact.of(more), Exact::plus);
        return new Usage.ByRegister(kwh);
    }

    private static Map<String, Exact> byRegister(Calculation bill) {
        return bill.usage().stream()
                .collect(Collectors.toMap(
                        Metered::register, metered -> Exact.of(metered.kwh()), Exact::plus, LinkedHashMap::new));
    }
}
