package org.ryokin.bootstrap.serving;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.tariff.Sourced;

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

    /** Gives a contract's months their power factors, and made-up unit prices where none is held. It is safe to repeat. */
    static void measure(Platform platform, Contract contract, YearMonth first, YearMonth last, Author author) {
        Sourced<String> fuel = platform.tariffs()
                .current()
                .catalog()
                .plan(contract.stages().get(0).terms().plan(), contract.start())
                .adjustments()
                .fuel();
        List<Price> prices = new ArrayList<>();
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
                if (fuel != null) {
                    prices.add(new Price(
                            new Series(Series.Kind.UNIT_PRICE, fuel.value()),
                            month,
                            Exact.of(-1),
                            Price.Status.ESTIMATED,
                            new Text("デモ用の架空の値", "Made up for the demo")));
                }
            }
        }
        prices.removeIf(price -> platform.prices().inForce().in(price.billMonth()).stream()
                .anyMatch(held -> held.series().equals(price.series())));
        if (!prices.isEmpty()) {
            platform.prices().record(prices, author);
        }
    }
}
