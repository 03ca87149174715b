package org.ryokin.catalog;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.ChargeKind;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.Range;
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.When;

/** Reads what a charge may carry beside its own keys: {@code when}, {@code per} and {@code bounds}. */
final class ScopeReader {

    static final int MAX_MONTHS = 120;

    /** What the bounds of tiers count. */
    private enum Bounds implements Coded {
        KWH,
        PER_KW
    }

    private ScopeReader() {}

    /** Reads these keys first, so that their faults are found even if the charge has some of its own. */
    static Charge read(Node node, ChargeKind kind, Supplier<Charge> own) {
        Field<When> when = node.optional("when", ScopeReader::when);
        Optional<Field<ScopedCharge.Per>> per =
                kind == ChargeKind.BASIC || kind == ChargeKind.FIXED_FEE || kind == ChargeKind.FIXED_DISCOUNT
                        ? Optional.of(node.optional("per", Node.oneOf(ScopedCharge.Per.class)))
                        : Optional.empty();
        Optional<Field<Bounds>> bounds = kind == ChargeKind.ENERGY
                ? Optional.of(node.optional("bounds", Node.oneOf(Bounds.class)))
                : Optional.empty();
        return ScopedCharge.of(
                own.get(),
                when.orElse(When.ALWAYS),
                per.map(Field::orNull).orElse(ScopedCharge.Per.MONTH),
                bounds.map(Field::orNull).orElse(Bounds.KWH) == Bounds.PER_KW);
    }

    private static When when(Node node) {
        Field<List<Month>> months =
                node.optional("bill-months", Node.someOf(Node.between(1, 12).andThen(Month::of)));
        Field<List<Capacity.Stated>> sizes = node.optional("capacities", Node.someOf(TariffValues::capacity));
        Field<Integer> bills = node.optional("first-bills", Node.between(1, MAX_MONTHS));
        Field<Range> kwh = node.optional("kwh", ScopeReader::range);
        Field<When.Amount> amount = node.optional("amount", ScopeReader::amount);
        When when = new When(
                months.orElse(List.of()), sizes.orElse(List.of()), bills.orNull(), kwh.orNull(), amount.orNull());
        if (when.equals(When.ALWAYS)) {
            throw Node.fault(
                            "bill-months、capacities、first-bills、kwh、amount のどれかが必要です。",
                            "when needs bill-months, capacities, first-bills, kwh or amount.")
                    .refusal();
        }
        return when;
    }

    private static When.Amount amount(Node node) {
        Field<List<PercentCharge.Part>> parts = node.required("of", Node.someOf(Node.oneOf(PercentCharge.Part.class)));
        Range yen = range(node);
        return new When.Amount(Set.copyOf(parts.get()), yen);
    }

    private static Range range(Node node) {
        Field<Range.End> from = end(node, "from", true);
        Field<Range.End> above = end(node, "above", false);
        Field<Range.End> upTo = end(node, "up-to", true);
        Field<Range.End> below = end(node, "below", false);
        if ((node.has("from") && node.has("above")) || (node.has("up-to") && node.has("below"))) {
            throw Node.fault(
                            "下限は from か above、上限は up-to か below のどちらか一方にしてください。",
                            "Give from or above, not both; and up-to or below, not both.")
                    .refusal();
        }
        return new Range((node.has("from") ? from : above).orNull(), (node.has("up-to") ? upTo : below).orNull());
    }

    private static Field<Range.End> end(Node node, String key, boolean included) {
        return node.optional(key, value -> new Range.End(TariffValues.figure(value), included));
    }
}
