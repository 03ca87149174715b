package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.pricing.PriceCodec;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.IssuePolicy;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;

/**
 * Finds the bills that this release of Ryokin corrects. Each is worked out again from its own contract terms, readings
 * and retailer's figures, but with this release's rating rules and the tariff files and prices that it ships. So a
 * difference is the release's doing, and nobody else's.
 */
@Internal
public final class ReleaseReview {
    private static final int GROUNDS_KEPT = 5_000;

    private final BillingPorts ports;
    private final Tariffs.Snapshot tariffs;
    private final Prices.InForce prices;
    private final BillRecalculator recalculator;
    private final Catalog shippedCatalog;
    private final Set<String> shippedHashes;
    private final Map<String, Optional<Change>> changes = new HashMap<>();

    /** How the bills on some grounds are now resolved, or why they cannot be. */
    private record Change(
            @Nullable ResolvedPeriod after, @Nullable Problem problem) {}

    public ReleaseReview(BillingPorts ports, Tariffs.Snapshot tariffs, Prices.InForce prices) {
        this.ports = ports;
        this.tariffs = tariffs;
        this.prices = prices;
        this.recalculator =
                new BillRecalculator(ports.bills()::text, ports.tariffs().source(), ports.release(), ports.json());
        this.shippedHashes = ports.history().shippedHashes();
        Catalog catalog = tariffs.catalog();
        for (Edition edition : tariffs.contents().keySet()) {
            catalog = isShipped(edition) ? catalog : catalog.without(edition);
        }
        this.shippedCatalog = catalog;
    }

    /**
     * What this release makes of some bills.
     *
     * @param rearranged by bill number, the new digest of each whose amounts stay the same, though its lines may not
     */
    record Findings(List<ReleaseCorrection> corrections, Map<Long, String> rearranged) {}

    /** Those of some bills that now come out differently. To be called in a transaction. */
    public List<ReleaseCorrection> corrections(List<IssuedBill> bills) {
        return review(bills).corrections;
    }

    Findings review(List<IssuedBill> bills) {
        Map<IssuedBill, Change> touched = new LinkedHashMap<>();
        Map<SupplyPoint, Days> wanted = new HashMap<>();
        for (IssuedBill issued : bills) {
            Optional.ofNullable(issued.inputs()).flatMap(this::change).ifPresent(change -> {
                touched.put(issued, change);
                if (change.after != null) {
                    wanted.merge(issued.bill().supplyPoint(), change.after.meteredDays(), Days::spanning);
                }
            });
        }
        Map<SupplyPoint, List<Block>> blocks = ports.readings().blocks(wanted);
        Findings findings = new Findings(new ArrayList<>(), new HashMap<>());
        touched.forEach((issued, change) ->
                compare(issued, change, blocks.getOrDefault(issued.bill().supplyPoint(), List.of()), findings));
        return findings;
    }

    private void compare(IssuedBill issued, Change change, List<Block> blocks, Findings findings) {
        Bill bill = issued.bill();
        String version = ports.release().version();
        if (change.after == null) {
            findings.corrections.add(new ReleaseCorrection(bill, version, null, change.problem));
            return;
        }
        List<Block> held = BillRecalculator.heldAtIssue(requireNonNull(issued.inputs()), blocks);
        try {
            Calculation after = change.after.rate(new MeterRecord(change.after.meteredDays(), held).values());
            if (IssuePolicy.releaseCorrects(bill.amounts(), Bill.Amounts.of(after))) {
                findings.corrections.add(new ReleaseCorrection(bill, version, after.total(), null));
            } else {
                findings.rearranged.put(bill.number(), BillCodec.digest(bill.supplyPoint(), after));
            }
        } catch (Refusal refusal) {
            findings.corrections.add(new ReleaseCorrection(bill, version, null, refusal.asProblem()));
        }
    }

    private synchronized Optional<Change> change(IssuedBill.Inputs inputs) {
        if (changes.size() > GROUNDS_KEPT) {
            changes.clear();
        }
        return changes.computeIfAbsent(inputs.grounds(), hash -> {
            try {
                return change(recalculator.ratingInputs(hash), recalculator.period(inputs));
            } catch (Refusal unsound) {
                // A record that has been tampered with is for verify to report. It must not stop billing.
                return Optional.empty();
            }
        });
    }

    /** Nothing, where this release changes nothing that the grounds rest on. */
    private Optional<Change> change(RatingInputs recorded, ResolvedPeriod before) {
        RatingRules rules = ports.release().rating();
        List<RatingInputs.CitedTariff> kept =
                recorded.tariffs().stream().filter(cited -> !isMended(cited)).toList();
        List<Price> shippedPrices = prices.in(recorded.billed().period().billMonth()).stream()
                .filter(tariffs.loaded().shipped().prices()::contains)
                .toList();
        Catalog catalog =
                shippedCatalog.with(kept.stream().map(recalculator::version).toList());
        PriceIndex index = recalculator.prices(recorded, shippedPrices);
        ResolvedPeriod after;
        try {
            after = rules.resolve(recorded.billed(), catalog, index);
        } catch (Refusal refusal) {
            return Optional.of(new Change(null, refusal.asProblem()));
        }
        boolean same = rules.revision() == recorded.ratingRules()
                && kept.size() == recorded.tariffs().size()
                && after.basis().versions().equals(before.basis().versions())
                && PriceCodec.hash(after.basis().prices())
                        .equals(PriceCodec.hash(before.basis().prices()));
        return same ? Optional.empty() : Optional.of(new Change(after, null));
    }

    /** Whether a bill used a file that came with Ryokin, of which this release ships another content. */
    private boolean isMended(RatingInputs.CitedTariff cited) {
        return shippedHashes.contains(cited.hash())
                && isShipped(cited.edition())
                && !tariffs.content(cited.edition()).hash().equals(cited.hash());
    }

    private boolean isShipped(Edition edition) {
        return tariffs.loaded().shipped().versions().contains(edition);
    }
}
