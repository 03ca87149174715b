package org.ryokin.bootstrap.serving;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.PowerFactor;

/** The demo's high-voltage customers, one on each such plan. */
final class DemoBusinesses {
    private DemoBusinesses() {}

    /** An office whose demand is highest in summer and winter, at up to about 230 kW. */
    static int[] use(int index, LocalDate day) {
        SplittableRandom random = new SplittableRandom(day.toEpochDay() * 1000 + index);
        boolean open = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
        int busy = 60 + 12 * Math.abs(day.getMonthValue() % 6 - 4);
        int[] wh = new int[HalfHours.PER_DAY];
        Arrays.setAll(wh, at -> 1000 * ((open && at >= 16 && at < 38 ? busy : 18) + random.nextInt(8)));
        return wh;
    }

    /** Gives a contract's months their power factors. It is safe to repeat. */
    static void measure(Platform platform, Contract contract, YearMonth first, YearMonth last, Author author) {
        for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
            if (contract.suppliedIn(month).isPresent()) {
                platform.metering()
                        .powerFactors()
                        .record(
                                contract.id(),
                                month,
                                PowerFactor.Value.of(100 - month.getMonthValue() % 5, null, null),
                                "generated power factors",
                                author);
            }
        }
    }
}
