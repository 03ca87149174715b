package org.ryokin.application.billing;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.list;
import static org.ryokin.application.codec.StoredFields.text;

import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.pricing.PriceCodec;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.CaseExtras;
import org.ryokin.domain.rating.EarlierDemand;
import org.ryokin.domain.rating.Tenure;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.DueRule;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** A bill's {@link RatingInputs} as they are stored and hashed. Format 1, which names no format. */
@Internal
public final class GroundsCodec {
    private static final int FORMAT = 1;
    private static final String PAYMENT = "payment";

    private GroundsCodec() {}

    public static Grounds write(RatingInputs inputs) {
        BillingCase billed = inputs.billed();
        Supply supply = billed.supply();
        Tenure tenure = billed.extras().tenure();
        List<EarlierDemand> earlier = billed.extras().earlierDemand();
        String text = StoredObject.of(
                        "period",
                        ValueCodec.write(billed.period().days())
                                .with("billMonth", billed.period().billMonth()))
                .with(
                        "supply",
                        StoredObject.of("start", supply.start())
                                .with("end", supply.end())
                                .with("includeEndDay", supply.includeEndDay()))
                .with(
                        "terms",
                        billed.terms().entries().stream()
                                .map(entry ->
                                        StoredObject.of("from", entry.from()).withAll(ValueCodec.write(entry.terms())))
                                .toList())
                .with("levyRelief", billed.levyRelief().ratio())
                .with("demandFrom", billed.demandFrom())
                .with("powerFactor", billed.powerFactor())
                .with(
                        "earlierDemand",
                        earlier.isEmpty()
                                ? null
                                : earlier.stream().map(GroundsCodec::write).toList())
                .with(
                        "tenure",
                        tenure == null
                                ? null
                                : StoredObject.of("bill", tenure.bill())
                                        .with("joined", tenure.joined())
                                        .with("end", tenure.end()))
                .with(PAYMENT, write(inputs.payment()))
                .with(
                        "tariffs",
                        inputs.tariffs().stream()
                                .map(cited -> ValueCodec.write(cited.edition()).with("hash", cited.hash()))
                                .toList())
                .with("prices", inputs.prices().stream().map(PriceCodec::write).toList())
                .with(
                        "spotPrices",
                        inputs.spotPrices().isEmpty()
                                ? null
                                : inputs.spotPrices().stream()
                                        .map(GroundsCodec::write)
                                        .toList())
                .with("ratingRules", inputs.ratingRules() == 1 ? null : inputs.ratingRules())
                .text();
        return new Grounds(Sha256.of(text), billed.period().billMonth(), text);
    }

    public static RatingInputs read(String document, Json json) {
        return StoredFields.read(json, document, GroundsCodec::inputs);
    }

    /** Only the payment terms, which are all that a ledger needs. */
    public static Posting.Rules readPaymentRules(Node document) {
        return document.read(ErrorCode.INTERNAL, root -> {
            StoredFields.requireFormat(root, FORMAT);
            root.ignore(root.keys());
            return get(root, PAYMENT, GroundsCodec::payment);
        });
    }

    private static StoredObject write(RatingInputs.CitedSpotPrices cited) {
        return ValueCodec.write(cited.days()).with("area", cited.area()).with("hash", cited.hash());
    }

    private static StoredObject write(EarlierDemand earlier) {
        return ValueCodec.write(earlier.days())
                .with("billMonth", earlier.billMonth())
                .with("kw", earlier.kw());
    }

    private static EarlierDemand earlierDemand(Node node) {
        return new EarlierDemand(
                get(node, "billMonth", Node::month), ValueCodec.readDays(node), get(node, "kw", Node::decimal));
    }

