package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Voltage;

/**
 * The rules of a plan for 高圧 or 特別高圧. Its contract power is agreed (協議制) where a contract states one, and is
 * otherwise set by the plan's {@link Demand}.
 *
 * @param agreedFromKw the demand from which contract power should be agreed; null where it always is
 * @param powerFactor the power factor at which the basic charge stands as listed. Each point above it takes 1% off, and
 *     each below adds 1%
 * @param excess 契約超過金: how many times the basic rate each kW above the agreed power pays; null where none is charged
 */
@Internal
public record HighVoltage(
        Sourced<Voltage> voltage,
        @Nullable Sourced<Integer> agreedFromKw,
        Sourced<Integer> powerFactor,
        @Nullable Sourced<Exact> excess,
        List<Standby> standby) {

    /** Twice the most that a half hour may hold. */
    public static final int MOST_KW = 200_000;

    private static final Capacity.Stated ONE_KW = new Capacity.Stated(Exact.ONE, Capacity.Measure.KW);

    /**
     * 予備線 or 予備電源: a further monthly charge per kW, with no power factor and no halving.
     *
     * @param id names both the standby and its rate
     * @param rate null where the plan lists none, so that each contract must give its own
     */
    public record Standby(String id, Text name, @Nullable Money rate, Source source) {}

    public HighVoltage {
        standby = List.copyOf(standby);
        if (voltage.value() == Voltage.LOW) {
            throw fault(
                            "低圧のプランには high-voltage を書きません。",
                            "A low-voltage plan has no high-voltage section. Leave it out.")
                    .refusal();
        }
        if (standby.stream().map(Standby::id).distinct().count() < standby.size()) {
            throw fault("standby に同じ id が2回あります。", "standby has one id twice.").refusal();
        }
    }

    /** Every agreed power is priced alike, so one size stands for them all. */
    public CapacityOffer asOffer() {
        return new CapacityOffer(List.of(ONE_KW), null, voltage.source());
    }

    /** A basic charge's rate per kW. */
    public static Money ratePerKw(BasicCharge charge) {
        return Objects.requireNonNull(charge.steps().get(0).slope()).rate();
    }

    HighVoltage withRates(Map<String, Money> rates) {
        return new HighVoltage(
                voltage,
                agreedFromKw,
                powerFactor,
                excess,
                standby.stream()
                        .map(one -> rates.containsKey(one.id)
                                ? new Standby(one.id, one.name, NamedRates.negotiated(one.id, rates), one.source)
                                : one)
                        .toList());
    }

    /** The rules of a plan that do not fit high voltage. */
    List<Problem> faults(List<CapacityOffer> capacities, List<Charge> charges, Adjustments adjustments) {
        List<Problem> problems = new ArrayList<>();
        if (!capacities.isEmpty()) {
            problems.add(fault(
                    "高圧のプランには capacities を書きません。協議制の契約電力は、契約ごとに kW で決めます。",
                    "A high-voltage plan lists no capacities. Each contract states its agreed kW."));
        }
        if (charges.stream().map(ScopedCharge::plain).noneMatch(BasicCharge.class::isInstance)) {
            problems.add(fault("高圧のプランには basic の料金が必要です。", "A high-voltage plan needs a basic charge."));
        }
        for (int i = 0; i < charges.size(); i++) {
            if (charges.get(i) instanceof ScopedCharge scoped && scoped.charge() instanceof BasicCharge) {
                problems.add(fault(
                                "高圧の基本料金は予備電力と契約超過金の基準になるため、when と per は付けられません。",
                                "A high-voltage basic charge takes no when or per, since standby and the charge for excess go with it.")
                        .with("item", i));
            }
            if (charges.get(i) instanceof BasicCharge basic && !isPerKw(basic)) {
                problems.add(fault(
                                "高圧の基本料金は、rate と per: 1kW だけの1行にしてください。力率は high-voltage の power-factor に書きます。",
                                "A high-voltage basic charge is one step, with only a rate and per: 1kW. Its power factor goes under high-voltage.")
                        .with("item", i));
            }
        }
        if (voltage.value() == Voltage.EXTRA_HIGH && adjustments.subsidy() != null) {
            problems.add(fault(
                    "特別高圧に国の値引きはありません。adjustments から subsidy を除いてください。",
                    "Extra-high voltage has no government subsidy. Take subsidy out of adjustments."));
        }
        return problems;
    }

    private static boolean isPerKw(BasicCharge basic) {
        BasicCharge.Step step = basic.steps().get(0);
        BasicCharge.Slope slope = step.slope();
        return basic.steps().size() == 1
                && basic.powerFactor() == null
                && step.exactly() == null
                && step.upTo() == null
                && step.yen() == null
                && slope != null
                && slope.per().equals(ONE_KW)
                && slope.above().signum() == 0;
    }

    private static Problem fault(String ja, String en) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en);
    }
}
