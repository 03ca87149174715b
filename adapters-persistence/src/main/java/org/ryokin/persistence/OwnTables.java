package org.ryokin.persistence;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.Field;
import org.ryokin.persistence.schema.DefaultSchema;

/** The tables and columns that Ryokin's migrations make, as against those that someone has added beside them. */
final class OwnTables {
    /** Each after those that it refers to, and the partitioned ones after the table that makes their partitions. */
    static final List<String> IN_ORDER = words("""
            api_key audit_entry bill_form billing_run contract debit_request delivery grounds grounds_check job
            month_partition month_state price remembered_reply run_chunk run_item scheduled_tasks setting spot_price
            tariff_content tariff_publication contract_revision debit_item job_chunk ledger_entry mandate bill reading_block
            billing_hold webhook webhook_attempt webhook_task debit_omission
            job_order job_input job_upload job_upload_piece console_session console_draft
            citation contract_change contract_plan unpaid_bill
            letterhead invoice invoice_part invoices_begin uninvoiced_bill
            account account_revision account_contact placement site_address
            first_allocation open_ledger power_factor
            reading_calendar next_reading
            """);

    /** A backup holds these empty: a copy must not import files again by itself, nor sign in those who have signed out. */
    static final List<String> NOT_COPIED =
            words("job_order job_input job_upload job_upload_piece console_session console_draft");

    /** jOOQ has no class for db-scheduler's table. */
    private static final List<String> SCHEDULED_TASKS = words("""
            task_name task_instance task_data execution_time picked picked_by last_success last_failure
            consecutive_failures last_heartbeat version
            """);

    private static final String PRESENT = """
            select relname, attname from pg_class join pg_attribute on attrelid = pg_class.oid
            where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                and relname <> 'flyway_schema_history' and attnum > 0 and not attisdropped
            order by relname, attnum
            """;

    private OwnTables() {}

    /** A table's columns in this release. */
    static List<String> columnsOf(String table) {
        return table.equals("scheduled_tasks")
                ? SCHEDULED_TASKS
                : requireNonNull(DefaultSchema.DEFAULT_SCHEMA.getTable(table))
                        .fieldStream()
                        .map(Field::getName)
                        .toList();
    }

    /** Those that a database has, in order. An earlier release's schema has fewer. */
    static Map<String, List<String>> in(Connection connection) throws SQLException {
        Map<String, List<String>> present = present(connection);
        Map<String, List<String>> own = new LinkedHashMap<>();
        for (String table : IN_ORDER) {
            List<String> columns = present.get(table);
            if (columns != null) {
                own.put(
                        table,
                        columnsOf(table).stream().filter(columns::contains).toList());
            }
        }
        return own;
    }

    /** The other tables and columns in Ryokin's schema. */
    static List<String> othersIn(Connection connection) throws SQLException {
        return present(connection).entrySet().stream()
                .flatMap(table -> IN_ORDER.contains(table.getKey())
                        ? table.getValue().stream()
                                .filter(column -> !columnsOf(table.getKey()).contains(column))
                                .map(column -> table.getKey() + "." + column)
                        : Stream.of(table.getKey()))
                .toList();
    }

    private static Map<String, List<String>> present(Connection connection) throws SQLException {
        Map<String, List<String>> tables = new LinkedHashMap<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(PRESENT)) {
            while (rows.next()) {
                tables.computeIfAbsent(rows.getString(1), table -> new ArrayList<>())
                        .add(rows.getString(2));
            }
        }
        return tables;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
