package org.ryokin.domain.pricing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Area;

/**
 * The prices that one bill still lacks.
 *
 * @param spotDays the days on which a half hour that it needs has no spot price
 */
@Internal
public record Shortfall(List<Lack> monthly, Map<Area, Set<LocalDate>> spotDays) {

    /**
     * A monthly figure that is missing, or only estimated. All of {@code plain} together would do in its place, and so
     * would all of {@code net}. Either may be empty, and is then no way out.
     */
    public record Lack(Series series, boolean estimated, Set<Series> plain, Set<Series> net) {}
}
