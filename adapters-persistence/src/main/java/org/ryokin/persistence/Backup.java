package org.ryokin.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.persistence.storage.Failures;

/**
 * A whole database as a zip file: first its schema's version, then each table as the text of {@code COPY}. This is a
 * file format, so what it once wrote it must always read.
 */
public final class Backup {
    private static final String FIRST_ENTRY = "ryokin-backup-1";

    /** Each table after those that it refers to, and partitioned ones after the table that makes their partitions. */
    private static final String TABLES = """
            with recursive depth(id, level) as (
                select oid, (relkind = 'p')::int * 100 from pg_class
                where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                    and relname <> 'flyway_schema_history'
                union
                select conrelid, level + 1 from depth join pg_constraint on confrelid = id and conrelid <> id and contype = 'f'
                    and conparentid = 0)
            select id::regclass::text from depth group by id order by max(level), 1
            """;

    private static final String RESTART_IDENTITIES = """
            select format('select setval(%L, max(%I)) from %I', pg_get_serial_sequence(table_name, column_name), column_name, table_name)
            from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'
                and pg_get_serial_sequence(table_name, column_name) is not null
            """;

    private Backup() {}

    /** Writes the database as it stands at one moment, holding up nobody. */
    public static void write(DatabaseAddress address, OutputStream out) throws IOException {
        try (Connection connection = address.dataSource().getConnection()) {
            if (Postgres.versionOf(connection).isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "{0} には Ryokin のデータがありません。接続先を確認してください。",
                        "{0} holds no data of Ryokin's. Check the address.",
                        address);
            }
            Postgres.migrate(address);
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(FIRST_ENTRY));
            zip.write(Postgres.versionOf(connection).getBytes(UTF_8));
            for (String table : column(connection, TABLES)) {
                zip.putNextEntry(new ZipEntry(table));
                connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy (table " + table + ") to stdout", zip);
            }
            zip.finish();
        } catch (SQLException e) {
            throw Failures.unavailable(e);
        }
    }

    /** Fills an empty database, wholly or not at all, and then upgrades it. */
    public static void restore(InputStream in, DatabaseAddress address) throws IOException {
        ZipInputStream zip = new ZipInputStream(in);
        try (Connection connection = address.dataSource().getConnection()) {
            expect(zip, FIRST_ENTRY);
            String version = new String(zip.readNBytes(20), UTF_8);
            requireEmpty(connection);
            if (!version.matches("\\d{1,9}")) {
                throw damaged();
            }
            if (Postgres.isLater(version)) {
                throw Refusal.of(
                        ErrorCode.LATER_RELEASE,
                        "このバックアップは新しい版の Ryokin で作られています。その版で復元してください。",
                        "A later release of Ryokin wrote this backup. Restore it with that release.");
            }
            Postgres.migrate(address, version);
            if (!Postgres.versionOf(connection).equals(version)) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "このデータベースは、バックアップより新しい版で初期化されています。新しいデータベースに復元してください。",
                        "This database was set up by a later release than the backup's. Restore into a new one.");
            }
            connection.setAutoCommit(false);
            List<String> tables = column(connection, TABLES);
            column(connection, "lock table " + String.join(", ", tables));
            requireEmpty(connection);
            for (String table : tables) {
                expect(zip, table);
                connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + table + " from stdin", zip);
            }
            for (String restart : column(connection, RESTART_IDENTITIES)) {
                column(connection, restart);
            }
            // A copy must not start issuing bills as soon as it is served.
            column(connection, "update billing_run set status = 'interrupted' where status = 'running'");
            column(connection, "analyze");
            connection.commit();
        } catch (ZipException | EOFException e) {
            throw damaged();
        } catch (SQLException e) {
            throw String.valueOf(e.getSQLState()).matches("2[23].*") ? damaged() : Failures.unavailable(e);
        }
        Postgres.migrate(address);
    }

    private static void requireEmpty(Connection connection) throws SQLException {
        for (String table : column(connection, TABLES)) {
            if (!column(connection, "select 1 from " + table + " limit 1").isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "このデータベースにはすでにデータがあります。新しいフォルダか空のデータベースに復元してください。",
                        "This database already holds data. Restore into a new folder, or an empty database.");
            }
        }
    }

    private static void expect(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !entry.getName().equals(name)) {
            throw damaged();
        }
    }

    private static Refusal damaged() {
        return Refusal.of(
                ErrorCode.INVALID_FILE,
                "Ryokin のバックアップではないか、壊れているか、途中で切れています。何も復元していません。",
                "This is not a Ryokin backup, or is damaged or cut short. Nothing was restored.");
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(query)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }
}
