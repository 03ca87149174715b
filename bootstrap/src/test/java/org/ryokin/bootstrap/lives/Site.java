package org.ryokin.bootstrap.lives;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.testing.Samples;

/**
 * One contract's life, as it is drawn from the seed.
 *
 * @param end the day of the move-out; null for one who stays
 * @param endKnown when the retailer hears of it, which can be after the next bill
 */
record Site(int number, LocalDate start, int readingDay, int usualWh, LocalDate end, LocalDate endKnown) {
    static Site draw(int number, LocalDate first, LocalDate last, Random random) {
        int days = (int) ChronoUnit.DAYS.between(first, last);
        LocalDate start = first.plusDays(random.nextInt(4) == 0 ? random.nextInt(days / 2) : random.nextInt(20));
        LocalDate end = random.nextInt(10) < 3
                ? start.plusDays(20L + random.nextInt((int) ChronoUnit.DAYS.between(start, last) - 20))
                : null;
        LocalDate known = end == null ? null : end.plusDays(random.nextInt(4) == 0 ? random.nextInt(60) : -7);
        return new Site(number, start, 1 + random.nextInt(28), 80 + random.nextInt(400), end, known);
    }

    String id() {
        return "C-" + number;
    }

    SupplyPoint point() {
        return SupplyPoint.parse(Samples.point(number));
    }

    /** What the meter sends for a bill month. After a move-out it goes on, with the next occupant's use. */
    Optional<Days> metered(YearMonth month) {
        LocalDate from = Collections.max(List.of(start, month.minusMonths(1).atDay(readingDay)));
        LocalDate to = month.atDay(readingDay);
        return from.isBefore(to) && (end == null || from.isBefore(end.plusDays(60)))
                ? Optional.of(new Days(from, to))
                : Optional.empty();
    }

    String json() {
        return Samples.contract(number, start.toString())
                .replace("\"readingDay\": 10", "\"readingDay\": " + readingDay);
    }
}
