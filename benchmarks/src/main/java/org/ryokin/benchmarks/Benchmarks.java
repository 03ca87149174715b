package org.ryokin.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks named, or all of them, from the project's root, and prints each figure beside its baseline. */
public final class Benchmarks {
    private static final List<String> ALL =
            List.of("rating", "startup", "quotes", "import", "payments", "billing", "year", "million", "finding");
    private static final int STARTS = 15;

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> wanted = args.length == 0 ? ALL : List.of(args);
        BillingAtScale billing = new BillingAtScale();
        for (String name : wanted) {
            switch (name) {
                case "rating" -> rating();
                case "startup" -> startup();
                case "import" -> ImportAtScale.run();
                case "payments" -> PaymentsUnderLoad.run();
                case "quotes" -> QuotesUnderLoad.run();
                case "billing" -> billing.hundredThousand();
                case "year" -> billing.year();
                case "million" -> billing.million();
                case "finding" -> Finding.run(100_000);
                default -> {
                    System.err.println("Usage: benchmarks/run, with nothing or any of " + ALL);
                    System.exit(2);
                }
            }
        }
    }

    private static void rating() throws RunnerException {
        Map<String, Result<?>> results = new TreeMap<>();
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(RatingBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            results.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult());
        }
        double baseline = requireNonNull(results.get("bareLoop")).getScore();
        results.forEach((name, result) -> System.out.printf(
                Locale.ROOT,
                "%-16s %,10.0f +- %,7.0f months/s   %.2f of the bare loop%n",
                name,
                result.getScore(),
                result.getScoreError(),
                result.getScore() / baseline));
    }

    private static void startup() throws IOException, InterruptedException {
        String quote =
                "quote --plan hepco-e-time-3-plus --capacity 8kVA --equipment heat-pump-heater:4.5 --from 2024-11-10 --to 2024-12-10 --readings examples/readings.csv";
        long[] help = new long[STARTS];
        long[] quotes = new long[STARTS];
        for (int i = 0; i < STARTS; i++) {
            help[i] = Launcher.run("--help").millis();
            quotes[i] = Launcher.run(quote).millis();
        }
        Arrays.sort(help);
        Arrays.sort(quotes);
        System.out.printf(
                Locale.ROOT,
                "quote %d ms, --help %d ms (medians of %d)   %.1f times as long%n",
                quotes[STARTS / 2],
                help[STARTS / 2],
                STARTS,
                (double) quotes[STARTS / 2] / help[STARTS / 2]);
    }
}