    private static StoredObject write(Posting.Rules rules) {
        PaymentTerms terms = rules.terms();
        PaymentTerms.Interest interest = terms.interest().value();
        return StoredObject.of("id", rules.version().id())
                .with("effective", rules.version().effective())
                .with("dueDays", terms.dueDays().value())
                .with(
                        "dueInMonth",
                        terms.dueInMonth() == null ? null : terms.dueInMonth().code())
                .with("ratio", interest.ratio())
                .with("graceDays", interest.graceDays())
                .with("yearDays", interest.yearDays())
                .with("rounding", write(interest.rounding()))
                .with("taxPercent", rules.tax().percent())
                .with("taxRounding", write(rules.tax().rounding()))
                .with("untaxed", rules.untaxed() == 0 ? null : rules.untaxed())
                .with(
                        "sources",
                        Stream.of(
                                        terms.dueDays().source(),
                                        terms.increase(),
                                        terms.interest().source(),
                                        terms.partial())
                                .map(ValueCodec::write)
                                .toList());
    }

    private static StoredObject write(Rounding rounding) {
        return StoredObject.of("mode", rounding.mode()).with("to", rounding.step());
    }

    private static RatingInputs inputs(Node node) {
        StoredFields.requireFormat(node, FORMAT);
        BillingCase billed = new BillingCase(
                get(
                        node,
                        "period",
                        period ->
                                new ReadingPeriod(ValueCodec.readDays(period), get(period, "billMonth", Node::month))),
                get(
                        node,
                        "supply",
                        supply -> new Supply(
                                find(supply, "start", Node::day),
                                find(supply, "end", Node::day),
                                get(supply, "includeEndDay", Node::flag))),
                new Timeline(list(
                        node,
                        "terms",
                        entry -> new Timeline.Entry(find(entry, "from", Node::day), ValueCodec.readTerms(entry)))),
                new LevyRelief(get(node, "levyRelief", Node::decimal)),
                find(node, "demandFrom", Node::day),
                CaseExtras.NONE
                        .withTenure(find(node, "tenure", GroundsCodec::tenure))
                        .withPowerFactor(find(node, "powerFactor", StoredFields::count))
                        .withEarlierDemand(list(node, "earlierDemand", GroundsCodec::earlierDemand)));
        return new RatingInputs(
                billed,
                get(node, PAYMENT, GroundsCodec::payment),
                list(
                        node,
                        "tariffs",
                        cited -> new RatingInputs.CitedTariff(ValueCodec.readEdition(cited), text(cited, "hash"))),
                list(node, "prices", PriceCodec::read),
                list(
                        node,
                        "spotPrices",
                        cited -> new RatingInputs.CitedSpotPrices(
                                get(cited, "area", Node.oneOf(Area.class)),
                                ValueCodec.readDays(cited),
                                text(cited, "hash"))),
                node.optional("ratingRules", StoredFields::count).orElse(1));
    }

    private static Tenure tenure(Node node) {
        return new Tenure(
                get(node, "bill", StoredFields::count), find(node, "joined", Node::day), find(node, "end", Node::day));
    }

    private static Posting.Rules payment(Node node) {
        List<Source> sources = list(node, "sources", ValueCodec::readSource);
        PaymentTerms.Interest interest = new PaymentTerms.Interest(
                get(node, "ratio", Node::decimal),
                get(node, "graceDays", StoredFields::count),
                get(node, "yearDays", StoredFields::count),
                get(node, "rounding", GroundsCodec::rounding));
        return new Posting.Rules(
                new Edition(Edition.Kind.GENERAL_TERMS, text(node, "id"), get(node, "effective", Node::day)),
                new PaymentTerms(
                        new Sourced<>(get(node, "dueDays", StoredFields::count), sources.get(0)),
                        sources.get(1),
                        new Sourced<>(interest, sources.get(2)),
                        sources.get(3),
                        find(node, "dueInMonth", value -> DueRule.InMonth.parse(value.text()))),
                new GeneralTerms.Tax(
                        get(node, "taxPercent", Node::decimal), get(node, "taxRounding", GroundsCodec::rounding)),
                node.optional("untaxed", StoredFields::whole).orElse(0L));
    }

    private static Rounding rounding(Node node) {
        return new Rounding(get(node, "mode", Node.oneOf(Rounding.Mode.class)), get(node, "to", Node::decimal));
    }
}
