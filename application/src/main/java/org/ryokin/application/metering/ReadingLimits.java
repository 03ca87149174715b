package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** Tells a supply point's voltage from its contracts, and so the limit on its readings. */
@Internal
public interface ReadingLimits {
    ReadingLimits NO_CONTRACTS = point -> day -> Optional.empty();

    /** The limit on each day, which is nothing where no contract has the supply point. */
    Function<LocalDate, Optional<ReadingLimit>> of(SupplyPoint point);
}
