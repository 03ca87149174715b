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
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.persistence.storage.Failures;

/**
 * All of Ryokin's data as a zip file: first its schema's version, then each table as the text of {@code COPY}. This is a
 * file format, so what it once wrote it must always read.
 */
public final class Backup {
    private static final String FIRST_ENTRY = "ryokin-backup-1";

    /** The schema of release 0.1.0, which wrote others' tables and columns too. */
    private static final String WITH_OTHERS = "6";

    private static final String RESTART_IDENTITIES = """
            select format('select setval(%L, max(%I)) from %I', pg_get_serial_sequence(table_name, column_name), column_name, table_name)
            from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'
                and table_name = any(string_to_array('TABLES', ','))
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
            // A policy that hides rows then fails the backup, and does not thin it.
            column(connection, "set local row_security = off");
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(FIRST_ENTRY));
            zip.write(Postgres.versionOf(connection).getBytes(UTF_8));
            for (String table : OwnTables.IN_ORDER) {
                zip.putNextEntry(new ZipEntry(table));
                String rows = "select " + quoted(OwnTables.columnsOf(table)) + " from " + table
                        + (OwnTables.NOT_COPIED.contains(table) ? " where false" : "");
                connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy (" + rows + ") to stdout", zip);
            }
            zip.finish();
        } catch (SQLException e) {
            throw Failures.unavailable(e);
        }
    }

    /** The tables and columns that someone has added to Ryokin's schema, which no backup holds. */
    @Internal
    public static List<String> leftOut(DatabaseAddress address) {
        try (Connection connection = address.dataSource().getConnection()) {
            return OwnTables.othersIn(connection);
        } catch (SQLException e) {
            throw Failures.unavailable(e);
        }
    }

    /** Fills an empty database, wholly or not at all, and then upgrades it. */
    public static void restore(InputStream in, DatabaseAddress address) throws IOException {
        restore(in, address, unused -> {});
    }

    /** The same, naming each table or set of columns in the file that is not Ryokin's, and so is passed over. */
    @Internal
    public static void restore(InputStream in, DatabaseAddress address, Consumer<String> passedOver)
            throws IOException {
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
            Postgres.migrate(address, version, true);
            if (!Postgres.versionOf(connection).equals(version)) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "このデータベースは、バックアップより新しい版で初期化されています。新しいデータベースに復元してください。",
                        "This database was set up by a later release than the backup's. Restore into a new one.");
            }
            connection.setAutoCommit(false);
            Map<String, List<String>> tables = OwnTables.in(connection);
            Set<String> ownTables = Set.copyOf(tables.keySet());
            String names = String.join(",", tables.keySet());
            column(connection, "lock table " + names);
            requireEmpty(connection);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String table = entry.getName();
                List<String> columns = tables.remove(table);
                if (columns != null && version.equals(WITH_OTHERS)) {
                    FirstCells own = new FirstCells(zip, columns.size());
                    fill(connection, table, columns, own);
                    if (own.droppedAny()) {
                        passedOver.accept(table + ".*");
                    }
                } else if (columns != null) {
                    fill(connection, table, columns, zip);
                } else if (version.equals(WITH_OTHERS) && !ownTables.contains(table)) {
                    passedOver.accept(table);
                } else {
                    throw damaged();
                }
            }
            if (!tables.isEmpty()) {
                throw damaged();
            }
            for (String restart : column(connection, RESTART_IDENTITIES.replace("TABLES", names))) {
                column(connection, restart);
            }
            // A copy must not start issuing bills as soon as it is served.
            column(connection, "update billing_run set status = 'interrupted' where status = 'running'");
            if (names.contains("webhook")) {
                // Nor must it call the original's receivers.
                column(connection, "update webhook set paused = 'restored' where paused is null");
            }
            if (ownTables.contains("job")) {
                column(connection, "update job set status = 'interrupted' where status in ('queued', 'running')");
            }
            column(connection, "analyze " + names);
            connection.commit();
        } catch (ZipException | EOFException e) {
            throw damaged();
        } catch (SQLException e) {
            throw Failures.unavailable(e);
        }
        Postgres.migrate(address);
    }

    private static void fill(Connection connection, String table, List<String> columns, InputStream rows)
            throws SQLException, IOException {
        try {
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + table + " (" + quoted(columns) + ") from stdin", rows);
        } catch (SQLException e) {
            if (!String.valueOf(e.getSQLState()).matches("(2[23]|P0).*")) {
                throw e;
            }
            // A damaged entry fails its checksum at its end.
            rows.transferTo(OutputStream.nullOutputStream());
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "データベースが {0} の行を受け付けません（{1}）。後から足した列や制約があれば外すか、新しいデータベースに復元してください。何も復元していません。",
                    "The database refuses the rows of {0} ({1}). Remove any column or constraint that was added to it, or restore into a new one. Nothing was restored.",
                    table,
                    Typed.printable(
                            String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
        }
    }

    private static String quoted(List<String> columns) {
        return '"' + String.join("\", \"", columns) + '"';
    }

    private static void requireEmpty(Connection connection) throws SQLException {
        for (String table : OwnTables.in(connection).keySet()) {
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
