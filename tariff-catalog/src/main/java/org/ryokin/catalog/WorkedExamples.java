package org.ryokin.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.rating.BillingCaseDocument;
import org.ryokin.application.rating.QuoteRequest;
import org.ryokin.application.rating.Quotes;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Register;

/** Runs the worked examples in a plan's file: quote requests, each with the result that its author expects. */
final class WorkedExamples {
    static final String KEY = "examples";

    private final Edition edition;
    private final LoadedCatalog loaded;

    private record Expected(
            @Nullable Long total,
            @Nullable Long kwh,
            @Nullable Long tax,
            @Nullable Long points,
            @Nullable ErrorCode error) {}

    WorkedExamples(Edition edition, LoadedCatalog loaded) {
        this.edition = edition;
        this.loaded = loaded;
    }

    /**
     * Runs the file's examples, and returns how many there are. Refuses, listing each that is faulty or gives another
     * result.
     */
    int run(Node file) {
        return file.read(ErrorCode.INVALID_CATALOG, root -> {
            root.ignore(root.keys());
            return root.optional(KEY, Node.listOf(this::example))
                    .orElse(List.of())
                    .size();
        });
    }

    private Text example(Node node) {
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Expected> expected = node.required("expect", WorkedExamples::expected);
        Field<int[]> everyDay = node.optional(
                "everyDay", day -> byHours(day, kwh -> ReadingLimit.toWh(kwh, () -> ReadingLimit.HIGH_VOLTAGE)));
        Field<Usage> total = node.optional("kwh", value -> new Usage.Total(value.decimal()));
        Field<Usage> byBand =
                node.optional("kwhByBand", Node.mapOf(Node::decimal).andThen(Usage.ByRegister::new));
        Field<int[]> spot = node.optional("spot", day -> byHours(day, SpotPrices::sen));
        Field<GivenPrices> prices = node.optional("prices", PriceDocument::readGiven);
        BillingCase billed = BillingCaseDocument.read(node);
        if (Stream.of("everyDay", "kwh", "kwhByBand").filter(node::has).count() != 1) {
            throw Node.fault(
                            "使用量は everyDay、kwh、kwhByBand のどれか1つで書いてください。",
                            "Give the usage as exactly one of everyDay, kwh and kwhByBand.")
                    .refusal();
        }
        Function<Days, Usage> usage = days -> node.has("everyDay")
                ? HalfHours.of(days, day -> Optional.of(everyDay.get()))
                : node.has("kwh") ? total.get() : byBand.get();
        PriceIndex index = node.has("spot")
                ? loaded.priceIndex()
                        .withSpot(
                                (area, day) -> Arrays.stream(spot.get()).boxed().toList())
                : loaded.priceIndex();
        check(
                name.get(),
                expected.get(),
                () -> new Quotes(loaded.catalog(), index)
                        .quote(new QuoteRequest(billed, usage, prices.orElse(GivenPrices.NONE))));
        return name.get();
    }

    private void check(Text name, Expected expected, Supplier<Calculation> quote) {
        Calculation bill;
        try {
            bill = quote.get();
        } catch (Refusal refusal) {
            if (refusal.code() == expected.error) {
                return;
            }
            throw failed(
                    name,
                    Text.of(
                            "計算できません（{0}）。{1}",
                            "it is refused ({0}). {1}", refusal.code().code(), refusal.text()));
        }
        if (!bill.basis().versions().contains(edition)) {
            throw failed(
                    name,
                    Text.of(
                            "この版 {0} を使っていません。plan と period を確認してください。",
                            "it does not use this version, {0}. Check its plan and period.", edition));
        }
        if (expected.error != null) {
            throw failed(
                    name,
                    Text.of(
                            "{0} のはずが、{1} 円になります。",
                            "{0} is expected, but it comes to {1} yen.", expected.error.code(), bill.total()));
        }
        List<Text> misses = Stream.of(
                        miss("total", expected.total, bill.total()),
                        miss("kwh", expected.kwh, bill.kwh()),
                        miss("tax", expected.tax, bill.tax()),
                        miss("points", expected.points, bill.points().orElse(0L)))
                .flatMap(Optional::stream)
                .toList();
        if (!misses.isEmpty()) {
            throw failed(
                    name,
                    Text.of(
                            "{0}。内訳: {1}。",
                            "{0}. Its lines: {1}.",
                            misses,
                            Text.join(
                                    "; ",
                                    bill.lines().stream()
                                            .map(WorkedExamples::worked)
                                            .toList())));
        }
    }

    /** A line's amount, then its arithmetic if it has any. */
    private static Text worked(Line line) {
        Text amount = line.kind() == Line.Kind.POINTS ? Figures.amount(line) : Figures.yen(line.amount());
        if (line.working() instanceof Working.Figure) {
            return Text.of("{0} {1}", "{0} {1}", line.label(), amount);
        }
        Text steps = new Text(
                String.join("、", WorkingSteps.of(line.working(), Language.JA)),
                String.join(", ", WorkingSteps.of(line.working(), Language.EN)));
        return Text.of("{0} {1}（{2}）", "{0} {1} ({2})", line.label(), amount, steps);
    }

    private static Optional<Text> miss(String what, @Nullable Long expected, long found) {
        return expected == null || expected == found
                ? Optional.empty()
                : Optional.of(Text.of("{0} は {1} のはずが {2} です", "{0} is {2}, not {1}", what, expected, found));
    }

    private static Refusal failed(Text name, Text why) {
        return Node.fault("計算例「{0}」: {1}", "Example \"{0}\": {1}", name, why).refusal();
    }

    private static Expected expected(Node node) {
        Function<Node, Long> whole =
                Node.between(Integer.MIN_VALUE, Integer.MAX_VALUE).andThen(Long::valueOf);
        Field<Long> total = node.optional("total", whole);
        Field<Long> kwh = node.optional("kwh", whole);
        Field<Long> tax = node.optional("tax", whole);
        Field<Long> points = node.optional("points", whole);
        Field<ErrorCode> error = node.optional("error", Node.oneOf(ErrorCode.class));
        if (node.has("total") == node.has("error")) {
            throw Node.fault("total か error のどちらか一方を書いてください。", "Give either total or error.")
                    .refusal();
        }
        return new Expected(total.orNull(), kwh.orNull(), tax.orNull(), points.orNull(), error.orNull());
    }

    /** A day's 48 values, from ranges such as {@code 16:00-20:00} that must cover the day exactly once. */
    private static int[] byHours(Node node, ToIntFunction<Exact> scaled) {
        int[] values = HalfHours.missing(1);
        int given = 0;
        for (Map.Entry<String, Integer> run : Node.mapOf(value -> scaled.applyAsInt(value.decimal()))
                .apply(node)
                .entrySet()) {
            Register.Hours hours = TariffValues.hours(Node.ofScalar(run.getKey(), 0));
            for (int i = 0; i < values.length; i++) {
                if (hours.contains(i)) {
                    values[i] = run.getValue();
                    given++;
                }
            }
        }
        if (given != values.length || Arrays.stream(values).anyMatch(value -> value == HalfHours.MISSING)) {
            throw Node.fault(
                            "時間帯は、1日をすき間も重なりもなく覆うようにしてください。", "These hours must cover the day, with no gap or overlap.")
                    .refusal();
        }
        return values;
    }
}
