package org.ryokin.bootstrap.serving;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.ryokin.domain.metering.HalfHours;

/** A made-up home's usage: a base load, morning and evening peaks, seasonal heating or cooling, and random noise. */
final class HouseholdLoadProfile {
    private final SplittableRandom random;
    private final double size;
    private final double heating;
    private final double[] habit = new double[HalfHours.PER_DAY];

    HouseholdLoadProfile(long seed, boolean heatsWithElectricity) {
        random = new SplittableRandom(~seed);
        size = random.nextDouble(0.6, 1.7);
        heating = heatsWithElectricity ? random.nextDouble(150, 450) : random.nextDouble(20, 80);
        double waking = random.nextDouble(12, 16);
        double supper = random.nextDouble(36, 42);
        Arrays.setAll(habit, i -> 85 + 170 * bell(i - waking, 2.5) + 300 * bell(i - supper, 5));
    }

    /** A day's 48 half hours, in Wh. */
    int[] use(LocalDate day) {
        // 1 in late January, and -1 in late July.
        double cold = Math.cos((day.getDayOfYear() - 25) * 2 * Math.PI / 365);
        double weather = random.nextDouble(0.8, 1.2);
        boolean atHome = day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
        int[] wh = new int[HalfHours.PER_DAY];
        for (int i = 0; i < wh.length; i++) {
            double daytime = bell(i - 28, 7) * ((atHome ? 110 : 20) + Math.max(0, -cold - 0.6) * 350 * weather);
            wh[i] = (int)
                    (size * (habit[i] + daytime + Math.max(0, cold) * heating * weather) * random.nextDouble(0.7, 1.3));
        }
        return wh;
    }

    private static double bell(double distance, double width) {
        return Math.exp(-distance * distance / (width * width));
    }
}
