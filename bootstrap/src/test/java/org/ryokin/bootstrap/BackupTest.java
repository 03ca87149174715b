package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestDatabases;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void aBackupTakenWhileServingMovesToAnotherServerAndGoesOnThere() throws IOException {
        Path file = folder.resolve("backup.zip");
        try (Retailer old = new Retailer();
                Retailer used = new Retailer()) {
            old.sign(1, "2024-11-10");
            old.deliver(1, "2024-11-10", "2024-12-10", "0.2");
            old.bill("2024-12");
            String verdict = old.cli("verify").out();
            old.sql().execute("update billing_run set status = 'running'");
            assertThat(old.cli("backup", file).status()).isZero();
            assertThat(used.cli("restore", file).err()).contains("already holds data");

            DatabaseAddress fresh = TestDatabases.blank();
            Function<List<Object>, Cli> there = args -> Cli.run(
                    Map.of(
                            "LANG",
                            "C",
                            "RYOKIN_JDBC_URL",
                            fresh.url(),
                            "RYOKIN_DB_USER",
                            fresh.user(),
                            "RYOKIN_DB_PASSWORD",
                            fresh.password()),
                    "",
                    args.stream().map(Object::toString).toArray(String[]::new));
            assertThat(there.apply(List.of("backup", folder.resolve("blank.zip")))
                            .err())
                    .contains("holds no data");
            byte[] bytes = Files.readAllBytes(file);
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
            assertThat(there.apply(List.of("restore", cut)).err()).contains("Nothing was restored");
            assertThat(there.apply(List.of("restore", file)).out()).contains("Restored");
            assertThat(TestDatabases.sql(fresh).fetchValue("select status from billing_run"))
                    .isEqualTo("interrupted");
            assertThat(there.apply(List.of("verify")).out()).isEqualTo(verdict).contains("Verified", "1 bills");

            Path correction = Files.writeString(
                    folder.resolve("r.csv"), "supply_point,start,kwh\n" + Samples.point(1) + ",2024-11-11T10:00,5\n");
            assertThat(there.apply(List.of("import", "readings", correction)).status())
                    .isZero();
            assertThat(there.apply(List.of("bill", "--month", "2024-12")).out()).contains("superseded");
        }
    }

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
