package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Samples;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void aMistypedFolderIsNotBackedUpAsAnEmptyDatabase() {
        assertThat(Cli.run(
                                "backup",
                                folder.resolve("b.zip").toString(),
                                "--data",
                                folder.resolve("typo").toString())
                        .err())
                .contains("no database");
        assertThat(folder).isEmptyDirectory();
    }

    /** The file is what {@code backup} wrote before tables were partitioned: two contracts, a payment and a correction. */
    @Test
    void dataFromBeforePartitionsIsUpgradedWholeAndGoesOn() throws IOException {
        try (Site site = Site.restored(folder, Path.of("src/test/resources/schema-5.zip"))) {
            assertThat(site.run(
                            "verify", "--head", "9:bd2a43eedd702c9bd4f036451b287be84591c27102c715ab77622581c80616c1"))
                    .contains("3 bills checked");
            assertThat(site.count("bill_2024_12")).isEqualTo(3);
            assertThat(site.count("reading_block_2024_11")).isEqualTo(2);
            assertThat(site.run("export", "receivables", "--month", "2024-12"))
                    .contains("C-1,2024-12,2025-01-09,9987,9987");

            site.run(
                    "import",
                    "readings",
                    Files.writeString(
                            folder.resolve("r.csv"),
                            "supply_point,start,kwh\n" + Samples.point(2) + ",2024-12-01T10:00,0.2\n"));
            assertThat(site.run("bill", "--month", "2024-12")).contains("C-2 2024-12: superseded, 9,987 yen");
            site.assertBilledOnce(2);
        }
    }
}
