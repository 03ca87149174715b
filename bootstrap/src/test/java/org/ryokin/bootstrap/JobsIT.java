package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.SampleFiles;

/** An import whose processes die under it. */
@Tag("faults")
class JobsIT {
    private static final String WAITING =
            "pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";

    @Test
    void anImportOutlivesASigtermAndAKillAndIsAppliedOnce(@TempDir Path folder) throws Exception {
        try (Site site = new Site(folder)) {
            Site.Server server = site.serve();
            try (Connection held = site.holdUpWriters()) {
                server.api()
                        .post(
                                "/v1/jobs?kind=contracts",
                                Files.readString(SampleFiles.in(folder, 20).contracts()),
                                "Content-Type",
                                "text/csv")
                        .is(202);
                site.await(WAITING, 1);
                server.program().close();
                assertThat(site.sql.fetchValue("select status from job")).isEqualTo("queued");

                Program killed = site.start("worker");
                site.await("job_order where attempt = 2", 1);
                site.await(WAITING, 1);
                killed.kill();
                assertThat(site.count("contract")).isZero();

                site.start("worker");
                site.await("job_order where attempt = 3 and failures = 1", 1);
                held.rollback();
            }

            site.await("job where status = 'finished'", 1);
            assertThat(Cli.json((String) site.sql.fetchValue("select outcome from job"))
                            .at("/counts/contractsNew")
                            .asInt())
                    .isEqualTo(20);
            assertThat(site.count("contract_revision")).isEqualTo(20);
            assertThat(site.count("job_input")).isZero();
            assertThat(site.run("verify")).contains("Verified");
        }
    }
}
