package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.ryokin.application.proof.Verdict;
import org.ryokin.domain.common.Language;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestPlatform;

class BackupTest {

    @Test
    void aBackupTakenWhileInUseMovesToAnotherDatabaseAndGoesOnThere() throws IOException {
        try (TestPlatform old = new TestPlatform()) {
            old.sign(1, "2024-11-10");
            old.deliver(1, "2024-11-10", "2024-12-10", 200);
            old.bill("2024-12");
            Verdict before = old.platform.proofs().verify(null, null);
            old.sql().execute("update billing_run set status = 'running'");
            byte[] backup = backUp(old.database);
            try (TestPlatform used = new TestPlatform()) {
                used.sign(2, "2024-11-10");
                assertThatThrownBy(() -> restore(backup, used.database)).hasMessageContaining("already holds data");
            }

            DatabaseAddress blank = TestDatabases.blank();
            assertThatThrownBy(() -> backUp(blank)).hasMessageContaining("holds no data");
            assertThatThrownBy(() -> restore(Arrays.copyOf(backup, backup.length / 2), blank))
                    .hasMessageContaining("Nothing was restored");
            restore(backup, blank);

            try (TestPlatform copy = new TestPlatform(blank)) {
                assertThat(copy.sql().fetchValue("select status from billing_run"))
                        .isEqualTo("interrupted");
                Verdict after = copy.platform.proofs().verify(null, null);
                assertThat(after.isSound()).isTrue();
                assertThat(after.head()).isEqualTo(before.head());
                assertThat(after.summary().in(Language.EN))
                        .isEqualTo(before.summary().en())
                        .contains("Verified", "1 bills");
                copy.deliver(1, "2024-11-11", "2024-11-12", 300);
                assertThat(copy.bill("2024-12")).isEqualTo("superseded=1");
            }
        }
    }

    private static byte[] backUp(DatabaseAddress database) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Backup.write(database, out);
        return out.toByteArray();
    }

    private static void restore(byte[] backup, DatabaseAddress database) throws IOException {
        Backup.restore(new ByteArrayInputStream(backup), database);
    }
}
