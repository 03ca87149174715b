package org.ryokin.catalog;

import java.time.Month;
import java.util.List;
import java.util.function.Function;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.MarketAdjustment;
import org.ryokin.domain.tariff.MarketWindow;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Source;

/** Reads a market adjustment. */
final class MarketAdjustmentReader {
    private static final int MAX_MONTHS_BEFORE = 12;
    private static final Exact MAX_COEFFICIENT = Exact.of(10);

    private record Roundings(Rounding mean, Rounding unitPrice) {}

    private final Function<Node, String> register;

    /** {@code register} reads the id of one of the plan's registers. */
    MarketAdjustmentReader(Function<Node, String> register) {
        this.register = register;
    }

    MarketAdjustment read(Node node, Field<Text> name, Field<Source> source) {
        Field<MarketWindow> window = node.required("window", MarketAdjustmentReader::window);
        Field<List<Register.Hours>> hours = node.optional("hours", Node.someOf(TariffValues::hours));
        Field<Exact> base = node.optional("base", TariffValues::figure);
        Field<MarketAdjustment.Base> band = node.optional("dead-band", MarketAdjustmentReader::deadBand);
        Field<Exact> one = node.optional("coefficient", MarketAdjustmentReader::coefficient);
        Field<List<MarketAdjustment.Coefficient>> several = node.optional("coefficients", Node.someOf(this::scoped));
        Field<Roundings> roundings = node.required("roundings", MarketAdjustmentReader::roundings);
        requireEither(node, "base", "dead-band");
        requireEither(node, "coefficient", "coefficients");
        return new MarketAdjustment(
                name.get(),
                window.get(),
                hours.orElse(List.of()),
                node.has("base") ? new MarketAdjustment.Base(base.get(), base.get()) : band.get(),
                node.has("coefficient")
                        ? List.of(new MarketAdjustment.Coefficient(List.of(), List.of(), one.get()))
                        : several.get(),
                roundings.get().mean,
                roundings.get().unitPrice,
                source.get());
    }

    private static void requireEither(Node node, String one, String other) {
        if (node.has(one) == node.has(other)) {
            throw Node.fault("{0} か {1} のどちらか一方を書いてください。", "Give either {0} or {1}.", one, other)
                    .refusal();
        }
    }

    private static MarketWindow window(Node node) {
        if (!node.isMap()) {
            TariffValues.matching(
                    node, "billed-days", "billed-days, {from: {months-before: 2}, through: {months-before: 1}}");
            return new MarketWindow.BilledDays();
        }
        // A window cannot start on a day that some months lack.
        Field<MarketWindow.Day> from = node.required("from", day -> day(day, 28, 1));
        Field<MarketWindow.Day> through =
                node.required("through", day -> day(day, MarketWindow.Day.LAST, MarketWindow.Day.LAST));
        return new MarketWindow.Lagged(from.get(), through.get());
    }

    private static MarketWindow.Day day(Node node, int latest, int unlessGiven) {
        Field<Integer> months = node.required("months-before", Node.between(0, MAX_MONTHS_BEFORE));
        Field<Integer> day = node.optional("day", Node.between(1, latest));
        return new MarketWindow.Day(months.get(), day.orElse(unlessGiven));
    }

    private static MarketAdjustment.Base deadBand(Node node) {
        Field<Exact> from = node.required("from", TariffValues::figure);
        Field<Exact> to = node.required("to", TariffValues::figure);
        return new MarketAdjustment.Base(from.get(), to.get());
    }

    private MarketAdjustment.Coefficient scoped(Node node) {
        Field<List<Month>> months =
                node.optional("bill-months", Node.someOf(Node.between(1, 12).andThen(Month::of)));
        Field<List<String>> registers = node.optional("registers", Node.someOf(register));
        Field<Exact> value = node.required("coefficient", MarketAdjustmentReader::coefficient);
        return new MarketAdjustment.Coefficient(months.orElse(List.of()), registers.orElse(List.of()), value.get());
    }

    private static Exact coefficient(Node node) {
        Exact value = TariffValues.figure(node);
        if (value.compareTo(MAX_COEFFICIENT) > 0) {
            throw Node.fault(
                            "係数 {0} は {1} を超えています。50% なら 0.5 と書いてください。",
                            "The coefficient {0} is above {1}. Write 50% as 0.5.", value, MAX_COEFFICIENT)
                    .refusal();
        }
        return value;
    }

    private static Roundings roundings(Node node) {
        Field<Rounding> mean = node.required("mean", TariffValues::rounding);
        Field<Rounding> unitPrice = node.required("unit-price", TariffValues::rounding);
        return new Roundings(mean.get(), unitPrice.get());
    }
}
