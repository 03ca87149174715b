package org.ryokin.bootstrap;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.BackOffice;
import org.ryokin.testing.SampleFiles;

/** SIGKILL to the JVM or to PostgreSQL, at random moments in imports, runs and payments. See docs/development.md. */
@Tag("faults")
class KillsIT {
    /** Only a kill that cuts work short counts towards this. */
    private static final int KILLS = Integer.getInteger("kills", 3);

    private static final int STEPS = 4;
    private static final int BATCH = 1500;

    private final SplittableRandom random = new SplittableRandom(Long.getLong("seed", 1));
    private final Map<String, Integer> tally = new TreeMap<>();
    private int batch;
    private int kills;
    private int cutShort;
    private Site site;

    @Test
    void nothingAcknowledgedIsLostAndNothingIsDoneTwice(@TempDir Path folder) throws Exception {
        try (Site opened = new Site(folder)) {
            site = opened;
            for (; cutShort < KILLS; batch++) {
                assertThat(batch).as("kills keep coming too late").isLessThan(2 * KILLS);
                int first = batch * BATCH + 1;
                SampleFiles files = SampleFiles.in(folder, first, first + BATCH - 1);
                importWithKill("contracts", files.contracts(), "contract", 150);
                importWithKill("readings", files.readings(), "reading_block", 200);
                if (batch % 2 == 0) {
                    runAndPayOverHttp(first);
                } else {
                    commandWithKill("run", 700, "bill", "--month", "2024-12");
                    site.run("bill", "--month", "2024-12");
                    importWithKill("payments", payments(first), "ledger_entry", 120);
                }
                assertThat(site.count("bill")).isEqualTo(total());
            }
            site.assertBilledOnce(batch * BATCH);
            assertThat(site.count("bill where total <> " + SampleFiles.TOTAL)).isZero();
            assertThat(site.count("(select distinct contract_id from ledger_entry where amount = -" + SampleFiles.TOTAL
                            + ") as paid"))
                    .isEqualTo(batch * (long) BATCH)
                    .isEqualTo(site.count("ledger_entry"));
            System.out.println(kills + " kills: " + tally);
        }
    }

    private long total() {
        return (batch + 1L) * BATCH;
    }

    private void importWithKill(String kind, Path file, String table, int millis) throws IOException {
        boolean acknowledged = commandWithKill(kind, millis, "import", kind, file);
        assertThat(site.count(table))
                .as("all of the %s, or none", kind)
                .isIn(total(), acknowledged ? total() : total() - BATCH);
        site.run("import", kind, file);
        assertThat(site.count(table)).isEqualTo(total());
    }

    /** Tells whether the command said that it was done. */
    private boolean commandWithKill(String work, int millis, Object... args) throws IOException {
        Program command = site.start(args);
        String writing = "pg_stat_activity where backend_xid is not null and application_name like 'ryokin "
                + command.process().pid() + " %'";
        Await.eventually(
                () -> Optional.of(true).filter(yes -> !command.process().isAlive() || site.count(writing) > 0));
        String victim = kill(command, millis);
        int status = command.process().onExit().join().exitValue();
        assertThat(command.text()).doesNotContain("[internal]");
        note(victim, work, status != 0);
        return status == 0;
    }

    private void runAndPayOverHttp(int first) throws IOException {
        Site.Server server = site.serve();
        Api.Answer run = server.api().post("/v1/billing-runs", "{\"month\": \"2024-12\"}");
        String victim = kill(server.program(), 700);
        note(victim, "shared run", site.count("bill") < total());
        Site.Server next = server.program().process().isAlive() ? server : site.serve();
        assertThat(BackOffice.counts(next.api().finished(run)))
                .as("an accepted run goes on by itself")
                .isEqualTo("issued=" + BATCH);

        next.api().patiently("POST", "/v1/payments", payment(first)).is(201);
        List<Integer> paid = new CopyOnWriteArrayList<>(List.of(first));
        CompletableFuture<Void> paying = CompletableFuture.runAsync(() -> {
            for (int i = first + 1; i < first + BATCH && pay(next.api(), i); i++) {
                paid.add(i);
            }
        });

        victim = kill(next.program(), 500);
        paying.join();
        note(victim, "payments over HTTP", paid.size() < BATCH);
        assertThat(site.sql.fetchValues("select contract_id from ledger_entry"))
                .map(Object::toString)
                .containsAll(paid.stream().map(i -> "C-" + i).toList());
        next.program().close();
        site.run("import", "payments", payments(first));
    }

    private static boolean pay(Api api, int contract) {
        try {
            int status = api.post("/v1/payments", payment(contract)).status();
            return assertThat(status).isIn(201, 503).actual() == 201;
        } catch (UncheckedIOException killed) {
            return false;
        }
    }

    private static String payment(int contract) {
        return "{\"contractId\": \"C-%s\", \"billMonth\": \"2024-12\", \"paidOn\": \"2024-12-20\", \"amount\": %s}"
                .formatted(contract, SampleFiles.TOTAL);
    }

    private Path payments(int first) throws IOException {
        return Files.writeString(
                site.folder.resolve("payments.csv"),
                IntStream.range(first, first + BATCH)
                        .mapToObj(i -> "C-" + i + ",2024-12,2024-12-20," + SampleFiles.TOTAL)
                        .collect(joining("\n", "contract_id,bill_month,paid_on,amount\n", "\n")));
    }

    /** Each kind of work meets each victim in every four batches. */
    private String kill(Program program, int withinMillis) throws IOException {
        LockSupport.parkNanos(random.nextLong(withinMillis * 1_000_000L));
        if ((kills++ % STEPS + batch / 2) % 2 == 0) {
            program.kill();
            return "JVM";
        }
        site.killDatabase();
        site.database.revive();
        return "PostgreSQL";
    }

    private void note(String victim, String work, boolean inTime) {
        cutShort += inTime ? 1 : 0;
        tally.merge(victim + " in " + work + (inTime ? ", cut short" : ", just done"), 1, Integer::sum);
    }
}
