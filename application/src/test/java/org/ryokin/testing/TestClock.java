package org.ryokin.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;

/**
 * A machine's clock that the test sets. It starts at {@link #START} whatever the real date is. It then runs at the usual
 * pace, since workers need heartbeats and retries to fall due.
 */
public final class TestClock implements InstantSource {
    /** Noon in Japan, in a year whose holidays are shipped, and after the months that the tests bill. */
    public static final Instant START = Instant.parse("2026-12-15T03:00:00Z");

    private volatile Duration offset;

    public TestClock() {
        set(START);
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(offset);
    }

    public void set(Instant now) {
        offset = Duration.between(Instant.now(), now);
    }

    public void advance(Duration by) {
        set(instant().plus(by));
    }

    /** How far it is ahead of the system's clock, so that another process can keep the same time. */
    public Duration offset() {
        return offset;
    }

    public Clock utc() {
        return withZone(ZoneOffset.UTC);
    }
}
