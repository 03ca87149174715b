package org.ryokin.bootstrap.lives;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ryokin.application.Platform;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.ReadingSource;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.testing.TestPlatform;

/** The grid operator, whose readings come late for some, and are corrected for others. */
final class Grid {
    private record Delivery(Customer customer, Site site, YearMonth month, Days days, int wh, boolean correction) {}

    private final Diary<Delivery> deliveries = new Diary<>();
    int late;
    int corrections;

    Grid(List<Customer> customers, List<YearMonth> months, Random random) {
        for (Customer customer : customers) {
            for (Site site : customer.sites) {
                months.forEach(
                        month -> site.metered(month).ifPresent(days -> plan(customer, site, month, days, random)));
            }
        }
    }

    /** Delivers what is due, and gives the bill months that now have new readings. */
    Set<YearMonth> deliver(Platform platform, LocalDate today) {
        List<Delivery> due = deliveries.take(today);
        due.stream().filter(Delivery::correction).forEach(delivery -> delivery.customer.corrected = true);
        for (boolean correction : List.of(false, true)) {
            List<Delivery> some = due.stream()
                    .filter(delivery -> delivery.correction == correction)
                    .toList();
            if (!some.isEmpty()) {
                assertThat(platform.metering()
                                .deliver(source(some), ImportMode.ALL_OR_NOTHING, TestPlatform.AUTHOR)
                                .faults())
                        .isEmpty();
            }
        }
        return due.stream()
                .filter(delivery -> !delivery.correction)
                .map(Delivery::month)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void plan(Customer customer, Site site, YearMonth month, Days days, Random random) {
        boolean isLate = random.nextInt(20) == 0;
        LocalDate day = days.to().plusDays(isLate ? 10 + random.nextInt(60) : 1);
        int wh = site.usualWh() * (85 + random.nextInt(30)) / 100;
        deliveries.on(day, new Delivery(customer, site, month, days, wh, false));
        late += isLate ? 1 : 0;
        if (random.nextInt(20) == 0) {
            deliveries.on(
                    day.plusDays(5L + random.nextInt(80)),
                    new Delivery(customer, site, month, days, wh * (70 + random.nextInt(60)) / 100, true));
            corrections++;
        }
    }

    private static ReadingSource source(List<Delivery> deliveries) {
        return new ReadingSource() {
            @Override
            public String name() {
                return "grid";
            }

            @Override
            public void read(Sink sink, ImportReport report) {
                for (Delivery one : deliveries) {
                    int[] wh = new int[HalfHours.PER_DAY];
                    Arrays.fill(wh, one.wh);
                    Account meter = new Account(one.site.point(), Quality.CONFIRMED, Block.UNNUMBERED);
                    one.days.from().datesUntil(one.days.to()).forEach(day -> sink.accept(meter, day, 0, wh));
                }
            }
        };
    }
}
