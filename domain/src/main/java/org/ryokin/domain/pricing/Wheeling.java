package org.ryokin.domain.pricing;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Area;

/**
 * 託送料金相当額: an area's average charge for the use of the grid. Papers give it for reference. It is already in the rates, so
 * no bill is worked out from it.
 *
 * @param through its last day; null where it holds until the area's next figure
 */
@Internal
public record Wheeling(Area area, LocalDate from, @Nullable LocalDate through, Exact yenPerKwh) {
    /** The figure that holds on a day. Of two from the same day, the later in the list stands. */
    public static Optional<Wheeling> on(LocalDate day, Area area, List<Wheeling> figures) {
        return figures.stream()
                .filter(one -> one.area == area && !one.from.isAfter(day))
                .reduce((one, other) -> other.from.isBefore(one.from) ? one : other)
                .filter(one -> one.through == null || !day.isAfter(one.through));
    }

    /** Whole yen, rounded down. */
    public long yenFor(long kwh) {
        return yenPerKwh.times(Exact.of(kwh)).decimal(0, RoundingMode.FLOOR).longValueExact();
    }
}
