package org.ryokin.domain.tariff;

import java.time.LocalDate;
import org.ryokin.domain.common.Coded;

/** Names one version of a plan, of general terms or of a fuel formula: its id and the day it takes effect (実施日). */
public record Edition(Kind kind, String id, LocalDate effective) {

    /** What is versioned. */
    public enum Kind implements Coded {
        PLAN,
        GENERAL_TERMS,
        FUEL_FORMULA,
        HOLIDAYS
    }

    @Override
    public String toString() {
        return id + "@" + effective;
    }
}
