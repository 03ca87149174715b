package org.ryokin.application.metering;

import java.util.Optional;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;

/** The port to one meter's half-hourly readings. */
public interface Readings {

    /** The values held for these days. Half hours that are not held come back as missing, never as zero. */
    Usage over(Days days);

    /** From the first day that has a value to the last. */
    Optional<Days> span();

    /** The same readings, taken as those of a supply at the voltage that has this limit. */
    @Internal
    default Readings within(ReadingLimit limit) {
        return this;
    }
}
