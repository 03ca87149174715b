package org.ryokin.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.Await.together;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.SampleFiles;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

class ConcurrencyTest {
    @AutoClose
    final TestServer server = new TestServer();

    final Api api = server.api;

    @Test
    void simultaneousRunsIssueEachBillOnceAndTheFeedMissesNone(@TempDir Path folder) throws Exception {
        int contracts = 2500;
        SampleFiles files = SampleFiles.in(folder, contracts);
        assertThat(api.job("kind=contracts", Files.readAllBytes(files.contracts()))
                        .at("/report/applied")
                        .asBoolean())
                .isTrue();
        assertThat(api.job("kind=readings", Files.readAllBytes(files.readings()))
                        .at("/report/applied")
                        .asBoolean())
                .isTrue();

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
                together(6, i -> api.post("/v1/contracts", Samples.contract(1, "2024-11-10"), "Idempotency-Key", "k"));
        assertThat(keyed)
                .extracting(answer -> answer.is(201))
                .containsOnly(keyed.get(0).json());
        assertThat(keyed)
                .filteredOn(answer -> answer.header("Idempotency-Replayed") == null)
                .hasSize(1);
        api.post("/v1/contracts", Samples.contract(2, "2024-11-10"), "Idempotency-Key", "k")
                .isRefused(422, "idempotency-key-reused");

        assertThat(together(
                        4,
                        i -> api.post("/v1/contracts", Samples.contract(2, "2024-11-10"))
                                .status()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(together(
                        4,
                        i -> api.post(
                                        "/v1/contracts",
                                        Samples.contract(3, "2024-11-10").replace("C-3", "X-" + i))
                                .status()))
                .containsExactlyInAnyOrder(201, 409, 409, 409);
        assertThat(together(
                        2,
                        i -> api.post("/v1/billing-runs", "{\"month\": \"2024-01\"}", "Idempotency-Key", "r")
                                .is(202)
                                .get("id")))
                .containsOnly(Api.json("1"));
        assertThat(api.all("/v1/contracts", 2)).hasSize(3);
    }

    @Test
    void ofSimultaneousChangesToOneRevisionOnlyOneIsMade() {
        server.sign(1, "2024-11-10");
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
}
