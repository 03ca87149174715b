package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;

/**
 * Which bills a revision starts with (切替措置), where it splits no period. A bill is then wholly under the new version, or
 * wholly under the one before.
 */
@Internal
public sealed interface Onset {
    /**
     * What decides a bill's versions.
     *
     * @param days the days that are billed
     * @param supplyStart the day on which supply began, if known; it must be where that is within a transition
     */
    record Billed(Days days, YearMonth billMonth, @Nullable LocalDate supplyStart) {}

    /** Whether a version that takes effect on a day governs a bill. */
    boolean reaches(Billed bill, LocalDate effective);

    /** Bills whose first day is this day or later. */
    record PeriodsFrom(LocalDate day) implements Onset {
        @Override
        public boolean reaches(Billed bill, LocalDate effective) {
            return !bill.days().from().isBefore(day);
        }
    }

    /** Bills of this bill month or a later one, whatever their days. */
    record BillMonthsFrom(YearMonth month) implements Onset {
        @Override
        public boolean reaches(Billed bill, LocalDate effective) {
            return !bill.billMonth().isBefore(month);
        }
    }

    /**
     * 経過措置: supply that began before the effective day keeps the old version on each bill that is closed, by a reading or
     * by the end of supply, through this day. Supply that begins later has the new version at once.
     */
    record TransitionThrough(LocalDate day) implements Onset {
        @Override
        public boolean reaches(Billed bill, LocalDate effective) {
            LocalDate start = bill.supplyStart();
            return bill.days().to().isAfter(day) || (start != null && !start.isBefore(effective));
        }
    }
}
