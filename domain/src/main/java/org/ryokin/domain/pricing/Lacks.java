package org.ryokin.domain.pricing;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.supply.Area;

/** What {@link MonthPrices} was asked for and did not know, with what would have done in its place. */
final class Lacks {
    final Set<Series> missing = new LinkedHashSet<>();

    /** The estimates on which an amount depends. */
    final Set<Series> estimated = new LinkedHashSet<>();

    private final Map<Series, Set<Series>> plain = new HashMap<>();
    private final Map<Series, Set<Series>> net = new HashMap<>();
    private final Map<Area, Set<LocalDate>> spotDays = new EnumMap<>(Area.class);

    /** Notes what would do for a figure that went into an adjustment: that adjustment's plain price, or a net one. */
    void orElse(Series series, Series plainPrice, @Nullable Series netPrice) {
        if (!series.equals(plainPrice)) {
            plain.computeIfAbsent(series, key -> new LinkedHashSet<>()).add(plainPrice);
        }
        // A plan with no fuel formula has no net price, so its plain one is needed either way.
        Series other = netPrice == null ? plainPrice : netPrice;
        if (!series.equals(other)) {
            net.computeIfAbsent(series, key -> new LinkedHashSet<>()).add(other);
        }
    }

    void spot(Area area, LocalDate day) {
        spotDays.computeIfAbsent(area, key -> new HashSet<>()).add(day);
    }

    Shortfall shortfall() {
        List<Shortfall.Lack> monthly = Stream.concat(missing.stream(), estimated.stream())
                .map(series -> new Shortfall.Lack(
                        series,
                        estimated.contains(series),
                        plain.getOrDefault(series, Set.of()),
                        net.getOrDefault(series, Set.of())))
                .toList();
        return new Shortfall(monthly, spotDays);
    }
}
