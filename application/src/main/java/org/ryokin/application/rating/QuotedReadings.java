package org.ryokin.application.rating;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.ryokin.application.metering.Readings;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.rating.ResolvedPeriod;

/** Readings in a quote, which are read once its plan's voltage is known: that sets their limit, and what 1,234 means. */
@Internal
public record QuotedReadings(BiFunction<Days, ReadingLimit, Usage> reader) implements Function<Days, Usage> {

    public static QuotedReadings of(Readings readings) {
        return new QuotedReadings((days, limit) -> readings.within(limit).over(days));
    }

    /** Readings that are asked for with no plan are those of a home. */
    @Override
    public Usage apply(Days days) {
        return reader.apply(days, ReadingLimit.LOW_VOLTAGE);
    }

    static Usage forPeriod(Function<Days, Usage> usage, ResolvedPeriod period) {
        return usage instanceof QuotedReadings quoted
                ? quoted.reader.apply(period.meteredDays(), period.readingLimit())
                : usage.apply(period.meteredDays());
    }
}
