package org.ryokin.benchmarks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Registers;

/** Rating a 31-day month of three-band readings, with its working, beside only summing the same ints into bands. */
@State(Scope.Thread)
@Fork(3)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class RatingBenchmark {
    private static final int METERS = 64;
    private static final ReadingPeriod PERIOD = ReadingPeriod.of(LocalDate.of(2024, 12, 10), LocalDate.of(2025, 1, 10));

    private final LoadedCatalog loaded = YamlCatalog.shipped().load();
    private final PriceIndex prices = loaded.priceIndex();
    private final BillingCase billed = BillingCase.of(
            PERIOD, Terms.of("hepco-e-time-3-plus", Capacity.parse("8kVA"), Equipment.parse("heat-pump-heater:4.5")));
    private final ResolvedPeriod resolved = ResolvedPeriod.of(billed, loaded.catalog(), prices);
    private final int[][] wh = new int[METERS][];
    private final HalfHours[] readings = new HalfHours[METERS];

    /** The month as triples of first half hour, end half hour and band. */
    private final int[] runs;

    private final ResolvedPeriod highVoltage = ResolvedPeriod.of(
            BillingCase.of(
                            new ReadingPeriod(
                                    new Days(LocalDate.of(2026, 8, 1), LocalDate.of(2026, 9, 1)),
                                    YearMonth.of(2026, 8)),
                            new Terms("kyuden-island-sangyo-kiji-a", null, List.of(), Set.of()))
                    .withPowerFactor(98),
            loaded.catalog(),
            prices,
            new GivenPrices(Map.of(GivenPrices.Name.FUEL, Exact.parse("-1.34"))));
    private final HalfHours[] years = new HalfHours[METERS];

    private int meter;

    public RatingBenchmark() {
        Random random = new Random(1);
        Days days = PERIOD.days();
        for (int i = 0; i < METERS; i++) {
            wh[i] = random.ints(days.count() * (long) HalfHours.PER_DAY, 0, 1500)
                    .toArray();
            readings[i] = HalfHours.of(days, wh[i]);
        }
        Days year = highVoltage.meteredDays();
        for (int i = 0; i < METERS; i++) {
            years[i] = HalfHours.of(
                    year,
                    random.ints(year.count() * (long) HalfHours.PER_DAY, 0, 120_000)
                            .toArray());
        }
        Registers bands =
                loaded.catalog().plan("hepco-e-time-3-plus", days.from()).registers();
        runs = IntStream.range(0, days.count())
                .flatMap(day -> bands.runsOn(days.from().plusDays(day), false).stream()
                        .flatMapToInt(run -> IntStream.of(
                                day * HalfHours.PER_DAY + run.from(),
                                day * HalfHours.PER_DAY + run.to(),
                                run.register())))
                .toArray();
    }

    @Benchmark
    public long[] bareLoop() {
        int[] values = wh[nextMeter()];
        long[] bands = new long[3];
        for (int r = 0; r < runs.length; r += 3) {
            int sum = 0;
            for (int i = runs[r], end = runs[r + 1]; i < end; i++) {
                sum += values[i];
            }
            bands[runs[r + 2]] += sum;
        }
        return bands;
    }

    @Benchmark
    public Calculation rate() {
        return resolved.rate(readings[nextMeter()]);
    }

    @Benchmark
    public Calculation resolveAndRate() {
        return ResolvedPeriod.of(billed, loaded.catalog(), prices).rate(readings[nextMeter()]);
    }

    /** A month of high voltage in bands, which also searches a year of readings for its contract power. */
    @Benchmark
    public Calculation rateHighVoltage() {
        return highVoltage.rate(years[nextMeter()]);
    }

    private int nextMeter() {
        meter = (meter + 1) % METERS;
        return meter;
    }
}
