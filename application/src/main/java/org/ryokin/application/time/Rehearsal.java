package org.ryokin.application.time;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.ryokin.domain.common.Internal;

/**
 * The day that a trial database takes for today.
 *
 * @param since the machine's time when the day was set
 */
@Internal
public record Rehearsal(LocalDate today, Instant since) {
    /** The name under which it is stored among the settings. */
    public static final String SETTING = "rehearsal";

    /** From 09:00 in Japan until midnight. In these hours the date is the same in UTC, in which times are shown. */
    private static final long DAY_MILLIS = Duration.ofHours(15).toMillis();

    /** Reads the stored form, such as {@code 2024-12-10 2026-04-01T03:00:00Z}. */
    public static Rehearsal parse(String stored) {
        String[] fields = stored.split(" ", -1);
        return new Rehearsal(LocalDate.parse(fields[0]), Instant.parse(fields[1]));
    }

    public String stored() {
        return today + " " + since;
    }

    /**
     * The rehearsal's time at a moment of the machine's. It starts at 09:00 in Japan at the usual pace, and slows so that
     * midnight never comes: it is 09:56 after an hour, 18:13 after a day, and 23:41 after a month.
     */
    public Instant timeAt(Instant machineTime) {
        long elapsed = Math.max(0, Duration.between(since, machineTime).toMillis());
        long untilMidnight = Math.max(1, DAY_MILLIS * DAY_MILLIS / (DAY_MILLIS + elapsed));
        return today.atStartOfDay().toInstant(ZoneOffset.UTC).plusMillis(DAY_MILLIS - untilMidnight);
    }
}
