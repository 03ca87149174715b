package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Resolves discounts. They come last in a part, since they depend on its other lines. */
final class DiscountLines {

    private DiscountLines() {}

    /** The discounts on equipment that apply in this bill month. */
    static List<EquipmentDiscount> inSeason(PlanVersion version, RatingContext context) {
        return version.charges(EquipmentDiscount.class).stream()
                .filter(discount -> discount.billMonths()
                        .value()
                        .contains(context.period.billMonth().getMonth()))
                .toList();
    }

    /** A key that changes whenever the equipment that these discounts count does. Other equipment splits no period. */
    static Object equipmentKey(List<EquipmentDiscount> discounts, Terms terms) {
        return terms.equipment().stream()
                .filter(item -> discounts.stream()
                        .anyMatch(discount -> discount.ruleFor(item).isPresent()))
                .map(item -> item.kind() + " " + item.inputKva())
                .sorted()
                .toList();
    }

    /** A key that is equal for equipment that earns the same rate, up to the same monthly cap in yen. */
    static Object termsKey(EquipmentDiscount discount, Terms terms) {
        return discount.match(terms.equipment())
                .map(match -> List.of(
                        match.discountClass().ratio(),
                        monthlyCap(discount, match).value()));
    }

    static void resolve(EquipmentDiscount discount, SubPeriod subPeriod, RatingContext context) {
        subPeriod
                .splitBy(segment -> equipmentKey(List.of(discount), segment.terms()))
                .forEach(days -> noteEquipment(discount, days.first().terms().equipment(), context));
        discount.match(subPeriod.first().terms().equipment())
                .ifPresent(found -> resolve(discount, found, subPeriod, context));
    }

    /** Cites the rules by which equipment counts, and warns of any that does not. */
    private static void noteEquipment(EquipmentDiscount discount, List<Equipment> equipment, RatingContext context) {
        Optional<EquipmentDiscount.Match> match = discount.match(equipment);
        for (Equipment item : equipment) {
            discount.ruleFor(item).ifPresent(rule -> {
                context.uses(rule.source());
                Sourced<EquipmentKind> companion = rule.onlyWith();
                if (companion != null
                        && match.filter(found -> found.items().contains(item)).isEmpty()) {
                    context.uses(companion.source());
                }
            });
        }
        List<Text> idle = equipment.stream()
                .filter(item ->
                        match.filter(found -> found.items().contains(item)).isEmpty())
                .map(Equipment::text)
                .toList();
        if (!idle.isEmpty()) {
            context.warn(new Warning(
                    Warning.Code.EQUIPMENT_NOT_COUNTED,
                    Text.of("{1} は{0}の対象に入りません。", "{0} does not count: {1}.", discount.name(), idle)));
        }
    }

    private static Working monthlyCap(EquipmentDiscount discount, EquipmentDiscount.Match match) {
        EquipmentDiscount.DiscountClass found = match.discountClass();
        return match.items().stream()
                .map(item -> Working.of(requireNonNull(item.inputKva()), Unit.KVA))
                .reduce(Working::plus)
                .orElseThrow()
                .rounded(discount.inputRounding().value())
                .cappedAt(Working.of(found.kvaLimit(), Unit.KVA))
                .named(Topic.EQUIPMENT_INPUT)
                .times(Working.of(found.capPerKva(), Unit.YEN_PER_KVA), Unit.YEN);
    }

    private static void resolve(
            EquipmentDiscount discount, EquipmentDiscount.Match match, SubPeriod subPeriod, RatingContext context) {
        EquipmentDiscount.DiscountClass found = match.discountClass();
        Stream.of(
                        discount.source(),
                        discount.billMonths().source(),
                        found.source(),
                        discount.inputRounding().source())
                .forEach(context::uses);
        Days days = subPeriod.days();
        if (!context.share(days.count()).isWhole()) {
            context.uses(discount.proration());
        }
        Working cap = context.prorate(monthlyCap(discount, match), days.count()).named(Topic.DISCOUNT_CAP);
        Working ratio = Working.of(found.ratio(), Unit.RATIO);
        Function<Working, Line> line = subPeriod.line(
                Line.Kind.DISCOUNT, Text.of("{0}（{1}）", "{0} ({1})", discount.name(), found.text()), discount.source());
        context.onUsage(draft -> {
            Exact energy = draft.sum(other -> other.kind().group() == Line.Group.ENERGY
                    && (context.rules < 2
                            ? other.days().equals(days)
                            : days.contains(other.days().from())));
            draft.lines.add(line.apply(Working.of(energy, Unit.YEN)
                    .named(Topic.ENERGY_CHARGE)
                    .times(ratio, Unit.YEN)
                    .cappedAt(cap)));
        });
    }

    static void resolve(
            FixedDiscount discount, SubPeriod subPeriod, SubPeriod part, LevyLines levy, RatingContext context) {
        Days days = subPeriod.days();
        Days whole = part.days();
        context.uses(discount.source());
        if (!context.share(days.count()).isWhole()) {
            context.uses(discount.proration());
        }
        Source limit = discount.limitedToBill();
        if (limit != null) {
            context.uses(limit);
        }
        Function<DraftBill, Working> amount =
                context.prorate(Working.of(discount.yen()), days.count(), discount.halfOnNoUse());
        Function<DraftBill, Working> kwh = context.chargeable(part);
        Function<Working, Line> line = subPeriod.line(Line.Kind.DISCOUNT, discount.name(), discount.source());
        context.onUsage(draft -> {
            Working off = amount.apply(draft);
            if (limit != null) {
                Exact owed = draft.sum(other -> whole.contains(other.days().from()))
                        .plus(draft.asRated(levy.netOn(kwh.apply(draft))));
                off = off.cappedAt(Working.of(owed.max(Exact.ZERO), Unit.YEN).named(Topic.CHARGES_AND_LEVY));
            }
            draft.lines.add(line.apply(off));
        });
    }
}
