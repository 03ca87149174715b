package org.ryokin.persistence.storage;

import static org.ryokin.persistence.schema.Tables.CONTRACT;

import java.util.Collection;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Locks that last until the transaction ends. To avoid deadlock, they are taken in this order: a reply's key, debit
 * requests, the readings, contract rows by id, a supply point, the other {@linkplain WriteLocks.Shared shared records},
 * a run's row or a job's order, and last the audit log.
 */
public final class Locks {
    /** "RYOK": the first half of each key, which keeps them apart from other programs' on a shared server. */
    private static final int FIXED = 0x52594f4b;

    private static final int REPLIES = FIXED + 1;
    private static final int SUPPLY_POINTS = FIXED + 2;
    private static final int SHARED_RECORDS = FIXED + 3;
    private static final int READINGS = 1;
    private static final int AUDIT = 2;

    /**
     * A transaction that has already read a partitioned table goes on with the partitions that it had then, until it next
     * opens a table that it does not hold. This opens one, so that whoever has waited for a lock sees a month's first rows.
     */
    private static final String SEE_NEW_PARTITIONS = ", pg_relation_size('pg_catalog.pg_am')";

    private Locks() {}

    /** For work that needs the readings to stay as they are. Any number may hold it together. */
    public static void keepReadingsStill(DSLContext sql) {
        sql.fetch("select pg_advisory_xact_lock_shared(?, ?)" + SEE_NEW_PARTITIONS, FIXED, READINGS);
    }

    public static void changeReadings(DSLContext sql) {
        take(sql, FIXED, READINGS);
    }

    public static void appendToAudit(DSLContext sql) {
        takeBriefly(sql, FIXED, AUDIT);
    }

    @Internal
    public static void shared(DSLContext sql, WriteLocks.Shared record) {
        takeBriefly(sql, SHARED_RECORDS, record.name().hashCode());
    }

    /** Locks the rows in order of id, in one statement. Reading them, and adding rows that refer to them, goes on. */
    @Internal
    public static void contracts(DSLContext sql, Collection<String> ids) {
        sql.fetch(
                "select count(*)" + SEE_NEW_PARTITIONS + " from ({0}) as locked",
                DSL.selectOne()
                        .from(CONTRACT)
                        .where(Sql.anyOf(CONTRACT.ID, ids))
                        .orderBy(CONTRACT.ID)
                        .forNoKeyUpdate());
    }

    /** Taken before writing a contract. Without it, two writers on one supply point can deadlock in the exclusion constraint. */
    public static void claimSupplyPoint(DSLContext sql, SupplyPoint point) {
        take(sql, SUPPLY_POINTS, point.number().hashCode());
    }

    public static void replyUnder(DSLContext sql, String key) {
        take(sql, REPLIES, key.hashCode());
    }

    private static void take(DSLContext sql, int space, int key) {
        sql.fetch("select pg_advisory_xact_lock(?, ?)" + SEE_NEW_PARTITIONS, space, key);
    }

    /** For a lock that many writers wait for: the server drops a holder that has gone silent. */
    private static void takeBriefly(DSLContext sql, int space, int key) {
        sql.fetch(
                "select pg_advisory_xact_lock(?, ?), set_config('idle_in_transaction_session_timeout', '2min', true)"
                        + SEE_NEW_PARTITIONS,
                space,
                key);
    }
}
