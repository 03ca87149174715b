package org.ryokin.domain.tariff;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/**
 * Finds a plan's rates by id, and puts a contract's own in their place.
 *
 * <p>A plan that names any figure has just the ids that it gives. In one that names none, the basic and energy rates take
 * ids from what they price, such as {@code basic-30a}, {@code night} or {@code energy-tier-2}.
 */
final class NamedRates {
    private NamedRates() {}

    /** The charges, with an id on every figure that a contract can replace. */
    static List<Charge> named(List<Charge> charges) {
        if (TariffFigures.of(charges).stream().anyMatch(figure -> figure.rateId() != null)) {
            return charges;
        }
        // Two rules may share one object, so each gets a copy that can be told from the other.
        List<Charge> copies = TariffFigures.replace(charges, figure -> new Money(figure.yen()));
        IdentityHashMap<Money, String> ids = new IdentityHashMap<>();
        boolean banded = copies.stream()
                        .map(ScopedCharge::plain)
                        .filter(UsageCharge.class::isInstance)
                        .count()
                > 1;
        for (Charge copy : copies) {
            Charge charge = ScopedCharge.plain(copy);
            String band = banded && charge instanceof UsageCharge usage ? usage.register() : "energy";
            if (charge instanceof BasicCharge basic) {
                basic.steps().forEach(step -> nameStep(step, ids));
            } else if (charge instanceof EnergyCharge energy) {
                nameTiers(energy, band, ids);
            } else if (charge instanceof MinimumCharge minimum) {
                ids.put(minimum.yen(), "minimum");
                nameTiers(minimum.above(), band, ids);
            } else if (charge instanceof FlatCharge flat) {
                ids.put(flat.yen(), band + "-flat");
                ids.put(flat.rate(), band);
            } else if (charge instanceof MinimumMonthly least) {
                ids.put(least.yen(), "minimum-monthly");
            }
        }
        return TariffFigures.replace(copies, figure -> {
            String id = ids.get(figure);
            return id == null || Collections.frequency(ids.values(), id) > 1
                    ? figure
                    : new Money(figure.yen(), new RateId(id, false));
        });
    }

    static List<String> ids(List<Charge> named) {
        return TariffFigures.of(named).stream()
                .map(Money::rateId)
                .filter(Objects::nonNull)
                .map(RateId::id)
                .distinct()
                .toList();
    }

    static List<Charge> replaced(List<Charge> named, Map<String, Money> rates) {
        return TariffFigures.replace(named, figure -> {
            RateId id = figure.rateId();
            return id != null && rates.containsKey(id.id()) ? negotiated(id.id(), rates) : figure;
        });
    }

    static Money negotiated(String id, Map<String, Money> rates) {
        return new Money(Objects.requireNonNull(rates.get(id)).yen(), new RateId(id, true));
    }

    /** One id may stand on several figures only if they are equal, since a contract replaces them all with one. */
    static List<Problem> faults(List<Charge> charges, List<HighVoltage.Standby> standby) {
        Map<String, Exact> seen = new HashMap<>();
        Set<String> doubled = new LinkedHashSet<>();
        for (Money figure : TariffFigures.of(charges)) {
            RateId id = figure.rateId();
            if (id != null
                    && !seen.computeIfAbsent(id.id(), key -> figure.yen()).equals(figure.yen())) {
                doubled.add(id.id());
            }
        }
        if (!standby.isEmpty()) {
            List<String> ids = ids(named(charges));
            standby.stream().map(HighVoltage.Standby::id).filter(ids::contains).forEach(doubled::add);
        }
        return doubled.stream()
                .map(id -> Problem.of(
                        ErrorCode.INVALID_CATALOG,
                        "単価の id {0} が、別々の単価に付いています。それぞれに別の id を付けてください。",
                        "The rate id {0} is on different rates. Give each its own.",
                        Typed.quote(id)))
                .toList();
    }

    private static void nameStep(BasicCharge.Step step, IdentityHashMap<Money, String> ids) {
        String size = step.exactly() != null ? "-" + step.exactly() : step.upTo() != null ? "-to-" + step.upTo() : "";
        String id = "basic" + size.toLowerCase(Locale.ROOT).replace('.', '-');
        BasicCharge.Slope slope = step.slope();
        if (slope != null) {
            ids.put(slope.rate(), id);
        }
        if (step.yen() != null) {
            ids.put(step.yen(), slope == null ? id : id + "-fixed");
        }
    }

    private static void nameTiers(EnergyCharge energy, String band, IdentityHashMap<Money, String> ids) {
        List<EnergyCharge.Tier> tiers = energy.tiers();
        for (int i = 0; i < tiers.size(); i++) {
            ids.put(tiers.get(i).rate(), tiers.size() == 1 ? band : band + "-tier-" + (i + 1));
        }
    }
}
