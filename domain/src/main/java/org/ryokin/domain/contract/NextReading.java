package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * The next reading date (次回検針日) that a monthly message names.
 *
 * @param readOn the reading that the message reports: the day after its last
 * @param revision the message's own, or a negative number where it has none
 */
@Internal
public record NextReading(SupplyPoint supplyPoint, LocalDate readOn, LocalDate next, int revision) {
    private static final int MOST_DAYS = 62;
    /** How far holidays may move a reading from the day on which it was expected. */
    private static final int DRIFT_DAYS = 7;

    public boolean isPlausible() {
        return next.isAfter(readOn) && !next.isAfter(readOn.plusDays(MOST_DAYS));
    }

    /** Whether it corrects an earlier message about the same reading. One with no revision is taken as the latest. */
    public boolean corrects(NextReading earlier) {
        return !next.equals(earlier.next) && (revision < 0 || revision >= earlier.revision);
    }

    /** Whether the date ends or begins a period in which the contract is supplied. */
    public boolean concerns(Contract contract) {
        return !contract.readOnFirst()
                && contract.supply()
                        .within(new Days(readOn, next.plusMonths(1)))
                        .isPresent();
    }

    /** The month that the date closes, if a schedule shows which. */
    public Optional<YearMonth> monthIn(ReadingSchedule schedule) {
        return monthNear(next, 0, schedule)
                .or(() -> monthNear(readOn, DRIFT_DAYS, schedule).map(month -> month.plusMonths(1)))
                .or(() -> monthNear(next, DRIFT_DAYS, schedule));
    }

    private static Optional<YearMonth> monthNear(LocalDate day, int days, ReadingSchedule schedule) {
        return Stream.of(0, -1, 1)
                .map(YearMonth.from(day)::plusMonths)
                .filter(month -> schedule.dateFor(month)
                        .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, day)) <= days)
                        .isPresent())
                .findFirst();
    }
}
