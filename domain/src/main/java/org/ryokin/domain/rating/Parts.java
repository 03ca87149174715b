package org.ryokin.domain.rating;

import java.util.List;
import java.util.Optional;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.UsageCharge;

/** Cuts a period into parts that are rated apart, and resolves each part's rules in the order in which they build on one another. */
final class Parts {

    private Parts() {}

    /**
     * A part is the days on one plan version. It also ends where a percentage starts or stops, which needs a base of
     * its own, and where a formula changes under a minimum charge, whose covered kWh are adjusted as one.
     */
    static List<Span> of(Span whole) {
        return whole.splitBy(segment -> {
            PlanVersion version = segment.version();
            List<Boolean> percentages = version.charges(PercentCharge.class).stream()
                    .map(percent -> segment.terms().has(percent.option()))
                    .toList();
            boolean covered = !version.charges(MinimumCharge.class).isEmpty();
            return List.of(
                    version.edition(),
                    percentages,
                    covered ? segment.formulas().map(FuelFormula::edition).toList() : List.of());
        });
    }

    static void resolve(Span part, LevyLines levy, Resolution resolution) {
        PlanVersion version = part.version();
        noteSources(part, resolution);
        version.charges(BasicCharge.class).forEach(charge -> BasicLines.resolve(charge, part, resolution));

        // Energy and the discounts on it are cut at the same days, so that each discount has a base of its own.
        List<EquipmentDiscount> discounts = DiscountLines.inSeason(version, resolution);
        boolean byCapacity = version.capacityChange().value() == PlanVersion.CapacityChange.EVERYTHING;
        List<Span> spans = part.splitBy(segment -> List.of(
                byCapacity ? segment.capacity().key() : "", DiscountLines.equipmentKey(discounts, segment.terms())));
        for (Span span : spans) {
            version.charges(UsageCharge.class).forEach(charge -> EnergyLines.resolve(charge, span, resolution));
            version.charges(PerKwhCharge.class).forEach(charge -> EnergyLines.resolve(charge, span, resolution));
        }
        AdjustmentLines.resolve(part, resolution);
        version.charges(MinimumMonthly.class).forEach(minimum -> ExtraLines.resolve(minimum, part, resolution));
        version.charges(AddOn.class).forEach(addOn -> ExtraLines.resolve(addOn, part, resolution));
        version.charges(FixedFee.class).forEach(fee -> ExtraLines.resolve(fee, part, resolution));
        version.charges(PercentCharge.class).forEach(percent -> ExtraLines.resolve(percent, part, resolution));
        for (EquipmentDiscount discount : discounts) {
            spans.forEach(span -> DiscountLines.resolve(discount, span, resolution));
        }
        for (FixedDiscount discount : version.charges(FixedDiscount.class)) {
            part.with(discount.option()).forEach(span -> DiscountLines.resolve(discount, span, part, levy, resolution));
        }
    }

    private static void noteSources(Span part, Resolution resolution) {
        PlanVersion version = part.version();
        resolution.uses(version.source());
        resolution.uses(version.generalTerms().source());
        Optional.ofNullable(version.holidays()).map(Holidays::source).ifPresent(resolution::uses);
        if (part.head().index() > 0
                && part.days().from().equals(version.edition().effective())) {
            resolution.uses(version.revision());
        }
        if (part.splitBy(segment -> segment.capacity().key()).size() > 1) {
            resolution.uses(version.capacityChange().source());
        }
    }
}
