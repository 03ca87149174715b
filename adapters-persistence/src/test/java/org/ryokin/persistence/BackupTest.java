package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

    @Test
    void everyTableAndColumnOfTheMigrationsIsBackedUpAfterThoseThatItRefersTo() throws SQLException {
        DatabaseAddress database = TestDatabases.fresh();
        assertThat(Backup.leftOut(database)).isEmpty();
        try (Connection connection = database.dataSource().getConnection()) {
            assertThat(OwnTables.in(connection).keySet()).containsExactlyElementsOf(OwnTables.IN_ORDER);
        }
        assertThat(TestDatabases.sql(database)
                        .fetch("select confrelid::regclass::text, conrelid::regclass::text from pg_constraint"
                                + " where contype = 'f' and conparentid = 0 and confrelid <> conrelid"))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(OwnTables.IN_ORDER)
                        .containsSubsequence(key.get(0, String.class), key.get(1, String.class)));
    }

    @Test
    void whatOthersHaveAddedAtEitherEndIsLeftAlone() throws IOException {
        DatabaseAddress source = TestDatabases.fresh();
        TestDatabases.sql(source).execute("""
                insert into setting values ('kept', 'yes');
                create table "Monthly report" (id int primary key, setting text references setting);
                create view settings as table setting;
                alter table setting add report int references "Monthly report", add twice text generated always as (value || value) stored
                """);
        assertThat(Backup.leftOut(source)).containsExactly("Monthly report", "setting.report", "setting.twice");
        byte[] backup = backUp(source);

        DatabaseAddress shared = TestDatabases.blank();
        TestDatabases.sql(shared).execute("create table theirs as select 7 as number");
        restore(backup, shared);
        assertThat(TestDatabases.sql(shared).fetchValue("select value || number from setting, theirs"))
                .isEqualTo("yes7");

        DatabaseAddress widened = TestDatabases.fresh();
        TestDatabases.sql(widened).execute("alter table setting add note text not null");
        assertThatThrownBy(() -> restore(backup, widened))
                .hasMessageContainingAll("rows of setting", "note", "Nothing was restored");
        TestDatabases.sql(widened).execute("alter table setting alter note set default '!'");
        restore(backup, widened);
        assertThat(TestDatabases.sql(widened).fetchValue("select value || note from setting"))
                .isEqualTo("yes!");
    }

    @Test
    void theFirstReleasesBackupRestoresThoughItHoldsOthersTablesAndColumns() throws IOException {
        Map<String, String> entries = new LinkedHashMap<>(Map.of("ryokin-backup-1", "6"));
        entries.put("monthly_report", "1\n");
        // Somebody's own table, whose name a later release has taken.
        entries.put("console_session", "1\n");
        OwnTables.IN_ORDER
                .subList(0, OwnTables.IN_ORDER.indexOf("reading_block") + 1)
                .forEach(table -> entries.put(table, ""));
        entries.put("setting", "a\tone\\ttwo\ttheirs\nb\tthree\t\\N\n");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        DatabaseAddress blank = TestDatabases.blank();
        List<String> passedOver = new ArrayList<>();
        Backup.restore(new ByteArrayInputStream(file.toByteArray()), blank, passedOver::add);
        assertThat(passedOver).containsExactly("monthly_report", "console_session", "setting.*");
        assertThat(TestDatabases.sql(blank).fetchValue("select string_agg(value, '/' order by name) from setting"))
                .isEqualTo("one\ttwo/three");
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
