package org.ryokin.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Times single lookups over HTTP, and counts the rows that PostgreSQL read for them, which a bad plan would show in. */
final class Lookups {
    private static final int TIMES = 1_000;

    private static final String ROWS_READ = """
            select (select sum(seq_tup_read) from pg_stat_user_tables where pg_relation_size(relid) > 1e6)
                 + (select sum(idx_tup_read) from pg_stat_user_indexes where pg_relation_size(relid) > 1e6)
            """;

    private Lookups() {}

    static void run(Scratch scratch, int contracts, YearMonth month)
            throws IOException, InterruptedException, SQLException {
        long last = scratch.single("select max(number) from bill");
        SplittableRandom random = new SplittableRandom(1);
        Supplier<String> cursor = () -> Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(String.valueOf(last - 1_000 - random.nextInt(contracts - 1_000))
                        .getBytes(UTF_8));
        Map<String, Supplier<String>> lookups = new LinkedHashMap<>();
        lookups.put("a contract", () -> "/v1/contracts/" + Portfolio.id(random.nextInt(contracts)));
        lookups.put("a bill", () -> "/v1/bills/" + (1 + random.nextLong(last)));
        lookups.put(
                "a contract's bill",
                () -> "/v1/bills?month=" + month + "&contractId=" + Portfolio.id(random.nextInt(contracts)));
        lookups.put("100 of a month's bills", () -> "/v1/bills?month=" + month + "&cursor=" + cursor.get());
        lookups.put("100 of all bills", () -> "/v1/bills?cursor=" + cursor.get());
        long before = scratch.single(ROWS_READ);
        StringJoiner line = new StringJoiner("; ", "  lookups: ", "");
        try (Served served = Served.on(scratch);
                Served.Client client = served.connect()) {
            for (Map.Entry<String, Supplier<String>> lookup : lookups.entrySet()) {
                long[] nanos = new long[TIMES];
                for (int i = -TIMES; i < TIMES; i++) {
                    byte[] request = served.request("GET", lookup.getValue().get(), "");
                    long start = System.nanoTime();
                    if (!client.send(request)) {
                        throw new IllegalStateException("This lookup failed: " + lookup.getKey());
                    }
                    nanos[Math.max(0, i)] = System.nanoTime() - start;
                }
                Arrays.sort(nanos);
                line.add(String.format(Locale.ROOT, "%s %.1f ms", lookup.getKey(), nanos[TIMES / 2] / 1e6));
            }
        }
        // A session reports its counts as it ends.
        TimeUnit.SECONDS.sleep(1);
        System.out.printf(
                Locale.ROOT,
                "%s; %,d rows read for one of each%n",
                line,
                (scratch.single(ROWS_READ) - before) / (2 * TIMES));
    }
}
