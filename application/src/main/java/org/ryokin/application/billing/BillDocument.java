package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.tariff.Edition;

/** Issued and pending bills as JSON. */
public final class BillDocument {

    private BillDocument() {}

    public static Tree summary(BillStore.Listed listed) {
        Bill bill = listed.issued().bill();
        Days period = bill.period();
        String live = bill.isCancellation() ? "cancellation" : "live";
        return Tree.of("number", bill.number())
                .and("status", listed.supersededBy() != null ? "superseded" : live)
                .and("contractId", bill.contractId())
                .and("customerName", bill.customerName())
                .and("supplyPoint", bill.supplyPoint())
                .and("billMonth", bill.month())
                .and("period", period == null ? null : CalculationDocument.days(period))
                .andAll(amounts(bill.amounts()))
                .and("revision", bill.revision())
                .and("supersedes", bill.supersedes())
                .and("supersededBy", listed.supersededBy())
                .and("difference", bill.difference())
                .and("issuedAt", bill.issuedAt())
                .and("dueDate", bill.dueDate())
                .and("run", listed.issued().run())
                .and("correctedByRelease", listed.issued().correctedByRelease());
    }

    /** The summary, the whole working as a quote shows it, the inputs, and how it differs from the bill it replaces. */
    public static Tree of(Bills.Detail detail, Language language, Json json) {
        Tree tree = summary(detail.listed());
        Optional.ofNullable(detail.calculation())
                .ifPresent(calculation -> tree.andAll(CalculationDocument.of(calculation, language)));
        Optional<RatingInputs> rated = ratingInputs(detail, json);
        Tree inputs = Tree.of("contractRevision", detail.listed().issued().contractRevision())
                .and(
                        "tariffs",
                        rated.map(one -> one.tariffs().stream()
                                        .map(BillDocument::tariff)
                                        .toList())
                                .orElse(null))
                .and(
                        "spotPrices",
                        rated.filter(one -> !one.spotPrices().isEmpty())
                                .map(one -> one.spotPrices().stream()
                                        .map(BillDocument::spotPrices)
                                        .toList())
                                .orElse(null))
                .and(
                        "readings",
                        detail.readings().stream().map(BillDocument::origin).toList());
        Bills.Detail old = detail.superseded();
        return tree.and("inputs", inputs).and("correction", old == null ? null : correction(detail, old, json));
    }

    public static Tree of(MonthState state, Language language) {
        MonthState.Pending pending = requireNonNull(state.pending());
        MonthState.Live live = state.live();
        return Tree.of("contractId", state.contractId())
                .and("billMonth", state.month())
                .and("status", pending.outcome())
                .and("code", pending.code())
                .and("message", pending.message().in(language))
                .and("total", pending.heldTotal())
                .and("liveBill", live == null ? null : live.number())
                .and("since", pending.since());
    }

    /** The hash of a version's content, as a bill used it. */
    public static Optional<String> tariffHash(Bills.Detail detail, Edition version, Json json) {
        return ratingInputs(detail, json).stream()
                .flatMap(inputs -> inputs.tariffs().stream())
                .filter(cited -> cited.edition().equals(version))
                .findFirst()
                .map(RatingInputs.CitedTariff::hash);
    }

    private static Tree correction(Bills.Detail now, Bills.Detail old, Json json) {
        List<String> causes = new ArrayList<>();
        if (now.listed().issued().contractRevision() != old.listed().issued().contractRevision()) {
            causes.add("contract");
        }
        if (now.calculation() != null && old.calculation() != null) {
            if (!now.readings().equals(old.readings())) {
                causes.add("readings");
            }
            RatingInputs after = ratingInputs(now, json).orElseThrow();
            RatingInputs before = ratingInputs(old, json).orElseThrow();
            if (!after.prices().equals(before.prices())) {
                causes.add("prices");
            }
            if (!after.spotPrices().equals(before.spotPrices())) {
                causes.add("spotPrices");
            }
            if (!after.tariffs().equals(before.tariffs())) {
                causes.add("tariffs");
            }
        }
        Tree sums = new Tree();
        for (Line.Group group : Line.Group.values()) {
            sums.and(group.code(), Figures.decimal(sum(now, group).minus(sum(old, group))));
        }
        return amounts(now.listed()
                        .issued()
                        .bill()
                        .amounts()
                        .minus(old.listed().issued().bill().amounts()))
                .and("sums", sums)
                .and("changed", causes);
    }

    private static Exact sum(Bills.Detail detail, Line.Group group) {
        Calculation calculation = detail.calculation();
        return calculation == null ? Exact.ZERO : calculation.sum(group).yen();
    }

    private static Optional<RatingInputs> ratingInputs(Bills.Detail detail, Json json) {
        return Optional.ofNullable(detail.grounds()).map(grounds -> GroundsCodec.read(grounds, json));
    }

    private static Tree tariff(RatingInputs.CitedTariff cited) {
        Edition edition = cited.edition();
        return Tree.of("effective", edition.effective())
                .and("hash", cited.hash())
                .and("id", edition.id())
                .and("kind", edition.kind());
    }

    private static Tree spotPrices(RatingInputs.CitedSpotPrices cited) {
        return Tree.of("area", cited.area())
                .and("from", cited.days().from())
                .and("hash", cited.hash())
                .and("to", cited.days().to());
    }

    private static Tree amounts(Bill.Amounts amounts) {
        return Tree.of("kwh", amounts.kwh())
                .and("total", amounts.total())
                .and("levy", amounts.levy())
                .and("tax", amounts.tax());
    }

    private static Tree origin(BillStore.BlockOrigin block) {
        return Tree.of("block", block.id())
                .andAll(CalculationDocument.days(block.days()))
                .and("quality", block.quality())
                .and("source", block.source())
                .and("at", block.at())
                .and("actor", block.author().actor())
                .and("reason", block.author().reason());
    }
}
