package org.ryokin.application.proof;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ryokin.application.billing.CalculationRecord;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.rating.BillingCaseDocument;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Versioned;

/** Works a bill out again from nothing but what it recorded. */
final class Recomputer {
    private static final int KEPT = 5_000;

    private final Function<String, Optional<String>> texts;
    private final CatalogSource parser;
    private final Json json;
    private final Map<String, ResolvedPeriod> resolved = new HashMap<>();
    private final Map<String, Versioned> versions = new HashMap<>();
    private final Set<String> soundForms = new HashSet<>();

    /** {@code texts} finds grounds, forms, tariff contents and spot prices by their hashes. */
    Recomputer(Function<String, Optional<String>> texts, CatalogSource parser, Json json) {
        this.texts = texts;
        this.parser = parser;
        this.json = json;
    }

    /** Refuses where anything that the bill rests on is missing or is not what its hash says. */
    ResolvedPeriod period(IssuedBill.Inputs inputs) {
        if (resolved.size() > KEPT) {
            resolved.clear();
        }
        if (!soundForms.contains(inputs.form())) {
            text(inputs.form(), "bill_form");
            soundForms.add(inputs.form());
        }
        return resolved.computeIfAbsent(
                inputs.grounds(), hash -> json.read(text(hash, "grounds")).read(ErrorCode.TAMPERED, this::resolve));
    }

    /** Refuses unless the blocks give the bill, figure for figure. Those that came after it are passed over. */
    void check(IssuedBill issued, List<Block> blocks) {
        IssuedBill.Inputs inputs = requireNonNull(issued.inputs());
        ResolvedPeriod period = period(inputs);
        MeterRecord record = new MeterRecord(period.meteredDays(), asOf(inputs, blocks));
        if (!record.sources().stream().map(Block::id).toList().equals(inputs.blocks())) {
            throw Refusal.of(
                    ErrorCode.TAMPERED,
                    "使用した reading_block {0} が欠けているか、変更されています。",
                    "Of the reading_block rows {0} that it used, some are missing or altered.",
                    inputs.blocks());
        }
        Calculation again = period.rate(record.values());
        if (!Bill.Amounts.of(again).equals(issued.bill().amounts())
                || !CalculationRecord.hasFigures(again, inputs.figures())) {
            throw Refusal.of(
                    ErrorCode.TAMPERED,
                    "reading_block {2} から再計算した結果（{0} 円）は、記録（{1} 円）と金額か計算過程が違います。",
                    "Worked out again from reading_block {2}, it comes to {0} yen. Its stored amounts or working ({1} yen) differ.",
                    again.total(),
                    issued.bill().amounts().total(),
                    inputs.blocks());
        }
    }

    static List<Block> asOf(IssuedBill.Inputs inputs, List<Block> blocks) {
        long last = inputs.blocks().stream().mapToLong(Long::longValue).max().orElse(0);
        return blocks.stream().filter(block -> block.id() <= last).toList();
    }

    private ResolvedPeriod resolve(Node grounds) {
        grounds.ignore(grounds.keys());
        List<Versioned> cited = grounds.required(
                        "tariffs",
                        Node.listOf(node -> versions.computeIfAbsent(
                                hash(node), hash -> parser.parse(text(hash, "tariff_content")))))
                .get();
        List<Price> prices = grounds.required("prices", Node.listOf(node -> {
                    node.ignore(node.keys());
                    return PriceDocument.read(node);
                }))
                .get();
        SpotPrices spot = new SpotPrices();
        grounds.optional("spotPrices", Node.listOf(node -> {
                    Area area = node.required("area", Node.oneOf(Area.class)).get();
                    json.read(text(hash(node), "bill_form"))
                            .read(
                                    ErrorCode.TAMPERED,
                                    Node.mapOf(Node.listOf(Node.between(SpotPrices.MISSING, Integer.MAX_VALUE))))
                            .forEach((day, sen) -> spot.overlay(new SpotPrices.Key(area, LocalDate.parse(day)), sen));
                    return area;
                }))
                .orNull();
        return ResolvedPeriod.of(
                BillingCaseDocument.read(grounds),
                new Catalog(cited),
                PriceIndex.of(prices).withSpot(spot::on));
    }

    private static String hash(Node node) {
        node.ignore(node.keys());
        return node.required("hash", Node::text).get();
    }

    private String text(String hash, String table) {
        return texts.apply(hash)
                .filter(text -> Sha256.of(text).equals(hash))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.TAMPERED,
                        "{1} {0} が欠けているか、変更されています。",
                        "The {1} row {0} is missing or altered.",
                        hash,
                        table));
    }
}
