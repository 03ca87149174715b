package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.BackOffice;
import org.ryokin.testing.SampleFiles;
import org.ryokin.testing.Samples;

/** A database that goes away, a disk that fills, and signals to stop. */
@Tag("faults")
class FaultsIT {
    private static final String RUN = "{\"month\": \"2024-12\"}";
    private static final String HELD_UP = "pg_stat_activity where wait_event = 'relation'";

    @TempDir
    Path folder;

    @Test
    void whileTheDatabaseIsAwayRequestsGet503AndAfterwardsGoOn() throws Exception {
        int clients = 8;
        try (Site site = new Site(folder)) {
            Site.Server server = site.serve();
            List<Integer> statuses = new CopyOnWriteArrayList<>();
            AtomicInteger numbers = new AtomicInteger();
            AtomicBoolean enough = new AtomicBoolean();
            Callable<Boolean> client = () -> {
                while (!enough.get()) {
                    int number = numbers.incrementAndGet();
                    for (int status = 503; status == 503; statuses.add(status)) {
                        status = server.api()
                                .post(
                                        "/v1/contracts",
                                        Samples.contract(number, "2024-11-10"),
                                        "Idempotency-Key",
                                        "k" + number)
                                .status();
                    }
                }
                return true;
            };
            ExecutorService threads = Executors.newFixedThreadPool(clients);
            List<Future<Boolean>> all =
                    Stream.generate(() -> threads.submit(client)).limit(clients).toList();
            threads.shutdown();
            site.await("contract", 30);

            site.killDatabase();
            server.api().send("GET", "/health/ready", null).isRefused(503, "database-unavailable");
            server.api().get("/health");
            site.database.revive();
            site.await("contract", site.count("contract") + 30);
            enough.set(true);
            for (Future<Boolean> one : all) {
                one.get();
            }

            assertThat(statuses).containsOnly(201, 503);
            assertThat(site.count("contract")).isEqualTo(numbers.get());
            assertThat(site.run("verify")).contains("Verified");
            assertThat(server.program().log())
                    .anyMatch(line -> line.path("route").asText().equals("/v1/contracts")
                            && line.get("status").asInt() == 503);
            assertThat(server.program().text())
                    .doesNotContain(
                            "見本",
                            Samples.point(1),
                            "C-1",
                            site.key,
                            site.database.address().password());
        }
    }

    @Test
    void correctionsAndSignalsDuringRunsLoseNothing() throws Exception {
        int contracts = 9000;
        try (Site site = new Site(folder)) {
            site.load(contracts);
            site.run("catalog", "publish");

            try (Connection gate = site.holdUpWriters()) {
                Program bill = site.start("bill", "--month", "2024-12");
                site.await("run_chunk", 2);
                site.await(HELD_UP, 1);
                bill.process().destroy();
                assertThat(bill.process().waitFor(1, TimeUnit.SECONDS))
                        .as("it waits for its chunks")
                        .isFalse();
                gate.rollback();
                bill.close();
            }
            assertThat(site.sql.fetchValue("select status from billing_run")).isEqualTo("interrupted");
            assertThat(site.count("bill")).isBetween(1000L, 4000L);

            Site.Server server = site.serve();
            String run;
            CompletableFuture<Void> corrections;
            try (Connection gate = site.holdUpWriters()) {
                run = server.api().post("/v1/billing-runs", RUN).header("Location");
                site.await(HELD_UP, 1);
                // One has its bill already, and the other's chunk has not begun.
                corrections = CompletableFuture.runAsync(() -> site.run("import", "readings", correction(1, 999)));
                site.await("pg_locks where locktype = 'advisory' and objid = 1 and not granted", 1);
                server.program().process().destroy();
                assertThat(server.program().process().waitFor(1, TimeUnit.SECONDS))
                        .isFalse();
                gate.rollback();
            }
            server.program().close();
            corrections.join();
            assertThat(site.count("scheduled_tasks")).isPositive();
            assertThat(site.count("scheduled_tasks where picked")).isZero();

            Api api = site.serve().api();
            Await.eventually(() -> Optional.of(api.get(run))
                    .filter(now -> now.get("status").asText().equals("finished")));
            assertThat(BackOffice.counts(api.run(RUN))).isEqualTo("superseded=1");
            assertThat(site.sql.fetchValues(
                            "select contract_id || '/' || revision from bill where kwh = 298 order by 1"))
                    .map(Object::toString)
                    .containsExactly("C-1/2", "C-999/1");
            site.assertBilledOnce(contracts);
        }
    }

