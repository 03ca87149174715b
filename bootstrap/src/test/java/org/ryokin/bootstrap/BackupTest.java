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
            assertThat(old.cli("backup", file).status()).isZero();
            assertThat(used.cli("restore", file).err()).contains("already holds data");

            DatabaseAddress fresh = TestDatabases.fresh();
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
            byte[] bytes = Files.readAllBytes(file);
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
            assertThat(there.apply(List.of("restore", cut)).err()).contains("Nothing was restored");
            assertThat(there.apply(List.of("restore", file)).out()).contains("Restored");
            assertThat(there.apply(List.of("verify")).out()).isEqualTo(verdict).contains("Verified", "1 bills");

            Path correction = Files.writeString(
                    folder.resolve("r.csv"), "supply_point,start,kwh\n" + Retailer.point(1) + ",2024-11-11T10:00,5\n");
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
}
