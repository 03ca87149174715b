package org.ryokin.domain.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.supply.Capacity;

/** Finds uses of {@code when}, {@code per} and {@code bounds} that have no single meaning. */
final class ScopeValidator {

    private ScopeValidator() {}

    /** The faults of one charge's scope, whatever else its plan holds. */
    static List<Problem> faults(Charge charge, When when, ScopedCharge.Per per, boolean boundsPerKw) {
        boolean fixed = charge instanceof FixedFee || charge instanceof FixedDiscount;
        boolean extra = fixed || charge instanceof PercentCharge || charge instanceof AddOn || charge instanceof Points;
        boolean basic = charge instanceof BasicCharge;
        boolean priceOfKwh = charge instanceof UsageCharge;
        List<Problem> problems = new ArrayList<>();
        if (!when.equals(When.ALWAYS) && !(extra || basic || priceOfKwh || charge instanceof PerKwhCharge)) {
            problems.add(fault(
                    "{0} には when を付けられません。",
                    "A charge of type {0} takes no when.", ChargeKind.of(charge).code()));
        } else if (priceOfKwh && when.dependsOnBill()) {
            problems.add(
                    fault(
                            "区分の料金の when に使えるのは bill-months と capacities だけです。使用量で単価を変えるには tiers を、それ以外は割引を使ってください。",
                            "The price of a register can depend only on bill-months and capacities. Use tiers for rates by kWh, or else a discount."));
        } else if (when.amount() != null && !extra) {
            problems.add(
                    fault(
                            "amount の対象になる料金そのものに、amount の条件は付けられません。割引か手数料に付けてください。",
                            "This charge is itself a part of the amount, so it cannot depend on it. Put amount on a discount or a fee."));
        } else if (basic && !when.capacities().isEmpty()) {
            problems.add(
                    fault("容量ごとの基本料金は steps で書いてください。", "A basic charge goes by capacity in its steps, not in when."));
        }
        if (per != ScopedCharge.Per.MONTH && !fixed && !(basic && per == ScopedCharge.Per.DAY)) {
            problems.add(fault(
                    "per: {0} はこの料金には使えません。基本料金は month か day です。",
                    "This charge cannot be per {0}. A basic charge is per month or per day.", per.code()));
        }
        if (boundsPerKw
                && !(charge instanceof EnergyCharge energy && energy.tiers().size() > 1)) {
            problems.add(fault("bounds には tiers が必要です。", "bounds needs tiers."));
        }
        return problems;
    }

