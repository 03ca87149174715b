package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConcurrencyTest {
    @AutoClose
    final Retailer retailer = new Retailer();

    final Api api = retailer.api;

    @Test
    void simultaneousRunsIssueEachBillOnceAndTheFeedMissesNone(@TempDir Path folder) throws Exception {
        int contracts = 2500;
        SampleFiles files = SampleFiles.in(folder, contracts);
        assertThat(retailer.cli("import", "contracts", files.contracts()).status())
                .isZero();
        assertThat(retailer.cli("import", "readings", files.readings()).status())
                .isZero();

        CompletableFuture<List<JsonNode>> runs =
                CompletableFuture.supplyAsync(() -> together(2, i -> api.run("{\"month\": \"2024-12\"}")));
        List<Long> followed = new ArrayList<>();
        String cursor = "";
        for (boolean last = false; !last; ) {
            boolean over = runs.isDone();
            JsonNode page = api.get("/v1/events?limit=1000" + cursor);
            page.get("items")
                    .forEach(event -> followed.add(event.at("/data/bill").asLong()));
            cursor = "&cursor=" + page.get("nextCursor").asText();
            last = over && !page.get("more").asBoolean();
        }
        assertThat(runs.get().stream()
                        .mapToInt(run -> run.at("/counts/issued").asInt())
                        .sum())
                .isEqualTo(contracts);
        assertThat(followed)
                .isEqualTo(LongStream.rangeClosed(1, contracts).boxed().toList());
        assertThat(api.all("/v1/bills?status=all", 1000))
                .extracting(bill -> bill.get("contractId"))
                .hasSize(contracts)
                .doesNotHaveDuplicates();
    }

    @Test
    void simultaneousIdenticalPostsGiveOneResult() {
        List<Api.Answer> keyed =
                together(6, i -> api.post("/v1/contracts", Retailer.contract(1, "2024-11-10"), "Idempotency-Key", "k"));
        assertThat(keyed)
                .extracting(answer -> answer.is(201))
                .containsOnly(keyed.get(0).json());
        assertThat(keyed)
                .filteredOn(answer -> answer.header("Idempotency-Replayed") == null)
                .hasSize(1);
        api.post("/v1/contracts", Retailer.contract(2, "2024-11-10"), "Idempotency-Key", "k")
                .isRefused(422, "idempotency-key-reused");

        assertThat(together(
                        4,
                        i -> api.post("/v1/contracts", Retailer.contract(2, "2024-11-10"))
                                .status()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(together(
                        4,
                        i -> api.post(
                                        "/v1/contracts",
                                        Retailer.contract(3, "2024-11-10").replace("C-3", "X-" + i))
                                .status()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(together(
                        2,
                        i -> api.post("/v1/billing-runs", "{\"month\": \"2024-01\"}", "Idempotency-Key", "r")
                                .is(202)
                                .get("id")))
                .containsOnly(Cli.json("1"));
        assertThat(api.all("/v1/contracts", 2)).hasSize(3);
    }

    @Test
    void ofSimultaneousChangesToOneRevisionOnlyOneIsMade() {
        retailer.sign(1, "2024-11-10");
        List<Integer> statuses = together(
                4,
                i -> api.post(
                                "/v1/contracts/C-1/changes",
                                "{\"type\": \"end\", \"on\": \"2025-01-1" + i + "\", \"reason\": \"moved\"}",
                                "If-Match",
                                "\"1\"")
                        .status());
        assertThat(statuses).containsExactlyInAnyOrder(200, 412, 412, 412);
    }

    @Test
    void aCorrectionThatRacesARunIsNeverLost() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", "0.2");
        for (int round = 1; round <= 8; round++) {
            String kwh = String.valueOf(round);
            together(2, i -> i == 0 ? retailer.bill("2024-12") : retailer.deliver(1, "2024-11-10", "2024-11-11", kwh));
        }
        retailer.bill("2024-12");
        assertThat(retailer.live(1, "2024-12").get("kwh").asInt()).isEqualTo(278 + 8 * 48);
    }

    private static <T> List<T> together(int count, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        CyclicBarrier start = new CyclicBarrier(count);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(IntStream.range(0, count)
                    .<Callable<T>>mapToObj(i -> () -> {
                        start.await();
                        return task.apply(i);
                    })
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        } finally {
            threads.shutdown();
        }
    }
}
