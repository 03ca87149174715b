package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Samples;

/** More than a server with a 256 MB heap can take. */
class OverloadIT {
    private static final int PLACES = 128;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdownNow();
    }

    @Test
    void whatIsPastTheLimitsIsTurnedAwayAndTheServerStaysWell(@TempDir Path folder) throws Exception {
        try (Site site = new Site(folder)) {
            Site.Server server = site.serve();
            Api api = server.api();

            String large = "{\"readings\": [" + "{},".repeat(120_000) + "{}]" + " ".repeat(3_500_000) + "}";
            assertThat(statuses(all(60, i -> api.post("/v1/quotes", large)))).containsOnly(400, 429);
            api.post("/v1/quotes", "[" + "0,".repeat(2_000_000) + "0]").isRefused(422, "limit-exceeded");

            // Clients that hang up, halfway through a body or before the answer, must give their places back.
            URI address = URI.create(api.address());
            for (int i = 0; i < 3 * PLACES; i++) {
                try (Socket socket = new Socket(address.getHost(), address.getPort())) {
                    String length = List.of("Content-Length: 2", "Content-Length: 2000", "Transfer-Encoding: chunked")
                            .get(i % 3);
                    socket.getOutputStream()
                            .write(
                                    ("POST /v1/contracts HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                                                    + site.key + "\r\n" + length + "\r\n\r\n"
                                                    + (i % 3 == 2 ? "1\r\n{" : "{}"))
                                            .getBytes(UTF_8));
                    LockSupport.parkNanos(3_000_000);
                }
            }
            Await.eventually(
                    () -> Optional.of(api.send("GET", "/v1/plans", null)).filter(answer -> answer.status() == 200));

            List<Future<Api.Answer>> writes;
            try (Connection unused = site.holdUpWriters()) {
                writes = all(PLACES + 40, i -> api.post("/v1/contracts", Samples.contract(i, "2024-11-10")));
                Await.eventually(() -> Optional.of(writes)
                        .filter(sent -> sent.stream().filter(Future::isDone).count() >= 40));
                assertThat(api.send("GET", "/v1/plans", null).header("Retry-After"))
                        .isEqualTo("5");
                api.get("/health");
            }
            List<Integer> statuses = statuses(writes);
            assertThat(statuses).isSubsetOf(201, 429, 503);
            assertThat(Collections.frequency(statuses, 429)).isEqualTo(40);
            assertThat(site.count("contract")).isEqualTo(Collections.frequency(statuses, 201));
            assertThat(server.program().text()).doesNotContain("OutOf");
        }
    }

    private List<Future<Api.Answer>> all(int count, IntFunction<Api.Answer> request) {
        return IntStream.range(0, count)
                .mapToObj(i -> threads.submit(() -> request.apply(i)))
                .toList();
    }

    private static List<Integer> statuses(List<Future<Api.Answer>> answers) throws Exception {
        List<Integer> statuses = new ArrayList<>();
        for (Future<Api.Answer> answer : answers) {
            statuses.add(answer.get().status());
        }
        return statuses;
    }
}
