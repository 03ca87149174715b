package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.BackOffice;
import org.ryokin.testing.SampleFiles;
import org.ryokin.testing.Samples;

/** Several processes on one database. */
@Tag("faults")
class WorkersIT {
    private static final String WAITING = "pg_stat_activity where wait_event_type = 'Lock'";

    @TempDir
    Path folder;

    @Test
    void withOneKilledAndOneFrozenTheThirdBillsEveryContractOnce() throws Exception {
        int contracts = 7000;
        try (Site site = new Site(folder)) {
            site.load(contracts);
            List<Program> nodes = new ArrayList<>(
                    List.of(site.start("worker", "--heartbeat", 1), site.start("worker", "--heartbeat", 1)));
            nodes.forEach(worker -> worker.await(text -> Optional.of(text).filter(said -> said.contains("Waiting"))));
            nodes.add(site.serve().program());
            site.run("catalog", "publish");

            CompletableFuture<String> bill;
            Program frozen;
            try (Connection gate = site.database.address().dataSource().getConnection()) {
                gate.setAutoCommit(false);
                DSL.using(gate).execute("lock table month_partition");
                bill = CompletableFuture.supplyAsync(
                        () -> site.run("bill", "--month", "2024-12", "--workers", "--json"));
                site.await("(select distinct application_name from " + WAITING + ") as processes", 3);

                // The worst one to freeze is inside the audit log's lock, which everyone else needs.
                String holder = (String)
                        site.sql.fetchValue("select application_name from " + WAITING + " and wait_event = 'relation'");
                frozen = nodes.stream()
                        .filter(node ->
                                holder.startsWith("ryokin " + node.process().pid() + " "))
                        .findFirst()
                        .orElseThrow();
                frozen.signal("STOP");
                nodes.remove(frozen);
                nodes.remove(0).kill();
            }

            JsonNode run = Cli.json(bill.get(2, TimeUnit.MINUTES));
            assertThat(BackOffice.counts(run)).isEqualTo("issued=" + contracts);
            assertThat(run.get("yen").asLong()).isEqualTo((long) contracts * SampleFiles.TOTAL);
            assertThat(nodes.get(0).log())
                    .extracting(line -> line.get("message").asText())
                    .contains("A silent process's chunk is offered again");

            // Thawed, it finds that it has lost its chunks, and is fit for the next run.
            frozen.signal("CONT");
            frozen.await(text -> Optional.of(text).filter(said -> said.contains("will be tried again")));
            nodes.get(0).close();
            site.run(
                    "import",
                    "readings",
                    Files.writeString(
                            folder.resolve("r.csv"),
                            "supply_point,start,kwh\n" + Samples.point(1) + ",2024-11-11T10:00,5\n"));
            assertThat(site.run("bill", "--month", "2024-12", "--workers")).containsPattern("superseded +1\n");
            site.assertBilledOnce(contracts);
        }
    }
}
