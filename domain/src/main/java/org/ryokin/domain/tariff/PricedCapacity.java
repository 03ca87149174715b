package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Capacity.Stated;

/**
 * A contract's capacity as its plan prices it: a breaker or a current limiter may first become kVA.
 *
 * @param size null on a plan without capacity, or where demand sets it
 * @param generalTerms the terms consulted, which say how a breaker counts
 */
public record PricedCapacity(@Nullable Stated size, Working working, List<Source> sources, Edition generalTerms) {

    /** Refuses a capacity that the version does not offer. */
    public static PricedCapacity of(@Nullable Capacity capacity, PlanVersion version, GeneralTerms general) {
        if (version.highVoltage() != null && (capacity != null || version.demand() == null)) {
            return agreed(capacity, version, general);
        }
        if (capacity == null) {
            if (version.capacities().isEmpty()) {
                return new PricedCapacity(null, Working.of(0, Unit.NUMBER), List.of(), general.edition());
            }
            throw notOffered(new Text("容量の指定がない契約", "a contract with no capacity given"), version);
        }
        List<Source> sources = new ArrayList<>();
        Working working = sizeOf(capacity, general);
        Stated size = capacity instanceof Stated stated ? stated : new Stated(working.value(), Capacity.Measure.KVA);
        if (capacity instanceof Capacity.MainBreaker) {
            sources.add(general.breaker().source());
        }
        for (CapacityOffer offer : version.offers()) {
            if (offer.sizes().contains(size)) {
                sources.add(offer.source());
                Exact perKva = offer.amperesPerKva();
                if (perKva != null) {
                    working = working.dividedBy(Working.of(perKva, Unit.NUMBER), Unit.KVA)
                            .named(Topic.LIMITER_CAPACITY);
                }
                return new PricedCapacity(offer.pricedAs(size), working, sources, general.edition());
            }
        }
        throw notOffered(Text.of(size.equals(capacity) ? size.toString() : size + " (" + capacity + ")"), version);
    }

    private static PricedCapacity agreed(@Nullable Capacity capacity, PlanVersion version, GeneralTerms general) {
        if (capacity instanceof Stated power
                && power.measure() == Capacity.Measure.KW
                && power.amount().isWhole()
                && power.amount().signum() > 0
                && power.amount().compareTo(Exact.of(HighVoltage.MOST_KW)) <= 0) {
            return new PricedCapacity(power, sizeOf(power, general), List.of(), general.edition());
        }
        throw Problem.of(
                        ErrorCode.CAPACITY_NOT_OFFERED,
                        "{0}（{1} 実施の版）は{2}のプランです。協議した契約電力を、800kW のように 1〜{3} kW の整数で指定してください。{4}",
                        "{0} (version {1}) is for {2}. Give the agreed power in whole kW from 1 to {3}, like 800kW.{4}",
                        version.id(),
                        version.edition().effective(),
                        version.voltage().text(),
                        HighVoltage.MOST_KW,
                        version.demand() == null
                                ? ""
                                : new Text("実量制なら容量を省きます。", " Where demand sets it (実量制), leave the capacity out."))
                .with("plan", version.id())
                .with("version", version.edition().effective())
                .refusal();
    }

    /** A capacity's amperes or kVA. */
    public static Working sizeOf(Capacity capacity, GeneralTerms general) {
        return capacity instanceof Stated stated
                ? Working.of(stated.amount(), stated.measure().unit())
                : kva((Capacity.MainBreaker) capacity, general.breaker().value());
    }

    /** A key that is equal for capacities that are priced as the same size. */
    public Object key() {
        return Optional.ofNullable(size);
    }

    private static Working kva(Capacity.MainBreaker breaker, GeneralTerms.Breaker rule) {
        Working va = Working.of(breaker.amperes(), Unit.AMPERE)
                .times(Working.of(breaker.wiring().volts(), Unit.VOLT), Unit.NUMBER);
        if (breaker.wiring() == Capacity.Wiring.THREE_PHASE) {
            va = va.times(Working.of(rule.threePhaseFactor(), Unit.NUMBER), Unit.NUMBER);
        }
        return va.dividedBy(Working.of(1000, Unit.NUMBER), Unit.KVA)
                .rounded(rule.rounding())
                .named(Topic.BREAKER_CAPACITY);
    }

    private static Refusal notOffered(Text asked, PlanVersion version) {
        List<Text> offered = version.offers().stream().map(CapacityOffer::text).toList();
        return Problem.of(
                        ErrorCode.CAPACITY_NOT_OFFERED,
                        "{0}（{1} 実施の版）は {2} を扱っていません。選べる容量: {3}。",
                        "{0} (version {1}) does not offer {2}. It offers: {3}.",
                        version.id(),
                        version.edition().effective(),
                        asked,
                        offered.isEmpty() ? new Text("なし（容量を省いてください）", "no capacity, so leave it out") : offered)
                .with("plan", version.id())
                .with("version", version.edition().effective())
                .refusal();
    }
}
