package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ryokin.application.document.Json;
import org.ryokin.application.pricing.PriceCodec;
import org.ryokin.application.release.Release;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Versioned;

/** Works a bill out again from nothing but what it recorded, under the rules that made it. */
@Internal
public final class BillRecalculator {
    private static final int GROUNDS_KEPT = 5_000;

    private final Function<String, Optional<String>> texts;
    private final CatalogSource parser;
    private final Release release;
    private final Json json;
    private final Map<String, ResolvedPeriod> resolved = new HashMap<>();
    private final Map<String, Versioned> versions = new HashMap<>();
    private final Set<String> soundForms = new HashSet<>();

    /** {@code texts} finds grounds, forms, tariff contents and spot prices by their hashes. */
    public BillRecalculator(
            Function<String, Optional<String>> texts, CatalogSource parser, Release release, Json json) {
        this.texts = texts;
        this.parser = parser;
        this.release = release;
        this.json = json;
    }

    /** The bill's period as it was resolved. Refuses where anything that it rests on is missing, or is not what its hash says. */
    public ResolvedPeriod period(IssuedBill.Inputs inputs) {
        if (resolved.size() > GROUNDS_KEPT) {
            resolved.clear();
        }
        if (!soundForms.contains(inputs.form())) {
            text(inputs.form(), "bill_form");
            soundForms.add(inputs.form());
        }
        return resolved.computeIfAbsent(inputs.grounds(), hash -> {
            RatingInputs recorded = ratingInputs(hash);
            return release.rating(recorded.ratingRules())
                    .resolve(
                            recorded.billed(),
                            new Catalog(recorded.tariffs().stream()
                                    .map(this::version)
                                    .toList()),
                            prices(recorded, List.of()));
        });
    }

    /** Refuses unless the blocks give the bill, figure for figure. Those that were delivered after it are passed over. */
    public void check(IssuedBill issued, List<Block> blocks) {
        IssuedBill.Inputs inputs = requireNonNull(issued.inputs());
        ResolvedPeriod period = period(inputs);
        MeterRecord record = new MeterRecord(period.meteredDays(), heldAtIssue(inputs, blocks));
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

    /** Those of a meter's blocks of readings that were delivered no later than the last one that a bill used. */
    public static List<Block> heldAtIssue(IssuedBill.Inputs inputs, List<Block> blocks) {
        long last = inputs.blocks().stream().mapToLong(Long::longValue).max().orElse(0);
        return blocks.stream().filter(block -> block.id() <= last).toList();
    }

    RatingInputs ratingInputs(String groundsHash) {
        return GroundsCodec.read(text(groundsHash, "grounds"), json);
    }

    Versioned version(RatingInputs.CitedTariff cited) {
        return versions.computeIfAbsent(cited.hash(), hash -> parser.parse(text(hash, "tariff_content")));
    }

    /** The prices that a bill recorded, with some others in their place or beside them. */
    PriceIndex prices(RatingInputs recorded, List<Price> others) {
        SpotPrices spot = new SpotPrices();
        recorded.spotPrices()
                .forEach(cited -> PriceCodec.readSpot(json, text(cited.hash(), "bill_form"), cited.area(), spot));
        return PriceIndex.of(Stream.concat(recorded.prices().stream(), others.stream())
                        .toList())
                .withSpot(spot::on);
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
