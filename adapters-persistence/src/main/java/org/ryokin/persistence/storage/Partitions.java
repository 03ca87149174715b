package org.ryokin.persistence.storage;

import static org.ryokin.persistence.schema.Tables.MONTH_PARTITION;

import java.time.YearMonth;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Table;

/** The monthly partitions of readings and bills, each of which is made with its first row. */
public final class Partitions {
    private Partitions() {}

    /** Makes those that are lacking. The caller holds the lock that every writer of the table takes. */
    public static void require(DSLContext sql, Table<?> table, Stream<YearMonth> months) {
        months.distinct()
                .forEach(month -> sql.insertInto(MONTH_PARTITION)
                        .values(table.getName(), Sql.firstDay(month))
                        .onConflictDoNothing()
                        .execute());
    }
}
