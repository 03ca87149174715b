package org.ryokin.application.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.CaseExtras;
import org.ryokin.domain.rating.EarlierDemand;

/** The part of a quote request that says what is billed: period, supply, terms and relief. Bills record it too. */
public final class BillingCaseDocument {
    private static final int MOST_TERMS = 400;

    private BillingCaseDocument() {}

    public static BillingCase read(Node node) {
        return ask(node).get();
    }

    public static Tree of(BillingCase billed) {
        Supply supply = billed.supply();
        Map<String, Exact> earlier = new TreeMap<>();
        billed.extras()
                .earlierDemand()
                .forEach(one -> earlier.put(one.billMonth().toString(), one.kw()));
        return Tree.of(
                        "period",
                        CalculationDocument.days(billed.period().days())
                                .and("billMonth", billed.period().billMonth()))
                .and(
                        "supply",
                        Tree.of("start", supply.start())
                                .and("end", supply.end())
                                .and("includeEndDay", supply.includeEndDay()))
                .and(
                        "terms",
                        billed.terms().entries().stream()
                                .map(entry -> Tree.of("from", entry.from()).andAll(TermsDocument.of(entry.terms())))
                                .toList())
                .and("levyRelief", billed.levyRelief().ratio())
                .and("demandFrom", billed.demandFrom())
                .and("powerFactor", billed.powerFactor())
                .and("earlierDemand", earlier.isEmpty() ? null : earlier);
    }

    /** Asks for the fields now and builds the case later, so that a reader can go on to its other fields. */
    static Supplier<BillingCase> ask(Node node) {
        Field<ReadingPeriod> period = node.required("period", BillingCaseDocument::period);
        Field<Supply> supply = node.optional("supply", BillingCaseDocument::supply);
        Field<Timeline> terms = node.required("terms", BillingCaseDocument::timeline);
        Field<LevyRelief> relief = node.optional("levyRelief", value -> new LevyRelief(value.decimal()));
        Field<LocalDate> demandFrom = node.optional("demandFrom", Node::day);
        Field<Integer> powerFactor = node.optional("powerFactor", Node.between(1, 100));
        Field<List<EarlierDemand>> earlier =
                node.optional("earlierDemand", months -> earlierDemand(months, period.get()));
        return () -> new BillingCase(
                period.get(),
                supply.orElse(Supply.THROUGHOUT),
                terms.get(),
                relief.orElse(LevyRelief.NONE),
                demandFrom.orNull(),
                CaseExtras.NONE.withPowerFactor(powerFactor.orNull()).withEarlierDemand(earlier.orElse(List.of())));
    }

    /** Reads kW by bill month. Each month's days are counted back from the period that is billed. */
    @Internal
    public static List<EarlierDemand> earlierDemand(Node node, ReadingPeriod period) {
        Map<YearMonth, EarlierDemand> earlier = new TreeMap<>();
        Node.mapOf(Node::decimal).apply(node).forEach((key, kw) -> {
            YearMonth month = Dates.month(key);
            if (earlier.put(month, new EarlierDemand(month, EarlierDemand.usualDays(month, period), kw)) != null) {
                throw Refusal.of(ErrorCode.INVALID_VALUE, "{0}分が2回あります。", "{0} is given twice.", month);
            }
        });
        return List.copyOf(earlier.values());
    }

    private static ReadingPeriod period(Node node) {
        Field<LocalDate> from = node.required("from", Node::day);
        Field<LocalDate> to = node.required("to", Node::day);
        Field<YearMonth> month = node.optional("billMonth", Node::month);
        return new ReadingPeriod(new Days(from.get(), to.get()), month.orElse(YearMonth.from(to.get())));
    }

    private static Supply supply(Node node) {
        Field<LocalDate> start = node.optional("start", Node::day);
        Field<LocalDate> end = node.optional("end", Node::day);
        Field<Boolean> includeEndDay = node.optional("includeEndDay", Node::flag);
        return new Supply(start.orNull(), end.orNull(), includeEndDay.orElse(false));
    }

    private static Timeline timeline(Node node) {
        List<Timeline.Entry> entries = Node.listOf(BillingCaseDocument::entry).apply(node);
        if (entries.size() > MOST_TERMS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "terms は {0} 件までです。",
                    "At most {0} entries of terms can be given.",
                    MOST_TERMS);
        }
        return new Timeline(entries);
    }

    private static Timeline.Entry entry(Node node) {
        Field<LocalDate> from = node.optional("from", Node::day);
        Terms terms = TermsDocument.read(node);
        return new Timeline.Entry(from.orNull(), terms);
    }
}
