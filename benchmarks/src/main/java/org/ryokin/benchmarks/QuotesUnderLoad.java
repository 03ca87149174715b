package org.ryokin.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/** Quotes over HTTP on 32 connections, beside the health check. */
final class QuotesUnderLoad {
    private static final int CONNECTIONS = 32;
    private static final int WARM_ROUNDS = 6;
    private static final int ROUNDS = 4;
    private static final int SECONDS = 5;

    private QuotesUnderLoad() {}

    static void run() throws Exception {
        try (Scratch scratch = Scratch.with(0);
                Served served = Served.on(scratch)) {
            List<byte[]> health = List.of(served.request("GET", "/health", ""));
            List<byte[]> quotes = IntStream.range(0, 997)
                    .mapToObj(i -> served.request(
                            "POST",
                            "/v1/quotes",
                            String.format(
                                    Locale.ROOT,
                                    "{\"period\": {\"from\": \"2024-11-%1$02d\", \"to\": \"2024-12-%1$02d\"}, \"terms\": [{\"plan\": \"%2$s\", \"capacity\": \"%3$dA\"}], \"kwh\": %4$d}",
                                    1 + i % 19,
                                    i % 2 == 0 ? "echiten-home" : "tepco-juryo-b",
                                    40 + i % 3 * 10,
                                    50 + i)))
                    .toList();
            LongAdder errors = new LongAdder();
            double healthRate = 0;
            double quoteRate = 0;
            for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
                double weight = round < 0 ? 0 : 1.0 / ROUNDS;
                healthRate += weight * rate(served, health, errors);
                quoteRate += weight * rate(served, quotes, errors);
            }
            System.out.printf(
                    Locale.ROOT,
                    "quotes: %,.0f a second; /health: %,.0f   %.2f of its throughput, %d errors%n",
                    quoteRate,
                    healthRate,
                    quoteRate / healthRate,
                    errors.sum());
        }
    }

    private static double rate(Served served, List<byte[]> requests, LongAdder errors)
            throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);
        LongAdder answered = new LongAdder();
        Callable<Boolean> client = () -> {
            try (Served.Client connection = served.connect()) {
                for (int i = connection.hashCode() % requests.size(); System.nanoTime() < end; i++) {
                    (connection.send(requests.get(i % requests.size())) ? answered : errors).increment();
                }
            }
            return true;
        };
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            for (Future<Boolean> one : threads.invokeAll(Collections.nCopies(CONNECTIONS, client))) {
                one.get();
            }
        } finally {
            threads.shutdown();
        }
        return answered.doubleValue() / SECONDS;
    }
}