    @Test
    void onAFullDiskWorkIsRefusedOrWaitsAndGoesOnOnceThereIsRoom() throws Exception {
        int contracts = 3000;
        Path disk = Files.createDirectory(folder.resolve("disk"));
        List<String> onSmallDisk = List.of(
                "unshare",
                "--user",
                "--map-root-user",
                "--mount",
                "sh",
                "-c",
                "mount -t tmpfs -o size=200m tmpfs \"$0\" && exec \"$@\"",
                disk.toString());
        assumeTrue(works(onSmallDisk), "a small disk cannot be mounted in a private namespace here");

        SampleFiles files = SampleFiles.in(folder, contracts);
        Path backup = folder.resolve("start.zip");
        String key;
        try (Site site = new Site(folder)) {
            key = site.key;
            site.load(contracts);
            site.run("backup", backup);
        }
        // The first seven arguments are Program's way to start the JVM, and the twelfth is the data folder.
        List<String> restoreFirst = Stream.concat(
                        onSmallDisk.stream(),
                        Stream.of(
                                "sh",
                                "-c",
                                "\"$1\" \"$2\" \"$3\" \"$4\" \"$5\" \"$6\" \"$7\" restore \"$0\" --data \"${12}\" && exec \"$@\"",
                                backup.toString()))
                .toList();
        try (Program serve =
                Program.start(folder, restoreFirst, "serve", "--port", 0, "--data", disk.resolve("data"))) {
            Api api = new Api(serve.await(Retailer::address), key);
            api.post("/v1/catalog/publications", "{\"reason\": \"test\"}").is(200);
            Path filler = Path.of("/proc/" + serve.process().pid() + "/root" + disk, "filler");
            fill(filler, 200_000);

            Api.Answer started = api.post("/v1/billing-runs", RUN);
            started.is(202);
            serve.await(text -> Optional.of(text).filter(said -> said.contains("No space left on device")));
            // Of another year, since the job may outlast the full disk and must not change the bills.
            byte[] earlier = Files.readString(files.readings())
                    .replace(",2024-", ",2023-")
                    .getBytes(StandardCharsets.UTF_8);
            Api.Answer job = api.sendBytes("POST", "/v1/jobs?kind=readings", earlier, "Content-Type", "text/csv");
            assertThat(job.status()).isIn(202, 503);

            Files.delete(filler);
            JsonNode run = api.finished(started);
            assertThat(BackOffice.counts(run)).isEqualTo("issued=" + contracts);
            assertThat(run.get("yen").asLong()).isEqualTo((long) contracts * SampleFiles.TOTAL);

            if (job.status() == 202) {
                JsonNode ended = Await.eventually(() -> Optional.of(api.patiently("GET", job.header("Location"), null)
                                .is(200))
                        .filter(now -> !now.get("status").asText().matches("queued|running")));
                assertThat(ended.at("/report/counts/valuesStored").asInt())
                        .as("%s", ended)
                        .isEqualTo(ended.has("error") ? 0 : contracts * 1440);
            }
            JsonNode verdict = api.patiently("POST", "/v1/verifications", "{}").is(200);
            assertThat(verdict.get("faults")).isEmpty();
            assertThat(verdict.get("bills").asInt()).isEqualTo(contracts);
        }
    }

    private Path correction(int... points) {
        try {
            return Files.write(
                    folder.resolve("corrections.csv"),
                    Stream.concat(
                                    Stream.of("supply_point,start,kwh"),
                                    Arrays.stream(points)
                                            .mapToObj(point -> Samples.point(point) + ",2024-11-11T10:00,10.2"))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Path file, int leaving) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long left = file.toFile().getUsableSpace() - leaving; left > 0; left -= 1 << 16) {
                out.write(new byte[1 << 16]);
            }
        }
    }

    private static boolean works(List<String> through) throws InterruptedException {
        try {
            return new ProcessBuilder(Stream.concat(through.stream(), Stream.of("true"))
                                    .toList())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noSuchCommand) {
            return false;
        }
    }
}
