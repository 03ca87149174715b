package org.ryokin.domain.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;

/**
 * When a charge applies. Every test that is given must hold.
 *
 * @param billMonths empty for every month
 * @param capacities as the plan prices them; empty for every capacity
 * @param firstBills only on so many of a contract's first bills on the plan
 * @param kwh the whole bill's kWh, never prorated
 * @param amount the sum of some of the whole bill's subtotals, never prorated
 */
@Internal
public record When(
        List<Month> billMonths,
        List<Capacity.Stated> capacities,
        @Nullable Integer firstBills,
        @Nullable Range kwh,
        @Nullable Amount amount) {

    public static final When ALWAYS = new When(List.of(), List.of(), null, null, null);

    /** A range for the sum of some subtotals. */
    public record Amount(Set<PercentCharge.Part> of, Range yen) {
        public Amount {
            of = Set.copyOf(of);
        }
    }

    public When {
        billMonths = List.copyOf(billMonths);
        capacities = List.copyOf(capacities);
    }

    public boolean takes(Month month) {
        return billMonths.isEmpty() || billMonths.contains(month);
    }

    public boolean takes(Capacity.@Nullable Stated size) {
        return capacities.isEmpty() || (size != null && capacities.contains(size));
    }

    /** Whether it depends on the bill itself, and not only on the month and the capacity. */
    boolean dependsOnBill() {
        return firstBills != null || kwh != null || amount != null;
    }

    /** Whether both could hold on one day. */
    boolean overlaps(When other) {
        return meet(billMonths, other.billMonths)
                && meet(capacities, other.capacities)
                && (kwh == null || other.kwh == null || kwh.overlaps(other.kwh))
                && (amount == null
                        || other.amount == null
                        || !amount.of.equals(other.amount.of)
                        || amount.yen.overlaps(other.amount.yen));
    }

    /** Where two that overlap both hold. Of amounts of different subtotals, it keeps this one's. */
    When shared(When other) {
        return new When(
                both(billMonths, other.billMonths),
                both(capacities, other.capacities),
                both(firstBills, other.firstBills, Math::min),
                both(kwh, other.kwh, Range::shared),
                both(amount, other.amount, (a, b) -> a.of.equals(b.of) ? new Amount(a.of, a.yen.shared(b.yen)) : a));
    }

    /** The single kWh or amount that falls between the two, where their other tests could both hold. */
    Optional<When> pointBetween(When other) {
        Optional<Range> ofKwh = kwh == null || other.kwh == null ? Optional.empty() : kwh.pointBetween(other.kwh);
        if (ofKwh.isPresent()) {
            return at(ofKwh.get(), amount).meeting(other.at(ofKwh.get(), other.amount));
        }
        if (amount == null || other.amount == null || !amount.of.equals(other.amount.of)) {
            return Optional.empty();
        }
        Set<PercentCharge.Part> parts = amount.of;
        return amount.yen
                .pointBetween(other.amount.yen)
                .map(yen -> new Amount(parts, yen))
                .flatMap(point -> at(kwh, point).meeting(other.at(other.kwh, point)));
    }

    private When at(@Nullable Range usage, @Nullable Amount sum) {
        return new When(billMonths, capacities, firstBills, usage, sum);
    }

    private Optional<When> meeting(When other) {
        return overlaps(other) ? Optional.of(shared(other)) : Optional.empty();
    }

    /** All its tests, in words. */
    List<Text> tests() {
        return Stream.concat(ofContract().stream(), ofBill().stream()).toList();
    }

    /** The tests of the month and the capacity, in words. */
    public List<Text> ofContract() {
        List<Text> tests = new ArrayList<>();
        if (!billMonths.isEmpty()) {
            tests.add(Text.of(
                    "{0}月分",
                    "bill months {0}", billMonths.stream().map(Month::getValue).toList()));
        }
        if (!capacities.isEmpty()) {
            tests.add(Text.of("{0}", "{0}", capacities));
        }
        return tests;
    }

    /** The tests of the bill itself, in words. */
    public List<Text> ofBill() {
        List<Text> tests = new ArrayList<>();
        if (firstBills != null) {
            tests.add(
                    firstBills == 1
                            ? new Text("初回の請求", "first bill")
                            : Text.of("最初の{0}回の請求", "first {0} bills", firstBills));
        }
        if (kwh != null) {
            tests.add(Text.of("使用量{0}", "usage {0}", kwh.text(Text.of(" kWh"))));
        }
        if (amount != null) {
            tests.add(Text.of(
                    "{0}が{1}", "{0} {1}", PercentCharge.Part.sum(amount.of), amount.yen.text(new Text("円", " yen"))));
        }
        return tests;
    }

    private static <T> List<T> both(List<T> some, List<T> others) {
        return some.isEmpty()
                ? others
                : some.stream()
                        .filter(one -> others.isEmpty() || others.contains(one))
                        .toList();
    }

    private static <T> @Nullable T both(@Nullable T one, @Nullable T other, BinaryOperator<T> narrower) {
        return one == null ? other : other == null ? one : narrower.apply(one, other);
    }

    private static boolean meet(List<?> some, List<?> others) {
        return some.isEmpty() || others.isEmpty() || !Collections.disjoint(some, others);
    }
}
