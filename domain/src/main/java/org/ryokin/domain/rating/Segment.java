package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.PricedCapacity;
import org.ryokin.domain.tariff.Sourced;

/**
 * Consecutive days of a reading period on which the contract's terms, the plan version and the fuel formulas all stay
 * the same.
 *
 * <p>Most periods are one segment. One with a tariff revision on the 1st and a change of capacity on the 5th has three.
 *
 * @param index its place among the period's segments
 * @param firstCell the index of its first register's cell, among all the cells of {@link UsageAggregator}
 * @param fuel the fuel formula in force, if the plan has one
 * @param island the island formula in force, if the plan has one
 * @param holidays those of its metered days that the plan counts as holidays
 */
record Segment(
        int index,
        int firstCell,
        Days days,
        Terms terms,
        PlanVersion version,
        PricedCapacity capacity,
        @Nullable FuelFormula fuel,
        @Nullable FuelFormula island,
        Set<LocalDate> holidays) {

    /** Cuts the supplied days at every change of terms, plan version or formula. */
    static List<Segment> cut(Days supplied, Days metered, Timeline timeline, Catalog catalog) {
        List<Segment> segments = new ArrayList<>();
        int cell = 0;
        LocalDate day = supplied.from();
        while (day.isBefore(supplied.to())) {
            Terms terms = timeline.on(day);
            PlanVersion version = catalog.plan(terms.plan(), day);
            LocalDate end = Stream.of(timeline.nextChange(day), catalog.nextRevision(version, day))
                    .flatMap(Optional::stream)
                    .filter(supplied::contains)
                    .min(Comparator.naturalOrder())
                    .orElse(supplied.to());
            version.requireOffered(terms.options());
            version = version.withRates(terms.rates());
            version.requireStandby(terms.standby().keySet());
            segments.add(new Segment(
                    segments.size(),
                    cell,
                    new Days(day, end),
                    terms,
                    version,
                    PricedCapacity.of(
                            terms.capacity(),
                            version,
                            catalog.generalTerms(version.generalTerms().value(), day)),
                    formula(version.adjustments().fuel(), day, catalog),
                    formula(version.adjustments().island(), day, catalog),
                    holidays(version, new Days(day, end.equals(supplied.to()) ? metered.to() : end), catalog)));
            cell += version.registers().all().size();
            day = end;
        }
        return List.copyOf(segments);
    }

    Stream<FuelFormula> formulas() {
        return Stream.of(fuel, island).filter(Objects::nonNull);
    }

    private static Set<LocalDate> holidays(PlanVersion version, Days days, Catalog catalog) {
        Holidays holidays = version.holidays();
        return holidays == null
                ? Set.of()
                : days.from()
                        .datesUntil(days.to())
                        .filter(day -> holidays.include(day, catalog))
                        .collect(Collectors.toUnmodifiableSet());
    }

    int endCell() {
        return firstCell + version.registers().all().size();
    }

    private static @Nullable FuelFormula formula(@Nullable Sourced<String> id, LocalDate day, Catalog catalog) {
        return id == null ? null : catalog.formula(id.value(), day);
    }
}
