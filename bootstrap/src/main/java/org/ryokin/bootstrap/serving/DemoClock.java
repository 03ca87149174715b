package org.ryokin.bootstrap.serving;

import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import org.ryokin.domain.common.Dates;

/** A clock that the demo sets, so that its year of bills and payments happens on the days that it would have. */
final class DemoClock implements InstantSource {
    private final InstantSource real;
    private volatile LocalDate day = LocalDate.MAX;

    DemoClock(InstantSource real) {
        this.real = real;
    }

    /** A day that has not come is taken as today. */
    void set(LocalDate to) {
        day = to;
    }

    @Override
    public Instant instant() {
        Instant now = real.instant();
        LocalDate today = LocalDate.ofInstant(now, Dates.JST);
        return day.isBefore(today) ? day.atTime(10, 0).atZone(Dates.JST).toInstant() : now;
    }
}
