package org.ryokin.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** A file of 50,000 payments, imported while sixteen clients post payments for other contracts and two read. */
final class PaymentsUnderLoad {
    private static final int IN_FILE = 50_000;
    private static final int OTHERS = 10_000;
    private static final int PAYERS = 16;
    private static final int READERS = 2;
    private static final int WARM_UP_SECONDS = 20;

    private final Served served;
    private final AtomicLong serial = new AtomicLong();
    private final Map<Integer, LongAdder> statuses = new ConcurrentSkipListMap<>();
    private final AtomicLong longestPayment = new AtomicLong();
    private final AtomicLong longestRead = new AtomicLong();
    private volatile boolean measuring;
    private volatile boolean over;

    private PaymentsUnderLoad(Served served) {
        this.served = served;
    }

    static void run() throws Exception {
        try (Scratch scratch = Scratch.with(IN_FILE + OTHERS)) {
            scratch.deliver(IN_FILE + OTHERS, Portfolio.FIRST, 1);
            scratch.run("bill --month " + Portfolio.FIRST);
            scratch.settle();
            double alone =
                    scratch.run("import payments " + file(scratch, 1_000)).seconds();
            scratch.settle();
            try (Served served = Served.on(scratch)) {
                new PaymentsUnderLoad(served).measure(scratch, alone);
            }
            System.out.println(scratch.run("verify").out().lines().findFirst().orElse(""));
        }
    }

    private void measure(Scratch scratch, double alone) throws Exception {
        Path file = file(scratch, 2_000);
        ExecutorService threads = Executors.newFixedThreadPool(PAYERS + READERS);
        List<Future<Boolean>> clients = IntStream.range(0, PAYERS + READERS)
                .mapToObj(client -> threads.submit(() ->
                        client < PAYERS ? repeat(this::payment, longestPayment) : repeat(this::read, longestRead)))
                .toList();
        double seconds;
        try {
            TimeUnit.SECONDS.sleep(WARM_UP_SECONDS);
            measuring = true;
            seconds = scratch.run("import payments " + file).seconds();
        } finally {
            over = true;
            threads.shutdown();
        }
        for (Future<Boolean> client : clients) {
            client.get();
        }
        double longest = Math.max(longestPayment.get(), longestRead.get()) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%,d payments: %.1f s under load, %.1f s alone; longest payment %.2f s, longest read %.2f s   %.2f of the import (%.2f of it alone); answers by status %s%n",
                IN_FILE,
                seconds,
                alone,
                longestPayment.get() / 1e9,
                longestRead.get() / 1e9,
                longest / seconds,
                longest / alone,
                statuses);
    }

    private boolean repeat(LongFunction<byte[]> requests, AtomicLong longest) throws IOException {
        try (Served.Client connection = served.connect()) {
            while (!over) {
                byte[] request = requests.apply(serial.incrementAndGet());
                long start = System.nanoTime();
                int status = connection.status(request);
                if (measuring) {
                    longest.accumulateAndGet(System.nanoTime() - start, Math::max);
                    statuses.computeIfAbsent(status, key -> new LongAdder()).increment();
                }
            }
        }
        return true;
    }

    private byte[] payment(long number) {
        return served.request(
                "POST",
                "/v1/payments",
                String.format(
                        Locale.ROOT,
                        "{\"contractId\": \"%s\", \"billMonth\": \"%s\", \"paidOn\": \"2024-12-25\", \"amount\": 1, \"reference\": \"R%d\"}",
                        Portfolio.id(IN_FILE + (int) (number % OTHERS)),
                        Portfolio.FIRST,
                        number));
    }

    /** Any contract's ledger, those in the file too. */
    private byte[] read(long number) {
        return served.request(
                "GET", "/v1/contracts/" + Portfolio.id((int) (number * 7919 % (IN_FILE + OTHERS))) + "/ledger", "");
    }

    /** One payment in ten is late, and so adds interest. */
    private static Path file(Scratch scratch, int yen) throws IOException {
        return Files.writeString(
                scratch.folder().resolve("payments.csv"),
                IntStream.range(0, IN_FILE)
                        .mapToObj(i -> String.join(
                                ",",
                                Portfolio.id(i),
                                Portfolio.FIRST.toString(),
                                i % 10 == 0 ? "2025-03-25" : "2024-12-25",
                                String.valueOf(yen)))
                        .collect(joining("\n", "contract_id,bill_month,paid_on,amount\n", "\n")));
    }
}
