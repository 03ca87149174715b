package org.ryokin.application.billing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** The payment terms as a bill's grounds keep them, so that no later change to the catalog alters its interest. */
public final class PaymentRules {
    static final String KEY = "payment";

    private PaymentRules() {}

    static Tree of(GeneralTerms general) {
        PaymentTerms terms = general.payment();
        PaymentTerms.Interest interest = terms.interest().value();
        return Tree.of("id", general.edition().id())
                .and("effective", general.edition().effective())
                .and("dueDays", terms.dueDays().value())
                .and("ratio", interest.ratio())
                .and("graceDays", interest.graceDays())
                .and("yearDays", interest.yearDays())
                .and("rounding", of(interest.rounding()))
                .and("taxPercent", general.tax().value().percent())
                .and("taxRounding", of(general.tax().value().rounding()))
                .and(
                        "sources",
                        Stream.of(
                                        terms.dueDays().source(),
                                        terms.increase(),
                                        terms.interest().source(),
                                        terms.partial())
                                .map(FormWriter::sourceInFull)
                                .toList());
    }

    public static Posting.Rules read(Node grounds) {
        return grounds.read(ErrorCode.INTERNAL, root -> {
            root.ignore(root.keys());
            return root.required(KEY, PaymentRules::rules).get();
        });
    }

    private static Posting.Rules rules(Node node) {
        List<Source> sources =
                node.required("sources", Node.listOf(FormReader::sourceInFull)).get();
        Function<String, Integer> days =
                key -> node.required(key, Node.between(0, 366)).get();
        PaymentTerms.Interest interest = new PaymentTerms.Interest(
                node.required("ratio", Node::decimal).get(),
                days.apply("graceDays"),
                days.apply("yearDays"),
                node.required("rounding", PaymentRules::rounding).get());
        return new Posting.Rules(
                new Edition(
                        Edition.Kind.GENERAL_TERMS,
                        node.required("id", Node::text).get(),
                        node.required("effective", Node::day).get()),
                new PaymentTerms(
                        new Sourced<>(days.apply("dueDays"), sources.get(0)),
                        sources.get(1),
                        new Sourced<>(interest, sources.get(2)),
                        sources.get(3)),
                new GeneralTerms.Tax(
                        node.required("taxPercent", Node::decimal).get(),
                        node.required("taxRounding", PaymentRules::rounding).get()));
    }

    private static Tree of(Rounding rounding) {
        return Tree.of("mode", rounding.mode()).and("to", rounding.step());
    }

    private static Rounding rounding(Node node) {
        return new Rounding(
                node.required("mode", Node.oneOf(Rounding.Mode.class)).get(),
                node.required("to", Node::decimal).get());
    }
}