    /**
     * The faults of a plan's scopes together. A problem's {@code item} is the index of the charge at fault.
     *
     * @param ownPower whether each contract has a power that is measured or agreed, and so is not among the offers
     */
    static List<Problem> faults(
            List<Charge> charges, List<CapacityOffer> offers, boolean ownPower, PlanVersion.CapacityChange change) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < charges.size(); i++) {
            int item = i;
            Charge charge = charges.get(i);
            Optional<Problem> problem = charge instanceof ScopedCharge scoped
                    ? ofCapacity(scoped, offers, ownPower, change)
                    : Optional.empty();
            problem.or(() -> twice(charge, charges.subList(0, item)))
                    .or(() -> gap(item, charges))
                    .ifPresent(found -> problems.add(found.with("item", item)));
        }
        return problems;
    }

    /** The first month and capacity in which a register has no price or several, given the charges that price it. */
    static Optional<Problem> unevenlyPriced(String register, List<Charge> charges, List<CapacityOffer> offers) {
        List<When> whens = charges.stream().map(ScopedCharge::whenOf).toList();
        boolean byMonth = whens.stream().anyMatch(when -> !when.billMonths().isEmpty());
        boolean bySize = whens.stream().anyMatch(when -> !when.capacities().isEmpty());
        List<List<Capacity.Stated>> sizes = bySize && !offers.isEmpty()
                ? sizes(offers).stream().map(List::of).toList()
                : List.of(List.of());
        for (Month month : Month.values()) {
            for (List<Capacity.Stated> size : sizes) {
                When one = new When(byMonth ? List.of(month) : List.of(), size, null, null, null);
                long count = whens.stream().filter(one::overlaps).count();
                if (count != 1) {
                    return Optional.of(fault(
                            "区分 {0} の料金が、{2} のとき {1} 個あります。どの月と容量でもちょうど1つになるよう when を直してください。",
                            "Register {0} is priced by {1} charges for {2}. Mend their when, so that every month and capacity has exactly one.",
                            register,
                            count,
                            one.ofContract()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Problem> ofCapacity(
            ScopedCharge scoped, List<CapacityOffer> offers, boolean ownPower, PlanVersion.CapacityChange change) {
        List<Capacity.Stated> offered = sizes(offers);
        List<Capacity.Stated> unknown = scoped.when().capacities().stream()
                .filter(size -> !offered.contains(size))
                .toList();
        if (!unknown.isEmpty()) {
            return Optional.of(fault(
                    "when の {0} は、このプランの料金の容量にありません。あるのは [{1}] です。",
                    "when names {0}, which the plan does not price. It prices [{1}].", unknown, offered));
        }
        if (scoped.boundsPerKw() && offers.isEmpty() && !ownPower) {
            return Optional.of(
                    fault("kW あたりの段階には、capacities か demand が必要です。", "Bounds per kW need capacities or demand."));
        }
        if (scoped.followsCapacity() && change == PlanVersion.CapacityChange.BASIC_CHARGE) {
            return Optional.of(
                    fault(
                            "この料金は容量で変わるため、期間中の容量変更で日割りが必要です。capacity-change を splits: everything にしてください。",
                            "This charge depends on the capacity, so a change of capacity must split it. Give capacity-change splits: everything."));
        }
        return Optional.empty();
    }

    /** Charges of one type and name are the rows of one table, of which a bill must get no more than one. */
    private static Optional<Problem> twice(Charge charge, List<Charge> earlier) {
        Charge plain = ScopedCharge.plain(charge);
        When when = ScopedCharge.whenOf(charge);
        for (int i = 0; i < earlier.size(); i++) {
            Charge other = earlier.get(i);
            if (plain instanceof UsageCharge || ChargeKind.of(other) != ChargeKind.of(plain)) {
                continue;
            }
            if (plain instanceof LeavingFee || plain instanceof ZeroFloor) {
                return Optional.of(fault(
                        "{0} は1つだけにしてください。",
                        "A plan can have only one {0}.", ChargeKind.of(plain).code()));
            }
            When its = ScopedCharge.whenOf(other);
            if (!(when.equals(When.ALWAYS) && its.equals(When.ALWAYS))
                    && sameTable(charge, other)
                    && when.overlaps(its)) {
                return Optional.of(fault(
                        "「{0}」が1つの請求に2回かかることがあります。{2} のとき、この行と charges[{1}] の両方に当たります。when が重ならないようにするか、重ねてかけるなら別の名前にしてください。",
                        "\"{0}\" could apply twice to one bill: this row and charges[{1}] both hold for {2}. Make each when exclude the other, or name them differently if they are to add up.",
                        charge.name(),
                        i,
                        when.shared(its).tests()));
            }
        }
        return Optional.empty();
    }

    /** A table may leave out a stretch on purpose, but a single value left out between two rows is a slip. */
    private static Optional<Problem> gap(int item, List<Charge> charges) {
        Charge charge = charges.get(item);
        for (int i = 0; i < item; i++) {
            Charge other = charges.get(i);
            Optional<When> missed = ScopedCharge.whenOf(charge)
                    .pointBetween(ScopedCharge.whenOf(other))
                    .filter(point -> sameTable(charge, other)
                            && charges.stream()
                                    .noneMatch(row -> sameTable(charge, row)
                                            && ScopedCharge.whenOf(row).overlaps(point)));
            if (missed.isPresent()) {
                return Optional.of(fault(
                        "「{0}」は、{2} のとき、この行にも charges[{1}] にも当たりません。below を up-to（以下）にするか、above を from（以上）にしてください。",
                        "\"{0}\" has a gap: neither this row nor charges[{1}] holds for {2}. Change below to up-to, or above to from.",
                        charge.name(),
                        i,
                        missed.get().tests()));
            }
        }
        return Optional.empty();
    }

    private static boolean sameTable(Charge one, Charge other) {
        return ChargeKind.of(one) == ChargeKind.of(other)
                && one.name().equals(other.name())
                && Objects.equals(one.option(), other.option());
    }

    private static List<Capacity.Stated> sizes(List<CapacityOffer> offers) {
        return offers.stream()
                .flatMap(offer -> offer.sizes().stream().map(offer::pricedAs))
                .distinct()
                .toList();
    }

    private static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values);
    }
}
